// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RUNNER_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RUNNER_H

#include "helper/scenario/isolation/child-limits.h"
#include "helper/scenario/isolation/job-result.h"
#include "helper/scenario/isolation/watchdog.h"
#include "helper/scenario/run/scenario-runner.h"

#include <csignal>
#include <functional>
#include <memory>

// Scenarios in forked children, so that a crash or a hang is one scenario's verdict.

namespace ns3::nsunit
{

/** A scenario to run in a child process. The functions are called in that process. */
struct Job
{
    /** When the job's result includes a timeline. Formatting one is slow. */
    enum TimelineDetail
    {
        NEVER,
        UNLESS_PASSED,
        ALWAYS, ///< With the series too.
    };

    std::string path;
    std::shared_ptr<const Scenario> scenario = {}; ///< When set, no file is read.
    std::optional<uint64_t> run = {};              ///< ns-3's RngRun.
    TimelineDetail timelineDetail = UNLESS_PASSED;

    /** A longer event gives a timeout. Without it, only a step with a known fault has a limit. */
    std::optional<EventLimit> eventLimit = {};

    /** Called when set-up is done and nothing has run. */
    std::function<void(Harness&)> onStart = {};

    /**
     * If set, it is called instead of RunScenario. It must use the given options for any run, and
     * fill in the result or the product. It may throw Error or Failure.
     */
    std::function<void(const Scenario&, const RunOptions&, JobResult&)> action = {};
};

/** How jobs are run. */
struct JobRunnerOptions
{
    size_t children = 1; ///< How many run at the same time.
    ChildLimits limits = {};

    /** When it becomes nonzero, the running jobs are ended and give no result. */
    const volatile sig_atomic_t* stop = nullptr;

    /** If false, jobs run in this process, for a debugger. A crash or a hang is then not caught. */
    bool forks = true;
};

/**
 * Runs the jobs that next returns, until it returns none. Calls done as each job ends, with the
 * job's number. Jobs are numbered from 0 in the order in which next returned them. If a child
 * process cannot be started, the job waits for another to end. If there is none, its verdict is
 * `error`.
 */
void RunJobs(const JobRunnerOptions& runnerOptions,
             const std::function<std::optional<Job>()>& next,
             const std::function<void(size_t, JobResult)>& done);

/** Runs one job. When it is stopped, the verdict is `error`. */
JobResult RunJob(const Job& job, const JobRunnerOptions& runnerOptions = {});

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_JOB_RUNNER_H
