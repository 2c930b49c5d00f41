// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H
#define NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H

/**
 * @file
 * A fixture and matchers for GoogleTest.
 *
 * All the code is in this header, so that the nsunit library does not link GoogleTest.
 */

#include "ns3/nsunit-harness.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

namespace ns3::nsunit
{

/** A GoogleTest fixture that gives each test a new Harness. */
class HarnessTest : public ::testing::Test
{
  protected:
    /**
     * Calls Harness::Finish. If the test has failed or was skipped, it calls Harness::Abandon
     * instead. After a failure it also prints the transcript, unless the last failure's message
     * holds it.
     *
     * @throws Failure If Harness::Finish finds a fault, such as a packet that the test never took.
     */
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

    Harness harness; ///< The harness of this test.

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

/** Wraps one of Observation's Judge functions as a GoogleTest matcher. */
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

/** Prints the warning at the running test's file and line, and adds it to the test's XML report. */
inline void
ReportWarning(const char* message)
{
    if (const auto* test = ::testing::UnitTest::GetInstance()->current_test_info())
    {
        std::cout << test->file() << ":" << test->line() << ": ";
        const int earlier = test->result()->test_property_count();
        ::testing::Test::RecordProperty("warning" + std::to_string(earlier + 1), message);
    }
    std::cout << "warning: " << message << std::endl;
}

inline const bool g_reportsToGoogleTest =
    (SetLateFailureHandler(ReportLateFailure), SetWarningHandler(ReportWarning), true);

} // namespace detail

/**
 * Matches a well-formed packet that fits the pattern, and binds the pattern's variables in the
 * harness.
 *
 * @param pattern The pattern, such as `"udp(dstport=7)"`. The default fits any packet.
 * @return A matcher for an Observation.
 */
inline detail::ObservationMatcher
IsPacket(const Pattern& pattern = {})
{
    return {"a packet " + pattern.GetText(),
            [pattern](const Observation& observation) { return observation.Judge(pattern); }};
}

/**
 * Matches when no packet came.
 *
 * @return A matcher for an Observation.
 */
inline detail::ObservationMatcher
IsNothing()
{
    return {"nothing", [](const Observation& observation) { return observation.JudgeNothing(); }};
}

/**
 * Matches a packet that came between two absolute times, both included.
 *
 * @param first The earliest simulation time.
 * @param last The latest simulation time.
 * @return A matcher for an Observation.
 */
inline detail::ObservationMatcher
CameBetween(Time first, Time last)
{
    const Window window = Between(first, last);
    return {"a packet " + window.Describe(Time()),
            [window](const Observation& observation) { return observation.JudgeTime(window); }};
}

/**
 * Matches a packet that came at exactly one absolute time.
 *
 * @param time The simulation time.
 * @return A matcher for an Observation.
 */
inline detail::ObservationMatcher
CameAt(Time time)
{
    return CameBetween(time, time);
}

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_NSUNIT_GTEST_H
