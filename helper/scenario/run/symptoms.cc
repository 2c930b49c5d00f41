// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/symptoms.h"

#include "helper/core/port-events.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/match/cut-tag.h"
#include "model/scenario/xml/step-xml.h"
#include "model/statistics/value-condition.h"

#include "ns3/nsunit-dissection.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

bool
JudgesValue(const Step& step)
{
    return step.kind == Step::EXPECT_STAT || step.kind == Step::EXPECT_INTERRUPT ||
           !step.returns.empty() || !step.error.empty() || AnyOf(step.steps, JudgesValue);
}

/** Whether the step, or one inside it, judges lines of text or an event. */
bool
JudgesText(const Step& step)
{
    return !step.text.empty() || GetTraits(step).content == StepTraits::PARAMETERS ||
           AnyOf(step.steps, JudgesText);
}

bool
HasTime(const Outcome& outcome)
{
    return outcome.kind == Outcome::PACKET || outcome.kind == Outcome::EVENT;
}

std::string
DescribeSymptom(const KnownFault& mark)
{
    std::string text = mark.instead;
    for (const auto& [name, value] : WriteKnownFault(mark).attributes)
    {
        const bool isTime = name == "after" || name == "within" || name == "at";
        text += isTime ? ", " + name + " " + value : "";
    }
    return text;
}

/** The pattern, or nothing if the text is not one. */
std::optional<Pattern>
TryPattern(const std::string& text)
{
    try
    {
        return Pattern(text);
    }
    catch (const Error&)
    {
        return std::nullopt;
    }
}

} // namespace

std::string
DescribeKnownFault(const KnownFault& fault)
{
    if (fault.isAboutLinux)
    {
        return "known difference of Linux (" + fault.ref + ")";
    }
    std::string details = fault.ref;
    AddToList(details, fault.since ? "since ns-" + FormatVersion(*fault.since) : "", "; ");
    AddToList(details, fault.fixedIn ? "fixed in ns-" + FormatVersion(*fault.fixedIn) : "", "; ");
    if (fault.assertions)
    {
        AddToList(details, *fault.assertions ? "with assertions" : "without assertions", "; ");
    }
    return details.empty() ? "known fault" : "known fault (" + details + ")";
}

Result
ToKnownFault(Result result, const std::string& fault)
{
    result.verdict = Verdict::KNOWN_FAULT;
    result.message = fault + ": " + result.message;
    return result;
}

std::string
DescribeOtherSymptoms(const Marks& marks)
{
    std::string text;
    for (const KnownFault* mark : marks)
    {
        text += "\n  this is not the " + DescribeKnownFault(*mark) +
                ", whose symptom is: " + DescribeSymptom(*mark);
    }
    return text;
}

std::optional<Pattern>
ParseSymptom(const KnownFault& mark, const Step& step)
{
    if (mark.GetSymptom() != KnownFault::PATTERN_OR_VALUE || JudgesText(step))
    {
        return std::nullopt;
    }
    try
    {
        return Pattern(mark.instead);
    }
    catch (const Error& error)
    {
        if (!JudgesValue(step) || mark.window)
        {
            throw Error("'instead' is not nothing, crash, hang, wrong-time or ownership-fault, and "
                        "as a pattern it has a mistake: " +
                        std::string(error.what()));
        }
    }
    const ValueCondition checked(mark.instead);
    return std::nullopt;
}

std::string
SuggestSymptom(const Outcome& outcome)
{
    switch (outcome.kind)
    {
    case Outcome::NOTHING:
        return KnownFault::GetName(KnownFault::NOTHING);
    case Outcome::EXCEPTION:
        return KnownFault::GetName(KnownFault::CRASH);
    case Outcome::ENDLESS_EVENTS:
        return KnownFault::GetName(KnownFault::HANG);
    case Outcome::OWNERSHIP_FAULT:
        return KnownFault::GetName(KnownFault::OWNERSHIP_FAULT);
    case Outcome::EVENT:
    case Outcome::OTHER:
        return outcome.value;
    case Outcome::PACKET:
        break;
    }
    const Dissection packet(outcome.frame);
    const auto brief = TryPattern(packet.Summarize());
    const bool isCut = outcome.frame.packet && CountCutBytes(*outcome.frame.packet) != 0;
    return brief && (isCut || brief->Selects(outcome.frame)) ? brief->GetText() : packet.ToString();
}

FailedStep::FailedStep(const Step& step, Time start, Outcome outcome, ScenarioFixture& fixture)
    : m_step(step),
      m_start(start),
      m_outcome(std::move(outcome)),
      m_fixture(fixture)
{
    AwaitPacket(fixture.GetHarness().GetNow());
}

bool
FailedStep::Shows(const KnownFault& mark)
{
    if (mark.window)
    {
        const Window window = m_fixture.Widen(*mark.window);
        AwaitPacket(window.GetEnd(m_start));
        if (HasTime(m_outcome) && window.Judge(m_start, m_outcome.time))
        {
            return false;
        }
    }
    switch (mark.GetSymptom())
    {
    case KnownFault::ANY:
        return true;
    case KnownFault::WRONG_TIME:
        return m_outcome.kind == Outcome::EVENT
                   ? m_step.kind == Step::EXPECT_EVENT && m_outcome.meets(m_step.text)
                   : m_outcome.kind == Outcome::PACKET && IsExpectedBy(m_step);
    case KnownFault::PATTERN_OR_VALUE:
        return Locate(mark.location, [&] { return ShowsPatternOrValue(mark); });
    default:
        return m_outcome.kind != Outcome::OTHER && !HasTime(m_outcome) &&
               SuggestSymptom(m_outcome) == mark.instead;
    }
}

const Outcome&
FailedStep::GetOutcome() const
{
    return m_outcome;
}

const std::string&
FailedStep::GetSequel() const
{
    return m_sequel;
}

void
FailedStep::AwaitPacket(Time end)
{
    const bool isEvent = m_step.kind == Step::EXPECT_EVENT;
    if (m_outcome.kind != Outcome::NOTHING ||
        (GetTraits(m_step).role != StepTraits::PACKET_CHECK && !isEvent))
    {
        return;
    }
    Harness& harness = m_fixture.GetHarness();
    const Time wait = std::max(end - harness.GetNow(), Time());
    try
    {
        if (isEvent)
        {
            detail::EventQueue& queue =
                detail::GetEventQueue(m_fixture.GetPort(m_step), m_step.name);
            if (const auto event = queue.Take(harness.GetNow() + wait))
            {
                m_outcome = queue.ToOutcome(*event);
                m_sequel = "\n  actual:   " + m_outcome.value + ", at " + FormatTime(event->time);
            }
            return;
        }
        const Observation packet = harness.NextPacket(wait);
        m_outcome = ToOutcome(packet);
        if (packet)
        {
            m_sequel = "\n  actual:   " + Dissection(packet.GetFrame()).Summarize() + ", on " +
                       packet.GetPort() + " at " + FormatTime(packet.GetTime());
        }
        else if (!wait.IsZero())
        {
            m_sequel = "\n  nothing came by " + FormatTime(end) + " either";
        }
    }
    catch (const OutcomeFailure& failure)
    {
        m_outcome = failure.outcome;
        m_sequel = "\n  then: " + failure.GetCause();
    }
}

bool
FailedStep::ShowsPatternOrValue(const KnownFault& mark) const
{
    if (const auto pattern = TryPattern(mark.instead); pattern && !JudgesText(m_step))
    {
        return m_outcome.kind == Outcome::PACKET &&
               pattern->Selects(m_outcome.frame, m_fixture.GetHarness().GetVariables());
    }
    return m_outcome.meets && m_outcome.meets(mark.instead);
}

bool
FailedStep::IsExpectedBy(const Step& step) const
{
    if (step.kind != Step::EXPECT && step.kind != Step::EXPECT_SEGMENTS)
    {
        return AnyOf(step.steps, [this](const Step& member) { return IsExpectedBy(member); });
    }
    Variables variables = m_fixture.GetHarness().GetVariables();
    return m_fixture.GetPort(step.port).GetName() == m_outcome.port &&
           !Pattern(step.packet).Judge(m_outcome.frame, variables);
}

} // namespace ns3::nsunit
