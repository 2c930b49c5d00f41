// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/check-warnings.h"

#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/kernel/value-condition.h"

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
    "no time passes between the last input and the end of this check, so a packet that the model "
    "sends a moment later goes unseen; give the check a duration, such as 1s";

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
    ++m_inputs;
    m_lastInputTime = Simulator::Now();
    m_hasAnswered = false;
}

void
CheckWarnings::NotePacketToModel(const Port& port, const Frame& frame)
{
    m_lastPort = &port;
    m_lastFrame = frame;
    m_lastStep = step;
}

void
CheckWarnings::NoteLostInput(const std::string& input, const std::string& why)
{
    if (!m_lostInput)
    {
        m_lostInput = DescribeLostInput(input, step, Simulator::Now(), why);
    }
}

void
CheckWarnings::NotePacketFromModel()
{
    m_hasAnswered = true;
}

void
CheckWarnings::NotePacketTaken()
{
    m_lostInput.reset();
    m_lastPort = nullptr;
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
    Add(TakeLostInput());
}

void
CheckWarnings::NoteSilenceChecked(const PortPattern& check, const std::vector<PortPattern>& ignored)
{
    NoteSilence();
    Add(WarnOfDoubleBinding(check.pattern));
    AddIfUnmatchable(GetLocation(), check, ignored);
    if (Simulator::Now() == m_lastInputTime)
    {
        Add(NO_TIME_IN_SILENCE);
    }
}

void
CheckWarnings::NoteEnd(bool hasPendingEvents)
{
    // A model that has answered its last input, or has nothing left to do, has had its chance.
    const bool mayStillAnswer = hasPendingEvents && !m_hasAnswered;
    for (const Never& never : m_nevers)
    {
        Add(never.location, TakeLostInput());
        AddIfUnmatchable(never.location, never.check, {});
        if (never.time == Simulator::Now() && (never.inputs == m_inputs || mayStillAnswer))
        {
            Add(never.location, NO_TIME_AFTER_NEVER);
        }
    }
}

Location
CheckWarnings::GetLocation() const
{
    return step ? *step : Location();
}

std::optional<std::string>
CheckWarnings::TakeLostInput()
{
    const Port* port = std::exchange(m_lastPort, nullptr);
    if (!m_lostInput && port && m_knowledge.at(port).explainUnheard)
    {
        if (const auto why = m_knowledge.at(port).explainUnheard(m_lastFrame))
        {
            return DescribeLostInput("the packet sent on " + port->GetName(),
                                     m_lastStep,
                                     m_lastInputTime,
                                     *why);
        }
    }
    return std::exchange(m_lostInput, std::nullopt);
}

} // namespace ns3::nsunit
