// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_REPLAY_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_REPLAY_H

#include "helper/scenario/capture/capture-port.h"
#include "helper/scenario/capture/captured-traffic.h"
#include "helper/scenario/live/address-translator.h"

#include "ns3/nsunit-harness.h"

#include <optional>
#include <vector>

namespace ns3::nsunit
{

/**
 * Replays the packets that the system sent in a capture. It pauses at each packet to the system
 * until a <send> has matched it. Later packets are timed from that <send>.
 */
class CaptureReplay : public Actor
{
  public:
    /** The scenario's one model is an actor, whose ports have no type. It must outlive this. */
    CaptureReplay(const Scenario& scenario, CapturedTraffic traffic, Time tolerance);

    /** Call it once the scenario's layouts are loaded, and its ports are CapturePorts. */
    void Open(Harness& harness);

    /** Performs a <send>: the next captured packet to the system must match the step's packet. */
    void MatchSend(Harness& harness, Port& port, const Step& step);

    /** The scenario's own steps are over, so no step needs a frame that cannot be read. */
    void NoteEnd();

    CaptureCounts GetCounts() const;
    std::vector<std::string> ListWarnings() const;

  private:
    using Entry = CapturedTraffic::Entry;

    void OnInitialize() override;
    void OnInterrupt(const Interrupt& interrupt) override;

    void AddTranslator(size_t link);

    /** Makes each optional input an input if a <send> could be it, and otherwise drops it. */
    void ChooseInputs();

    void Advance();
    [[noreturn]] void RefuseUnreadable(const Entry& entry) const;
    Time GetDue(const Entry& entry) const;
    Frame GetFrame(const Entry& entry) const;

    const Scenario& m_scenario;
    const std::vector<PortSetup>& m_links;
    CapturedTraffic m_traffic;
    std::vector<CapturePort*> m_ports;
    std::vector<std::optional<AddressTranslator>> m_translators;
    Time m_tolerance;
    Time m_shift; ///< From the capture's clock to the scenario's.
    size_t m_next = 0;
    std::optional<Time> m_lastSend;
    bool m_hasEnded = false;
    mutable bool m_hasRefused = false;
};

/** Whether the capture's times are those of a simulation, and not of the calendar. */
bool HasSimulatedTime(const CapturedTraffic& traffic);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_REPLAY_H
