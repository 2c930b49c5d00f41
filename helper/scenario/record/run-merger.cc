// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/run-merger.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/record/pattern-inference.h"
#include "model/base/containers.h"

#include "ns3/nsunit-pattern.h"

#include <algorithm>
#include <functional>
#include <map>
#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

bool
IgnoresAll(const Step& step)
{
    return step.kind == Step::IGNORE && step.packet.empty() && step.port.empty();
}

constexpr size_t MAX_COMMON_START = 32;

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

/** A kind of packet whose number differs from run to run, if there is one. */
std::optional<PacketKind>
FindVaryingKind(const PacketsBetweenSteps& packets)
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
    return std::nullopt;
}

/**
 * Removes and returns the shortest start of the packets that has the same kinds in each run, and
 * has each kind that all runs have. It is empty if there is no such start.
 */
PacketsBetweenSteps
TakeCommonStart(PacketsBetweenSteps& packets)
{
    std::set<PacketKind> wanted;
    for (const ObservedPacket& observed : packets[0])
    {
        wanted.insert(observed.kind);
    }
    size_t shortest = SIZE_MAX;
    for (const auto& run : packets)
    {
        shortest = std::min(shortest, run.size());
        for (auto kind = wanted.begin(); kind != wanted.end();)
        {
            kind = FindBy(run, &ObservedPacket::kind, *kind) ? std::next(kind) : wanted.erase(kind);
        }
    }
    PacketsBetweenSteps start(packets.size());
    for (size_t size = 1; size <= std::min(shortest, MAX_COMMON_START); ++size)
    {
        wanted.erase(packets[0][size - 1].kind);
        for (size_t i = 0; i < packets.size(); ++i)
        {
            start[i].push_back(packets[i][size - 1]);
        }
        if (wanted.empty() && !FindVaryingKind(start))
        {
            for (auto& run : packets)
            {
                run.erase(run.begin(), run.begin() + size);
            }
            return start;
        }
    }
    return PacketsBetweenSteps(packets.size());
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

    MergedRuns Merge(IgnoreFrom from)
    {
        // Ignoring a kind for one step can make its number vary at another.
        while (const auto* packets =
                   from == IgnoreFrom::START ? FindIf(m_packetsBefore, FindVaryingKind) : nullptr)
        {
            IgnoreVaryingKinds(*packets);
        }
        for (size_t i = 0; i < m_packetsBefore.size(); ++i)
        {
            if (FindVaryingKind(m_packetsBefore[i]))
            {
                PacketsBetweenSteps first = TakeCommonStart(m_packetsBefore[i]);
                AddExpectations(first);
                IgnoreVaryingKinds(m_packetsBefore[i]);
            }
            AddExpectations(m_packetsBefore[i]);
            if (i < m_runs[0].steps.size())
            {
                AddStep(i);
            }
        }
        return {std::move(m_steps), std::move(m_ignored)};
    }

  private:
    /** An <ignore> lasts to the end, so it is as narrow as these packets allow. */
    void IgnoreVaryingKinds(const PacketsBetweenSteps& packets)
    {
        while (const auto kind = FindVaryingKind(packets))
        {
            std::vector<const Frame*> frames;
            for (const auto& run : packets)
            {
                for (const ObservedPacket& observed : run)
                {
                    frames.insert(frames.end(),
                                  observed.kind == *kind ? 1 : 0,
                                  &observed.output->frame);
                }
            }
            const Pattern narrow = DescribeKindAndParts(frames);
            const bool isEnough = std::all_of(frames.begin(), frames.end(), [&](auto* frame) {
                return narrow.Selects(*frame);
            });
            Ignore(*kind, isEnough ? narrow : kind->second, frames);
        }
    }

    void Ignore(const PacketKind& kind,
                const Pattern& pattern,
                const std::vector<const Frame*>& frames)
    {
        const std::set<const Frame*> varying(frames.begin(), frames.end());
        const auto ignored = [&](const ObservedPacket& observed) {
            const Frame& frame = observed.output->frame;
            return varying.count(&frame) != 0 ||
                   (observed.kind.first == kind.first && pattern.Selects(frame));
        };
        for (PacketsBetweenSteps& packets : m_packetsBefore)
        {
            for (auto& run : packets)
            {
                EraseIf(run, ignored);
            }
        }
        Step step;
        step.kind = Step::IGNORE;
        step.port = kind.first.empty() ? m_runs[0].firstPort : kind.first;
        step.packet = pattern.GetText();
        step.comment = "How many of these come between two steps changes from run to run.";
        m_ignored.push_back(step);
        m_steps.push_back(step);
    }

    void AddExpectations(PacketsBetweenSteps& packets)
    {
        if (HasSameKinds(packets))
        {
            for (size_t i = 0; i < packets[0].size(); ++i)
            {
                Times times;
                m_steps.push_back(MakeExpectation(packets, i, times, false));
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
            group.steps.push_back(MakeExpectation(packets, i, times[i], true));
        }
        std::for_each(times.begin(), times.end(), [this](const Times& one) { AdvanceClocks(one); });
        m_steps.push_back(std::move(group));
    }

    /** `ends` gets the time at which the step ends in each run. */
    Step MakeExpectation(const PacketsBetweenSteps& packets,
                         size_t index,
                         Times& ends,
                         bool isInGroup) const
    {
        std::vector<const Frame*> frames;
        Times times;
        for (const auto& run : packets)
        {
            frames.push_back(&run[index].output->frame);
            times.push_back(run[index].output->time);
            ends.push_back(GetLastBitTime(*frames.back(), times.back()));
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
            // It may have come while the step before it waited for a frame's last bit.
            step.early =
                !std::equal(times.begin(), times.end(), m_now.begin(), std::greater_equal<>()) &&
                !isInGroup && !step.after;
        }
        return step;
    }

    /** Adds the step, and adjusts its delay so that the new expectations do not change its time. */
    void AddStep(size_t stepIndex)
    {
        Step step = *m_runs[0].steps[stepIndex].step;
        const Times ends =
            Transform(m_runs, [&](const auto& run) { return run.steps[stepIndex].end; });
        const Times actions = Transform(m_runs, [&](const auto& run) {
            return run.steps[stepIndex].firstBit.value_or(run.steps[stepIndex].end);
        });
        const Times delays = GetDelays(actions);
        if (IsDelayed(step) && step.after)
        {
            const bool absolute =
                IsConstant(actions) && delays != Times(delays.size(), *step.after);
            step.at = absolute ? std::optional(actions[0]) : std::nullopt;
            step.after = absolute ? std::nullopt
                                  : std::optional(*std::min_element(delays.begin(), delays.end()));
        }
        if (step.kind == Step::WAIT && stepIndex >= m_runs[0].afterExpectations &&
            !AnyOf(m_steps, IgnoresAll))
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
    std::vector<Step> m_ignored;
};

} // namespace

MergedRuns
MergeRuns(const std::vector<RecordedRun>& runs, IgnoreFrom from)
{
    return RunMerger(runs).Merge(from);
}

} // namespace ns3::nsunit
