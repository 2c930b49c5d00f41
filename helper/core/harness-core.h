// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_HARNESS_CORE_H
#define NSUNIT_HELPER_CORE_HARNESS_CORE_H

#include "helper/core/check-warnings.h"
#include "helper/core/outcome.h"
#include "helper/core/statistic-registry.h"
#include "helper/core/transcript-log.h"
#include "model/kernel/global-state.h"
#include "model/kernel/ownership-ledger.h"
#include "model/kernel/printed-text.h"
#include "model/kernel/stepper.h"
#include "model/statistics/object-paths.h"

#include "ns3/nsunit-port.h"

#include <memory>
#include <set>

namespace ns3::nsunit
{

/** When a check that takes the frame ends. All but the last frame of an A-MPDU take no time. */
Time GetLastBitTime(const Frame& frame, Time firstBit);

/** The state that a harness and its ports share: the simulation, the ports and packet filters. */
class HarnessCore final : public std::enable_shared_from_this<HarnessCore>, Stepper::Listener
{
    GlobalState m_globalState; // First, so that the simulation outlives the other members.

  public:
    HarnessCore();

    Stepper stepper;
    OwnershipLedger ledger;
    ObjectPaths paths;
    StatisticRegistry statistics;
    TranscriptLog transcript;
    Variables variables;
    CheckWarnings warnings;
    std::unique_ptr<PrintedText> printed; ///< Null unless the test watches what the model prints.
    bool hasRun = false;                  ///< Whether any call has run events.
    std::vector<std::function<void(const Observation&)>> packetObservers;

    /** Takes ownership of the port, and returns it. */
    template <class P>
    P& Add(P* port)
    {
        m_ports.emplace_back(port);
        warnings.AddPort(*port);
        return *port;
    }

    /** Throws Error when a new port cannot have this name. */
    void RequireFreeName(const std::string& name) const;

    /** The port of that name, or the first port for an empty name. */
    Port& GetPort(const std::string& name) const;

    /** The first port that meets the condition, or null. */
    Port* FindPort(const std::function<bool(const Port&)>& condition) const;

    /** Makes the name, and the watched paths that start with it, refer to another object. */
    void RebindName(const std::string& name, Ptr<Object> object);

    /** Logs, filters and queues a packet that the model sent. The model must not hold the object.
     */
    void Receive(Port& port, const Frame& frame, const Address& sender = {});

    /**
     * Calls attempt after each event of this instant, until it returns true. Scheduling an event
     * would not work: when ties are shuffled, it could run before the event that it waits for.
     */
    void TryAfterEachEvent(std::function<bool()> attempt);

    // In the following, a null port stands for all ports.

    Observation Peek(const Port* port);
    Observation TakePacket(Port* port, Time deadline);
    void ExpectNothing(const Port* port, Time duration, const Pattern& pattern);
    void Ignore(const Port* port, const Pattern& pattern);
    void Never(const Port* port, const Pattern& pattern);

    /** Throws Error when no port of the filter has a link type that carries its pattern. */
    void RequireCanMatch(const PortPattern& filter) const;

    /** The test has checked that nothing came on the port of that name, or on any for "". */
    void NoteNothingChecked(const std::string& port);

    /** The test's packet on the port did not reach the model. `why` is the cause and the remedy. */
    void NoteLostPacket(const Port& port, const std::string& why);

    /** The calls of Never that a packet has broken, by their order from 0. */
    const std::set<size_t>& GetBrokenNevers() const;

    /** Throws a Failure with the transcript. */
    [[noreturn]] void Fail(const std::string& cause, const Outcome& outcome = {}) const;

    /** Calls Fail if there is a cause. */
    void FailIf(const std::optional<std::string>& cause) const;

    /** Throws Failure for an ownership fault, or if a packet is still to be taken or injected. */
    void JudgeEnd();

    /** Destroys the simulation. With judge, throws Failure when the model still holds a packet. */
    void Close(bool judge);

    /** Throws Error after Close. */
    void RequireOpen() const;

    /** The time that is delay from now. Throws Error after Close, and for a delay out of range. */
    Time GetTimeAfter(Time delay) const;

  private:
    using Filter = PortPattern;

    /** The port that has the oldest waiting packet, or null. */
    Port* FindOldest(const Port* port) const;

    bool Selects(const Filter& filter, const Port& port, const Frame& frame) const;

    /** The oldest waiting packet that the filter selects, of those from that order on. */
    const Observation* FindWaiting(const Filter& filter, uint64_t fromOrder) const;

    Observation MakeObservation(const Port* port, const Frame& frame);

    void OnRunBegin() override;
    void OnRunEnd() override;
    void OnAction() override;
    void OnEventEnd() override;
    void OnStop() override;
    void OnOverrun(const std::string& cause) override;

    /** Stores the first failure of an event, so that no exception passes through the model. */
    void DeferFailure(const std::string& cause, const Outcome& outcome = {});

    /** Defers the failure if the call of Never with that index forbids the packet. */
    void JudgeNever(size_t index, const Port& port, const Observation& packet);

    /** Keeps an ignored packet until time advances, for a Never of the same instant. */
    void KeepIgnored(const Port& port, const Observation& packet);

    void ThrowDeferredFailure();

    std::vector<std::unique_ptr<Port>> m_ports;
    std::vector<Filter> m_ignored;
    std::vector<Filter> m_forbidden;
    std::vector<std::pair<Time, std::function<bool()>>> m_attempts;
    std::set<size_t> m_brokenNevers;
    std::vector<std::pair<const Port*, Observation>> m_justIgnored; ///< All of one instant.
    std::optional<std::pair<std::string, Outcome>> m_deferredFailure;
    uint64_t m_packetCount = 0; ///< The packets that the model has sent, on all ports.
    bool m_open = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_HARNESS_CORE_H
