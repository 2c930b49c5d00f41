// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-test-case.h"

namespace ns3::nsunit
{

namespace
{

void
Require(const Observation& observation, const std::optional<std::string>& cause)
{
    if (cause)
    {
        throw Failure(*cause, observation.GetTranscript());
    }
}

} // namespace

HarnessTestCase::HarnessTestCase(const std::string& name, const char* file, int line)
    : TestCase(name),
      m_file(file),
      m_line(line)
{
}

bool
HarnessTestCase::Attempt(const std::function<void()>& statement,
                         const char* text,
                         const char* file,
                         int line)
{
    try
    {
        statement();
        return true;
    }
    catch (const std::exception& failure)
    {
        ReportTestFailure(text, "", "", failure.what(), file, line);
        return false;
    }
}

void
HarnessTestCase::RequirePacket(const Observation& observation, const Pattern& pattern)
{
    Require(observation, observation.Judge(pattern));
}

void
HarnessTestCase::RequireNothing(const Observation& observation)
{
    Require(observation, observation.JudgeNothing());
}

void
HarnessTestCase::DoRun()
{
    const auto test = [this] {
        Harness harness;
        DoTest(harness);
        IsStatusFailure() ? harness.Abandon() : harness.Finish();
    };
    Attempt(test, GetName().c_str(), m_file, m_line);
}

} // namespace ns3::nsunit
