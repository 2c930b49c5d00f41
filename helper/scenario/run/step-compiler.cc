// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/step-compiler.h"

#include "helper/core/harness-core.h"
#include "helper/core/port-events.h"
#include "helper/scenario/run/symptoms.h"
#include "helper/segment-run.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/kernel/line-pattern.h"
#include "model/packet/resolve/resolved-terms.h"
#include "model/scenario/error-collector.h"
#include "model/statistics/value-condition.h"

#include "ns3/nsunit-groups.h"

#include <algorithm>
#include <functional>
#include <iterator>
#include <memory>
#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using NameSet = std::set<std::string>;

/** Thrown for a step that cannot be validated further, because of a mistake in the set-up. */
struct SetupIncomplete
{
};

/** The step's delay from now. Throws Error when its absolute time has passed. */
Time
GetDelayFromNow(const Harness& harness, const Step& step)
{
    const Time now = harness.GetNow();
    if (step.at && *step.at < now)
    {
        throw Error(FormatTime(*step.at) + " is in the past: it is already " + FormatTime(now));
    }
    return step.GetDelay(now);
}

std::vector<Expectation>
WidenAll(const ScenarioFixture& fixture, std::vector<Expectation> all)
{
    for (Expectation& each : all)
    {
        each.window = fixture.Widen(each.window);
    }
    return all;
}

class StepCompiler
{
  public:
    StepCompiler(ScenarioFixture& fixture, std::vector<FileError>& errors)
        : m_fixture(fixture),
          m_harness(fixture.GetHarness()),
          m_errors(errors)
    {
    }

    std::vector<CompiledStep> Compile(const std::vector<Step>& steps)
    {
        std::vector<CompiledStep> compiledSteps;
        compiledSteps.reserve(steps.size());
        for (const auto& step : steps)
        {
            CompiledStep& compiled = compiledSteps.emplace_back();
            compiled.step = &step;
            for (const KnownFault& mark : step.faults)
            {
                CollectError(m_errors, mark.location, [&] { ValidateMark(mark, step); });
            }
            if (step.kind == Step::REPEAT)
            {
                compiled.body = Compile(step.steps);
                continue;
            }
            Try(step, [&] { compiled.work = WithDelay(step, Prepare(step)); });
        }
        return compiledSteps;
    }

  private:
    template <class Function>
    void Try(const Step& step, Function function)
    {
        try
        {
            CollectError(m_errors, step.location, function);
        }
        catch (const SetupIncomplete&)
        {
            // The mistake in the set-up has been reported already.
        }
    }

    void ValidateMark(const KnownFault& mark, const Step& step) const
    {
        // The steps in a <repeat> may bind the variables themselves.
        if (const auto pattern = ParseSymptom(mark, step); pattern && step.kind != Step::REPEAT)
        {
            RequireBound(pattern->GetResolved().variables.used);
        }
    }

    StepFunction Prepare(const Step& step)
    {
        if (const auto& prepare = m_fixture.GetRealSystem().prepare; prepare && m_fixture.IsSetUp())
        {
            if (StepFunction own = prepare(m_harness, step))
            {
                return own;
            }
        }
        switch (step.kind)
        {
        case Step::SEND:
            return PreparePacket(step);
        case Step::CALL:
            return PrepareOperation(step);
        case Step::SET:
            return PrepareSet(step);
        case Step::LINK:
        case Step::INTERFACE:
            return PrepareState(step, GetPort(step));
        case Step::INTERRUPT:
            return PrepareInterrupt(step);
        case Step::EXPECT:
            return
                [&fixture = m_fixture, &step, expected = PrepareExpect(step, m_bound)]() mutable {
                    expected.window = fixture.Widen(step.GetWindow());
                    ExpectPacket(fixture.GetHarness(), step, expected);
                };
        case Step::EXPECT_SEGMENTS:
            return PrepareSegments(step);
        case Step::EXPECT_NOTHING:
            return [&harness = m_harness, &step, silence = PrepareSilence(step)] {
                silence(GetDelayFromNow(harness, step));
            };
        case Step::EXPECT_STAT:
            return PrepareStatistic(step);
        case Step::EXPECT_INTERRUPT:
            return [&harness = m_harness, &step, data = ParsePattern(step, m_bound)] {
                ExpectInterrupt(harness, step, data);
            };
        case Step::EXPECT_EVENT:
        case Step::EXPECT_NO_EVENT:
            return PrepareEventCheck(step);
        case Step::EXPECT_OUTPUT:
        case Step::EXPECT_NO_OUTPUT:
        case Step::EXPECT_ROUTE:
        case Step::EXPECT_NO_ROUTE:
            return PrepareTextCheck(step);
        case Step::IGNORE:
            return PrepareFilter(step, &Port::Ignore, &Harness::Ignore);
        case Step::NEVER:
            return PrepareFilter(step, &Port::Never, &Harness::Never);
        case Step::ANY_ORDER:
            return PrepareAnyOrder(step);
        case Step::ONE_OF:
            return PrepareOneOf(step);
        case Step::WAIT:
            return [] {}; // WithDelay does the waiting.
        case Step::EXPECT_NO_CRASH:
            return [&warnings = m_harness.GetCore().warnings] { warnings.NoteSilence(); };
        case Step::REPEAT:
            break;
        }
        return {};
    }

    StepFunction WithDelay(const Step& step, StepFunction work)
    {
        if (!IsDelayed(step) || (!step.at && !step.after))
        {
            return work;
        }
        // A real system may have taken longer than the scenario allows for.
        const bool mayBeLate = bool(m_fixture.GetRealSystem().actor);
        return [&harness = m_harness, &step, work, mayBeLate] {
            const bool isLate = mayBeLate && step.at && *step.at < harness.GetNow();
            harness.RunFor(isLate ? Time() : GetDelayFromNow(harness, step));
            work();
        };
    }

    void RequireSetUp() const
    {
        if (!m_fixture.IsSetUp())
        {
            throw SetupIncomplete();
        }
    }

    Port& GetPort(const Step& step)
    {
        RequireSetUp();
        return m_fixture.GetPort(step);
    }

    /** Null if the step names no port, and so applies to all ports. */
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
                            name + DidYouMean(name, {m_bound.begin(), m_bound.end()}));
            }
        }
    }

    PacketSpec ParsePacket(const Step& step) const
    {
        PacketSpec packet(step.packet);
        RequireBound(packet.GetResolved().variables.used);
        return packet;
    }

    /** Parses the step's pattern, and adds the variables that it binds to the set. */
    Pattern ParsePattern(const Step& step, NameSet& binds)
    {
        try
        {
            Pattern pattern = step.packet;
            const VariableNames& names = pattern.GetResolved().variables;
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
        Pattern pattern = ParsePattern(step, unused);
        if (step.kind != Step::IGNORE && m_fixture.IsSetUp())
        {
            m_harness.GetCore().RequireCanMatch({GetNamedPort(step), pattern});
        }
        return pattern;
    }

    Expectation PrepareExpect(const Step& step, NameSet& binds)
    {
        const Pattern pattern = ParsePattern(step, binds);
        Port& port = GetPort(step);
        if (!step.from.empty())
        {
            ParseSocketAddress(step.from); // Throws unless it is an address.
            if (!port.GetFeatures().write)
            {
                throw Error("'from' is for a socket; on a link, write ip(src=...) in the pattern");
            }
        }
        return {port, pattern, step.GetWindow(), step.from};
    }

    StepFunction PrepareSegments(const Step& step)
    {
        Step first;
        first.packet = DescribeSegmentAt(step.name);
        ParsePattern(first, m_bound);
        const Expectation each = PrepareExpect(step, m_bound);
        if (each.port.GetFeatures().write)
        {
            throw Error("a socket reads no segments; name the port of a link");
        }
        return [&fixture = m_fixture, &step, each, size = ParseUnsigned(step.size)] {
            TakeSegments(fixture.GetHarness(),
                         WidenAll(fixture, {each})[0],
                         step.name,
                         size,
                         step.early);
        };
    }

    std::function<void(Time)> PrepareSilence(const Step& step)
    {
        const Pattern pattern = ParseSelector(step);
        return [&harness = m_harness, port = GetNamedPort(step), pattern](Time duration) {
            port != nullptr ? port->ExpectNothing(duration, pattern)
                            : harness.ExpectNothing(duration, pattern);
        };
    }

    /**
     * An <ignore> or a <never> lasts until the test ends, so in a <repeat> it is added only once.
     */
    StepFunction PrepareFilter(const Step& step,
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

    StepFunction PreparePacket(const Step& step)
    {
        const PacketSpec packet = ParsePacket(step);
        Port& port = GetPort(step);
        if (packet.GetResolved().variables.used.empty())
        {
            // These throw for one that this port cannot carry.
            const Frame frame = port.Make(packet);
            if (const auto& prepare = port.GetFeatures().prepare)
            {
                prepare(frame);
            }
        }
        if (const auto& send = m_fixture.GetRealSystem().send)
        {
            return [&send, &harness = m_harness, &port, &step] { send(harness, port, step); };
        }
        return PrepareSend(step, port, packet, m_harness);
    }

    StepFunction PrepareOperation(const Step& step)
    {
        Port& port = GetPort(step);
        StepFunction call = PrepareCall(step, port, m_harness);
        if (const auto& check = port.GetFeatures().operations.at(step.name).check)
        {
            RequireBound(check(step.value + step.size));
        }
        return call;
    }

    StepFunction PrepareEventCheck(const Step& step)
    {
        m_unparsed += step.text;
        Port& port = GetPort(step);
        const detail::EventQueue& queue = detail::GetEventQueue(port, step.name);
        const VariableNames names =
            queue.parameters.Parse(step.text, wire::Purpose::MATCH).variables;
        m_unparsed.resize(m_unparsed.size() - step.text.size());
        RequireBound(names.used);
        for (const KnownFault& mark : step.faults)
        {
            if (mark.GetSymptom() == KnownFault::PATTERN_OR_VALUE)
            {
                Locate(mark.location,
                       [&] { queue.parameters.Parse(mark.instead, wire::Purpose::MATCH); });
            }
        }
        if (step.kind == Step::EXPECT_NO_EVENT)
        {
            return [&port, &step] { port.ExpectNoEvent(step.name, Time(), step.text); };
        }
        m_bound.insert(names.bound.begin(), names.bound.end());
        return [&port, &queue, &step, &fixture = m_fixture] {
            const auto since =
                queue.waiting.empty() ? std::nullopt : std::optional(queue.waiting.front().time);
            port.ExpectEvent(step.name, step.text, fixture.Widen(step.GetWindow(since)));
        };
    }

    StepFunction PrepareSet(const Step& step)
    {
        RequireSetUp();
        m_harness.CheckSet(step.name, step.value);
        return [&harness = m_harness, &step] { harness.Set(step.name, step.value); };
    }

    StepFunction PrepareInterrupt(const Step& step)
    {
        const auto data =
            step.packet.empty() ? nullptr : std::make_shared<PacketSpec>(ParsePacket(step));
        RequireSetUp();
        const auto actors = m_fixture.GetActorNames();
        if (step.to.empty() ? actors.empty() : !Contains(actors, step.to))
        {
            throw Error("there is no actor " + (step.to.empty() ? "" : Excerpt(step.to) + " ") +
                        "to interrupt" + DidYouMean(step.to, actors));
        }
        return [&harness = m_harness, &step, data] {
            harness.RaiseInterrupt(step.code.value_or(0),
                                   data ? data->BuildData({}, harness.GetVariables()) : nullptr,
                                   step.to);
        };
    }

    StepFunction PrepareStatistic(const Step& step)
    {
        if (!step.value.empty())
        {
            const ValueCondition checked(step.value);
        }
        if (!step.count.empty())
        {
            ValueCondition(step.count).RequireCount();
        }
        RequireSetUp();
        const Statistic& statistic = m_harness.Watch(step.name);
        if (!step.value.empty())
        {
            m_harness.GetCore().statistics.RequireValues(step.name);
        }
        if (!step.count.empty() && m_fixture.GetActorNames().empty())
        {
            // Throws for an attribute. An actor's statistics are not known until it runs.
            statistic.GetCount();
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

    StepFunction PrepareTextCheck(const Step& step)
    {
        LinePattern::ParseLines(step.text);
        RequireSetUp();
        if (step.kind == Step::EXPECT_OUTPUT || step.kind == Step::EXPECT_NO_OUTPUT)
        {
            m_harness.WatchOutput();
            return [&harness = m_harness, &step] {
                step.kind == Step::EXPECT_OUTPUT
                    ? harness.ExpectOutput(step.text, step.within.value_or(Seconds(1)))
                    : harness.ExpectNoOutput(step.text, Time());
            };
        }
        return [&harness = m_harness, &step, node = m_fixture.GetNodeName(step.name)] {
            step.kind == Step::EXPECT_ROUTE ? harness.ExpectRoute(step.text, node)
                                            : harness.ExpectNoRoute(step.text, node);
        };
    }

    void CollectExpectations(const Step& group, std::vector<Expectation>& all, NameSet& binds)
    {
        const size_t first = all.size();
        for (const auto& step : group.steps)
        {
            Try(step, [&] {
                step.kind == Step::REPEAT ? CollectExpectations(step, all, binds)
                                          : all.push_back(PrepareExpect(step, binds));
            });
        }
        // With no mistake so far, CheckStatically has bounded the number.
        const size_t count = m_errors.empty() ? (all.size() - first) * (group.times - 1) : 0;
        for (size_t i = 0; i < count; ++i)
        {
            all.push_back(Expectation(all[first + i]));
        }
    }

    StepFunction PrepareAnyOrder(const Step& group)
    {
        std::vector<Expectation> all;
        NameSet binds;
        CollectExpectations(group, all, binds);
        m_bound.merge(binds);
        return [&fixture = m_fixture, all] {
            ExpectAnyOrder(fixture.GetHarness(), WidenAll(fixture, all));
        };
    }

    StepFunction PrepareOneOf(const Step& group)
    {
        std::vector<Expectation> choices;
        std::vector<const Step*> choiceSteps;
        std::multiset<std::string> binds;
        const Step* silenceStep = nullptr;
        std::function<void(Time)> silence;
        for (const auto& step : group.steps)
        {
            NameSet own;
            if (step.kind == Step::EXPECT_NOTHING)
            {
                silenceStep = &step;
                Try(step, [&] { silence = PrepareSilence(step); });
                continue;
            }
            Try(step, [&] { choices.push_back(PrepareExpect(step, own)); });
            choiceSteps.push_back(&step);
            binds.insert(own.begin(), own.end());
        }
        const auto isAlwaysBound = [&](const std::string& name) {
            return binds.count(name) == group.steps.size();
        };
        std::copy_if(binds.begin(), binds.end(), inserter(m_bound, m_bound.end()), isAlwaysBound);
        return [&fixture = m_fixture, choices, choiceSteps, silenceStep, silence] {
            Harness& harness = fixture.GetHarness();
            const std::optional<size_t> choice =
                silenceStep == nullptr
                    ? ExpectOneOf(harness, WidenAll(fixture, choices))
                    : ExpectOneOfOrNothing(harness,
                                           WidenAll(fixture, choices),
                                           GetDelayFromNow(harness, *silenceStep));
            if (!choice)
            {
                silence(Time()); // It may cover ports that no choice names.
            }
            if (const Step& chosen = choice ? *choiceSteps[*choice] : *silenceStep;
                !chosen.rule.empty())
            {
                fixture.GetObserver().OnRuleJudged(chosen.rule, true);
            }
        };
    }

    ScenarioFixture& m_fixture;
    Harness& m_harness;
    std::vector<FileError>& m_errors;
    NameSet m_bound; ///< The variables that the steps so far are sure to bind.

    /** Patterns that failed to parse. Using a variable of theirs later is not reported again. */
    std::string m_unparsed;
};

} // namespace

std::vector<CompiledStep>
CompileSteps(const std::vector<Step>& steps,
             ScenarioFixture& fixture,
             std::vector<FileError>& errors)
{
    return StepCompiler(fixture, errors).Compile(steps);
}

} // namespace ns3::nsunit
