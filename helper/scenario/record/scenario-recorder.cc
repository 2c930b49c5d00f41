// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"

#include "helper/scenario/record/pattern-inference.h"
#include "helper/scenario/record/recorded-run.h"
#include "model/base/containers.h"

#include "ns3/nsunit-pattern.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_RUNS = 32;
constexpr size_t MIN_RUNS = 4;
constexpr uint64_t WORK_BUDGET = 2000000; ///< In events, for all runs together.
constexpr uint64_t WORK_PER_PACKET = 50;  ///< Describing a packet costs as much as 50 events.

using Times = std::vector<Time>;                        ///< One for each run.
using PacketKind = std::pair<std::string, std::string>; ///< A port and a pattern.

struct ObservedPacket
{
    PacketKind kind;
    const RecordedRun::Output* output;
};

/** For each run, the packets that came before one step, oldest first. */
using PacketsBetweenSteps = std::vector<std::vector<ObservedPacket>>;

bool
IsConstant(const Times& times)
{
    return !AnyOf(times, [&](const Time& time) { return time != times[0]; });
}

/** A delay that varies gets a wide window with round bounds, since other runs may differ more. */
void
SetWindow(Step& step, const Times& delays)
{
    const auto [shortest, longest] = std::minmax_element(delays.begin(), delays.end());
    int64_t unit = 1000;
    while (NanoSeconds(unit) < *longest / 5)
    {
        unit *= 10;
    }
    const bool exact = *shortest == *longest;
    const int64_t fine = unit / 10;
    const Time after =
        exact ? *shortest : NanoSeconds(shortest->GetNanoSeconds() / 2 / fine * fine);
    step.within = exact ? *longest : NanoSeconds((longest->GetNanoSeconds() / unit + 1) * 2 * unit);
    if (*shortest > *longest / 2 && !after.IsZero())
    {
        step.after = after;
    }
}

bool
HasSameKinds(const PacketsBetweenSteps& packets)
{
    const auto kinds = Transform(packets[0], &ObservedPacket::kind);
    return !AnyOf(packets,
                  [&](const auto& run) { return Transform(run, &ObservedPacket::kind) != kinds; });
}

/** Merges several runs into one list of steps that all of them pass. */
class RunMerger
{
  public:
    explicit RunMerger(const std::vector<RecordedRun>& runs)
        : m_runs(runs),
          m_packetsBefore(runs[0].steps.size() + 1, PacketsBetweenSteps(runs.size())),
          m_now(runs.size())
    {
        for (size_t i = 0; i < runs.size(); ++i)
        {
            for (const auto& output : runs[i].outputs)
            {
                m_packetsBefore.at(output.nextStep)[i].push_back(
                    {{output.port, DescribeKind(output.frame)}, &output});
            }
        }
    }

    std::vector<Step> Merge()
    {
        while (const auto kind = FindVaryingKind())
        {
            Ignore(*kind);
        }
        for (size_t i = 0; i < m_runs[0].steps.size(); ++i)
        {
            AddExpectations(m_packetsBefore[i]);
            AddStep(i);
        }
        AddExpectations(m_packetsBefore.back()); // Those after the last step.
        return std::move(m_steps);
    }

  private:
    /** A kind of packet whose number between two steps differs from run to run, if there is one. */
    std::optional<PacketKind> FindVaryingKind() const
    {
        for (const PacketsBetweenSteps& packets : m_packetsBefore)
        {
            std::map<PacketKind, std::vector<size_t>> counts;
            for (size_t i = 0; i < packets.size(); ++i)
            {
                for (const auto& observed : packets[i])
                {
                    ++counts.try_emplace(observed.kind, packets.size(), 0).first->second[i];
                }
            }
            for (const auto& [kind, count] : counts)
            {
                if (std::set(count.begin(), count.end()).size() > 1)
                {
                    return kind;
                }
            }
        }
        return std::nullopt;
    }

    void Ignore(const PacketKind& kind)
    {
        const Pattern pattern = kind.second;
        const auto ignored = [&](const ObservedPacket& observed) {
            return observed.kind == kind ||
                   (observed.kind.first == kind.first && pattern.Selects(observed.output->frame));
        };
        for (PacketsBetweenSteps& packets : m_packetsBefore)
        {
            for (auto& run : packets)
            {
                EraseIf(run, ignored);
            }
        }
        Step& step = m_steps.emplace_back();
        step.kind = Step::IGNORE;
        step.port = kind.first.empty() ? m_runs[0].firstPort : kind.first;
        step.packet = kind.second;
        step.comment = "How many of these come between two steps changes from run to run.";
    }

    void AddExpectations(PacketsBetweenSteps& packets)
    {
        if (HasSameKinds(packets))
        {
            for (size_t i = 0; i < packets[0].size(); ++i)
            {
                Times times;
                m_steps.push_back(MakeExpectation(packets, i, times));
                AdvanceClocks(times);
            }
            return;
        }
        const auto byKind = [](const auto& a, const auto& b) { return a.kind < b.kind; };
        for (auto& run : packets)
        {
            std::stable_sort(run.begin(), run.end(), byKind);
        }
        Step group;
        group.kind = Step::ANY_ORDER;
        std::vector<Times> times(packets[0].size());
        for (size_t i = 0; i < times.size(); ++i)
        {
            group.steps.push_back(MakeExpectation(packets, i, times[i]));
        }
        std::for_each(times.begin(), times.end(), [this](const Times& one) { AdvanceClocks(one); });
        m_steps.push_back(std::move(group));
    }

    Step MakeExpectation(const PacketsBetweenSteps& packets, size_t index, Times& times) const
    {
        std::vector<const Frame*> frames;
        for (const auto& run : packets)
        {
            frames.push_back(&run[index].output->frame);
            times.push_back(run[index].output->time);
        }
        Step step;
        step.kind = Step::EXPECT;
        step.port = packets[0][index].kind.first;
        step.packet = DescribeCommon(frames);
        if (IsConstant(times))
        {
            step.at = times[0];
        }
        else
        {
            SetWindow(step, GetDelays(times));
        }
        return step;
    }

    /** Adds the step, and adjusts its delay so that the new expectations do not change its time. */
    void AddStep(size_t stepIndex)
    {
        Step step = *m_runs[0].steps[stepIndex].step;
        const Times ends =
            Transform(m_runs, [&](const auto& run) { return run.steps[stepIndex].end; });
        const Times delays = GetDelays(ends);
        if (IsDelayed(step) && step.after)
        {
            const bool absolute = IsConstant(ends) && delays != Times(delays.size(), *step.after);
            step.at = absolute ? std::optional(ends[0]) : std::nullopt;
            step.after = absolute ? std::nullopt
                                  : std::optional(*std::min_element(delays.begin(), delays.end()));
        }
        if (step.kind == Step::WAIT && stepIndex >= m_runs[0].afterExpectations)
        {
            step.kind = Step::EXPECT_NOTHING;
            step.within = std::exchange(step.after, std::nullopt);
        }
        m_steps.push_back(std::move(step));
        AdvanceClocks(ends);
    }

    Times GetDelays(Times times) const
    {
        for (size_t i = 0; i < times.size(); ++i)
        {
            times[i] = std::max(times[i] - m_now[i], Time());
        }
        return times;
    }

    void AdvanceClocks(const Times& times)
    {
        for (size_t i = 0; i < times.size(); ++i)
        {
            m_now[i] = std::max(m_now[i], times[i]);
        }
    }

    const std::vector<RecordedRun>& m_runs;
    std::vector<PacketsBetweenSteps> m_packetsBefore;
    Times m_now;
    std::vector<Step> m_steps;
};

void
Verify(const Scenario& recorded, const std::vector<RecordedRun>& runs)
{
    for (const RecordedRun& run : runs)
    {
        const Result result = RunScenario(recorded, {run.number});
        if (result.verdict != Verdict::PASS)
        {
            throw Failure(
                "nothing was recorded: the model does not pass what its own runs have in common" +
                (run.number ? " (random run " + std::to_string(*run.number) + ")" : "") +
                "; <ignore> the packets that vary\n" + result.message);
        }
    }
}

} // namespace

Scenario
RecordScenario(const Scenario& inputs, RunObserver* observer)
{
    Step tail;
    tail.after = Seconds(1);
    // The first run has the random numbers that the file or the process chooses.
    std::vector<RecordedRun> runs = {RecordRun(inputs, tail, std::nullopt, observer)};
    // A costly scenario gets fewer runs.
    const uint64_t work = 1 + runs[0].events + WORK_PER_PACKET * runs[0].outputs.size();
    const size_t count = std::clamp<size_t>(WORK_BUDGET / work, MIN_RUNS, MAX_RUNS);
    for (uint64_t number = 1; number < count; ++number)
    {
        runs.push_back(RecordRun(inputs, tail, number, nullptr));
    }
    Scenario recorded = inputs;
    recorded.steps = RunMerger(runs).Merge();
    Verify(recorded, runs);
    return recorded;
}

} // namespace ns3::nsunit
