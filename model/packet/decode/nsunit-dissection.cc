// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-dissection.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/decode/packet-printer.h"
#include "model/packet/decode/signal-fields.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>
#include <string_view>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using namespace wire;

/** The layer with the longest name that starts the path: ipv6.fraghdr for "ipv6.fraghdr.more". */
const CompiledLayout&
GetLayerOf(const std::string& field)
{
    for (size_t dot = field.rfind('.'); dot != std::string::npos && dot != 0;
         dot = field.rfind('.', dot - 1))
    {
        if (const CompiledLayout* layout =
                LayoutRegistry::Get().Find(std::string_view(field).substr(0, dot)))
        {
            return *layout;
        }
    }
    if (field.find('.') == std::string::npos)
    {
        throw Error("'" + field + "' does not name a layer and a field, as 'tcp.seq' does");
    }
    return LayoutRegistry::Get().Require(field.substr(0, field.find('.')));
}

const CompiledField*
FindReadable(const CompiledLayout& layout, const std::string& name)
{
    const CompiledField* field = layout.Find(name);
    return field && field->role < Role::SLICE_OFFSET ? field : nullptr;
}

/** The first field of that name in the packet. */
std::pair<const CompiledField*, FieldValue>
ReadField(const Frame& frame, const std::string& path)
{
    const CompiledLayout& layout = GetLayerOf(path);
    const std::string name = path.substr(layout.GetName().size() + 1);
    auto hasField = [&](const CompiledLayout* one) { return FindReadable(*one, name); };
    if (!hasField(&layout) && !AnyOf(layout.descendants, hasField))
    {
        throw Error(layout.GetName() + " has no field '" + name + "'" +
                    DidYouMean(name, ListNames(layout)));
    }
    DecodedPacket decoded(frame);
    std::optional<DecodedHeader> layer = decoded.ReadAs(layout);
    while (!layer && decoded.ReadOptional()) // The layer may be in a tunnel.
    {
        layer = decoded.ReadAs(layout);
    }
    if (layer)
    {
        std::vector<DecodedHeader> headers = ListDescendants(*layer);
        headers.insert(headers.begin(), *layer);
        for (const DecodedHeader& header : headers)
        {
            if (const CompiledField* field = FindReadable(*header.layout, name);
                field && header.Has(*field))
            {
                return {field, header.GetValue(*field)};
            }
        }
    }
    throw Failure("the packet has no " + path + ": " + Dissection(frame).Summarize());
}

} // namespace

Dissection::Dissection(const Frame& frame)
    : m_frame(frame)
{
}

std::optional<Dissection::Extent>
Dissection::Find(const std::string& layer) const
{
    DecodedPacket decoded(m_frame);
    const std::optional<DecodedHeader> header =
        decoded.ReadAs(LayoutRegistry::Get().Require(layer));
    if (!header)
    {
        return std::nullopt;
    }
    const uint32_t offset = std::max(header->offset, GetPrefixSize(m_frame.link));
    return Extent{offset - GetPrefixSize(m_frame.link), header->end - offset};
}

uint64_t
Dissection::GetNumber(const std::string& field) const
{
    const auto [found, value] = ReadField(m_frame, field);
    if (!found->IsNumber())
    {
        throw Error(field + " is of type " + GetKindName(found->kind) + ", not a number");
    }
    return value.number;
}

std::string
Dissection::GetText(const std::string& field) const
{
    const auto [found, value] = ReadField(m_frame, field);
    return FormatValue(*found, value);
}

std::vector<std::string>
Dissection::GetFaults() const
{
    return DescribeMalformations(DecodedPacket(m_frame));
}

std::string
Dissection::ToString() const
{
    return FormatNotation(ToNotation(m_frame, Detail::COMPLETE));
}

std::string
Dissection::Summarize() const
{
    if (!LayoutRegistry::Get().FindLink(m_frame.link)) // Its LayoutScope may have ended.
    {
        return Count(FrameBytes(m_frame).GetSize(), "byte") + " of an unknown link type";
    }
    DecodedPacket decoded(m_frame);
    ReadWellFormedOptional(decoded);
    decoded.ReadQuote();
    std::string text = FormatNotation(PrintPacket(decoded, Detail::BRIEF));
    if (m_frame.signal)
    {
        AddToList(text, FormatSignal(*m_frame.signal, /* isBrief = */ true), " / ");
        text += m_frame.signal->isReply ? " [auto-ack]" : "";
    }
    for (const std::string& malformation : DescribeMalformations(decoded))
    {
        text += " [" + malformation + "]";
    }
    return text;
}

} // namespace ns3::nsunit
