// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-packet.h"

#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit::wire
{

namespace
{

bool
HasPorts(const DecodedHeader& header)
{
    return header.variant->Get(Role::DESTINATION_PORT) != nullptr;
}

} // namespace

DecodedPacket::DecodedPacket(const Frame& frame, bool stopsAtPorts)
    : m_bytes(frame),
      m_isBare(frame.link == LinkType::ETHERNET && frame.protocol == Frame::BARE)
{
    m_layers[0] =
        DecodeHeader(m_bytes, LayoutRegistry::Get().RequireLink(frame.link), 0, m_bytes.GetSize());
    if (m_isBare && ReadBareIp())
    {
        return;
    }
    while (!(stopsAtPorts && HasPorts(m_layers[m_size - 1])) && ReadNext())
    {
    }
}

/** The IP header is recognised by its version, and by a length that agrees with the data. */
bool
DecodedPacket::ReadBareIp()
{
    for (const CompiledLayout* layout : {GetCoreLayers().ip, GetCoreLayers().ipv6})
    {
        const DecodedHeader ip = ReadAfter(*layout, 0);
        const CompiledField* total = ip.variant->Get(Role::TOTAL_LENGTH);
        const CompiledField& length = total ? *total : *ip.variant->Get(Role::PAYLOAD_LENGTH);
        if (!ip.isBroken && ip.HasConstants() && ip.end == ip.limit &&
            ip.GetDeclaredSize(length) == ip.GetActualSize(length))
        {
            return Force(*layout, 0);
        }
    }
    return false;
}

bool
DecodedPacket::CanCarry(size_t index) const
{
    const DecodedHeader& header = m_layers[index];
    // One layer is reserved for the payload, so that the printed packet can be parsed again.
    return index + 2 < MAX_WRITTEN_LAYERS && !header.isBroken &&
           header.FindNumber(Role::FRAGMENT_OFFSET).value_or(0) == 0;
}

std::optional<std::pair<uint64_t, uint64_t>>
DecodedPacket::GetProtocolNumbers(size_t index) const
{
    const DecodedHeader& header = m_layers[index];
    if (const std::optional<uint64_t> next = header.FindNumber(Role::NEXT_PROTOCOL))
    {
        return std::pair(*next, *next);
    }
    if (!HasPorts(header) || header.headerEnd == header.end)
    {
        return std::nullopt;
    }
    return std::pair(header.GetNumber(*header.variant->Get(Role::SOURCE_PORT)),
                     header.GetNumber(*header.variant->Get(Role::DESTINATION_PORT)));
}

bool
DecodedPacket::HasNumberOf(const Encapsulation& encapsulation, size_t index) const
{
    const auto numbers = GetProtocolNumbers(index);
    return numbers &&
           (encapsulation.number == numbers->first || encapsulation.number == numbers->second);
}

DecodedHeader
DecodedPacket::ReadAfter(const CompiledLayout& layout, size_t index) const
{
    const DecodedHeader& outer = m_layers[index];
    DecodedHeader header = DecodeHeader(m_bytes, layout, outer.headerEnd, outer.end);
    header.isPartial = outer.isPartial || outer.isShort || outer.variant->quotes ||
                       outer.FindNumber(Role::MORE_FRAGMENTS).value_or(0) != 0;
    return header;
}

/**
 * If several layouts have the number, their constants decide between them. If only one layout has a
 * protocol number, it is used even if its constants are wrong.
 */
bool
DecodedPacket::ReadNext()
{
    const size_t last = m_size - 1;
    const auto numbers = CanCarry(last) ? GetProtocolNumbers(last) : std::nullopt;
    if (!numbers)
    {
        return false;
    }
    size_t candidates = 0;
    for (const Encapsulation& encapsulation : m_layers[last].layout->AsOuterLayer().innerLayers)
    {
        if (*encapsulation.number == numbers->first || *encapsulation.number == numbers->second)
        {
            m_layers[m_size] = ReadAfter(*encapsulation.inner, last);
            if (m_layers[m_size].HasConstants())
            {
                ++m_size;
                return true;
            }
            ++candidates;
        }
    }
    const bool isCertain = candidates == 1 && !HasPorts(m_layers[last]) && !(m_isBare && last == 0);
    m_size += isCertain ? 1 : 0;
    return isCertain;
}

bool
DecodedPacket::Force(const CompiledLayout& layout, size_t outer)
{
    if (!CanCarry(outer))
    {
        return false;
    }
    const DecodedHeader header = ReadAfter(layout, outer);
    if (&layout != m_withAnyConstants && !header.HasConstants())
    {
        return false;
    }
    m_layers[outer + 1] = header;
    m_size = outer + 2;
    while (ReadNext())
    {
    }
    return true;
}

bool
DecodedPacket::ForceIfNotEmpty(const CompiledLayout& layout, size_t outer)
{
    const DecodedHeader& header = m_layers[outer];
    return header.headerEnd != header.end && Force(layout, outer);
}

void
DecodedPacket::ReadQuote()
{
    if (const DecodedHeader& last = m_layers[m_size - 1]; last.variant->quotes && !last.isPartial)
    {
        ForceIfNotEmpty(*last.layout->family, m_size - 1);
    }
}

std::optional<size_t>
DecodedPacket::Locate(const CompiledLayout& layout, size_t outer, bool isNamed)
{
    for (size_t i = isNamed ? outer + 1 : outer; i < m_size; ++i)
    {
        if (m_layers[i].layout == &layout)
        {
            return i;
        }
    }
    const DecodedHeader& header = m_layers[outer];
    if (isNamed && header.variant->quotes && header.layout->family == &layout)
    {
        return ForceIfNotEmpty(layout, outer) ? std::optional(outer + 1) : std::nullopt;
    }
    const size_t last = m_size - 1;
    const CoreLayers& core = GetCoreLayers();
    const bool isStandalone = layout.outerLayers.empty() && !layout.IsLink();
    const bool isSocketData = m_isBare && last == 0 &&
                              (isStandalone || layout.FindEncapsulation(*core.udp) ||
                               layout.FindEncapsulation(*core.tcp));
    if (isSocketData || (isStandalone && (HasPorts(m_layers[last]) ||
                                          ((isNamed || !IsEthernet()) && last == outer))))
    {
        return ForceIfNotEmpty(layout, last) ? std::optional(last + 1) : std::nullopt;
    }
    return LocateInOuterLayers(layout, outer, isNamed);
}

std::optional<size_t>
DecodedPacket::LocateInOuterLayers(const CompiledLayout& layout, size_t outer, bool isNamed)
{
    for (const Encapsulation& encapsulation : layout.outerLayers)
    {
        std::optional<size_t> at = &m_layers[outer].layout->AsOuterLayer() == encapsulation.outer
                                       ? outer
                                       : Locate(*encapsulation.outer, outer, isNamed);
        if (!at)
        {
            continue;
        }
        while (*at + 1 < m_size && m_layers[*at + 1].layout->definition.extendsFamily)
        {
            ++*at;
        }
        const bool isLast = *at + 1 == m_size;
        if ((!isLast && m_layers[*at + 1].layout == &layout) ||
            (CanCarry(*at) && (encapsulation.number ? HasNumberOf(encapsulation, *at) : isLast) &&
             ForceIfNotEmpty(layout, *at)))
        {
            return *at + 1;
        }
    }
    return std::nullopt;
}

std::optional<DecodedHeader>
DecodedPacket::ReadAs(const CompiledLayout& layout)
{
    if (&layout != GetCoreLayers().payload)
    {
        const std::optional<size_t> index = Locate(layout, 0, false);
        return index ? std::optional(m_layers[*index]) : std::nullopt;
    }
    const std::optional<size_t> owner = FindPayloadOwner();
    return owner ? std::optional(ReadAsPayload(*owner)) : std::nullopt;
}

DecodedHeader
DecodedPacket::ReadAsPayload(size_t index)
{
    m_size = index + 1;
    return GetPayload(index);
}

std::optional<size_t>
DecodedPacket::FindPayloadOwner() const
{
    const size_t last = m_size - 1;
    if (m_isBare)
    {
        return 0;
    }
    const DecodedHeader& header = m_layers[last];
    if (!header.isBroken && !header.layout->definition.isFinal)
    {
        return last;
    }
    return last > 0 && HasPorts(m_layers[last - 1]) ? std::optional(last - 1) : std::nullopt;
}

DecodedHeader
DecodedPacket::GetPayload(size_t index) const
{
    const DecodedHeader& outer = m_layers[index];
    return DecodeHeader(m_bytes, *GetCoreLayers().payload, outer.headerEnd, outer.end);
}

} // namespace ns3::nsunit::wire
