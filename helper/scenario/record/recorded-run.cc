// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/recorded-run.h"

#include "helper/core/harness-core.h"

#include "ns3/nsunit-harness.h"
#include "ns3/simulator.h"

#include <map>
#include <tuple>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_RECORDED = 20000;

bool
TakesPackets(const Step& step)
{
    return GetTraits(step).role == StepTraits::PACKET_CHECK;
}

class RunRecorder : public ForwardingObserver
{
  public:
    RunRecorder(RecordedRun& run, const Step& tail, RunObserver* next)
        : ForwardingObserver(next),
          m_run(run),
          m_tail(tail)
    {
    }

    void OnStart(Harness& harness) override
    {
        m_harness = &harness;
        ForwardingObserver::OnStart(harness);
    }

    void OnStep(const Step& step, const Marks& /* marks */) override
    {
        ForwardingObserver::OnStep(step, {});
        BeginStep(step);
    }

    void OnTranscript(const TranscriptEntry& entry) override
    {
        ForwardingObserver::OnTranscript(entry);
        m_run.hasIgnored |= entry.kind == TranscriptEntry::IGNORED;
        if (entry.kind == TranscriptEntry::TO_MODEL && entry.frame.signal &&
            !entry.frame.signal->isReply && !m_run.steps.empty())
        {
            m_run.steps.back().firstBit = entry.time;
        }
        if (entry.kind == TranscriptEntry::FROM_MODEL && m_arrivals.size() <= MAX_RECORDED)
        {
            m_arrivals[{entry.port, entry.time, entry.frame.packet->GetUid()}] = m_run.steps.size();
        }
    }

    void OnEnd(const Location& location) override
    {
        ForwardingObserver::OnEnd(location);
        if (m_run.steps.empty() ||
            GetTraits(*m_run.steps.back().step).timing != StepTraits::DURATION)
        {
            BeginStep(m_tail);
            m_harness->RunFor(*m_tail.after);
        }
        m_harness->Settle();
        m_run.steps.back().end = m_harness->GetNow();
        m_run.events = Simulator::GetEventCount();
        // Taking a frame may run to its last bit. What comes in that time is past the scenario's
        // end.
        const Time end = m_harness->GetNow();
        while (const Observation packet = m_harness->NextPacket(Time()))
        {
            if (packet.GetTime() > end)
            {
                m_harness->Ignore();
                continue;
            }
            RequireRoom(m_run.outputs.size(), "packets");
            m_run.firstPort = m_harness->GetPort().GetName();
            const std::string port = packet.GetPort() == m_run.firstPort ? "" : packet.GetPort();
            m_run.outputs.push_back(
                {port, packet.GetTime(), packet.GetFrame(), FindNextStep(packet)});
        }
    }

  private:
    static void RequireRoom(size_t count, const std::string& what)
    {
        if (count >= MAX_RECORDED)
        {
            throw Error("there are more " + what + " to record than the limit of " +
                        std::to_string(MAX_RECORDED));
        }
    }

    void BeginStep(const Step& step)
    {
        RequireRoom(m_run.steps.size(), "steps");
        if (!m_run.steps.empty())
        {
            m_run.steps.back().end = m_harness->GetNow();
        }
        m_run.steps.push_back({&step, {}});
        if (TakesPackets(step))
        {
            m_run.afterExpectations = m_run.steps.size();
        }
    }

    /** Whether the step may take a packet from the port. */
    bool MayTakeFrom(const Step& step, const std::string& port) const
    {
        return TakesPackets(step) &&
               (!step.steps.empty() ||
                (step.port.empty() ? m_harness->GetPort().GetName() : step.port) == port);
    }

    /** The index of the executed step before which the packet's <expect> goes. */
    size_t FindNextStep(const Observation& packet)
    {
        size_t nextStep =
            m_arrivals[{packet.GetPort(), packet.GetTime(), packet.GetFrame().packet->GetUid()}];
        if (nextStep > 0)
        {
            const RecordedRun::ExecutedStep& during = m_run.steps[nextStep - 1];
            const bool before = during.step->kind == Step::WAIT ||
                                (IsDelayed(*during.step) &&
                                 packet.GetTime() < during.firstBit.value_or(during.end));
            nextStep -= before ? 1 : 0;
        }
        // Taking a frame must not make a later input late.
        const Time lastBit = GetLastBitTime(packet.GetFrame(), packet.GetTime());
        for (; nextStep + 1 < m_run.steps.size() && lastBit > packet.GetTime(); ++nextStep)
        {
            const RecordedRun::ExecutedStep& next = m_run.steps[nextStep];
            if (next.firstBit.value_or(next.end) >= lastBit)
            {
                break;
            }
        }
        // The port's earlier packets belong to the scenario's own expectations.
        for (size_t after = m_run.afterExpectations; after > nextStep; --after)
        {
            if (MayTakeFrom(*m_run.steps[after - 1].step, packet.GetPort()))
            {
                return after;
            }
        }
        return nextStep;
    }

    RecordedRun& m_run;
    const Step& m_tail;
    Harness* m_harness = nullptr;

    /** For each packet's port, time and UID: how many steps had begun when it came. */
    std::map<std::tuple<std::string, Time, uint64_t>, size_t> m_arrivals;
};

} // namespace

RecordedRun
RecordRun(const Scenario& inputs,
          const Step& tail,
          std::optional<uint64_t> number,
          RunObserver* observer)
{
    RecordedRun run;
    run.number = number;
    RunRecorder recorder(run, tail, observer);
    const Result result = RunScenario(inputs, {number, &recorder, false});
    if (result.verdict == Verdict::ERROR || result.verdict == Verdict::SKIPPED)
    {
        throw FileError(result.location, result.message);
    }
    if (result.verdict != Verdict::PASS)
    {
        throw Failure("nothing was recorded, since a check that the scenario already has gave '" +
                      GetVerdictName(result.verdict) + "'" +
                      (number ? " on random run " + std::to_string(*number) : "") + "\n" +
                      result.location.ToString() + ": " + result.message);
    }
    return run;
}

} // namespace ns3::nsunit
