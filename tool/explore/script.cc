// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/script.h"

#include "model/base/containers.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "model/packet/resolve/spelling.h"

#include "ns3/nsunit-harness.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_INPUTS = 1000;

void
Substitute(TermValue& expression, const Variables& variables)
{
    for (TermValue::Operand& operand : expression.operands)
    {
        if (operand.isVariable)
        {
            bool isSubtracted = operand.isSubtracted;
            operand = ParseCondition(variables.GetText(operand.text)).low.operands.at(0);
            operand.isSubtracted = isSubtracted != operand.isSubtracted;
        }
    }
}

void
Substitute(std::vector<Term>& terms, const Variables& variables)
{
    for (Term& term : terms)
    {
        if (term.condition)
        {
            Substitute(term.condition->low, variables);
            Substitute(term.condition->high, variables);
        }
        Substitute(term.terms, variables);
    }
}

std::string
WithoutVariables(const std::string& text, const Variables& variables)
{
    if (text.find('$') == std::string::npos)
    {
        return text;
    }
    Notation notation = ParseNotation(text);
    Substitute(notation, variables);
    return FormatNotation(notation);
}

/**
 * The frame with all its fields. If decoding it would lose a layer that the step names, the step's
 * own text is returned.
 */
std::string
FormatInFull(const Frame& frame, const std::string& written)
{
    Notation named = NormalizeSpelling(ParseNotation(written));
    const Notation tags = TakeTags(named);
    for (const Term& start : named)
    {
        Notation full =
            ToNotation(frame, Detail::COMPLETE, start.name == "payload" ? "" : start.name);
        auto isInFull = [&](const Term& layer) {
            return layer.name == "payload" || FindBy(full, &Term::name, layer.name);
        };
        if (std::all_of(named.begin(), named.end(), isInFull))
        {
            Append(full, tags);
            return FormatNotation(full);
        }
    }
    return written;
}

/** Records each input when its step ends, since only then are its time and its packet known. */
class InputRecorder : public ForwardingObserver
{
  public:
    InputRecorder(std::vector<Step>& steps, RunObserver* next)
        : ForwardingObserver(next),
          m_steps(steps)
    {
    }

    void OnStart(Harness& harness) override
    {
        m_harness = &harness;
        ForwardingObserver::OnStart(harness);
    }

    void OnStep(const Step& step, const Marks& marks) override
    {
        ForwardingObserver::OnStep(step, marks);
        EndStep();
        m_step = &step;
    }

    void OnEnd(const Location& location) override
    {
        ForwardingObserver::OnEnd(location);
        EndStep();
        Step& last = m_steps.emplace_back();
        last.kind = Step::EXPECT_NO_CRASH;
        last.after = EndDelay().value_or(MilliSeconds(1));
    }

    void OnTranscript(const TranscriptEntry& entry) override
    {
        ForwardingObserver::OnTranscript(entry);
        if (m_step != nullptr && IsSend(*m_step) && entry.kind == TranscriptEntry::TO_MODEL &&
            entry.port == m_harness->GetPort(m_step->port).GetName() &&
            !(entry.frame.signal && entry.frame.signal->isReply))
        {
            m_sent = entry.frame;
            m_firstBit = entry.time;
        }
    }

  private:
    std::optional<Time> EndDelay()
    {
        // On a medium, a <send> acts at its frame's first bit and ends at the last.
        const Time action = m_sent ? m_firstBit : m_harness->GetNow();
        const Time delay = action - std::exchange(m_time, m_harness->GetNow());
        return delay.IsZero() ? std::nullopt : std::make_optional(delay);
    }

    void EndStep()
    {
        if (m_step == nullptr ||
            (GetTraits(*m_step).role != StepTraits::INPUT && m_step->kind != Step::NEVER))
        {
            return;
        }
        if (m_steps.size() > MAX_INPUTS)
        {
            throw Error("explore takes a scenario of at most " + std::to_string(MAX_INPUTS) +
                        " inputs");
        }
        Step step = *m_step;
        step.at.reset();
        step.after = EndDelay();
        step.returns = step.error = step.rule = "";
        step.faults.clear();
        step.packet = WithoutVariables(step.packet, m_harness->GetVariables());
        if (step.kind == Step::CALL && step.value.find('$') != std::string::npos &&
            step.value.find('=') != std::string::npos)
        {
            const std::string call =
                WithoutVariables("f(" + step.value + ")", m_harness->GetVariables());
            step.value = call.substr(2, call.size() - 3);
        }
        if (auto sent = std::exchange(m_sent, std::nullopt))
        {
            step.packet = FormatInFull(*sent, step.packet);
        }
        if (step.kind == Step::NEVER && step.after)
        {
            m_steps.emplace_back().after = std::exchange(step.after, std::nullopt);
        }
        m_steps.push_back(step);
    }

    std::vector<Step>& m_steps;
    Harness* m_harness = nullptr;
    const Step* m_step = nullptr;
    std::optional<Frame> m_sent;
    Time m_firstBit;
    Time m_time;
};

} // namespace

bool
IsSend(const Step& step)
{
    return step.kind == Step::SEND;
}

Scenario
MakeScript(const Scenario& scenario, const RunOptions& options, Result& result)
{
    Scenario script = scenario;
    script.steps.clear();
    script.steps.emplace_back().kind = Step::IGNORE;
    InputRecorder recorder(script.steps, options.observer);
    RunOptions recording = options;
    recording.observer = &recorder;
    result = RunScenario(scenario, recording);
    return script;
}

} // namespace ns3::nsunit
