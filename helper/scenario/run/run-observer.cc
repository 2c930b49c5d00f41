// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/run-observer.h"

namespace ns3::nsunit
{

ForwardingObserver::ForwardingObserver(RunObserver* next)
    : m_next(next != nullptr ? *next : m_noObserver)
{
}

void
ForwardingObserver::OnSetUp(const Location& location)
{
    m_next.OnSetUp(location);
}

void
ForwardingObserver::OnStart(Harness& harness)
{
    m_next.OnStart(harness);
}

void
ForwardingObserver::OnStep(const Step& step, const Marks& marks)
{
    m_next.OnStep(step, marks);
}

void
ForwardingObserver::OnRuleJudged(const std::string& rule, bool hasHeld)
{
    m_next.OnRuleJudged(rule, hasHeld);
}

void
ForwardingObserver::OnWarning(const Warning& warning)
{
    m_next.OnWarning(warning);
}

void
ForwardingObserver::OnEnd(const Location& location)
{
    m_next.OnEnd(location);
}

void
ForwardingObserver::OnResult(const Result& result)
{
    m_next.OnResult(result);
}

void
ForwardingObserver::OnTranscript(const TranscriptEntry& entry)
{
    m_next.OnTranscript(entry);
}

void
ForwardingObserver::OnSample(const std::string& name, const Sample& sample)
{
    m_next.OnSample(name, sample);
}

} // namespace ns3::nsunit
