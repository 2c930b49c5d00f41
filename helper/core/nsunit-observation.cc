// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-observation.h"

#include "helper/core/harness-core.h"
#include "helper/core/ns3-header-reader.h"
#include "model/base/values.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-error.h"

#include <ostream>

namespace ns3::nsunit
{

Observation::operator bool() const
{
    return static_cast<bool>(m_frame.packet);
}

Time
Observation::GetTime() const
{
    return m_time;
}

const std::string&
Observation::GetPort() const
{
    return m_port;
}

const Frame&
Observation::GetFrame() const
{
    if (!*this)
    {
        throw Failure("no packet: " + DescribeSilence(), GetTranscript());
    }
    return m_frame;
}

uint64_t
Observation::GetNumber(const std::string& field) const
{
    const Dissection dissection(GetFrame());
    try
    {
        return dissection.GetNumber(field);
    }
    catch (const Failure& failure)
    {
        throw Failure(failure.GetCause(), GetTranscript());
    }
}

std::optional<std::string>
Observation::Judge(const Pattern& pattern) const
{
    if (!*this)
    {
        const std::string& text = pattern.GetText();
        return "no packet: " + DescribeSilence() +
               "\n  expected: " + (text.empty() ? "any packet" : text);
    }
    const auto core = m_core.lock();
    if (core)
    {
        core->warnings.Add(WarnOfDoubleBinding(pattern));
    }
    Variables none;
    const auto mismatch = pattern.Judge(m_frame, core ? core->variables : none);
    if (!mismatch)
    {
        return std::nullopt;
    }
    return "wrong content on " + m_port + " at " + FormatTime(m_time) + ": " + *mismatch;
}

std::optional<std::string>
Observation::JudgeTime(const Window& window, Time start) const
{
    if (!*this)
    {
        return "no packet: " + DescribeSilence() + "; expected one " + window.Describe(start);
    }
    const auto mismatch = window.Judge(start, m_time);
    if (!mismatch)
    {
        return std::nullopt;
    }
    return "wrong time on " + m_port + ": " + *mismatch +
           "\n  packet: " + Dissection(m_frame).Summarize();
}

std::optional<std::string>
Observation::JudgeSender(const std::string& from) const
{
    const Address wanted = ParseSocketAddress(from);
    if (!*this)
    {
        return "no packet: " + DescribeSilence() + "; expected one from " + from;
    }
    if (FitsAddress(wanted, m_sender))
    {
        return std::nullopt;
    }
    return "wrong sender on " + m_port + " at " + FormatTime(m_time) + ": " +
           (m_sender.IsInvalid() ? "only what a socket reads has one"
                                 : "it is " + FormatAddress(m_sender)) +
           ", expected " + from;
}

std::optional<std::string>
Observation::JudgeNothing() const
{
    if (!*this)
    {
        if (const auto core = m_core.lock())
        {
            core->NoteNothingChecked(m_port);
        }
        return std::nullopt;
    }
    return "unexpected packet on " + m_port + " at " + FormatTime(m_time) + ": " +
           Dissection(m_frame).Summarize();
}

std::string
Observation::GetTranscript() const
{
    const auto core = m_core.lock();
    return core ? core->transcript.ToString() : "";
}

void
Observation::Read(std::initializer_list<Header*> headers) const
{
    if (const auto cause = ReadHeaders(GetFrame(), headers))
    {
        throw Failure(*cause + "\n  packet: " + Dissection(m_frame).Summarize(), GetTranscript());
    }
}

std::string
Observation::DescribeSilence() const
{
    return "nothing came on " + (m_port.empty() ? "any port" : m_port) + " by " +
           FormatTime(m_time);
}

std::ostream&
operator<<(std::ostream& os, const Observation& observation)
{
    return os << (observation ? Dissection(observation.m_frame).Summarize()
                              : observation.DescribeSilence());
}

} // namespace ns3::nsunit
