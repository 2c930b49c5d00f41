// SPDX-License-Identifier: GPL-2.0-only

// The native side of the C# class Packet.

#include "boundary.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "packet-table.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/nsunit-pattern.h"

#include <algorithm>

namespace ns3::nsunit::csharp
{

namespace
{

const Frame&
FrameOf(int64_t handle)
{
    return PacketTable::Get().At(handle).frame;
}

/** Builds the frame again with one field changed. Correct lengths and checksums stay correct. */
Frame
Rebuild(const Frame& frame, const std::string& field, const std::string& value)
{
    Dissection(frame).GetText(field); // Refuses a field that is unknown or absent.
    const std::string layerName = field.substr(0, field.find('.'));
    const std::string fieldName = field.substr(layerName.size() + 1);
    Notation notation = ToNotation(frame, Detail::COMPLETE);
    Term* layer = FindBy(notation, &Term::name, layerName);
    if (!layer)
    {
        const auto position = layerName == "eth" ? notation.begin() : notation.end();
        layer = &*notation.insert(position, {layerName});
    }
    // All fields of the payload are views of the same bytes, so the new one replaces them all.
    const Term* old = FindBy(layer->terms, &Term::name, fieldName);
    EraseIf(layer->terms, [&](const Term& term) { return &term == old || layerName == "payload"; });
    layer->terms.push_back({fieldName, ParseCondition(value)});
    return PacketSpec(FormatNotation(notation)).Build();
}

} // namespace

NSUNIT_FOR_CSHARP
NsunitPacketFromBytes(const uint8_t* bytes, int32_t size, uint16_t protocol)
{
    return Guard([&] {
        const auto packet = size == 0 ? Create<Packet>() : Create<Packet>(bytes, size);
        return PacketTable::Get().Add({{packet, protocol}});
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketFromNotation(const char* text)
{
    return Guard([&] {
        const Frame frame = PacketSpec(text).Build();
        return PacketTable::Get().Add({frame, frame.destination});
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketCopy(int64_t handle)
{
    return Guard([&] {
        HeldPacket copy = PacketTable::Get().At(handle);
        copy.frame.packet = copy.frame.packet->Copy();
        copy.borrower = nullptr;
        return PacketTable::Get().Add(copy);
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketWith(int64_t handle, const char* field, const char* value)
{
    return Guard([&] {
        const HeldPacket& original = PacketTable::Get().At(handle);
        const Frame frame = Rebuild(original.frame, field, value);
        const bool isAddressed = field == std::string("eth.dst");
        return PacketTable::Get().Add({frame, isAddressed ? frame.destination : original.sendTo});
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketRelease(int64_t handle)
{
    return Guard([&] { PacketTable::Get().Release(handle); });
}

NSUNIT_FOR_CSHARP
NsunitPacketIsHeld(int64_t handle)
{
    return Guard([&] { return PacketTable::Get().Has(handle); });
}

NSUNIT_FOR_CSHARP
NsunitPacketSize(int64_t handle)
{
    return Guard([&] { return FrameOf(handle).packet->GetSize(); });
}

NSUNIT_FOR_CSHARP
NsunitPacketProtocol(int64_t handle)
{
    return Guard([&] { return FrameOf(handle).protocol; });
}

/** Returns the number of bytes read, which is less than size at the packet's end. */
NSUNIT_FOR_CSHARP
NsunitPacketRead(int64_t handle, uint32_t offset, uint8_t* bytes, uint32_t size)
{
    return Guard([&] {
        const Packet& packet = *FrameOf(handle).packet;
        offset = std::min(offset, packet.GetSize());
        size = std::min(size, packet.GetSize() - offset);
        return offset == 0 ? packet.CopyData(bytes, size)
                           : packet.CreateFragment(offset, size)->CopyData(bytes, size);
    });
}

/** Returns whether the packet has the layer. */
NSUNIT_FOR_CSHARP
NsunitPacketFind(int64_t handle, const char* layer, Dissection::Extent* extent)
{
    return Guard([&] {
        const auto found = Dissection(FrameOf(handle)).Find(layer);
        *extent = found.value_or(Dissection::Extent{0, 0});
        return found.has_value();
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketNumber(int64_t handle, const char* field, uint64_t* number)
{
    return Guard([&] { *number = Dissection(FrameOf(handle)).GetNumber(field); });
}

NSUNIT_FOR_CSHARP
NsunitPacketText(int64_t handle, const char* field)
{
    return Guard([&] {
        const std::string text = Dissection(FrameOf(handle)).GetText(field);
        const bool isQuoted = StartsWith(text, "'");
        return LeaveText(isQuoted ? ParseCondition(text).low.operands.at(0).text : text);
    });
}

NSUNIT_FOR_CSHARP
NsunitPacketMatches(int64_t handle, const char* pattern)
{
    return Guard([&] { return Pattern(pattern).Selects(FrameOf(handle)); });
}

NSUNIT_FOR_CSHARP
NsunitPacketSummary(int64_t handle)
{
    return Guard([&] { return LeaveText(Dissection(FrameOf(handle)).Summarize()); });
}

} // namespace ns3::nsunit::csharp
