// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-runner.h"
#include "model/base/containers.h"
#include "model/scenario/xml/scenario-finder.h"
#include "model/scenario/xml/scenario-reader.h"

#include <gtest/gtest.h>

namespace ns3::nsunit
{

namespace
{

bool
IsMarkedHere(const Step& step)
{
    return AnyOf(step.faults, &KnownFault::Applies);
}

bool
IsInput(const Step& step)
{
    return GetTraits(step).role == StepTraits::INPUT;
}

/** Turns the last input among the first `end` steps into a wait. False if there is none. */
bool
RemoveLastInput(std::vector<Step>& steps, size_t end)
{
    while (end-- > 0)
    {
        Step& step = steps[end];
        if (IsInput(step))
        {
            Step wait;
            wait.location = step.location;
            wait.after = step.after;
            wait.at = step.at;
            wait.faults = step.faults;
            step = wait;
            return true;
        }
        if (RemoveLastInput(step.steps, step.steps.size()))
        {
            return true;
        }
    }
    return false;
}

// A mark must not hold when the input that leads to the fault is missing.
TEST(KnownFaultMarks, NoneHoldsWithoutItsLastInput)
{
    std::vector<std::string> holding;
    size_t tried = 0;
    for (const ScenarioFile& file : FindScenarios("scenarios"))
    {
        auto scenario = std::make_shared<Scenario>(ReadScenario(file.path));
        const Step* marked = FindIf(scenario->steps, IsMarkedHere);
        if (marked == nullptr ||
            !RemoveLastInput(scenario->steps, marked - scenario->steps.data() + 1))
        {
            continue;
        }
        ++tried;
        if (RunJob({file.path, scenario}).result.verdict == Verdict::KNOWN_FAULT)
        {
            holding.push_back(file.name);
        }
    }
    EXPECT_GE(tried, 50U);
    EXPECT_EQ(holding, std::vector<std::string>());
    RecordProperty("marks", tried);
}

} // namespace

} // namespace ns3::nsunit
