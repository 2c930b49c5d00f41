// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/variations.h"

#include "model/packet/notation/notation-parser.h"
#include "tool/explore/packet-edits.h"
#include "tool/explore/script.h"

#include "ns3/nsunit-packet-spec.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_COMBINED = 4;
constexpr size_t MAX_ATTEMPTS = 10000;

/** Enough copies to wrap a 16-bit counter. Such a run is as slow as a few hundred others. */
constexpr uint64_t FLOOD_COPIES = 66000;
constexpr uint64_t CHOICES_PER_FLOOD = 500;

bool
CanHaveDelay(const Step& step)
{
    return GetTraits(step).timing != StepTraits::UNTIMED && !IsCheck(step) && !step.at;
}

Step
MakeRepeat(std::vector<Step> body, uint64_t times)
{
    Step repeat;
    repeat.kind = Step::REPEAT;
    repeat.times = times;
    repeat.steps = std::move(body);
    return repeat;
}

auto
Duplicate(uint64_t times)
{
    return [times](std::vector<Step>& steps, size_t i) {
        Step copy = steps[i];
        copy.after.reset();
        steps.insert(steps.begin() + i + 1, times == 1 ? copy : MakeRepeat({copy}, times));
    };
}

/** Swaps the packet with the next, and leaves the times as they are. */
void
SwapWithNext(std::vector<Step>& steps, size_t i)
{
    auto next = std::find_if(steps.begin() + i + 1, steps.end(), IsSend);
    if (next == steps.end())
    {
        throw Error("it is the last packet");
    }
    std::swap(steps[i], *next);
    std::swap(steps[i].after, next->after);
}

} // namespace

void
RemoveKeepingTime(std::vector<Step>& steps, size_t first, size_t count)
{
    Time delay;
    for (size_t i = first; i < first + count; ++i)
    {
        delay += steps[i].after.value_or(Time());
    }
    auto rest = steps.erase(steps.begin() + first, steps.begin() + first + count);
    if (auto next = std::find_if(rest, steps.end(), CanHaveDelay);
        next != steps.end() && !delay.IsZero())
    {
        next->after = next->after.value_or(Time()) + delay;
    }
}

Variations::Variations(std::vector<Step> steps, uint64_t seed)
    : m_steps(std::move(steps)),
      m_random(seed)
{
    for (size_t i = 0; i < m_steps.size(); ++i)
    {
        if (IsSend(m_steps[i]))
        {
            AddPacketChanges(i);
            AddOrderChanges(i);
        }
        if (CanHaveDelay(m_steps[i]))
        {
            AddTimeChanges(i);
        }
    }
    Shuffle(m_packets);
    Shuffle(m_flow);
    Shuffle(m_floods);
}

void
Variations::AddPacketChanges(size_t step)
{
    for (PacketEdit& edit : ListPacketEdits(m_steps[step].packet))
    {
        m_packets.changes.push_back({step, [edit = std::move(edit)](Steps& steps, size_t i) {
                                         Notation packet = ParseNotation(steps[i].packet);
                                         edit(packet);
                                         steps[i].packet = FormatNotation(packet);
                                         PacketSpec check(steps[i].packet);
                                     }});
    }
}

void
Variations::AddOrderChanges(size_t step)
{
    auto add = [&](auto apply) { m_flow.changes.push_back({step, apply}); };
    add([](Steps& steps, size_t i) { RemoveKeepingTime(steps, i, 1); });
    add(SwapWithNext);
    add([](Steps& steps, size_t i) { steps.insert(steps.end() - 1, Step(steps[i])); });
    add([](Steps& steps, size_t i) {
        std::rotate(steps.begin() + i, steps.begin() + i + 1, steps.end() - 1);
    });
    // Enough copies to pass a threshold, to fill a small table, and to wrap a byte.
    for (uint64_t times : {1, 4, 70, 300, 1100})
    {
        add(Duplicate(times));
    }
    m_floods.changes.push_back({step, Duplicate(FLOOD_COPIES)});
    // Repeats several packets, for a counter that only a whole exchange increases.
    add([](Steps& steps, size_t i) {
        Steps cycle;
        std::copy_if(steps.begin() + i,
                     steps.begin() + std::min(i + 4, steps.size()),
                     std::back_inserter(cycle),
                     IsSend);
        steps.insert(steps.begin() + i, MakeRepeat(cycle, 300));
    });
}

void
Variations::AddTimeChanges(size_t step)
{
    Time usual = m_steps[step].after.value_or(Time());
    for (Time delay : {Time(),
                       usual / 2,
                       usual + TimeStep(1),
                       usual + MilliSeconds(200),
                       usual + Seconds(1),
                       usual + Seconds(10),
                       usual + Seconds(130)})
    {
        if (delay != usual)
        {
            m_flow.changes.push_back(
                {step, [delay](Steps& steps, size_t i) { steps[i].after = delay; }});
        }
    }
}

/** We avoid std::shuffle and the distributions, whose results differ between standard libraries. */
size_t
Variations::Draw(size_t count)
{
    return m_random() % count;
}

void
Variations::Shuffle(ChangeQueue& queue)
{
    for (size_t left = queue.changes.size(); left > 1; --left)
    {
        std::swap(queue.changes[left - 1], queue.changes[Draw(left)]);
    }
}

std::vector<const Variations::Change*>
Variations::Choose()
{
    // Of every five choices, one changes the flow, three change a packet and one combines changes.
    uint64_t position = m_choices++ % 5;
    if (m_choices % CHOICES_PER_FLOOD == 0 && m_floods.used < m_floods.changes.size())
    {
        return {&m_floods.changes[m_floods.used++]};
    }
    for (ChangeQueue* queue :
         {position == 0 ? &m_flow : &m_packets, position == 0 ? &m_packets : &m_flow})
    {
        if (position < 4 && queue->used < queue->changes.size())
        {
            return {&queue->changes[queue->used++]};
        }
    }
    std::vector<const Change*> chosen;
    for (size_t left = 1 + Draw(MAX_COMBINED - 1); left > 0 && !m_packets.changes.empty(); --left)
    {
        chosen.push_back(&m_packets.changes[Draw(m_packets.changes.size())]);
    }
    // Changes to the flow move steps, so they come last, and the later step's first.
    size_t edits = chosen.size();
    for (size_t left = edits < 2 ? 2 - edits : Draw(3); left > 0; --left)
    {
        chosen.push_back(&m_flow.changes[Draw(m_flow.changes.size())]);
    }
    auto isLater = [](const Change* a, const Change* b) { return a->step > b->step; };
    auto isSame = [](const Change* a, const Change* b) { return a->step == b->step; };
    std::stable_sort(chosen.begin() + edits, chosen.end(), isLater);
    chosen.erase(std::unique(chosen.begin() + edits, chosen.end(), isSame), chosen.end());
    return chosen;
}

std::optional<std::vector<Step>>
Variations::Next()
{
    for (size_t attempt = 0; attempt < MAX_ATTEMPTS && !m_flow.changes.empty(); ++attempt)
    {
        try
        {
            Steps steps = m_steps;
            for (const Change* change : Choose())
            {
                change->apply(steps, change->step);
            }
            return steps;
        }
        catch (const Error&)
        {
            // That change cannot be made, as when the notation cannot express the packet.
        }
    }
    return std::nullopt;
}

} // namespace ns3::nsunit
