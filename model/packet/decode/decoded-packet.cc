// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-packet.h"

#include "model/base/containers.h"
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

/** Whether the header is whole, and any total length that it states is that of its bytes. */
bool
FillsItsSpace(const DecodedHeader& header)
{
    const CompiledField* total = header.variant->Get(Role::TOTAL_LENGTH);
    return !header.isBroken && (!total || header.isPartial ||
                                header.GetDeclaredSize(*total) == header.limit - header.offset);
}

} // namespace

DecodedPacket::DecodedPacket(const Frame& frame, bool stopsAtPorts)
    : m_bytes(frame),
      m_isBare(frame.link == LinkType::ETHERNET && frame.protocol == Frame::BARE)
{
    m_layers[0] =
        DecodeHeader(m_bytes, LayoutRegistry::Get().RequireLink(frame.link), 0, m_bytes.GetSize());
    if ((m_isBare || (frame.link != LinkType::ETHERNET && !m_layers[0].variant->hasBody)) &&
        ReadUnnumbered())
    {
        return;
    }
    while (!(stopsAtPorts && HasPorts(m_layers[m_size - 1])) && ReadNext())
    {
    }
}

bool
DecodedPacket::ReadUnnumbered()
{
    const CompiledLayout& link = *m_layers[0].layout;
    return m_isBare || link.definition.carriesBareIp
               ? ReadBareIp()
               : link.impliedInner && Force(*link.impliedInner, 0);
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
            ip.GetNumber(length) == ip.GetActualSize(length))
        {
            return Force(*layout, 0);
        }
    }
    return false;
}

inline bool
DecodedPacket::CanCarry(size_t index) const
{
    const DecodedHeader& header = m_layers[index];
    // One layer is reserved for the payload, so that the printed packet can be parsed again.
    return index + 2 < MAX_WRITTEN_LAYERS && !header.isBroken &&
           header.FindNumber(Role::FRAGMENT_OFFSET).value_or(0) == 0;
}

inline std::optional<std::pair<uint64_t, uint64_t>>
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
    if (const DecodedHeader& header = m_layers[index]; header.layout->definition.selectsInner)
    {
        return encapsulation.number == header.GetNumber(*header.layout->selector);
    }
    const auto numbers = GetProtocolNumbers(index);
    return numbers &&
           (encapsulation.number == numbers->first || encapsulation.number == numbers->second ||
            (encapsulation.IsByLength() && numbers->first <= MAX_ETHERNET_LENGTH));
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

std::optional<size_t>
DecodedPacket::FindIpBefore(size_t index) const
{
    while (index-- > 0)
    {
        if (m_layers[index].variant->Get(Role::SOURCE_ADDRESS))
        {
            return index;
        }
    }
    return std::nullopt;
}

const CompiledLayout&
DecodedPacket::GetNumbering(size_t index) const
{
    const CompiledLayout& layout = *m_layers[index].layout;
    if (layout.numberings.empty())
    {
        return layout.AsOuterLayer();
    }
    const std::optional<size_t> ip = FindIpBefore(index);
    return ip && layout.HasNumbersOf(*m_layers[*ip].layout) ? *m_layers[*ip].layout
                                                            : *layout.numberings[0];
}

bool
DecodedPacket::ReadNext()
{
    const size_t last = m_size - 1;
    const DecodedHeader& header = m_layers[last];
    const CompiledLayout& layout = header.layout->AsOuterLayer();
    if (layout.innerLayers.empty() && layout.numberings.empty())
    {
        return false;
    }
    const auto numbers = CanCarry(last) ? GetProtocolNumbers(last) : std::nullopt;
    if (!numbers || (layout.definition.mayBeEmpty && header.headerEnd == header.end))
    {
        return false;
    }
    const bool isRead =
        ReadOneOf(layout.innerLayers, *numbers) ||
        (!layout.numberings.empty() && ReadOneOf(GetNumbering(last).innerLayers, *numbers));
    if (isRead && !layout.unnumberedShims.empty())
    {
        InsertShimIfNeeded(layout.unnumberedShims);
    }
    return isRead;
}

void
DecodedPacket::InsertShimIfNeeded(const std::vector<const CompiledLayout*>& shims)
{
    const size_t inner = m_size - 1;
    const DecodedHeader direct = m_layers[inner];
    if (FillsItsSpace(direct) || !direct.layout->definition.isBuiltin)
    {
        return;
    }
    for (const CompiledLayout* shim : shims)
    {
        m_layers[inner] = ReadAfter(*shim, inner - 1);
        if (CanCarry(inner) && m_layers[inner].HasConstants())
        {
            m_layers[m_size] = ReadAfter(*direct.layout, inner);
            if (FillsItsSpace(m_layers[m_size]) && m_layers[m_size].HasConstants())
            {
                ++m_size;
                return;
            }
        }
    }
    m_layers[inner] = direct;
}

/**
 * If several layouts have the number, their constants decide between them. If only one layout has a
 * protocol number, it is used even if its constants are wrong.
 */
inline bool
DecodedPacket::ReadOneOf(const std::vector<Encapsulation>& layers,
                         std::pair<uint64_t, uint64_t> numbers)
{
    const size_t last = m_size - 1;
    size_t candidates = 0;
    for (const Encapsulation& encapsulation : layers)
    {
        if (*encapsulation.number == numbers.first || *encapsulation.number == numbers.second)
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

size_t
DecodedPacket::FindLayerBeforeShims(size_t shim) const
{
    while (m_layers[shim].layout->canBeShim)
    {
        --shim;
    }
    return shim;
}

const CompiledLayout*
DecodedPacket::FindBuiltinByNumber(size_t index) const
{
    const std::optional<uint64_t> number = m_layers[index].FindNumber(Role::NEXT_PROTOCOL);
    const Encapsulation* found =
        FindIf(GetNumbering(index).innerLayers, [&](const Encapsulation& one) {
            return one.number == number && one.inner->definition.isBuiltin;
        });
    return found ? found->inner : nullptr;
}

void
DecodedPacket::ReadAfterShim(size_t shim, const CompiledLayout& wanted, bool isNumberWritten)
{
    const size_t outer = FindLayerBeforeShims(shim);
    const auto hasNumberOf = [&](const CompiledLayout& layout) {
        const Encapsulation* encapsulation = layout.FindEncapsulation(*m_layers[outer].layout);
        return encapsulation && HasNumberOf(*encapsulation, outer);
    };
    const CompiledLayout* other = FindBuiltinByNumber(outer);
    if (hasNumberOf(wanted) ||
        (!other && (isNumberWritten || hasNumberOf(*m_layers[outer + 1].layout))))
    {
        ForceIfNotEmpty(wanted, shim);
    }
    else if (other)
    {
        ForceIfNotEmpty(*other, shim);
    }
}

bool
DecodedPacket::ReadOptional()
{
    const size_t last = m_size - 1;
    const DecodedHeader& header = m_layers[last];
    if (header.headerEnd == header.end)
    {
        return false;
    }
    if (header.layout->canBeShim)
    {
        // The user's layer may as well replace the layer that has its number, and carry only data.
        const CompiledLayout* inner = FindBuiltinByNumber(FindLayerBeforeShims(last));
        return inner && FillsItsSpace(ReadAfter(*inner, last)) && Force(*inner, last);
    }
    const CompiledLayout& numbering = GetNumbering(last);
    const auto hasNumber = [&](const Encapsulation& one) {
        return !one.inner->isReplaced && HasNumberOf(one, last);
    };
    const Encapsulation* found =
        header.isBroken ? nullptr : FindIf(numbering.optionalLayers, hasNumber);
    return found && !AnyOf(numbering.innerLayers, hasNumber) && Force(*found->inner, last);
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
    // The layer after a shim has the shim's number, so the shim's own bytes could pass for it.
    if (const auto index = m_layers[m_size - 1].layout->canBeShim
                               ? LocatePastOptional(layout, outer, isNamed)
                               : std::nullopt)
    {
        return index;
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
    const CompiledLayout& start = *m_layers[outer].layout;
    for (const Encapsulation& encapsulation : layout.outerLayers)
    {
        const bool isStart = &start.AsOuterLayer() == encapsulation.outer ||
                             start.HasNumbersOf(*encapsulation.outer);
        const std::optional<size_t> at =
            isStart ? outer : Locate(*encapsulation.outer, outer, isNamed);
        if (const auto found = at ? LocateAfter(encapsulation, *at) : std::nullopt)
        {
            return found;
        }
    }
    return std::nullopt;
}

std::optional<size_t>
DecodedPacket::LocateAfter(const Encapsulation& encapsulation, size_t index)
{
    const CompiledLayout& layout = *encapsulation.inner;
    for (;; ++index)
    {
        const CompiledLayout* next = index + 1 < m_size ? m_layers[index + 1].layout : nullptr;
        if (next && next->definition.extendsFamily)
        {
            continue;
        }
        const auto isInPlace = [&] {
            return encapsulation.number ? HasNumberOf(encapsulation, index)
                                        : !next || &layout == m_shim;
        };
        if (next == &layout || (CanCarry(index) && isInPlace() && ForceIfNotEmpty(layout, index)))
        {
            return index + 1;
        }
        if (!next || !next->HasNumbersOf(*encapsulation.outer))
        {
            return std::nullopt;
        }
    }
}

std::optional<size_t>
DecodedPacket::LocatePastOptional(const CompiledLayout& layout, size_t outer, bool isNamed)
{
    const size_t size = m_size;
    if (!m_layers[size - 1].layout->mayHideLayers)
    {
        return std::nullopt;
    }
    for (size_t added = m_size; ReadOptional(); added = m_size)
    {
        if (GetCoreLayers().IsTunnel(*m_layers[added - 1].layout, *m_layers[added].layout))
        {
            if (m_layers[added].layout == &layout && isNamed && FindIpBefore(added) <= outer)
            {
                return added;
            }
            break;
        }
        if (const std::optional<size_t> index = Locate(layout, outer, isNamed))
        {
            return index;
        }
    }
    m_size = size;
    return std::nullopt;
}

std::optional<DecodedHeader>
DecodedPacket::ReadAs(const CompiledLayout& layout)
{
    if (layout.definition.isTag)
    {
        throw Error(layout.GetName() +
                    " is not in the packet's bytes; read a tag with a pattern, "
                    "as in " +
                    layout.GetName() + "(type='...', value=?name)");
    }
    if (&layout != GetCoreLayers().payload)
    {
        std::optional<size_t> index = Locate(layout, 0, false);
        index = index ? index : LocatePastOptional(layout, 0, false);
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
