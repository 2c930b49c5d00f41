// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/capture-runner.h"

#include "helper/scenario/capture/captured-traffic.h"
#include "helper/scenario/live/address-translator.h"
#include "helper/scenario/live/live-runner.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/values.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-harness.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** When the first packet of the steps is due, at the earliest. */
Time
GetFirstPacketTime(const std::vector<Step>& steps)
{
    Time time;
    for (const Step& step : steps)
    {
        if (!step.steps.empty())
        {
            return step.steps[0].at.value_or(time + GetFirstPacketTime(step.steps));
        }
        time += step.GetDelay(time);
        if (step.kind == Step::SEND || GetTraits(step).role == StepTraits::PACKET_CHECK)
        {
            break;
        }
    }
    return time;
}

/**
 * Replays the packets that the system sent in a capture. It pauses at each packet to the system
 * until a <send> has matched it. Later packets are timed from that <send>.
 */
class Replay : public Actor
{
  public:
    Replay(const Scenario& scenario, CapturedTraffic traffic, Time tolerance)
        : m_scenario(scenario),
          m_links(ListLinks(scenario)),
          m_traffic(std::move(traffic)),
          m_tolerance(tolerance)
    {
        // A simulator's timestamps count from its start, as the scenario's times do. Timestamps
        // from a real clock must be shifted.
        const Time first = m_traffic.entries[0].packet.time;
        m_shift = first < Days(365) ? Time() : GetFirstPacketTime(scenario.steps) - first;
    }

    /** Call it once the scenario's layouts are loaded. */
    void Open()
    {
        m_translators.resize(m_links.size());
        for (size_t link = 0; link < m_links.size(); ++link)
        {
            if (m_traffic.isDataOnly[link])
            {
                m_translators[link].emplace(m_scenario, link);
            }
        }
    }

    /** Performs a <send>: the next captured packet to the system must match the step's packet. */
    void MatchSend(Harness& harness, Port& port, const Step& step)
    {
        const auto& entries = m_traffic.entries;
        const auto isInput = [](const auto& each) { return each.direction == Direction::TO_MODEL; };
        const auto input = std::find_if(entries.begin() + m_next, entries.end(), isInput);
        if (input == entries.end())
        {
            throw Failure("the capture has no more packets to the system\n  expected: " +
                          step.packet);
        }
        // Packets sent in one instant are apart on a real link, so answers may come between them.
        if (m_lastSend == harness.GetNow() && GetDue(*input) <= harness.GetNow() + m_tolerance)
        {
            m_shift = harness.GetNow() - input->packet.time;
            SetTimer(Time());
        }
        harness.RunUntil(std::max(harness.GetNow(), GetDue(*input)));
        const std::string& link = m_links[input->link].name;
        if (auto& translator = m_translators[input->link]; translator && link == port.GetName())
        {
            translator->Note(port.Make(PacketSpec(step.packet)), Direction::TO_MODEL);
        }
        const Frame frame = GetFrame(*input);
        const auto cause = link == port.GetName()
                               ? Pattern(step.packet).Judge(frame, harness.GetVariables())
                               : "it is on port '" + link + "'";
        if (cause)
        {
            throw Failure(DescribePacket(*input) +
                          " went to the system, but is not what this step sends: " + *cause);
        }
        m_lastSend = harness.GetNow();
        port.Send(frame);
    }

  private:
    void OnInitialize() override
    {
        Advance();
    }

    void OnInterrupt(const Interrupt& interrupt) override
    {
        if (interrupt.kind == Interrupt::PACKET)
        {
            m_shift = Simulator::Now() - m_traffic.entries.at(m_next++).packet.time;
        }
        Advance();
    }

    void Advance()
    {
        for (; m_next < m_traffic.entries.size(); ++m_next)
        {
            const CapturedTraffic::SortedPacket& entry = m_traffic.entries[m_next];
            const bool isInput = entry.direction == Direction::TO_MODEL;
            const Time due = GetDue(entry) + (isInput ? m_tolerance + TimeStep(1) : Time());
            if (due > Simulator::Now())
            {
                return SetTimer(due - Simulator::Now());
            }
            if (isInput)
            {
                throw Failure(DescribePacket(entry) + " went to the system at " +
                              FormatTime(GetDue(entry)) + ", when the scenario sends nothing: " +
                              Dissection(GetFrame(entry)).Summarize());
            }
            Send(entry.link, GetFrame(entry));
        }
    }

    static std::string DescribePacket(const CapturedTraffic::SortedPacket& entry)
    {
        return "packet " + std::to_string(entry.packet.number) + " of the capture";
    }

    Time GetDue(const CapturedTraffic::SortedPacket& entry) const
    {
        return entry.packet.time + m_shift;
    }

    Frame GetFrame(const CapturedTraffic::SortedPacket& entry) const
    {
        const auto& translator = m_translators[entry.link];
        return translator ? translator->Wrap(AddressTranslator::Unwrap(entry.packet.frame),
                                             entry.direction)
                          : entry.packet.frame;
    }

    const Scenario& m_scenario;
    std::vector<PortSetup> m_links;
    CapturedTraffic m_traffic;
    std::vector<std::optional<AddressTranslator>> m_translators;
    Time m_tolerance;
    Time m_shift; ///< From the capture's clock to the scenario's.
    size_t m_next = 0;
    std::optional<Time> m_lastSend;
};

} // namespace

Result
RunAgainstCapture(const Scenario& scenario, RunOptions options, const CaptureSettings& settings)
{
    const Scenario blackBox = AdaptToRealSystem(scenario, settings.tolerance);
    CapturedTraffic traffic = SortCapture(ReadCapture(settings.file, settings.filter),
                                          ListLinks(blackBox),
                                          settings.systems);
    const auto replay = CreateObject<Replay>(blackBox, std::move(traffic), settings.tolerance);
    options.system.actor = replay;
    options.system.tolerance = settings.tolerance;
    options.system.open = [replay](Harness&) { replay->Open(); };
    options.system.send = [replay](Harness& harness, Port& port, const Step& step) {
        replay->MatchSend(harness, port, step);
    };
    return RunScenario(blackBox, options);
}

} // namespace ns3::nsunit
