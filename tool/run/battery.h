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
    Job job; ///< The template for each job. The runner sets the path and the run.

    /** The first value of ns-3's RngRun. If unset, each scenario runs once, as its file says. */
    std::optional<uint64_t> firstRun;
    uint64_t runs = 1;

    std::string system; ///< For Report::system.
    bool isVerbose = false;
    bool isStrict = false;
};

/**
 * Runs the battery, and prints each scenario in file order. After an interruption, the report holds
 * the scenarios that had ended or had already failed a run.
 */
Report RunBattery(const Battery& battery, const Arguments& arguments, Terminal& terminal);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_BATTERY_H
