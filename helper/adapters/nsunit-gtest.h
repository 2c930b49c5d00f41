// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H
#define NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H

// GoogleTest's front end: a fixture and matchers. It is all in this header, so that the library
// does not link GoogleTest.

#include "ns3/nsunit-harness.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace ns3::nsunit
{

/** A fixture with a fresh harness for each test. */
class HarnessTest : public ::testing::Test
{
  protected:
    /** Finishes the harness. After a failure, it prints the transcript instead. */
    void TearDown() override
    {
        if (!HasFailure() && !IsSkipped())
        {
            harness.Finish();
            return;
        }
        if (HasFailure() && !HasPrintedTranscript())
        {
            std::cout << harness.GetTranscript() << std::endl;
        }
        harness.Abandon();
    }

    Harness harness;

  private:
    bool HasPrintedTranscript() const
    {
        const auto* result = ::testing::UnitTest::GetInstance()->current_test_info()->result();
        const std::string last =
            result->GetTestPartResult(result->total_part_count() - 1).message();
        return last.find(harness.GetTranscript()) != std::string::npos;
    }
};

namespace detail
{

/** Gives one of Observation's judgements the shape of a matcher. */
class ObservationMatcher
{
  public:
    using is_gtest_matcher = void;
    using Judge = std::function<std::optional<std::string>(const Observation&)>;

    ObservationMatcher(std::string description, Judge judge)
        : m_description(std::move(description)),
          m_judge(std::move(judge))
    {
    }

    bool MatchAndExplain(const Observation& observation, std::ostream* explanation) const
    {
        const auto cause = m_judge(observation);
        if (cause && explanation)
        {
            *explanation << "\n" << *cause << "\n" << observation.GetTranscript();
        }
        return !cause;
    }

    void DescribeTo(std::ostream* os) const
    {
        *os << "is " << m_description;
    }

    void DescribeNegationTo(std::ostream* os) const
    {
        *os << "is not " << m_description;
    }

  private:
    std::string m_description;
    Judge m_judge;
};

inline void
ReportLateFailure(const char* message)
{
    ADD_FAILURE() << message;
}

inline const bool g_reportsLateFailures = (SetLateFailureHandler(ReportLateFailure), true);

} // namespace detail

/** A well-formed packet that matches. It binds the pattern's variables in the harness. */
inline detail::ObservationMatcher
IsPacket(const Pattern& pattern = {})
{
    return {"a packet " + pattern.GetText(),
            [pattern](const Observation& observation) { return observation.Judge(pattern); }};
}

/** No packet. */
inline detail::ObservationMatcher
IsNothing()
{
    return {"nothing", [](const Observation& observation) { return observation.JudgeNothing(); }};
}

/** A packet that came between these absolute times, both included. */
inline detail::ObservationMatcher
CameBetween(Time first, Time last)
{
    const Window window = Between(first, last);
    return {"a packet " + window.Describe(Time()),
            [window](const Observation& observation) { return observation.JudgeTime(window); }};
}

inline detail::ObservationMatcher
CameAt(Time time)
{
    return CameBetween(time, time);
}

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H
