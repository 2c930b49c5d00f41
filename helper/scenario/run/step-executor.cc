// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/step-executor.h"

#include "model/base/containers.h"

#include <utility>

namespace ns3::nsunit
{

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

StepExecutor::StepExecutor(const Location& start, RunObserver& observer)
    : m_observer(observer),
      m_location(&start)
{
}

Result
StepExecutor::Execute(const std::vector<CompiledStep>& steps, Harness& harness)
{
    const Location file = m_location->WithLine(0);
    m_harness = &harness;
    harness.OnTranscript([this](const TranscriptEntry& entry) { NoteArrival(entry); });
    try
    {
        for (const auto& compiled : steps)
        {
            ExecuteStep(compiled);
        }
        Finish();
        return m_unexpectedPass.value_or(Result{Verdict::PASS, file, ""});
    }
    catch (const FileError& error)
    {
        return {Verdict::ERROR, error.GetLocation(), error.GetCause()};
    }
    catch (const Error& error)
    {
        return {Verdict::ERROR, *m_location, error.what()};
    }
    catch (...)
    {
        return MakeFailure(DescribeException());
    }
}

void
StepExecutor::ExecuteStep(const CompiledStep& compiled)
{
    const KnownFault* fault = FindIf(compiled.step->faults, &KnownFault::Applies);
    if (fault == nullptr)
    {
        return Perform(compiled);
    }
    const KnownFault* outer = std::exchange(m_fault, fault);
    Perform(compiled);
    m_fault = outer;
    if (!m_unexpectedPass)
    {
        m_unexpectedPass = {Verdict::UNEXPECTED_PASS,
                            compiled.step->location,
                            "the step passed, though it is marked as a " +
                                DescribeKnownFault(*fault) +
                                "; remove the <known-fault>, or correct its versions"};
    }
}

void
StepExecutor::Perform(const CompiledStep& compiled)
{
    if (compiled.work)
    {
        m_location = &compiled.step->location;
        m_observer.OnStep(*compiled.step, m_unexpectedPass ? nullptr : m_fault);
        compiled.work();
        return ForgetTakenPackets();
    }
    for (uint64_t i = 0; i < compiled.step->times; ++i)
    {
        for (const auto& inner : compiled.body)
        {
            ExecuteStep(inner);
        }
    }
}

/** A packet that no step took is reported at the step during which it came. */
void
StepExecutor::Finish()
{
    m_observer.OnEnd(*m_location);
    m_harness->Settle();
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

Result
StepExecutor::MakeFailure(const std::string& cause) const
{
    if (m_fault != nullptr)
    {
        return m_unexpectedPass.value_or(
            Result{Verdict::KNOWN_FAULT, *m_location, DescribeKnownFault(*m_fault) + ": " + cause});
    }
    const std::string note = m_unexpectedPass
                                 ? "\n  before that, the known fault at " +
                                       m_unexpectedPass->location.ToString() + " did not show"
                                 : "";
    return {Verdict::FAIL, *m_location, cause + note};
}

} // namespace ns3::nsunit
