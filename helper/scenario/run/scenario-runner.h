// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_RUNNER_H

#include "helper/scenario/run/run-types.h"

// Checking and running a scenario, in this process. Both make a Harness, and both leave the
// scenario's plugins loaded.

namespace ns3::nsunit
{

/** Every mistake that can be found without running an event. It creates and destroys the model. */
std::vector<FileError> CheckScenario(const Scenario& scenario, const RunOptions& options = {});
std::vector<FileError> CheckScenario(const std::string& path, const RunOptions& options = {});

/** Checks and runs. Any mistake or failure is in the result: nothing is thrown. */
Result RunScenario(const Scenario& scenario, const RunOptions& options = {});
Result RunScenario(const std::string& path, const RunOptions& options = {});

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_RUNNER_H
