// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/step-executor.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/run/symptoms.h"
#include "model/base/containers.h"
#include "model/base/values.h"

#include <algorithm>
#include <cstddef>
#include <utility>

namespace ns3::nsunit
{

namespace
{

bool
TakesPackets(const Step& step)
{
    return GetTraits(step).role == StepTraits::PACKET_CHECK || step.kind == Step::IGNORE ||
           AnyOf(step.steps, TakesPackets);
}

} // namespace

std::string
DescribeException()
{
    try
    {
        throw;
    }
    catch (const Failure& failure)
    {
        return failure.GetCause();
    }
    catch (const std::exception& exception)
    {
        return std::string("the model threw an exception: ") + exception.what();
    }
    catch (...)
    {
        return "the model threw an exception";
    }
}

StepExecutor::StepExecutor(const Location& start)
    : m_location(&start)
{
}

Result
StepExecutor::Execute(const std::vector<CompiledStep>& steps, ScenarioFixture& fixture)
{
    m_fixture = &fixture;
    m_harness = &fixture.GetHarness();
    m_harness->OnTranscript([this](const TranscriptEntry& entry) { NoteArrival(entry); });
    Result result;
    try
    {
        result = ExecuteAll(steps);
    }
    catch (const FileError& error)
    {
        result = {Verdict::ERROR, error.GetLocation(), error.GetCause()};
    }
    catch (const Error& error)
    {
        result = {Verdict::ERROR, *m_location, error.what()};
    }
    ReportNevers();
    fixture.GetObserver().OnResult(result);
    return result;
}

Result
StepExecutor::ExecuteAll(const std::vector<CompiledStep>& steps)
{
    const Location file = m_location->WithLine(0);
    try
    {
        m_fixture->Start();
        for (m_steps = &steps; m_index < steps.size(); ++m_index)
        {
            ExecuteStep(steps[m_index]);
        }
        Finish();
        return m_unexpectedPass.value_or(Result{Verdict::PASS, file, ""});
    }
    catch (const Error&)
    {
        throw;
    }
    catch (const OutcomeFailure& failure)
    {
        return MakeFailure(failure.GetCause(), failure.outcome);
    }
    catch (const Failure& failure)
    {
        return MakeFailure(failure.GetCause(), {});
    }
    catch (...)
    {
        return MakeFailure(DescribeException(), {Outcome::EXCEPTION});
    }
}

void
StepExecutor::ExecuteStep(const CompiledStep& compiled)
{
    Marks marks;
    for (const KnownFault& fault : compiled.step->faults)
    {
        marks.insert(marks.end(), fault.Applies() ? 1 : 0, &fault);
    }
    if (marks.empty())
    {
        return Perform(compiled);
    }
    const Marks outer = std::exchange(m_marks, marks);
    Perform(compiled);
    m_marks = outer;
    if (!m_unexpectedPass)
    {
        m_unexpectedPass = {
            Verdict::UNEXPECTED_PASS,
            compiled.step->location,
            "the step passed, though it is marked as a " + DescribeKnownFault(*marks[0]) +
                (marks[0]->isAboutLinux ? "; remove the <linux-differs>"
                                        : "; remove the <known-fault>, or correct its versions")};
    }
}

void
StepExecutor::Perform(const CompiledStep& compiled)
{
    const Step& step = *compiled.step;
    if (!compiled.work)
    {
        for (uint64_t i = 0; i < step.times; ++i)
        {
            for (const auto& inner : compiled.body)
            {
                ExecuteStep(inner);
            }
        }
        return;
    }
    m_step = &step;
    m_start = m_harness->GetNow();
    m_location = m_harness->GetCore().warnings.step = &step.location;
    if (step.kind == Step::NEVER && !Contains(m_nevers, &step))
    {
        m_nevers.push_back(&step);
    }
    m_fixture->GetObserver().OnStep(step, m_unexpectedPass ? Marks() : m_marks);
    compiled.work();
    ReportHeld(step);
    ForgetTakenPackets();
}

void
StepExecutor::ReportHeld(const Step& step)
{
    if (!step.rule.empty() && step.kind != Step::NEVER && IsCheck(step))
    {
        m_fixture->GetObserver().OnRuleJudged(step.rule, true);
    }
    if (step.kind != Step::ONE_OF) // It reports its own choice.
    {
        for (const Step& member : step.steps)
        {
            ReportHeld(member);
        }
    }
}

void
StepExecutor::ReportNevers()
{
    for (size_t i = 0; i < m_nevers.size(); ++i)
    {
        const bool isBroken = m_harness->GetCore().GetBrokenNevers().count(i) != 0;
        if (!m_nevers[i]->rule.empty() && (isBroken || m_hasReachedEnd))
        {
            m_fixture->GetObserver().OnRuleJudged(m_nevers[i]->rule, !isBroken);
        }
    }
}

/** A packet that no step took is reported at the step during which it came. */
void
StepExecutor::Finish()
{
    m_fixture->GetObserver().OnEnd(*m_location);
    m_harness->Settle();
    m_hasReachedEnd = true;
    ForgetTakenPackets();
    const Arrival* oldest = nullptr;
    for (const auto& [port, arrivals] : m_arrivals)
    {
        if (!arrivals.empty() && (oldest == nullptr || arrivals.front().time < oldest->time))
        {
            oldest = &arrivals.front();
            m_location = oldest->step;
        }
    }
    m_fixture->GetObserver().OnResult({Verdict::PASS, *m_location, ""});
    m_harness->Finish();
}

void
StepExecutor::NoteArrival(const TranscriptEntry& entry)
{
    if (entry.kind == TranscriptEntry::FROM_MODEL)
    {
        m_arrivals[entry.port].push_back({entry.time, entry.frame.packet->GetUid(), m_location});
    }
}

void
StepExecutor::ForgetTakenPackets()
{
    for (auto& [port, arrivals] : m_arrivals)
    {
        if (arrivals.empty())
        {
            continue;
        }
        const Observation waiting = m_harness->GetPort(port).Peek();
        while (!arrivals.empty() && (!waiting || arrivals.front().time != waiting.GetTime() ||
                                     arrivals.front().uid != waiting.GetFrame().packet->GetUid()))
        {
            arrivals.pop_front();
        }
    }
}

void
StepExecutor::WarnOfHiddenPacket()
{
    const auto takesPackets = [](const CompiledStep& later) { return TakesPackets(*later.step); };
    if (std::any_of(m_steps->begin() + static_cast<ptrdiff_t>(m_index),
                    m_steps->end(),
                    takesPackets))
    {
        return;
    }
    for (const auto& [port, arrivals] : m_arrivals)
    {
        if (!arrivals.empty() && arrivals.front().time < m_start)
        {
            m_harness->GetCore().warnings.Add(
                *arrivals.front().step,
                "the known fault hides another failure: no step takes the packet that came on " +
                    port + " at " + FormatTime(arrivals.front().time) +
                    "; expect it, or ignore it");
        }
    }
}

Result
StepExecutor::MakeFailure(const std::string& cause, const Outcome& outcome)
{
    Result result{Verdict::FAIL,
                  *m_location,
                  cause,
                  m_hasReachedEnd ? "" : SuggestSymptom(outcome)};
    if (!m_marks.empty())
    {
        FailedStep failed(*m_step, m_start, outcome, *m_fixture);
        const auto* shown =
            FindIf(m_marks, [&](const KnownFault* mark) { return failed.Shows(*mark); });
        result.message += failed.GetSequel();
        result.symptom = SuggestSymptom(failed.GetOutcome());
        if (shown)
        {
            WarnOfHiddenPacket();
            return m_unexpectedPass.value_or(ToKnownFault(result, DescribeKnownFault(**shown)));
        }
        result.message += DescribeOtherSymptoms(m_marks);
    }
    if (m_unexpectedPass)
    {
        result.message += "\n  before that, the known fault at " +
                          m_unexpectedPass->location.ToString() + " did not show";
    }
    return result;
}

} // namespace ns3::nsunit
