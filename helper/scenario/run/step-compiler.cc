// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/step-compiler.h"

#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/kernel/value-condition.h"
#include "model/packet/notation/notation-tree.h"
#include "model/scenario/error-collector.h"
#include "model/xml/xml-element.h"

#include "ns3/nsunit-groups.h"

#include <set>

namespace ns3::nsunit
{

namespace
{

using NameSet = std::set<std::string>;

/** Thrown for a step that cannot be judged further, because of a mistake in the set-up. */
struct Unjudgeable
{
};

VariableNames
FindVariables(const std::string& text)
{
    return text.find_first_of("$?") == std::string::npos ? VariableNames()
                                                         : ListVariables(ParseNotation(text));
}

Time
GetTimeUntil(const Harness& harness, Time time)
{
    if (time < harness.GetNow())
    {
        throw Error(FormatTime(time) + " is in the past: it is already " +
                    FormatTime(harness.GetNow()));
    }
    return time - harness.GetNow();
}

Time
GetDuration(const Harness& harness, const Step& silence)
{
    return silence.at ? GetTimeUntil(harness, *silence.at) : silence.within.value_or(Time());
}

void
Expect(const Expectation& one, bool early)
{
    const bool waits = early && one.port.Peek();
    one.port.Expect(one.pattern, waits ? At(one.port.Peek().GetTime()) : one.window);
}

class Planner
{
  public:
    Planner(Stage& stage, std::vector<FileError>& errors)
        : m_stage(stage),
          m_harness(stage.GetHarness()),
          m_errors(errors)
    {
    }

    std::vector<Action> Plan(const std::vector<Step>& steps)
    {
        std::vector<Action> actions;
        actions.reserve(steps.size());
        for (const auto& step : steps)
        {
            Action& action = actions.emplace_back();
            action.step = &step;
            if (step.kind == Step::REPEAT)
            {
                action.body = Plan(step.steps);
                continue;
            }
            Try(step, [&] { action.work = Prepare(step); });
        }
        return actions;
    }

  private:
    template <class Function>
    void Try(const Step& step, Function function)
    {
        try
        {
            Attempt(m_errors, step.location, function);
        }
        catch (const Unjudgeable&)
        {
            return;
        }
    }

    Work Prepare(const Step& step)
    {
        switch (step.kind)
        {
        case Step::SEND:
            return Timed(step, PreparePacket(step));
        case Step::CALL:
            return Timed(step, PrepareCall(step, GetPort(step)));
        case Step::SET:
            return Timed(step, PrepareSet(step));
        case Step::LINK:
        case Step::INTERFACE:
            return Timed(step, PrepareState(step, GetPort(step)));
        case Step::INTERRUPT:
            return Timed(step, PrepareInterrupt(step));
        case Step::EXPECT:
            return [&step, one = PrepareExpect(step, m_bound)] { Expect(one, step.early); };
        case Step::EXPECT_NOTHING:
            return [&harness = m_harness, &step, silence = PrepareSilence(step)] {
                silence(GetDuration(harness, step));
            };
        case Step::EXPECT_STAT:
            return Timed(step, PrepareStatistic(step));
        case Step::EXPECT_INTERRUPT:
            return [&harness = m_harness, &step, data = ParsePattern(step, m_bound)] {
                ExpectInterrupt(harness, step, data);
            };
        case Step::IGNORE:
            return PrepareRule(step, &Port::Ignore, &Harness::Ignore);
        case Step::NEVER:
            return PrepareRule(step, &Port::Never, &Harness::Never);
        case Step::ANY_ORDER:
            return PrepareAnyOrder(step);
        case Step::ONE_OF:
            return PrepareOneOf(step);
        default:
            return Timed(step, [] {});
        }
    }

    Work Timed(const Step& step, Work work)
    {
        if (!step.at && !step.after)
        {
            return work;
        }
        // A real system may have taken longer than the scenario allows for.
        return
            [&harness = m_harness, &step, work, mayBeLate = bool(m_stage.GetRealSystem().actor)] {
                const bool isLate = mayBeLate && step.at && *step.at < harness.GetNow();
                harness.RunFor(isLate    ? Time()
                               : step.at ? GetTimeUntil(harness, *step.at)
                                         : *step.after);
                work();
            };
    }

    void RequireStage() const
    {
        if (!m_stage.IsWhole())
        {
            throw Unjudgeable();
        }
    }

    Port& GetPort(const Step& step)
    {
        RequireStage();
        return m_stage.GetPort(step.port);
    }

    /** Null for all ports. */
    Port* GetNamedPort(const Step& step)
    {
        return step.port.empty() ? nullptr : &GetPort(step);
    }

    void RequireBound(const std::vector<std::string>& names) const
    {
        for (const auto& name : names)
        {
            if (m_bound.count(name) == 0 && m_unparsed.find("?" + name) == std::string::npos)
            {
                throw Error("the variable $" + name +
                            " is unbound: no <expect> before this step is sure to bind it with ?" +
                            name + Suggest(name, {m_bound.begin(), m_bound.end()}));
            }
        }
    }

    PacketSpec ParsePacket(const Step& step) const
    {
        PacketSpec packet(step.packet);
        RequireBound(FindVariables(step.packet).used);
        return packet;
    }

    /** Adds what the pattern binds to the set. */
    Pattern ParsePattern(const Step& step, NameSet& binds)
    {
        try
        {
            Pattern pattern = step.packet.empty() ? Pattern() : Pattern(step.packet);
            const VariableNames names = FindVariables(step.packet);
            RequireBound(names.used);
            binds.insert(names.bound.begin(), names.bound.end());
            return pattern;
        }
        catch (const Error&)
        {
            m_unparsed += step.packet;
            throw;
        }
    }

    Pattern ParseSelector(const Step& step)
    {
        NameSet unused;
        return ParsePattern(step, unused);
    }

    Expectation PrepareExpect(const Step& step, NameSet& binds)
    {
        const Pattern pattern = ParsePattern(step, binds);
        Window window = GetWindow(step);
        window.tolerance = m_stage.GetRealSystem().tolerance;
        return {GetPort(step), pattern, window};
    }

    std::function<void(Time)> PrepareSilence(const Step& step)
    {
        const Pattern pattern = ParseSelector(step);
        return [&harness = m_harness, port = GetNamedPort(step), pattern](Time duration) {
            port != nullptr ? port->ExpectNothing(duration, pattern)
                            : harness.ExpectNothing(duration, pattern);
        };
    }

    /** A rule holds to the end, so in a <repeat> it is added once. */
    Work PrepareRule(const Step& step,
                     void (Port::*onPort)(const Pattern&),
                     void (Harness::*onAll)(const Pattern&))
    {
        const Pattern pattern = ParseSelector(step);
        return [=, &harness = m_harness, port = GetNamedPort(step), added = false]() mutable {
            if (!std::exchange(added, true))
            {
                port != nullptr ? (port->*onPort)(pattern) : (harness.*onAll)(pattern);
            }
        };
    }

    Work PreparePacket(const Step& step)
    {
        const PacketSpec packet = ParsePacket(step);
        Port& port = GetPort(step);
        if (step.packet.find('$') == std::string::npos)
        {
            port.Make(packet); // Throws for one that this port cannot carry.
        }
        if (const auto& send = m_stage.GetRealSystem().send)
        {
            return [&send, &harness = m_harness, &port, &step] { send(harness, port, step); };
        }
        return PrepareSend(step, port, packet);
    }

    Work PrepareSet(const Step& step)
    {
        RequireStage();
        m_harness.CheckSet(step.name, step.value);
        return [&harness = m_harness, &step] { harness.Set(step.name, step.value); };
    }

    Work PrepareInterrupt(const Step& step)
    {
        const auto data = step.packet.empty() ? std::nullopt : std::optional(ParsePacket(step));
        RequireStage();
        const auto actors = m_stage.GetActorNames();
        if (step.to.empty() ? actors.empty()
                            : std::count(actors.begin(), actors.end(), step.to) == 0)
        {
            throw Error("there is no actor " + (step.to.empty() ? "" : Excerpt(step.to) + " ") +
                        "to interrupt" + Suggest(step.to, actors));
        }
        return [&harness = m_harness, &step, data] {
            harness.RaiseInterrupt(step.code.value_or(0),
                                   data ? data->BuildData({}, harness.GetVariables()) : nullptr,
                                   step.to);
        };
    }

    Work PrepareStatistic(const Step& step)
    {
        if (!step.value.empty())
        {
            const ValueCondition checked(step.value);
        }
        if (!step.count.empty())
        {
            ValueCondition(step.count).RequireCount();
        }
        RequireStage();
        const Statistic& statistic = m_harness.Watch(step.name);
        if (!step.count.empty() && m_stage.GetActorNames().empty())
        {
            statistic.GetCount(); // Throws for an attribute. An actor's names are not known until
                                  // it runs.
        }
        return [&harness = m_harness, &step] {
            if (!step.count.empty())
            {
                harness.ExpectCount(step.name, step.count);
            }
            if (!step.value.empty())
            {
                harness.ExpectValue(step.name, step.value);
            }
        };
    }

    void Gather(const Step& group, std::vector<Expectation>& all, NameSet& binds)
    {
        const size_t first = all.size();
        for (const auto& step : group.steps)
        {
            Try(step, [&] {
                step.kind == Step::REPEAT ? Gather(step, all, binds)
                                          : all.push_back(PrepareExpect(step, binds));
            });
        }
        // With no mistake so far, CheckOutline has bounded the number.
        const size_t count = m_errors.empty() ? (all.size() - first) * (group.times - 1) : 0;
        for (size_t i = 0; i < count; ++i)
        {
            all.push_back(Expectation(all[first + i]));
        }
    }

    Work PrepareAnyOrder(const Step& group)
    {
        std::vector<Expectation> all;
        NameSet binds;
        Gather(group, all, binds);
        m_bound.merge(binds);
        return [&harness = m_harness, all] { ExpectAnyOrder(harness, all); };
    }

    Work PrepareOneOf(const Step& group)
    {
        std::vector<Expectation> choices;
        std::multiset<std::string> binds;
        const Step* quiet = nullptr;
        std::function<void(Time)> silence;
        for (const auto& step : group.steps)
        {
            NameSet own;
            if (step.kind == Step::EXPECT_NOTHING)
            {
                quiet = &step;
                Try(step, [&] { silence = PrepareSilence(step); });
                continue;
            }
            Try(step, [&] { choices.push_back(PrepareExpect(step, own)); });
            binds.insert(own.begin(), own.end());
        }
        std::copy_if(
            binds.begin(),
            binds.end(),
            std::inserter(m_bound, m_bound.end()),
            [&](const std::string& name) { return binds.count(name) == group.steps.size(); });
        return [&harness = m_harness, choices, quiet, silence] {
            if (quiet == nullptr)
            {
                ExpectOneOf(harness, choices);
            }
            else if (!ExpectOneOfOrNothing(harness, choices, GetDuration(harness, *quiet)))
            {
                silence(Time()); // It may cover ports that no choice names.
            }
        };
    }

    Stage& m_stage;
    Harness& m_harness;
    std::vector<FileError>& m_errors;
    NameSet m_bound;
    std::string m_unparsed; ///< Patterns with a mistake. What they would bind is no second one.
};

} // namespace

std::vector<Action>
MakePlan(const std::vector<Step>& steps, Stage& stage, std::vector<FileError>& errors)
{
    return Planner(stage, errors).Plan(steps);
}

} // namespace ns3::nsunit
