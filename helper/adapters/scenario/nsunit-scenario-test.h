// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H
#define NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** How a scenario fared, for a test library. */
struct ScenarioReport
{
    bool ok = false;     ///< The verdict is pass or known-fault.
    std::string verdict; ///< As the nsunit program spells it.
    std::string file;    ///< With line, the step that decided the verdict.
    uint32_t line = 0;
    std::string text; ///< The cause and the last packets.
};

/** A scenario file as one test. */
struct ScenarioTest
{
    std::string name; ///< Its path in the folder as letters, digits and '-'; no two are the same.
    std::string file;
    /** Runs it in a child process, so that a crash, or a hang of 60 s, is its verdict. */
    std::function<ScenarioReport()> run;
};

/**
 * A test for a scenario file, or for each in a folder at any depth. A relative path starts at the
 * folder of sourceFile, which is usually __FILE__, or else at the working directory. Where there is
 * no scenario, the result is one test that fails and says so.
 */
std::vector<ScenarioTest> ListScenarioTests(const std::string& path,
                                            const std::string& sourceFile = "");

/**
 * Adds an ns-3 test suite, called prefix-name, for each of those tests. Returns true, so that it
 * can initialize a static variable.
 */
bool AddScenarioSuites(const std::string& prefix,
                       const std::string& path,
                       const std::string& sourceFile = "");

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H
