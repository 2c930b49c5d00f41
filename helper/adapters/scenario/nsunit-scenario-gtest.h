// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_GTEST_H
#define NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_GTEST_H

/**
 * @file
 * Runs scenario files as GoogleTest tests.
 */

#include "ns3/nsunit-scenario-test.h"

#include <algorithm>
#include <gtest/gtest.h>
#include <iostream>

/**
 * Adds a GoogleTest test for each scenario at a path. Use it at namespace scope, as in
 * `NSUNIT_SCENARIO_TESTS(Tcp, "scenarios/tcp");`. If there is no scenario, it adds one test that
 * fails and says so.
 *
 * @param suite The name of the test suite, as an identifier.
 * @param path A scenario file, or a folder that is searched at any depth. A relative path is tried
 *     from the source file's folder first, and then from the working directory.
 */
#define NSUNIT_SCENARIO_TESTS(suite, path)                                                         \
    [[maybe_unused]] static const bool g_nsunitScenarios##suite =                                  \
        ::ns3::nsunit::AddScenarioTests(#suite, path, __FILE__)

namespace ns3::nsunit
{

namespace detail
{

inline void
RunAsGoogleTest(const ScenarioTest& test)
{
    const ScenarioReport report = test.run();
    testing::Test::RecordProperty("verdict", report.verdict);
    std::cout << report.warnings;
    if (report.verdict == "skipped")
    {
        GTEST_SKIP() << report.text;
    }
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
        RunAsGoogleTest(m_test);
    }

    ScenarioTest m_test;
};

} // namespace detail

/**
 * Adds a GoogleTest test for each test that ListScenarioTests returns, with `_` for each `-` in its
 * name. Use it in place of NSUNIT_SCENARIO_TESTS when the path is known only at run time, and call
 * it before RUN_ALL_TESTS.
 *
 * @param suite The name of the test suite.
 * @param path A scenario file, or a folder that is searched at any depth.
 * @param sourceFile Usually `__FILE__`. A relative path is tried from this file's folder first, and
 *     then from the working directory.
 * @return Always true, so that the call can initialize a static variable.
 */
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
