// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_BATTERY_H
#define NSUNIT_TOOL_RUN_BATTERY_H

#include "helper/scenario/isolation/job-runner.h"
#include "tool/cli/command.h"
#include "tool/reports/terminal.h"

namespace ns3::nsunit
{

/** Scenarios to run, and how. */
struct Battery
{
    std::vector<ScenarioFile> files;
    JobRunnerOptions runnerOptions;
    Job job; ///< What each job is, but for its path and run.

    /** The first random run. Without one, each scenario runs once, as its file says. */
    std::optional<uint64_t> firstRun;
    uint64_t runs = 1;

    bool isVerbose = false;
};

/** Runs it, printing each scenario in file order. After an interruption, has what had ended. */
Report RunBattery(const Battery& battery, const Arguments& arguments, Terminal& terminal);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_BATTERY_H
