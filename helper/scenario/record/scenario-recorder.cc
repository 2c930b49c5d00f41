// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"

#include "helper/scenario/record/pattern-inference.h"
#include "helper/scenario/record/recorded-run.h"

#include "ns3/nsunit-pattern.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MOST_TAKES = 32;
constexpr size_t FEWEST_TAKES = 4;
constexpr uint64_t WORK_BUDGET = 2000000; ///< In events, with a packet to describe as 50.
constexpr uint64_t WORK_PER_PACKET = 50;

using Times = std::vector<Time>;                  ///< One for each take.
using Kind = std::pair<std::string, std::string>; ///< A port and a pattern.

struct Sighting
{
    Kind kind;
    const Take::Output* output;
};

/** The packets before one turn: for each take, in the order that they came. */
using Slot = std::vector<std::vector<Sighting>>;

bool
IsConstant(const Times& times)
{
    return std::adjacent_find(times.begin(), times.end(), std::not_equal_to<>()) == times.end();
}

/** Other runs may differ more, so a delay that varies gets a round window with much room. */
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
HasSameKinds(const Slot& slot)
{
    const auto same = [](const Sighting& a, const Sighting& b) { return a.kind == b.kind; };
    return std::all_of(slot.begin(), slot.end(), [&](const std::vector<Sighting>& take) {
        return std::equal(take.begin(), take.end(), slot[0].begin(), slot[0].end(), same);
    });
}

/** Turns several takes into one list of steps that all of them pass. */
class Editor
{
  public:
    explicit Editor(const std::vector<Take>& takes)
        : m_takes(takes),
          m_slots(takes[0].turns.size() + 1, Slot(takes.size())),
          m_now(takes.size())
    {
        for (size_t i = 0; i < takes.size(); ++i)
        {
            for (const auto& output : takes[i].outputs)
            {
                m_slots.at(output.slot)[i].push_back(
                    {{output.port, DescribeKind(output.frame)}, &output});
            }
        }
    }

    std::vector<Step> Edit()
    {
        while (const auto kind = FindUnsteadyKind())
        {
            Ignore(*kind);
        }
        for (size_t turn = 0; turn < m_slots.size(); ++turn)
        {
            AddExpectations(m_slots[turn]);
            if (turn + 1 < m_slots.size())
            {
                AddTurn(turn);
            }
        }
        return std::move(m_steps);
    }

  private:
    /** One that comes more often between two steps in one take than in another. */
    std::optional<Kind> FindUnsteadyKind() const
    {
        for (const Slot& slot : m_slots)
        {
            std::map<Kind, std::vector<size_t>> counts;
            for (size_t i = 0; i < slot.size(); ++i)
            {
                for (const auto& sighting : slot[i])
                {
                    ++counts.try_emplace(sighting.kind, slot.size(), 0).first->second[i];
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

    void Ignore(const Kind& kind)
    {
        const Pattern pattern = kind.second.empty() ? Pattern() : Pattern(kind.second);
        const auto ignored = [&](const Sighting& sighting) {
            return sighting.kind == kind ||
                   (sighting.kind.first == kind.first && pattern.Selects(sighting.output->frame));
        };
        for (Slot& slot : m_slots)
        {
            for (auto& take : slot)
            {
                take.erase(std::remove_if(take.begin(), take.end(), ignored), take.end());
            }
        }
        Step& step = m_steps.emplace_back();
        step.kind = Step::IGNORE;
        step.port = kind.first.empty() ? m_takes[0].firstPort : kind.first;
        step.packet = kind.second;
        step.comment = "How many of these come between two steps changes from run to run.";
    }

    void AddExpectations(Slot& slot)
    {
        if (HasSameKinds(slot))
        {
            for (size_t i = 0; i < slot[0].size(); ++i)
            {
                Times times;
                m_steps.push_back(MakeExpectation(slot, i, times));
                Pass(times);
            }
            return;
        }
        for (auto& take : slot)
        {
            std::stable_sort(take.begin(), take.end(), [](const Sighting& a, const Sighting& b) {
                return a.kind < b.kind;
            });
        }
        Step group;
        group.kind = Step::ANY_ORDER;
        std::vector<Times> times(slot[0].size());
        for (size_t i = 0; i < times.size(); ++i)
        {
            group.steps.push_back(MakeExpectation(slot, i, times[i]));
        }
        std::for_each(times.begin(), times.end(), [this](const Times& one) { Pass(one); });
        m_steps.push_back(std::move(group));
    }

    Step MakeExpectation(const Slot& slot, size_t index, Times& times) const
    {
        std::vector<const Frame*> frames;
        for (const auto& take : slot)
        {
            frames.push_back(&take[index].output->frame);
            times.push_back(take[index].output->time);
        }
        Step step;
        step.kind = Step::EXPECT;
        step.port = slot[0][index].kind.first;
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

    /** The step, timed anew so that the expectations before it do not move it. */
    void AddTurn(size_t turn)
    {
        Step step = *m_takes[0].turns[turn].step;
        Times ends;
        for (const Take& take : m_takes)
        {
            ends.push_back(take.turns[turn].end);
        }
        const Times delays = GetDelays(ends);
        if (IsDelayed(step) && step.after)
        {
            const bool absolute = IsConstant(ends) && delays != Times(delays.size(), *step.after);
            step.at = absolute ? std::optional(ends[0]) : std::nullopt;
            step.after = absolute ? std::nullopt
                                  : std::optional(*std::min_element(delays.begin(), delays.end()));
        }
        if (step.kind == Step::WAIT && turn >= m_takes[0].afterExpectations)
        {
            step.kind = Step::EXPECT_NOTHING;
            step.within = std::exchange(step.after, std::nullopt);
        }
        m_steps.push_back(std::move(step));
        Pass(ends);
    }

    Times GetDelays(Times times) const
    {
        for (size_t i = 0; i < times.size(); ++i)
        {
            times[i] = std::max(times[i] - m_now[i], Time());
        }
        return times;
    }

    void Pass(const Times& times)
    {
        for (size_t i = 0; i < times.size(); ++i)
        {
            m_now[i] = std::max(m_now[i], times[i]);
        }
    }

    const std::vector<Take>& m_takes;
    std::vector<Slot> m_slots;
    Times m_now;
    std::vector<Step> m_steps;
};

/** The first is the run that the file or the process chooses. A costly scenario gets fewer. */
std::vector<Take>
RunTakes(const Scenario& inputs, const Step& tail, RunObserver* observer)
{
    std::vector<Take> takes = {RunTake(inputs, tail, std::nullopt, observer)};
    const uint64_t work = 1 + takes[0].events + WORK_PER_PACKET * takes[0].outputs.size();
    const size_t count = std::clamp<size_t>(WORK_BUDGET / work, FEWEST_TAKES, MOST_TAKES);
    for (uint64_t run = 1; run < count; ++run)
    {
        takes.push_back(RunTake(inputs, tail, run, nullptr));
    }
    return takes;
}

void
Verify(const Scenario& recorded, const std::vector<Take>& takes)
{
    for (const Take& take : takes)
    {
        const Result result = RunScenario(recorded, {take.run});
        if (result.verdict != Verdict::PASS)
        {
            throw Failure(
                "nothing was recorded: the model does not pass what its own runs have in common" +
                (take.run ? " (random run " + std::to_string(*take.run) + ")" : "") +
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
    const std::vector<Take> takes = RunTakes(inputs, tail, observer);
    Scenario recorded = inputs;
    recorded.steps = Editor(takes).Edit();
    Verify(recorded, takes);
    return recorded;
}

} // namespace ns3::nsunit
