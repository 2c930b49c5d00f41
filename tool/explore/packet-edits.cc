// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/packet-edits.h"

#include "model/base/containers.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "model/packet/resolve/spelling.h"
#include "tool/explore/boundaries.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-packet-spec.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Edits = std::vector<PacketEdit>;

constexpr uint32_t MAX_TRUNCATIONS = 320;
constexpr size_t MAX_PAYLOAD_BYTES = 48;

/** The first term with that name, after skipping that many. A tunnel has two layers named ip. */
Term&
GetTerm(std::vector<Term>& terms, const std::string& name, size_t skipped = 0)
{
    for (Term& term : terms)
    {
        if (term.name == name && skipped-- == 0)
        {
            return term;
        }
    }
    throw Error("the packet has no " + name);
}

Term&
GetOrAddTerm(std::vector<Term>& terms, const std::string& name)
{
    Term* term = FindBy(terms, &Term::name, name);
    return term != nullptr ? *term : terms.emplace_back(Term{name});
}

Frame
Build(const Notation& packet)
{
    return PacketSpec(FormatNotation(packet)).Build();
}

void
AddFieldEdits(const std::string& layer,
              size_t skipped,
              const std::vector<DecodedField>& decoded,
              Edits& edits)
{
    for (const FieldInfo& field : GetLayerInfo(layer).fields)
    {
        for (const std::string& value : ListBoundaryValues(layer, field, decoded))
        {
            edits.push_back(
                [layer, skipped, part = field.part, name = field.name, value](Notation& packet) {
                    Term& header = GetTerm(packet, layer, skipped);
                    Term& owner = part.empty() ? header : GetOrAddTerm(header.terms, part);
                    GetOrAddTerm(owner.terms, name) = MakeFieldTerm(name, value);
                });
        }
    }
}

void
AddPartEdits(const Term& layer, size_t skipped, Edits& edits)
{
    for (const Term& part : layer.terms)
    {
        if (part.condition)
        {
            continue;
        }
        edits.push_back([name = layer.name, skipped, part](Notation& packet) {
            GetTerm(packet, name, skipped).terms.push_back(part);
        });
        edits.push_back([name = layer.name, skipped, part](Notation& packet) {
            auto& terms = GetTerm(packet, name, skipped).terms;
            terms.erase(terms.begin() + (&GetTerm(terms, part.name) - terms.data()));
        });
    }
}

void
AddPayloadEdits(const Notation& original, const Frame& frame, Edits& edits)
{
    auto replace = [&](const std::string& field, const std::string& value) {
        edits.push_back([field, value](Notation& packet) {
            GetOrAddTerm(packet, "payload").terms = {MakeFieldTerm(field, value)};
        });
    };
    bool hasPayload = original.back().name == "payload";
    Ptr<Packet> data =
        hasPayload ? PacketSpec(FormatTerm(original.back())).BuildData() : Create<Packet>();
    uint32_t size = data->GetSize();
    // The sizes include the largest that fits an Ethernet frame, one byte more, and the largest
    // that fits an IP packet.
    uint32_t headers = frame.packet->GetSize() - size;
    for (uint32_t other :
         {0U, 1U, size - 1, size + 1, 255U, 256U, 1500 - headers, 1501 - headers, 65535 - headers})
    {
        if (other != size && other <= UINT16_MAX)
        {
            replace("size", std::to_string(other));
        }
    }
    // A payload may hold a header that no layout describes.
    std::string bytes(size <= 1500 ? size : 0, '\0');
    data->CopyData(reinterpret_cast<uint8_t*>(bytes.data()), bytes.size());
    for (size_t i = 0; i < std::min(bytes.size(), MAX_PAYLOAD_BYTES); ++i)
    {
        for (char value : {'\x00', '\x01', '\x80', '\xff'})
        {
            if (auto changed = bytes; std::exchange(changed[i], value) != value)
            {
                replace("hex", QuoteBytes(FormatBytes(changed)));
            }
        }
    }
}

/**
 * Removes the lengths and checksums, so that the encoder computes them again. A truncated packet
 * then passes the outer layers' checks and reaches the inner layer's parser.
 */
void
RemoveComputedFields(Notation& packet)
{
    for (Term& layer : packet)
    {
        for (const FieldInfo& field : GetLayerInfo(layer.name).fields)
        {
            bool isLength = field.isComputed && field.name.find("len") != std::string::npos;
            if (Term* term = FindBy(layer.terms, &Term::name, field.name);
                term != nullptr && (isLength || field.isChecksum))
            {
                layer.terms.erase(layer.terms.begin() + (term - layer.terms.data()));
            }
        }
    }
}

void
AddTruncations(uint32_t size, Edits& edits)
{
    for (uint32_t kept = 0; kept < std::min(size, MAX_TRUNCATIONS); ++kept)
    {
        for (bool repairs : {true, false})
        {
            edits.push_back([kept, repairs](Notation& packet) {
                Frame frame = Build(packet);
                frame.packet =
                    frame.packet->CreateFragment(0, std::min(kept, frame.packet->GetSize()));
                packet = ToNotation(frame, Detail::COMPLETE);
                if (repairs)
                {
                    RemoveComputedFields(packet);
                }
            });
        }
    }
}

/** The edit, made to work on a packet in any spelling, and to leave its tags as they are. */
PacketEdit
ApplyToLayers(const PacketEdit& edit)
{
    return [edit](Notation& packet) {
        packet = NormalizeSpelling(std::move(packet));
        const Notation tags = TakeTags(packet);
        edit(packet);
        Append(packet, tags);
    };
}

} // namespace

Term
MakeFieldTerm(const std::string& name, const std::string& value)
{
    return {name, ParseCondition(value)};
}

std::vector<PacketEdit>
ListPacketEdits(const std::string& text)
{
    Notation packet = NormalizeSpelling(ParseNotation(text));
    TakeTags(packet);
    Frame frame = Build(packet);
    // Naming the innermost layer makes the decoder read the packet as it is written.
    auto innermost = std::find_if(packet.rbegin(), packet.rend(), [](const Term& layer) {
        return layer.name != "payload";
    });
    auto decoded = ListFields(frame, innermost != packet.rend() ? innermost->name : "");
    Edits edits;
    std::map<std::string, size_t> seen;
    for (const Term& layer : packet)
    {
        const size_t skipped = seen[layer.name]++;
        if (layer.name != "payload" && layer.name != "eth")
        {
            AddFieldEdits(layer.name, skipped, decoded, edits);
            AddPartEdits(layer, skipped, edits);
        }
    }
    AddPayloadEdits(packet, frame, edits);
    auto payload = Dissection(frame).Find("payload");
    AddTruncations(std::min<uint32_t>(frame.packet->GetSize(),
                                      payload ? payload->offset + MAX_PAYLOAD_BYTES : UINT32_MAX),
                   edits);
    return Transform(edits, ApplyToLayers);
}

} // namespace ns3::nsunit
