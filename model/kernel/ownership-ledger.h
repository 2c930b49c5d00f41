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
 * The ownership hook. It keeps each packet object that crossed a port beside a copy, for as long as
 * the model holds it too, and reports the model that breaks ns-3's rules for it.
 */
class OwnershipLedger
{
  public:
    using Report = std::function<void(const std::string& fault)>;

    explicit OwnershipLedger(Report report);

    /** The model gave this object away. The copy has its bytes now; port outlives the ledger. */
    void NoteSent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port);

    /** The model may read this object and copy it, but not change it. */
    void NoteLent(Ptr<const Packet> object, Ptr<const Packet> copy, const std::string& port);

    /** Call after each event. It looks at the new packets and a few of the older, in turn. */
    void Audit();

    /** Looks at every packet. */
    void AuditAll();

    /** Call after AuditAll and the disposal of the model: it must hold nothing. */
    void Close();

    size_t GetSize() const;

  private:
    struct Entry
    {
        Ptr<const Packet> object;
        Ptr<const Packet> copy;
        const std::string* port;
        Time time;
        bool lent;
    };

    void Add(Entry entry);
    const Entry* Find(const Packet* object) const;
    void AuditFresh();
    void AuditHeld(size_t count);
    bool AuditEntry(const Entry& entry);
    static std::string Describe(const Entry& entry);

    Report m_report;
    std::vector<Entry> m_fresh; ///< From the present event. Most are let go by its end.
    std::unordered_map<const Packet*, Entry> m_held;
    std::deque<const Packet*> m_auditQueue; ///< The keys of m_held, in the order to look at them.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_OWNERSHIP_LEDGER_H
