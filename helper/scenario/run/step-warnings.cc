// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/step-warnings.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/run/symptoms.h"
#include "model/base/containers.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

/** Whether the step can let time pass. */
bool
MayTakeTime(const Step& step)
{
    return GetTraits(step).timing == StepTraits::WINDOW || step.kind == Step::EXPECT_OUTPUT ||
           !step.GetDelay(Time()).IsZero();
}

bool
IsAnyWrongCount(const std::string& symptom, const std::string& expected)
{
    return WarnOfAnyCount(symptom) || symptom == "!" + expected;
}

class WarningFinder
{
  public:
    explicit WarningFinder(ScenarioFixture& fixture)
        : m_fixture(fixture),
          m_warnings(fixture.GetHarness().GetCore().warnings)
    {
    }

    void Visit(const std::vector<Step>& steps)
    {
        for (const Step& step : steps)
        {
            VisitMarks(step);
            if (step.kind != Step::REPEAT)
            {
                VisitPatterns(step, step.location);
                VisitTiming(step);
                continue;
            }
            const size_t before = m_activeSteps;
            Visit(step.steps);
            if (step.times > 1 && m_activeSteps != before)
            {
                m_idleNevers.clear();
            }
        }
    }

    void Finish()
    {
        for (const Step* never : m_idleNevers)
        {
            m_warnings.Add(never->location, CheckWarnings::NO_TIME_AFTER_NEVER);
        }
    }

  private:
    /** A filter's step covers all ports unless it names one. An <expect> has the first. */
    PortPattern GetPortPattern(const Step& step)
    {
        const bool isOnAll = step.port.empty() && GetTraits(step).role != StepTraits::PACKET_CHECK;
        return {isOnAll ? nullptr : &m_fixture.GetPort(step.port), step.packet};
    }

    void VisitMarks(const Step& step)
    {
        for (const KnownFault& mark : step.faults)
        {
            if (mark.GetSymptom() == KnownFault::ANY)
            {
                m_warnings.Add(mark.location, UNNAMED_SYMPTOM);
            }
            if (const auto pattern = ParseSymptom(mark, step))
            {
                m_warnings.Add(mark.location, WarnOfDoubleBinding(*pattern));
            }
            else if (mark.GetSymptom() == KnownFault::PATTERN_OR_VALUE && !step.count.empty() &&
                     step.value.empty() && IsAnyWrongCount(mark.instead, step.count))
            {
                m_warnings.Add(mark.location,
                               "this <known-fault> accepts every wrong count; give the count that "
                               "the model has");
            }
            if (mark.GetSymptom() == KnownFault::ANY || step.kind != Step::EXPECT)
            {
                continue;
            }
            if (const auto cause = m_warnings.ExplainUnmatchable(GetPortPattern(step), m_ignored))
            {
                m_warnings.Add(mark.location, "the step that this marks can never pass: " + *cause);
            }
        }
    }

    /** A run knows only the group that is running, so its members' warnings are located there. */
    void VisitPatterns(const Step& step, const Location& location)
    {
        if (step.kind == Step::IGNORE)
        {
            m_ignored.push_back(GetPortPattern(step));
        }
        else if (step.kind == Step::NEVER || step.kind == Step::EXPECT_NOTHING)
        {
            m_warnings.AddIfUnmatchable(location,
                                        GetPortPattern(step),
                                        step.kind == Step::NEVER ? std::vector<PortPattern>()
                                                                 : m_ignored);
        }
        else if (!step.count.empty())
        {
            m_warnings.Add(location, WarnOfAnyCount(step.count));
        }
        if (GetTraits(step).role != StepTraits::INPUT &&
            std::count(step.packet.begin(), step.packet.end(), '?') > 1)
        {
            m_warnings.Add(location, WarnOfDoubleBinding(step.packet));
        }
        for (const Step& member : step.steps)
        {
            VisitPatterns(member, location);
        }
    }

    void VisitTiming(const Step& step)
    {
        const bool isInput = GetTraits(step).role == StepTraits::INPUT;
        if (isInput || MayTakeTime(step))
        {
            ++m_activeSteps;
            m_idleNevers.clear();
            m_mayHaveWaited = !isInput;
        }
        if (step.kind == Step::NEVER)
        {
            m_idleNevers.push_back(&step);
        }
        if (step.kind == Step::EXPECT_NOTHING && !m_mayHaveWaited)
        {
            m_warnings.Add(step.location, CheckWarnings::NO_TIME_IN_SILENCE);
        }
    }

    ScenarioFixture& m_fixture;
    CheckWarnings& m_warnings;
    std::vector<PortPattern> m_ignored;
    size_t m_activeSteps = 0;              ///< Inputs, and steps that can let time pass.
    std::vector<const Step*> m_idleNevers; ///< Those that no such step has followed.
    bool m_mayHaveWaited = false;          ///< Time may have passed since the last input.
};

} // namespace

void
FindStepWarnings(const std::vector<Step>& steps, ScenarioFixture& fixture)
{
    WarningFinder finder(fixture);
    finder.Visit(steps);
    finder.Finish();
}

} // namespace ns3::nsunit
