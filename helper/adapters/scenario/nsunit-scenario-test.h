// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H
#define NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H

/**
 * @file
 * Runs scenario files as ns-3 test suites, or as tests of any other test library.
 */

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** The result of one scenario, in a form that a test library can report. */
struct ScenarioReport
{
    bool ok = false;           ///< Whether the verdict is `pass`, `known-fault` or `skipped`.
    std::string verdict;       ///< The verdict as the nsunit program prints it, such as `fail`.
    std::string file;          ///< The file of the step that decided the verdict.
    uint32_t line = 0;         ///< The line of that step, or 0 if there is none.
    std::string text;          ///< The cause and the last packets.
    std::string warnings = {}; ///< A line for each check that cannot fail.
};

/** A scenario file as one test. */
struct ScenarioTest
{
    std::string name; ///< A unique name: the path within the folder, in letters, digits and `-`.
    std::string file; ///< The path of the scenario file.

    /**
     * Runs the scenario in a child process. A crash, more than 60 s of wall time or 4 GiB of memory
     * becomes the verdict.
     */
    std::function<ScenarioReport()> run;
};

/**
 * Lists a test for each scenario at a path. It runs none of them.
 *
 * @param path A scenario file, or a folder that is searched at any depth.
 * @param sourceFile Usually `__FILE__`. A relative path is tried from this file's folder first, and
 *     then from the working directory.
 * @return The tests. If there is no scenario, or the path cannot be read, it is one test that fails
 *     and says why.
 */
std::vector<ScenarioTest> ListScenarioTests(const std::string& path,
                                            const std::string& sourceFile = "");

/**
 * Adds an ns-3 test suite for each test that ListScenarioTests returns.
 *
 * @param prefix The start of each suite's name, which is `prefix-name`.
 * @param path A scenario file, or a folder that is searched at any depth.
 * @param sourceFile Usually `__FILE__`. A relative path is tried from this file's folder first, and
 *     then from the working directory.
 * @return Always true, so that the call can initialize a static variable.
 */
bool AddScenarioSuites(const std::string& prefix,
                       const std::string& path,
                       const std::string& sourceFile = "");

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_SCENARIO_NSUNIT_SCENARIO_TEST_H
