// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-runner.h"

#include "helper/scenario/isolation/child-pool.h"
#include "helper/scenario/isolation/child-process.h"
#include "helper/scenario/isolation/run-logger.h"
#include "model/scenario/xml/scenario-reader.h"

#include <algorithm>
#include <cstring>
#include <map>
#include <sstream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** A job that is running in a child process. */
struct RunningJob
{
    size_t number = 0;
    Job job;
    SharedRunLog runLog;
    std::optional<JobResult> crashResult; ///< Set while a second child reads the first one's log.
};

std::shared_ptr<const Scenario>
LoadScenario(const Job& job, std::vector<FileError>& errors)
{
    return job.scenario ? job.scenario : std::make_shared<Scenario>(ReadScenario(job.path, errors));
}

void
RunAction(const Job& job,
          const Scenario& scenario,
          const RunOptions& options,
          JobResult& jobResult,
          const SharedRunLog& runLog)
{
    try
    {
        jobResult.result.location = Location(job.path);
        job.action(scenario, options, jobResult);
    }
    catch (const FileError& error)
    {
        jobResult.SetMistakes({error});
    }
    catch (const Error& error)
    {
        jobResult.result = {Verdict::ERROR, Location(job.path), error.what()};
    }
    catch (const Failure& failure)
    {
        jobResult.result = {Verdict::FAIL, runLog.GetLocation(), failure.GetCause()};
    }
}

/** Reads and runs the job's scenario. It is called in the child process, if there is one. */
JobResult
ExecuteJob(const Job& job, SharedRunLog& runLog)
{
    runLog.SetProgress(SharedRunLog::READING, Location(job.path));
    JobResult jobResult;
    std::vector<FileError> errors;
    auto scenario = LoadScenario(job, errors);
    RunLogger logger(*scenario, job, runLog);
    RunOptions options{job.run, &logger};
    if (!errors.empty())
    {
        // The check adds what the reader cannot know to what it has found.
        auto all = CheckScenario(job.path, options);
        jobResult.SetMistakes(all.empty() ? errors : all);
    }
    else if (job.action)
    {
        RunAction(job, *scenario, options, jobResult, runLog);
    }
    else
    {
        jobResult.result = RunScenario(*scenario, options);
    }
    StopWatchdog();
    logger.CompleteJobResult(jobResult);
    return jobResult;
}

/**
 * Reads the log of a child that died, in a second child. The parent cannot decode the log's packets
 * itself: that needs the scenario's plugins and layouts, which must not affect other scenarios.
 */
JobResult
ReadCrashLog(const Job& job, SharedRunLog& runLog, const Result& result)
{
    std::vector<FileError> errors;
    JobResult jobResult;
    jobResult.result = result;
    RunLogger(*LoadScenario(job, errors), job, runLog).CompleteJobResult(jobResult);
    return jobResult;
}

/** The last lines of the output, without those that every NS_FATAL_ERROR prints at its end. */
std::string
GetErrorTail(std::string output)
{
    for (std::string_view noise :
         {"terminate called without an active exception\n", "NS_FATAL, terminating\n"})
    {
        if (size_t place = output.rfind(noise); place != std::string::npos)
        {
            output.erase(place, noise.size());
        }
    }
    return GetLastLines(output);
}

std::string
DescribeExit(const ChildExit& ended, double timeout)
{
    std::ostringstream text;
    if (ended.kind == ChildExit::TIMED_OUT)
    {
        text << "still running after the limit of " << timeout << " s of wall time (--timeout)";
        return text.str();
    }
    if (ended.kind == ChildExit::EXITED)
    {
        text << "the model ended the process with exit(" << ended.code << ")";
    }
    else
    {
        text << "the model crashed: " << strsignal(ended.code) << " (signal " << ended.code << ")"
             << (ended.code == SIGKILL ? ", perhaps for lack of memory" : "");
    }
    std::string tail = GetErrorTail(ended.output);
    return text.str() + (tail.empty() ? "" : "\n" + tail);
}

Result
ClassifyExit(const ChildExit& ended, const RunningJob& running, double timeout)
{
    Result result{ended.kind == ChildExit::TIMED_OUT ? Verdict::TIMEOUT : Verdict::CRASH,
                  running.runLog.GetLocation(),
                  DescribeExit(ended, timeout)};
    if (running.runLog.GetProgress().isStuck)
    {
        result = {Verdict::TIMEOUT, result.location, "an event does not end"};
    }
    if (result.location.GetFile().empty())
    {
        result.location = Location(running.job.path, result.location.GetLine());
    }
    bool isAbort = ended.kind == ChildExit::SIGNALLED && ended.code == SIGABRT;
    if (std::string fault = running.runLog.GetKnownFault(); !fault.empty())
    {
        result.verdict = Verdict::KNOWN_FAULT;
        result.message = fault + ": " + result.message;
    }
    else if (isAbort && running.runLog.GetProgress().phase < SharedRunLog::RUNNING)
    {
        // An abort is how ns-3 refuses a configuration.
        result.verdict = Verdict::ERROR;
        result.message = "ns-3 refused the set-up: " + GetErrorTail(ended.output);
    }
    return result;
}

/** Whether the function calls the model. The model's part of a stack ends before it. */
bool
IsOutsideModel(const std::string& function)
{
    return function.find("SimulatorImpl::") != std::string::npos ||
           function.find("nsunit::RunAsChild") != std::string::npos;
}

/** The job's result, or nothing if a second child has been started to complete it. */
std::optional<JobResult>
CollectResult(ChildExit& ended, RunningJob& running, ChildPool& pool, double timeout)
{
    bool hasReturned = ended.kind == ChildExit::RETURNED;
    JobResult jobResult = hasReturned ? UnpackJobResult(ended.reply) : JobResult();
    if (auto crashResult = std::exchange(running.crashResult, std::nullopt))
    {
        crashResult->step = std::move(jobResult.step);
        crashResult->timeline = std::move(jobResult.timeline);
        crashResult->rules = std::move(jobResult.rules);
        return crashResult;
    }
    jobResult.output = ended.output;
    jobResult.seconds = ended.seconds;
    if (hasReturned)
    {
        return jobResult;
    }
    jobResult.result = ClassifyExit(ended, running, timeout);
    jobResult.stack.assign(ended.stack.begin(),
                           std::find_if(ended.stack.begin(), ended.stack.end(), IsOutsideModel));
    jobResult.isStuck = running.runLog.GetProgress().isStuck;
    if (running.job.timelineDetail == Job::NEVER ||
        running.runLog.GetProgress().phase < SharedRunLog::RUNNING)
    {
        return jobResult;
    }
    pool.Start(ended.slot, [&] {
        return PackJobResult(ReadCrashLog(running.job, running.runLog, jobResult.result));
    });
    running.crashResult = jobResult;
    return std::nullopt;
}

} // namespace

void
RunJobs(const JobRunnerOptions& runnerOptions,
        const std::function<std::optional<Job>()>& next,
        const std::function<void(size_t, JobResult)>& done)
{
    PrepareForBacktraces();
    size_t started = 0;
    if (!runnerOptions.forks)
    {
        while (auto job = next())
        {
            SharedRunLog runLog;
            done(started++, ExecuteJob(*job, runLog));
        }
        return;
    }
    std::map<size_t, RunningJob> runningJobs; // By slot. Only a slot that is used gets a log.
    ChildPool pool(runnerOptions.children, runnerOptions.timeout);
    auto fill = [&] {
        std::optional<Job> job;
        for (auto slot = pool.FindFreeSlot(); slot && (job = next()); slot = pool.FindFreeSlot())
        {
            RunningJob& running = runningJobs[*slot];
            running.number = started++;
            running.job = std::move(*job);
            running.runLog.Clear();
            pool.Start(*slot,
                       [&] { return PackJobResult(ExecuteJob(running.job, running.runLog)); });
        }
    };
    fill();
    while (auto ended = pool.Wait(runnerOptions.stop))
    {
        RunningJob& running = runningJobs.at(ended->slot);
        if (auto jobResult = CollectResult(*ended, running, pool, runnerOptions.timeout))
        {
            done(running.number, std::move(*jobResult));
            fill();
        }
    }
}

JobResult
RunJob(const Job& job, const JobRunnerOptions& runnerOptions)
{
    JobResult jobResult;
    jobResult.result = {Verdict::ERROR, Location(job.path), "interrupted"};
    std::optional<Job> pending = job;
    RunJobs(
        runnerOptions,
        [&] { return std::exchange(pending, std::nullopt); },
        [&](size_t, JobResult ended) { jobResult = std::move(ended); });
    return jobResult;
}

} // namespace ns3::nsunit
