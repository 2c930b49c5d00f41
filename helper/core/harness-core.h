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

/** What a harness and its ports share: the kernel, and the packets that wait to be judged. */
class HarnessCore : public std::enable_shared_from_this<HarnessCore>
{
    GlobalState m_globalState; // First, so that the simulation outlives all the rest.

  public:
    HarnessCore();

    Stepper stepper;
    OwnershipLedger ledger;
    ObjectPaths paths;
    StatisticRegistry statistics;
    TranscriptLog transcript;
    Variables variables;
    std::vector<std::function<void(const Observation&)>> packetObservers;

    /** Takes ownership. */
    template <class P>
    P& Add(P* port)
    {
        m_ports.emplace_back(port);
        return *port;
    }

    /** Throws Error when a new port cannot have this name. */
    void RequireFreeName(const std::string& name) const;

    Port& GetPort(const std::string& name) const;

    /** Makes the name, and the watched paths that start with it, refer to another object. */
    void RebindName(const std::string& name, Ptr<Object> object);

    /** A packet came from the model. */
    void Receive(Port& port, const Frame& frame);

    /**
     * Calls attempt after each event of this instant, until it gives true. An event of our own
     * would not do: it loses its place when ties are shuffled.
     */
    void TryAfterEachEvent(std::function<bool()> attempt);

    // In the following, a null port stands for all ports.

    Observation Peek(const Port* port);
    Observation TakePacket(Port* port, Time deadline);
    void ExpectNothing(const Port* port, Time duration, const Pattern& pattern);
    void Ignore(const Port* port, const Pattern& pattern);
    void Never(const Port* port, const Pattern& pattern);

    /** Throws Failure with the transcript, when there is a cause. */
    void FailIf(const std::optional<std::string>& cause) const;

    /** Throws Failure when a packet or an injection is left over. */
    void JudgeEnd();

    /** Destroys the simulation. With judge, throws Failure when the model still holds a packet. */
    void Close(bool judge);

    /** Throws Error after Close. */
    void RequireOpen() const;

    /** The time that is delay from now. Throws Error after Close, and for a delay out of range. */
    Time GetTimeAfter(Time delay) const;

  private:
    struct Filter
    {
        const Port* port;
        Pattern pattern;
    };

    Port* FindOldest(const Port* port) const;
    bool Selects(const Filter& filter, const Port& port, const Frame& frame) const;
    const Observation* FindWaiting(const Filter& filter, uint64_t fromOrder, Time fromTime) const;
    Observation MakeObservation(const Port* port, const Frame& frame);
    void AfterEvent();
    void DeferFailure(const std::string& cause);
    void ThrowDeferredFailure();

    std::vector<std::unique_ptr<Port>> m_ports;
    std::vector<Filter> m_ignored;
    std::vector<Filter> m_forbidden;
    std::vector<std::pair<Time, std::function<bool()>>> m_attempts;
    std::optional<std::string>
        m_deferredFailure; ///< Found inside the model's code, thrown after it.
    uint64_t m_packetCount = 0;
    bool m_open = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_HARNESS_CORE_H
