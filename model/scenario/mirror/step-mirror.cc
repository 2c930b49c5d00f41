// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/mirror/step-mirror.h"

#include "model/base/containers.h"
#include "model/scenario/mirror/packet-mirror.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

Step
MakeLike(const Step& original, Step::Kind kind)
{
    Step step;
    step.kind = kind;
    step.location = original.location;
    step.port = original.port;
    step.rule = original.rule;
    return step;
}

std::optional<Time>
UnlessZero(Time time)
{
    return time.IsStrictlyPositive() ? std::optional(time) : std::nullopt;
}

/**
 * Mirrors the tester's steps one by one. It tracks the time at which each of them would run if the
 * mirror were the system under test.
 */
class StepMirror
{
  public:
    explicit StepMirror(Time slack)
        : m_slack(slack)
    {
    }

    std::vector<Step> Mirror(const std::vector<Step>& steps)
    {
        std::vector<Step> mirrored;
        for (const Step& step : steps)
        {
            Locate(step.location, [&] { Mirror(step, mirrored); });
        }
        return mirrored;
    }

    /** The final <expect-nothing>, which covers the time after the last packet. */
    Step MakeEnding(const Location& location) const
    {
        Step silence;
        silence.kind = Step::EXPECT_NOTHING;
        silence.location = location;
        silence.within = std::max(m_now - m_lastPacket, m_slack);
        return silence;
    }

  private:
    void Mirror(const Step& step, std::vector<Step>& out)
    {
        switch (step.kind)
        {
        case Step::SEND:
            return out.push_back(ExpectSent(step));
        case Step::EXPECT:
            return out.push_back(SendExpected(step, GetDue(step)));
        case Step::ONE_OF:
            return Mirror(GetFirstExpect(step), out);
        case Step::ANY_ORDER:
            return MirrorAnyOrder(step, out);
        case Step::REPEAT:
            return MirrorRepeat(step, out);
        case Step::WAIT:
            return AdvanceClock(step);
        case Step::EXPECT_NOTHING:
            AdvanceClock(step);
            m_silentUntil = m_now;
            return;
        case Step::IGNORE:
        case Step::NEVER:
            return; // The system need not send what the tester ignores or forbids.
        case Step::EXPECT_SEGMENTS:
            throw Error("cannot mirror <expect-segments>, which leaves the segments open");
        case Step::CALL:
        case Step::SET:
        case Step::LINK:
        case Step::INTERFACE:
        case Step::INTERRUPT:
        case Step::EXPECT_NO_CRASH:
        case Step::EXPECT_STAT:
        case Step::EXPECT_INTERRUPT:
        case Step::EXPECT_EVENT:
        case Step::EXPECT_NO_EVENT:
        case Step::EXPECT_OUTPUT:
        case Step::EXPECT_NO_OUTPUT:
        case Step::EXPECT_ROUTE:
        case Step::EXPECT_NO_ROUTE:
            throw Error("cannot mirror this step: " + WhyNotBlackBox(step).value());
        }
    }

    void AdvanceClock(const Step& step)
    {
        m_now += std::max(step.GetDelay(m_now), Time());
    }

    Step ExpectSent(const Step& send)
    {
        AdvanceClock(send);
        const Time gap = m_now - std::exchange(m_lastPacket, m_now);
        m_silentUntil.reset();
        Step expect = MakeLike(send, Step::EXPECT);
        expect.packet = m_packets.MakePattern(send.packet);
        expect.after = UnlessZero(gap - m_slack);
        expect.within = gap + m_slack;
        return expect;
    }

    /**
     * When to send the packet that the step expects: as soon as its window opens. An
     * <expect-nothing> includes its last instant, so a packet that is due at that instant is sent a
     * little later.
     */
    Time GetDue(const Step& expect) const
    {
        const Time due = m_now + expect.GetDelay(m_now);
        if (m_silentUntil != due || expect.at)
        {
            return due;
        }
        return due + std::min(MilliSeconds(1), expect.within.value_or(Seconds(1)));
    }

    Step SendExpected(const Step& expect, Time due)
    {
        if (due < m_lastPacket)
        {
            throw Error("cannot mirror this step: its packet comes before that of an earlier step; "
                        "put the steps in the order of time");
        }
        Step send = MakeLike(expect, Step::SEND);
        send.packet = m_packets.MakePacket(expect.packet);
        send.at = expect.at;
        send.after = expect.at ? std::nullopt : UnlessZero(due - m_lastPacket);
        m_now = std::max(m_now, due);
        m_lastPacket = due;
        m_silentUntil.reset();
        return send;
    }

    static const Step& GetFirstExpect(const Step& group)
    {
        const Step* expect = FindBy(group.steps, &Step::kind, Step::EXPECT);
        return expect ? *expect : group.steps.at(0);
    }

    void CollectExpects(const Step& group, std::vector<std::pair<Time, const Step*>>& members) const
    {
        for (uint64_t i = 0; i < group.times; ++i)
        {
            for (const Step& step : group.steps)
            {
                step.kind == Step::REPEAT ? CollectExpects(step, members)
                                          : members.push_back({GetDue(step), &step});
            }
        }
    }

    void MirrorAnyOrder(const Step& group, std::vector<Step>& out)
    {
        std::vector<std::pair<Time, const Step*>> members;
        CollectExpects(group, members);
        std::stable_sort(members.begin(), members.end(), [](const auto& a, const auto& b) {
            return a.first < b.first;
        });
        for (const auto& member : members)
        {
            out.push_back(Locate(member.second->location,
                                 [&] { return SendExpected(*member.second, member.first); }));
        }
    }

    /**
     * The first round may need another delay than the later rounds, which are all alike. It then
     * stands before the mirrored <repeat>.
     */
    void MirrorRepeat(const Step& repeat, std::vector<Step>& out)
    {
        const std::vector<Step> first = Mirror(repeat.steps);
        Step rest = MakeLike(repeat, Step::REPEAT);
        if (repeat.times > 1)
        {
            const Time start = m_now;
            rest.steps = Mirror(repeat.steps);
            SkipRounds(m_now - start, repeat.times - 2, !rest.steps.empty());
        }
        const bool isFirstAlike = AreAlike(first, rest.steps);
        rest.times = isFirstAlike ? repeat.times : repeat.times - 1;
        if (!isFirstAlike)
        {
            Append(out, first);
        }
        if (!rest.steps.empty())
        {
            out.push_back(rest);
        }
    }

    void SkipRounds(Time round, uint64_t rounds, bool hasPackets)
    {
        if (round.GetDouble() * static_cast<double>(rounds) > (Time::Max() - m_now).GetDouble() / 2)
        {
            throw Error("cannot mirror this step: it lasts longer than ns-3's clock can count");
        }
        const Time span = TimeStep(round.GetTimeStep() * rounds);
        m_silentUntil = m_silentUntil == m_now ? std::optional(m_now + span) : std::nullopt;
        m_now += span;
        m_lastPacket += hasPackets ? span : Time();
    }

    static bool AreAlike(const std::vector<Step>& one, const std::vector<Step>& other)
    {
        const auto alike = [](const Step& a, const Step& b) {
            return a.after == b.after && a.within == b.within && a.times == b.times &&
                   a.packet == b.packet && AreAlike(a.steps, b.steps);
        };
        return std::equal(one.begin(), one.end(), other.begin(), other.end(), alike);
    }

    Time m_slack;
    Time m_now;
    Time m_lastPacket;
    std::optional<Time> m_silentUntil;
    PacketMirror m_packets;
};

} // namespace

std::vector<Step>
MirrorSteps(const std::vector<Step>& steps, Time slack)
{
    StepMirror mirror(slack);
    std::vector<Step> mirrored = mirror.Mirror(steps);
    mirrored.push_back(mirror.MakeEnding(steps.empty() ? Location() : steps.back().location));
    return mirrored;
}

} // namespace ns3::nsunit
