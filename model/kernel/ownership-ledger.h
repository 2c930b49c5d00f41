// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_OWNERSHIP_LEDGER_H
#define NSUNIT_MODEL_KERNEL_OWNERSHIP_LEDGER_H

#include "ns3/nstime.h"
#include "ns3/packet.h"

#include <deque>
#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

namespace ns3::nsunit
{

/**
 * Checks that the model follows ns-3's rules for who owns a packet. For each packet object that
 * crosses a port, it keeps the object and a copy for as long as the model holds the object. It
 * reports an object that is changed, sent twice or never released.
 */
class OwnershipLedger
{
  public:
    using FaultHandler = std::function<void(const std::string& fault)>;

    explicit OwnershipLedger(FaultHandler report);

    /** The model sent this object. copy has its present bytes. port must outlive the ledger. */
    void NoteSent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port);

    /** The model received this object. It may read it and copy it, but not change it. */
    void NoteLent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port);

    /** Call after each event. Checks the new packets, and the next few of the older ones. */
    void Audit();

    /** Checks every packet. */
    void AuditAll();

    /**
     * Call after AuditAll and after disposing of the model. Reports packets that it still holds.
     */
    void CheckReleased();

    /** The number of packets that are being tracked. */
    size_t GetSize() const;

  private:
    struct TrackedPacket
    {
        Ptr<const Packet> object;
        Ptr<const Packet> copy;
        const std::string* port;
        Time time;
        bool lent;
    };

    void Add(TrackedPacket entry);
    const TrackedPacket* Find(const Packet* object) const;
    void AuditFresh();
    void AuditHeld(size_t count);

    /** Reports a changed packet. Returns true if it is unchanged and the model still holds it. */
    bool AuditEntry(const TrackedPacket& entry);

    static std::string Describe(const TrackedPacket& entry);

    FaultHandler m_report;
    std::vector<TrackedPacket> m_fresh; ///< From the present event. Most are released when it ends.
    std::unordered_map<const Packet*, TrackedPacket> m_held;
    std::deque<const Packet*> m_auditQueue; ///< The keys of m_held, in the order of checking.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_OWNERSHIP_LEDGER_H
