// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/check-warnings.h"

#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/kernel/stepper.h"
#include "model/statistics/value-condition.h"

#include "ns3/nsunit-port.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_WARNINGS = 50;

std::string
DescribeLostInput(const std::string& input, const Location* step, Time time, const std::string& why)
{
    return "this silence shows nothing: " + input +
           (step ? " at line " + std::to_string(step->GetLine()) : " at " + FormatTime(time)) +
           " never reached the model, because " + why;
}

} // namespace

const char* const CheckWarnings::NO_TIME_IN_SILENCE =
    "no time passes between the last input and the end of this check, so what the model "
    "does a moment later goes unseen; give the check some time, such as 1s";

const char* const CheckWarnings::NO_TIME_AFTER_NEVER =
    "no time passes after this <never>, so the packet that it forbids has no chance to come; put "
    "it before the inputs, and end the test with a wait";

std::string
Warning::ToString() const
{
    const std::string place = location.ToString();
    return (place.empty() ? "" : place + ": ") + "warning: " + message;
}

std::optional<std::string>
WarnOfAnyCount(const std::string& condition)
{
    if (!ValueCondition(condition).HoldsForAnyCount())
    {
        return std::nullopt;
    }
    return "this check cannot fail: every count is in " + condition +
           "; write 1.. for at least one";
}

std::string
ExplainRefusal(const CallResult& result)
{
    return "the call was refused, with " +
           (result.error == Socket::ERROR_NOTERROR ? "the result " + std::to_string(result.returns)
                                                   : result.GetErrorName()) +
           "; correct the call, or check its result if the refusal is meant";
}

CheckWarnings::CheckWarnings(const Stepper& stepper)
    : m_stepper(stepper)
{
}

void
CheckWarnings::Add(const Location& location, const std::optional<std::string>& message)
{
    if (!message || m_warnings.size() >= MAX_WARNINGS)
    {
        return;
    }
    const Warning warning{location, *message};
    if (!FindBy(m_warnings, &Warning::ToString, warning.ToString()))
    {
        m_warnings.push_back(warning);
        observer(warning);
    }
}

void
CheckWarnings::Add(const std::optional<std::string>& message)
{
    if (message)
    {
        Add(GetLocation(), message);
    }
}

const std::vector<Warning>&
CheckWarnings::GetAll() const
{
    return m_warnings;
}

void
CheckWarnings::AddPort(const Port& port)
{
    m_ports.push_back(&port);
    m_knowledge.try_emplace(&port);
}

void
CheckWarnings::DescribePort(const Port& port, PortKnowledge knowledge)
{
    m_knowledge[&port] = std::move(knowledge);
}

std::optional<std::string>
CheckWarnings::ExplainUnmatchable(const PortPattern& check,
                                  const std::vector<PortPattern>& ignored) const
{
    if (check.pattern.GetText().empty() && ignored.empty())
    {
        return std::nullopt;
    }
    std::vector<CheckedPort> ports;
    for (const Port* port : m_ports)
    {
        if (!check.AppliesTo(*port))
        {
            continue;
        }
        const auto& getTraffic = m_knowledge.at(port).getTraffic;
        ports.push_back({port->GetName(), getTraffic ? getTraffic() : PortTraffic(), {}});
        for (const PortPattern& each : ignored)
        {
            if (each.AppliesTo(*port))
            {
                ports.back().ignored.push_back(each.pattern);
            }
        }
    }
    return ExplainNoMatch(check.pattern, ports);
}

void
CheckWarnings::AddIfUnmatchable(const Location& location,
                                const PortPattern& check,
                                const std::vector<PortPattern>& ignored)
{
    if (const auto cause = ExplainUnmatchable(check, ignored))
    {
        Add(location, "this check cannot fail: " + *cause);
    }
}

void
CheckWarnings::NoteInput()
{
    WarnIfStopped();
    ++m_inputs;
    m_lastInputTime = Simulator::Now();
    m_hasAnswered = false;
}

Time
CheckWarnings::GetLastInputTime() const
{
    return m_lastInputTime;
}

void
CheckWarnings::NotePacketToModel(const Port& port, const Frame& frame)
{
    EraseIf(m_lostInputs,
            [&](const LostInput& lost) { return lost.port == &port && lost.isEarlier; });
    m_lastPort = &port;
    m_lastFrame = frame;
    m_lastStep = step;
}

void
CheckWarnings::NoteLostInput(const Port& port, const std::string& input, const std::string& why)
{
    EraseIf(m_lostInputs,
            [&](const LostInput& lost) { return lost.port == &port && lost.isEarlier; });
    if (!FindBy(m_lostInputs, &LostInput::port, &port))
    {
        m_lostInputs.push_back({&port, DescribeLostInput(input, step, Simulator::Now(), why)});
    }
}

void
CheckWarnings::NotePacketFromModel()
{
    WarnIfStopped();
    m_hasAnswered = true;
}

void
CheckWarnings::NotePacketTaken(const Port& port)
{
    EraseIf(m_lostInputs, [&](const LostInput& lost) { return lost.port == &port; });
    for (LostInput& lost : m_lostInputs)
    {
        lost.isEarlier = true;
    }
    m_lastPort = nullptr;
}

void
CheckWarnings::NoteStop()
{
    m_stopTime = m_stopTime.value_or(Simulator::Now());
}

void
CheckWarnings::WarnIfStopped()
{
    if (m_stopTime)
    {
        Add("the model called Simulator::Stop at " +
            FormatTime(*std::exchange(m_stopTime, std::nullopt)) +
            ", where a plain script would end, and the test goes on past it; end the test sooner");
    }
}

void
CheckWarnings::NoteNever(const PortPattern& never)
{
    Add(WarnOfDoubleBinding(never.pattern));
    m_nevers.push_back({never, GetLocation(), Simulator::Now(), m_inputs});
}

void
CheckWarnings::NoteSilence()
{
    Add(TakeLostInput(nullptr));
    if (IsAboutToAct())
    {
        Add(NO_TIME_IN_SILENCE);
    }
}

void
CheckWarnings::NoteSilenceChecked(const PortPattern& check, const std::vector<PortPattern>& ignored)
{
    Add(TakeLostInput(check.port));
    Add(WarnOfDoubleBinding(check.pattern));
    AddIfUnmatchable(GetLocation(), check, ignored);
    Add(WarnIfMute(check));
    if (Simulator::Now() == m_lastInputTime)
    {
        Add(NO_TIME_IN_SILENCE);
    }
}

void
CheckWarnings::NoteEnd()
{
    // A model that has answered its last input, or has nothing left to do, has had its chance.
    const bool mayStillAnswer = m_stepper.GetNextEventTime() && !m_hasAnswered;
    for (const Never& never : m_nevers)
    {
        Add(never.location, TakeLostInput(never.check.port));
        AddIfUnmatchable(never.location, never.check, {});
        Add(never.location, WarnIfMute(never.check));
        if (never.time == Simulator::Now() && (never.inputs == m_inputs || mayStillAnswer))
        {
            Add(never.location, NO_TIME_AFTER_NEVER);
        }
        else if (IsAboutToAct())
        {
            Add(never.location,
                "no time passes between the last input and the end of the test, so this <never> "
                "misses a packet that the model sends a moment later; end the test with a wait");
        }
    }
}

bool
CheckWarnings::IsAboutToAct() const
{
    const auto next = m_stepper.GetNextEventTime();
    return m_inputs > 0 && Simulator::Now() == m_lastInputTime && next &&
           *next - m_lastInputTime < reactionTime;
}

std::optional<std::string>
CheckWarnings::WarnIfMute(const PortPattern& check) const
{
    std::optional<std::string> why;
    for (const Port* port : m_ports)
    {
        const auto& explain = m_knowledge.at(port).explainMute;
        if (check.AppliesTo(*port) && !(explain && (why = explain())))
        {
            return std::nullopt;
        }
    }
    return why ? std::optional("this check cannot fail: " + *why) : std::nullopt;
}

Location
CheckWarnings::GetLocation() const
{
    return step ? *step : Location();
}

std::optional<std::string>
CheckWarnings::TakeLostInput(const Port* silent)
{
    const Port* port = std::exchange(m_lastPort, nullptr);
    const auto counts = [silent](const LostInput& lost) {
        return !lost.isEarlier || lost.port == silent;
    };
    if (const LostInput* lost = FindIf(m_lostInputs, counts))
    {
        const std::string warning = lost->warning;
        EraseIf(m_lostInputs, counts);
        return warning;
    }
    if (port && m_knowledge.at(port).explainUnheard)
    {
        if (const auto why = m_knowledge.at(port).explainUnheard(m_lastFrame))
        {
            return DescribeLostInput("the packet sent on " + port->GetName(),
                                     m_lastStep,
                                     m_lastInputTime,
                                     *why);
        }
    }
    return std::nullopt;
}

} // namespace ns3::nsunit
