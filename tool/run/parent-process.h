// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_PARENT_PROCESS_H
#define NSUNIT_TOOL_RUN_PARENT_PROCESS_H

#include "helper/scenario/isolation/job-runner.h"
#include "tool/cli/command.h"

// The program as the parent of scenarios: what commands that run them share.

namespace ns3::nsunit
{

/** --plugin and --plugin-path. */
std::vector<Option> GetPluginOptions();

/** Applies those options to this process. Throws Error for a plugin that does not load. */
void LoadPlugins(const Arguments& arguments);

/** --timeout and --memory, then the plugin options. */
std::vector<Option> GetChildOptions();

Option GetStrictOption();

/** --jobs, then the options of each child. */
std::vector<Option> GetJobOptions();

/**
 * Makes this process ready to fork scenarios as those options say: warm, with its plugins, and
 * taking Ctrl-C as a request to stop.
 */
JobRunnerOptions PrepareProcess(const Arguments& arguments, double defaultTimeout = 60);

/** Runs a job that makes something, and uses its product or says what went wrong. Gives the status.
 */
int RunProducingJob(const Job& job,
                    const Arguments& arguments,
                    const std::function<void(const std::string&)>& use);

/** The signal that has asked the program to stop, or 0. */
int GetStopSignal();

/** The exit status for a run that GetStopSignal has ended. */
int GetStoppedStatus();

/** A shell command that runs one file with the same plugins and limits. */
std::string GetReplayCommand(const Arguments& arguments,
                             const std::string& path,
                             std::optional<uint64_t> run);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_PARENT_PROCESS_H
