// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_GTEST_H
#define NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_GTEST_H

#include "ns3/nsunit-scenario-test.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <iostream>

/**
 * At namespace scope, adds a GoogleTest test for a scenario file, or for each in a folder. The path
 * is as for ListScenarioTests: NSUNIT_SCENARIO_TESTS(Tcp, "scenarios/tcp");
 */
#define NSUNIT_SCENARIO_TESTS(suite, path)                                                         \
    [[maybe_unused]] static const bool g_nsunitScenarios##suite =                                  \
        ::ns3::nsunit::AddScenarioTests(#suite, path, __FILE__)

namespace ns3::nsunit
{

namespace detail
{

class ScenarioGoogleTest : public testing::Test
{
  public:
    explicit ScenarioGoogleTest(ScenarioTest test)
        : m_test(std::move(test))
    {
    }

  private:
    void TestBody() override
    {
        const ScenarioReport report = m_test.run();
        RecordProperty("verdict", report.verdict);
        if (!report.ok)
        {
            ADD_FAILURE_AT(report.file.c_str(), static_cast<int>(report.line))
                << report.verdict << ": " << report.text;
        }
        else if (report.verdict != "pass")
        {
            std::cout << report.text.substr(0, report.text.find('\n')) << '\n';
        }
    }

    ScenarioTest m_test;
};

} // namespace detail

/** What NSUNIT_SCENARIO_TESTS calls. Call it before RUN_ALL_TESTS for a path that is found late. */
inline bool
AddScenarioTests(const std::string& suite,
                 const std::string& path,
                 const std::string& sourceFile = "")
{
    for (ScenarioTest& test : ListScenarioTests(path, sourceFile))
    {
        std::replace(test.name.begin(), test.name.end(), '-', '_'); // In a filter, '-' means "not".
        testing::RegisterTest(suite.c_str(),
                              test.name.c_str(),
                              nullptr,
                              nullptr,
                              test.file.c_str(),
                              1,
                              [test] { return new detail::ScenarioGoogleTest(test); });
    }
    return true;
}

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_GTEST_H
