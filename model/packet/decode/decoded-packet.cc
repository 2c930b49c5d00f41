// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-packet.h"

#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit::wire
{

namespace
{

bool
HasPorts(const Record& record)
{
    return record.form->Get(Role::DESTINATION_PORT) != nullptr;
}

bool
IsSet(const FrameBytes& bytes, const Record& record, Role role)
{
    const CompiledField* field = record.form->Get(role);
    return field && GetNumber(bytes, record, *field) != 0;
}

} // namespace

Chain::Chain(const Frame& frame)
    : m_bytes(frame),
      m_isBare(frame.protocol == Frame::BARE)
{
    m_layers[0] = ReadRecord(m_bytes, *GetCoreLayers().eth, 0, m_bytes.GetSize());
    if (m_isBare && ReadBareIp())
    {
        return;
    }
    while (ReadNext())
    {
    }
}

/** A raw socket gives its data with the IP header, which its version and length betray. */
bool
Chain::ReadBareIp()
{
    for (const CompiledLayout* layout : {GetCoreLayers().ip, GetCoreLayers().ipv6})
    {
        const Record ip = ReadAfter(*layout, 0);
        const CompiledField* total = ip.form->Get(Role::TOTAL_LENGTH);
        const CompiledField& length = total ? *total : *ip.form->Get(Role::PAYLOAD_LENGTH);
        if (!ip.isBroken && HasConstants(m_bytes, ip) && ip.end == ip.limit &&
            GetClaimed(m_bytes, ip, length) == GetMeasured(m_bytes, ip, length))
        {
            return Force(*layout, 0);
        }
    }
    return false;
}

bool
Chain::CanCarry(size_t index) const
{
    const Record& record = m_layers[index];
    // The last place is kept for the payload, so that what is printed can be read back.
    return index + 2 < MAX_LAYERS && !record.isBroken &&
           !IsSet(m_bytes, record, Role::FRAGMENT_OFFSET);
}

std::optional<uint64_t>
Chain::GetNextProtocol(size_t index) const
{
    const Record& record = m_layers[index];
    const CompiledField* field = record.form->Get(Role::NEXT_PROTOCOL);
    return field && record.Has(*field) ? std::optional(GetNumber(m_bytes, record, *field))
                                       : std::nullopt;
}

/** The numbers that a rider may claim: both ports, or the protocol number twice. */
std::optional<std::pair<uint64_t, uint64_t>>
Chain::GetNumbers(size_t index) const
{
    const Record& record = m_layers[index];
    if (const std::optional<uint64_t> next = GetNextProtocol(index))
    {
        return std::pair(*next, *next);
    }
    if (!HasPorts(record) || record.headerEnd == record.end)
    {
        return std::nullopt;
    }
    return std::pair(GetNumber(m_bytes, record, *record.form->Get(Role::SOURCE_PORT)),
                     GetNumber(m_bytes, record, *record.form->Get(Role::DESTINATION_PORT)));
}

bool
Chain::Claims(const Binding& binding, size_t index) const
{
    const auto numbers = GetNumbers(index);
    return numbers && (binding.number == numbers->first || binding.number == numbers->second);
}

Record
Chain::ReadAfter(const CompiledLayout& layout, size_t index) const
{
    const Record& outer = m_layers[index];
    Record record = ReadRecord(m_bytes, layout, outer.headerEnd, outer.end);
    record.isPartial = outer.isPartial || outer.isShort || outer.form->quotes ||
                       IsSet(m_bytes, outer, Role::MORE_FRAGMENTS);
    return record;
}

/** Constants decide between riders. A lone rider on a protocol number is read in spite of them. */
bool
Chain::ReadNext()
{
    const size_t last = m_size - 1;
    const auto numbers = CanCarry(last) ? GetNumbers(last) : std::nullopt;
    if (!numbers)
    {
        return false;
    }
    size_t claims = 0;
    for (const Binding& binding : m_layers[last].layout->AsCarrier().riders)
    {
        if (*binding.number == numbers->first || *binding.number == numbers->second)
        {
            m_layers[m_size] = ReadAfter(*binding.rider, last);
            if (HasConstants(m_bytes, m_layers[m_size]))
            {
                ++m_size;
                return true;
            }
            ++claims;
        }
    }
    const bool isCertain = claims == 1 && !HasPorts(m_layers[last]) && !(m_isBare && last == 0);
    m_size += isCertain ? 1 : 0;
    return isCertain;
}

bool
Chain::Force(const CompiledLayout& layout, size_t outer)
{
    if (!CanCarry(outer))
    {
        return false;
    }
    const Record record = ReadAfter(layout, outer);
    if (&layout != m_tolerated && !HasConstants(m_bytes, record))
    {
        return false;
    }
    m_layers[outer + 1] = record;
    m_size = outer + 2;
    while (ReadNext())
    {
    }
    return true;
}

bool
Chain::Guess(const CompiledLayout& layout, size_t outer)
{
    const Record& record = m_layers[outer];
    return record.headerEnd != record.end && Force(layout, outer);
}

void
Chain::ReadQuote()
{
    if (const Record& last = m_layers[m_size - 1]; last.form->quotes && !last.isPartial)
    {
        Guess(*last.layout->family, m_size - 1);
    }
}

std::optional<size_t>
Chain::Locate(const CompiledLayout& layout, size_t outer, bool isNamed)
{
    for (size_t i = isNamed ? outer + 1 : outer; i < m_size; ++i)
    {
        if (m_layers[i].layout == &layout)
        {
            return i;
        }
    }
    const Record& record = m_layers[outer];
    if (isNamed && record.form->quotes && record.layout->family == &layout)
    {
        return Guess(layout, outer) ? std::optional(outer + 1) : std::nullopt;
    }
    const size_t last = m_size - 1;
    const CoreLayers& core = GetCoreLayers();
    const bool isLoose = layout.carriers.empty() && &layout != core.eth;
    const bool isSocketData =
        m_isBare && last == 0 &&
        (isLoose || layout.FindBinding(*core.udp) || layout.FindBinding(*core.tcp));
    if (isSocketData || (isLoose && (HasPorts(m_layers[last]) || (isNamed && last == outer))))
    {
        return Guess(layout, last) ? std::optional(last + 1) : std::nullopt;
    }
    return LocateOnCarriers(layout, outer, isNamed);
}

std::optional<size_t>
Chain::LocateOnCarriers(const CompiledLayout& layout, size_t outer, bool isNamed)
{
    for (const Binding& binding : layout.carriers)
    {
        std::optional<size_t> at = &m_layers[outer].layout->AsCarrier() == binding.carrier
                                       ? outer
                                       : Locate(*binding.carrier, outer, isNamed);
        if (!at)
        {
            continue;
        }
        while (*at + 1 < m_size && m_layers[*at + 1].layout->plan.extendsFamily)
        {
            ++*at;
        }
        const bool isLast = *at + 1 == m_size;
        if ((!isLast && m_layers[*at + 1].layout == &layout) ||
            (CanCarry(*at) && (binding.number ? Claims(binding, *at) : isLast) &&
             Guess(layout, *at)))
        {
            return *at + 1;
        }
    }
    return std::nullopt;
}

std::optional<size_t>
Chain::FindPayloadCarrier() const
{
    const size_t last = m_size - 1;
    if (m_isBare)
    {
        return 0;
    }
    const Record& record = m_layers[last];
    if (!record.isBroken && !record.layout->plan.isFinal)
    {
        return last;
    }
    return HasPorts(m_layers[last - 1]) ? std::optional(last - 1) : std::nullopt;
}

Record
Chain::GetPayload(size_t index) const
{
    const Record& outer = m_layers[index];
    const CompiledLayout* layout = GetCoreLayers().payload;
    return {layout,
            &layout->forms[0],
            outer.headerEnd,
            outer.headerEnd,
            outer.end,
            outer.end,
            false,
            false,
            false};
}

} // namespace ns3::nsunit::wire
