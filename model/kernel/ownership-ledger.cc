// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/ownership-ledger.h"

#include "model/base/containers.h"
#include "model/base/values.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_FRESH = 16;
constexpr size_t HELD_PER_EVENT = 8;
constexpr uint32_t COMPARED_BYTES = 2048;

bool
HaveSameStart(const Packet& a, const Packet& b)
{
    std::array<uint8_t, COMPARED_BYTES> left;
    std::array<uint8_t, COMPARED_BYTES> right;
    const uint32_t size = std::min(a.GetSize(), COMPARED_BYTES);
    a.CopyData(left.data(), size);
    b.CopyData(right.data(), size);
    return std::memcmp(left.data(), right.data(), size) == 0;
}

/** A Packet can be changed only at its ends, so the middle of a very large one is not compared. */
bool
HaveSameBytes(const Packet& a, const Packet& b)
{
    const uint32_t size = a.GetSize();
    if (size != b.GetSize() || !HaveSameStart(a, b))
    {
        return false;
    }
    return size <= COMPARED_BYTES ||
           HaveSameStart(*a.CreateFragment(size - COMPARED_BYTES, COMPARED_BYTES),
                         *b.CreateFragment(size - COMPARED_BYTES, COMPARED_BYTES));
}

} // namespace

OwnershipLedger::OwnershipLedger(FaultHandler report)
    : m_report(std::move(report))
{
}

void
OwnershipLedger::NoteSent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port)
{
    const TrackedPacket* earlier = Find(PeekPointer(object));
    if (!earlier)
    {
        Add({object, copy, &port, Simulator::Now(), false});
        return;
    }
    m_report("ownership fault at " + FormatTime(Simulator::Now()) + " on " + port + ": the model " +
             (earlier->lent ? "sent the very object of " : "sent one packet object twice: again ") +
             Describe(*earlier) +
             ". A device adds its headers to the object that it is given; send packet->Copy()");
}

void
OwnershipLedger::NoteLent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port)
{
    Add({object, copy, &port, Simulator::Now(), true});
}

void
OwnershipLedger::Audit()
{
    AuditHeld(std::min(m_auditQueue.size(), HELD_PER_EVENT));
    AuditFresh();
}

void
OwnershipLedger::AuditAll()
{
    AuditHeld(m_auditQueue.size());
    AuditFresh();
}

void
OwnershipLedger::CheckReleased()
{
    // Disposal may have changed a packet, which no longer matters.
    EraseIf(m_auditQueue, [this](const Packet* key) {
        return key->GetReferenceCount() == 1 && m_held.erase(key) != 0;
    });
    if (m_held.empty())
    {
        return;
    }
    const auto oldest =
        std::min_element(m_auditQueue.begin(), m_auditQueue.end(), [this](auto a, auto b) {
            return m_held.at(a).time < m_held.at(b).time;
        });
    m_report("ownership fault: after its disposal the model still holds " +
             Describe(m_held.at(*oldest)) +
             (m_held.size() > 1 ? ", and " + std::to_string(m_held.size() - 1) + " more" : "") +
             ". Release packets in DoDispose");
    m_held.clear();
    m_auditQueue.clear();
}

size_t
OwnershipLedger::GetSize() const
{
    return m_fresh.size() + m_held.size();
}

void
OwnershipLedger::Add(TrackedPacket entry)
{
    if (m_fresh.size() == MAX_FRESH)
    {
        AuditFresh();
    }
    m_fresh.push_back(std::move(entry));
}

const OwnershipLedger::TrackedPacket*
OwnershipLedger::Find(const Packet* object) const
{
    const auto matches = [&](const TrackedPacket& entry) {
        return PeekPointer(entry.object) == object;
    };
    if (const TrackedPacket* fresh = FindIf(m_fresh, matches))
    {
        return fresh;
    }
    const auto held = m_held.find(object);
    return held == m_held.end() ? nullptr : &held->second;
}

void
OwnershipLedger::AuditFresh()
{
    for (TrackedPacket& entry : m_fresh)
    {
        if (AuditEntry(entry))
        {
            m_auditQueue.push_back(PeekPointer(entry.object));
            m_held.emplace(m_auditQueue.back(), std::move(entry));
        }
    }
    m_fresh.clear();
}

void
OwnershipLedger::AuditHeld(size_t count)
{
    for (; count > 0; --count)
    {
        const Packet* key = m_auditQueue.front();
        m_auditQueue.pop_front();
        if (AuditEntry(m_held.at(key)))
        {
            m_auditQueue.push_back(key);
        }
        else
        {
            m_held.erase(key);
        }
    }
}

bool
OwnershipLedger::AuditEntry(const TrackedPacket& entry)
{
    if (HaveSameBytes(*entry.object, *entry.copy))
    {
        return entry.object->GetReferenceCount() > 1;
    }
    m_report("ownership fault by " + FormatTime(Simulator::Now()) + ": the model changed " +
             Describe(entry) +
             (entry.lent ? ". Other receivers share that object"
                         : ". A real device may still be sending it") +
             "; change a packet->Copy()");
    return false;
}

std::string
OwnershipLedger::Describe(const TrackedPacket& entry)
{
    return "the packet of " + std::to_string(entry.copy->GetSize()) + " bytes that it " +
           (entry.lent ? "was only lent" : "sent") + " on " + *entry.port + " at " +
           FormatTime(entry.time);
}

} // namespace ns3::nsunit
