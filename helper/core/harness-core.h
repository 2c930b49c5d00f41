// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_HARNESS_CORE_H
#define NSUNIT_HELPER_CORE_HARNESS_CORE_H

#include "helper/core/statistic-registry.h"
#include "helper/core/transcript-log.h"
#include "model/kernel/global-state.h"
#include "model/kernel/object-paths.h"
#include "model/kernel/ownership-ledger.h"
#include "model/kernel/stepper.h"

#include "ns3/nsunit-port.h"

#include <memory>

namespace ns3::nsunit
{

/** The state that a harness and its ports share: the simulation, the ports and packet filters. */
class HarnessCore : public std::enable_shared_from_this<HarnessCore>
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
    std::vector<std::function<void(const Observation&)>> packetObservers;

    /** Takes ownership of the port, and returns it. */
    template <class P>
    P& Add(P* port)
    {
        m_ports.emplace_back(port);
        return *port;
    }

    /** Throws Error when a new port cannot have this name. */
    void RequireFreeName(const std::string& name) const;

    /** The port of that name, or the first port for an empty name. */
    Port& GetPort(const std::string& name) const;

    /** Makes the name, and the watched paths that start with it, refer to another object. */
    void RebindName(const std::string& name, Ptr<Object> object);

    /** Logs, filters and queues a packet that the model sent. The model must not hold the object.
     */
    void Receive(Port& port, const Frame& frame);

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

    /** If there is a cause, throws it as a Failure with the transcript. */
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
    /** The arguments of Ignore, Never or ExpectNothing. */
    struct Filter
    {
        const Port* port;
        Pattern pattern;
    };

    /** Throws Error when no port of the filter has a link type that carries its pattern. */
    void RequireCanMatch(const Filter& filter) const;

    /** The port that has the oldest waiting packet, or null. */
    Port* FindOldest(const Port* port) const;

    bool Selects(const Filter& filter, const Port& port, const Frame& frame) const;

    /** The oldest waiting packet that the filter selects, of those not older than either bound. */
    const Observation* FindWaiting(const Filter& filter, uint64_t fromOrder, Time fromTime) const;

    Observation MakeObservation(const Port* port, const Frame& frame);
    void AfterEvent();

    /** Stores the first failure of an event, so that no exception passes through the model. */
    void DeferFailure(const std::string& cause);

    void ThrowDeferredFailure();

    std::vector<std::unique_ptr<Port>> m_ports;
    std::vector<Filter> m_ignored;
    std::vector<Filter> m_forbidden;
    std::vector<std::pair<Time, std::function<bool()>>> m_attempts;
    std::optional<std::string> m_deferredFailure;
    uint64_t m_packetCount = 0; ///< The packets that the model has sent, on all ports.
    bool m_open = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_HARNESS_CORE_H
