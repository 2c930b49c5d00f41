// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/recorded-run.h"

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
    return step.kind == Step::EXPECT || step.kind == Step::ANY_ORDER || step.kind == Step::ONE_OF;
}

class Recorder : public RunObserver
{
  public:
    Recorder(Take& take, const Step& tail, RunObserver& next)
        : m_take(take),
          m_tail(tail),
          m_next(next)
    {
    }

    void OnSetUp(const Location& location) override
    {
        m_next.OnSetUp(location);
    }

    void OnStart(Harness& harness) override
    {
        m_harness = &harness;
        m_next.OnStart(harness);
    }

    void OnStep(const Step& step, const KnownFault* /* fault */) override
    {
        m_next.OnStep(step, nullptr);
        Begin(step);
    }

    void OnTranscript(const TranscriptEntry& entry) override
    {
        m_next.OnTranscript(entry);
        if (entry.kind == TranscriptEntry::FROM_MODEL && m_arrivals.size() <= MAX_RECORDED)
        {
            m_arrivals[{entry.port, entry.time, entry.frame.packet->GetUid()}] =
                m_take.turns.size();
        }
    }

    void OnEnd(const Location& location) override
    {
        m_next.OnEnd(location);
        const auto last = m_take.turns.empty() ? Step::SEND : m_take.turns.back().step->kind;
        if (last != Step::WAIT && last != Step::EXPECT_NOTHING)
        {
            Begin(m_tail);
            m_harness->RunFor(*m_tail.after);
        }
        m_harness->Settle();
        m_take.turns.back().end = m_harness->GetNow();
        m_take.events = Simulator::GetEventCount();
        while (const Observation packet = m_harness->NextPacket(Time()))
        {
            RequireRoom(m_take.outputs.size(), "packets");
            m_take.firstPort = m_harness->GetPort().GetName();
            const bool first = packet.GetPort() == m_take.firstPort;
            m_take.outputs.push_back({first ? "" : packet.GetPort(),
                                      packet.GetTime(),
                                      packet.GetFrame(),
                                      FindSlot(packet)});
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

    void Begin(const Step& step)
    {
        RequireRoom(m_take.turns.size(), "steps");
        if (!m_take.turns.empty())
        {
            m_take.turns.back().end = m_harness->GetNow();
        }
        m_take.turns.push_back({&step, {}});
        if (TakesPackets(step))
        {
            m_take.afterExpectations = m_take.turns.size();
        }
    }

    /** Whether the step may take a packet from the port. */
    bool Reads(const Step& step, const std::string& port) const
    {
        return TakesPackets(step) &&
               (step.kind != Step::EXPECT ||
                (step.port.empty() ? m_harness->GetPort().GetName() : step.port) == port);
    }

    size_t FindSlot(const Observation& packet)
    {
        size_t slot =
            m_arrivals[{packet.GetPort(), packet.GetTime(), packet.GetFrame().packet->GetUid()}];
        if (slot > 0)
        {
            const Take::Turn& during = m_take.turns[slot - 1];
            const bool before = during.step->kind == Step::WAIT ||
                                (IsDelayed(*during.step) && packet.GetTime() < during.end);
            slot -= before ? 1 : 0;
        }
        // The port's earlier packets belong to the scenario's own expectations.
        for (size_t after = m_take.afterExpectations; after > slot; --after)
        {
            if (Reads(*m_take.turns[after - 1].step, packet.GetPort()))
            {
                return after;
            }
        }
        return slot;
    }

    Take& m_take;
    const Step& m_tail;
    RunObserver& m_next;
    Harness* m_harness = nullptr;
    std::map<std::tuple<std::string, Time, uint64_t>, size_t> m_arrivals; ///< Turns begun by then.
};

} // namespace

bool
IsDelayed(const Step& step)
{
    return !TakesPackets(step) && step.kind != Step::EXPECT_NOTHING &&
           step.kind != Step::EXPECT_INTERRUPT;
}

Take
RunTake(const Scenario& inputs,
        const Step& tail,
        std::optional<uint64_t> run,
        RunObserver* observer)
{
    Take take;
    take.run = run;
    RunObserver nobody;
    Recorder recorder(take, tail, observer != nullptr ? *observer : nobody);
    const Result result = RunScenario(inputs, {run, &recorder, false});
    if (result.verdict == Verdict::ERROR)
    {
        throw FileError(result.location, result.message);
    }
    if (result.verdict != Verdict::PASS)
    {
        throw Failure("nothing was recorded, since a check that the scenario already has gave '" +
                      GetVerdictName(result.verdict) + "'" +
                      (run ? " on random run " + std::to_string(*run) : "") + "\n" +
                      result.location.ToString() + ": " + result.message);
    }
    return take;
}

} // namespace ns3::nsunit
