// SPDX-License-Identifier: GPL-2.0-only

#include "packet-table.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit::csharp
{

PacketTable&
PacketTable::Get()
{
    static auto* table = new PacketTable; // Never destroyed: C# objects outlive static ones.
    return *table;
}

int64_t
PacketTable::Add(HeldPacket packet)
{
    if (m_free.empty())
    {
        m_free.push_back(static_cast<uint32_t>(m_slots.size()));
        m_slots.emplace_back();
    }
    const uint32_t index = m_free.back();
    m_free.pop_back();
    m_serial = m_serial % INT32_MAX + 1;
    m_slots[index].packet = std::move(packet);
    return m_slots[index].handle = m_serial << 32 | index;
}

bool
PacketTable::Has(int64_t handle) const
{
    const auto index = static_cast<uint32_t>(handle);
    return handle != 0 && index < m_slots.size() && m_slots[index].handle == handle;
}

const HeldPacket&
PacketTable::At(int64_t handle) const
{
    if (!Has(handle))
    {
        throw Error("the packet is gone, because the actor that received it has finished; only a "
                    "Copy() outlives the actor");
    }
    return m_slots[static_cast<uint32_t>(handle)].packet;
}

void
PacketTable::Release(int64_t handle)
{
    if (Has(handle))
    {
        const auto index = static_cast<uint32_t>(handle);
        m_slots[index].packet.frame.packet = nullptr;
        m_slots[index].handle = 0;
        m_free.push_back(index);
    }
}

void
PacketTable::ReleaseBorrowed(const void* borrower)
{
    for (const TableRow& slot : m_slots)
    {
        if (slot.packet.borrower == borrower)
        {
            Release(slot.handle);
        }
    }
}

} // namespace ns3::nsunit::csharp
