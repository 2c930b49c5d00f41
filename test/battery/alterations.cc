// SPDX-License-Identifier: GPL-2.0-only

#include "alterations.h"

#include "model/packet/notation/notation-parser.h"

#include <algorithm>
#include <functional>

namespace ns3::nsunit
{

namespace
{

/** Hears a wrong version of a step. */
using Listener = std::function<void(Alteration::Kind, const std::string& what, const Step&)>;

bool
IsKnownFault(const Step& step)
{
    const auto applies = [](const KnownFault& fault) { return fault.Applies(); };
    return std::any_of(step.faults.begin(), step.faults.end(), applies) ||
           std::any_of(step.steps.begin(), step.steps.end(), IsKnownFault);
}

/** Before 3.41, LrWpanMac crashes at the end of a run in which it still holds this response. */
bool
MakesTheEndCrash(const Step& step)
{
    return NSUNIT_NS3_MINOR < 41 && step.name == "mlme-associate-response";
}

/** The end of an <expect>'s window: absolute with `at`, and otherwise from the step's start. */
Time
GetWindowEnd(const Step& step)
{
    return step.at.value_or(step.within.value_or(step.after.value_or(Time()) + Seconds(1)));
}

void
AlterFields(Step step, const Listener& hear)
{
    Notation notation = ParseNotation(step.packet);
    for (Term& layer : notation)
    {
        for (Term& field : layer.terms)
        {
            if (field.condition && field.condition->kind != TermCondition::BIND)
            {
                field.condition->isNegated = !field.condition->isNegated;
                step.packet = FormatNotation(notation);
                hear(Alteration::FIELD, FormatTerm(field), step);
                field.condition->isNegated = !field.condition->isNegated;
            }
        }
    }
}

void
AlterWindow(const Step& step, const Listener& hear)
{
    const Time tick = NanoSeconds(1);
    Step later = step;
    (step.at ? later.at : later.after) = GetWindowEnd(step) + tick;
    later.within.reset();
    later.early = false;
    hear(Alteration::LATER, "a later window", later);

    const Time start = step.at.value_or(step.after.value_or(Time()));
    if (start >= tick)
    {
        Step earlier = step;
        earlier.after.reset();
        (step.at ? earlier.at : earlier.within) = start - tick;
        hear(Alteration::EARLIER, "an earlier window", earlier);
    }
}

void
AlterStatistic(Step step, const Listener& hear)
{
    std::string& condition = step.value.empty() ? step.count : step.value;
    condition = condition.front() == '!' ? condition.substr(1) : "!" + condition;
    hear(Alteration::STATISTIC, step.name + " is " + condition, step);
}

void
AlterCheck(Step step, const Listener& hear)
{
    if (step.kind == Step::EXPECT)
    {
        AlterFields(step, hear);
        AlterWindow(step, hear);
    }
    else if (step.kind == Step::EXPECT_EVENT)
    {
        AlterWindow(step, hear);
    }
    else if (step.kind == Step::EXPECT_STAT)
    {
        AlterStatistic(step, hear);
    }
    else if (step.kind == Step::EXPECT_NOTHING)
    {
        step.kind = Step::EXPECT;
        hear(Alteration::ADDED, "a packet in place of silence", step);
    }
}

/** Alters the step, which is part of the scenario, and puts it back. */
void
AlterStep(Scenario& scenario, Step& step, std::vector<Alteration>& alterations)
{
    const Step original = step;
    const std::string place = original.location.ToString() + ": ";
    AlterCheck(original, [&](auto kind, const std::string& what, const Step& altered) {
        step = altered;
        alterations.push_back({kind, place + what, scenario, original.location});
        step = original;
    });
    if (step.kind == Step::REPEAT)
    {
        for (Step& inner : step.steps)
        {
            AlterStep(scenario, inner, alterations);
        }
    }
    else if (step.kind == Step::ANY_ORDER)
    {
        step.steps.push_back(original.steps.back());
        alterations.push_back({Alteration::ADDED, place + "one more packet", scenario, {}});
        step = original;
    }
}

/** The scenario ends there instead, with a wait in which the packet still comes. */
std::optional<Alteration>
RemoveLastExpect(Scenario scenario)
{
    auto& steps = scenario.steps;
    while (!steps.empty() && steps.back().kind != Step::EXPECT)
    {
        steps.pop_back();
    }
    if (steps.empty())
    {
        return std::nullopt;
    }
    Step wait;
    wait.location = steps.back().location;
    wait.after = GetWindowEnd(steps.back());
    steps.back() = wait;
    return Alteration{Alteration::REMOVED, wait.location.ToString() + ": removed", scenario, {}};
}

} // namespace

std::vector<Alteration>
ListAlterations(const Scenario& scenario)
{
    std::vector<Alteration> alterations;
    Scenario start = scenario;
    start.steps.clear();
    for (const Step& step : scenario.steps)
    {
        if (IsKnownFault(step) || MakesTheEndCrash(step))
        {
            break;
        }
        start.steps.push_back(step);
        AlterStep(start, start.steps.back(), alterations);
    }
    if (const auto removal = RemoveLastExpect(start))
    {
        alterations.push_back(*removal);
    }
    return alterations;
}

} // namespace ns3::nsunit
