// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/static-checks.h"

#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/scenario/error-collector.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

constexpr double MAX_STEPS = 1e8;
constexpr double MAX_IN_ANY_ORDER = 1000;

double
CountSteps(const Step& step)
{
    double count = step.steps.empty() ? 1 : 0;
    for (const auto& inner : step.steps)
    {
        count += CountSteps(inner);
    }
    return count * static_cast<double>(step.times);
}

void
ValidateGroup(const Step& step)
{
    if (step.kind == Step::REPEAT && CountSteps(step) > MAX_STEPS)
    {
        throw Error("<repeat> makes more steps than the limit of 100 million");
    }
    if (step.kind == Step::ANY_ORDER && CountSteps(step) > MAX_IN_ANY_ORDER)
    {
        throw Error("<any-order> expects more packets than the limit of 1000");
    }
    const auto isSilence = [](const Step& inner) { return inner.kind == Step::EXPECT_NOTHING; };
    const size_t silences = std::count_if(step.steps.begin(), step.steps.end(), isSilence);
    if (step.kind == Step::ONE_OF && (silences > 1 || silences == step.steps.size()))
    {
        throw Error("<one-of> takes at least one <expect>, and at most one <expect-nothing>");
    }
}

/** The earliest time at which the step can end, if it starts at now or later. It is not a group. */
Time
GetEarliestEnd(const Step& step, Time now)
{
    const Time delay = step.GetDelay(now);
    if (delay.IsStrictlyNegative() && GetTraits(step).timing != StepTraits::WINDOW)
    {
        throw Error(FormatTime(*step.at) + " is in the past: the steps before take until " +
                    FormatTime(now) + " or later");
    }

    if (delay > Time::Max() - now)
    {
        throw Error("the steps take longer than ns-3's clock can count");
    }
    return now + std::max(delay, Time());
}

void
ValidateSteps(const std::vector<Step>& steps, Time& now, std::vector<FileError>& errors)
{
    for (const auto& step : steps)
    {
        CollectError(errors, step.location, [&] {
            ValidateGroup(step);
            if (step.kind == Step::REPEAT)
            {
                ValidateSteps(step.steps, now, errors);
            }
            else if (step.steps.empty())
            {
                now = GetEarliestEnd(step, now);
            }
        });
    }
}

} // namespace

void
CheckStatically(const Scenario& scenario, std::vector<FileError>& errors)
{
    const auto isNode = [](const ModelSetup& model) { return model.kind == ModelSetup::NODE; };
    const auto nodes = std::count_if(scenario.models.begin(), scenario.models.end(), isNode);
    for (const auto& model : scenario.models)
    {
        if (nodes > 1 && isNode(model) && model.name.empty())
        {
            errors.emplace_back(model.location,
                                "in a scenario with several nodes, each <node> needs a name");
        }
    }
    Time now;
    ValidateSteps(scenario.steps, now, errors);
}

bool
HasCheck(const std::vector<Step>& steps)
{
    return AnyOf(steps, [](const Step& step) { return IsCheck(step) || HasCheck(step.steps); });
}

} // namespace ns3::nsunit
