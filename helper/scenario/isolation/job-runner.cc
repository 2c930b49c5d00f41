// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-runner.h"

#include "helper/scenario/isolation/child-pool.h"
#include "helper/scenario/isolation/child-process.h"
#include "helper/scenario/isolation/exit-verdict.h"
#include "helper/scenario/isolation/run-logger.h"
#include "model/scenario/xml/scenario-reader.h"

#include <algorithm>
#include <map>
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
        jobResult.SetMistakes({FileError(Location(job.path), error)});
    }
    catch (const Failure& failure)
    {
        jobResult.result = {Verdict::FAIL, runLog.GetLocation(), failure.GetCause()};
    }
}

/** Reads and runs the job's scenario. It is called in the child process, if there is one. */
JobResult
ExecuteJob(const Job& job, SharedRunLog& runLog, bool isInChild)
{
    JobResult jobResult;
    std::vector<FileError> errors;
    auto scenario = LoadScenario(job, errors);
    runLog.SetProgress(SharedRunLog::SETTING_UP, Location(job.path));
    RunLogger logger(*scenario, job, runLog);
    RunOptions options{job.run, &logger};
    options.isLastInProcess = isInChild && (!errors.empty() || !job.action);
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
    runLog.SetPhase(SharedRunLog::REPLYING);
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

/** Whether the function calls the model. The model's part of a stack ends before it. */
bool
IsOutsideModel(const std::string& function)
{
    return function.find("SimulatorImpl::") != std::string::npos ||
           function.find("nsunit::RunAsChild") != std::string::npos;
}

/** Runs jobs in a pool of child processes. */
class ForkingRunner
{
  public:
    ForkingRunner(const JobRunnerOptions& options,
                  const std::function<std::optional<Job>()>& next,
                  const std::function<void(size_t, JobResult)>& done)
        : m_options(options),
          m_next(next),
          m_done(done),
          m_pool(options.children, options.limits)
    {
    }

    void Run()
    {
        Fill();
        while (auto ended = m_pool.Wait(m_options.stop))
        {
            RunningJob& running = m_running.at(ended->slot);
            if (auto jobResult = CollectResult(*ended, running))
            {
                m_done(running.number, std::move(*jobResult));
                Fill();
            }
        }
    }

  private:
    /** Starts jobs while there are free slots, and the system allows it. */
    void Fill()
    {
        while (const auto slot = m_pool.FindFreeSlot())
        {
            if (!m_waiting && !(m_waiting = m_next()))
            {
                return;
            }
            try
            {
                Start(*slot, *m_waiting);
            }
            catch (const Error& error)
            {
                if (!m_pool.IsIdle())
                {
                    return;
                }
                JobResult jobResult;
                jobResult.SetMistakes({FileError(Location(m_waiting->path), error)});
                m_done(m_started, std::move(jobResult));
            }
            ++m_started;
            m_waiting.reset();
        }
    }

    void Start(size_t slot, const Job& job)
    {
        RunningJob& running = m_running[slot];
        running.number = m_started;
        running.job = job;
        running.runLog.Clear();
        running.runLog.SetProgress(SharedRunLog::READING, Location(job.path));
        m_pool.Start(slot,
                     [&] { return PackJobResult(ExecuteJob(running.job, running.runLog, true)); });
    }

    /** The job's result, or nothing if a second child has been started to complete it. */
    std::optional<JobResult> CollectResult(ChildExit& ended, RunningJob& running)
    {
        const bool hasReturned = ended.kind == ChildExit::RETURNED;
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
        jobResult.warnings = running.runLog.GetWarnings();
        if (!hasReturned)
        {
            AddExit(ended, running, jobResult);
        }
        BlameInheritedMemoryLimit(jobResult.result);
        if (hasReturned || !StartReadingLog(ended.slot, running, jobResult.result))
        {
            return jobResult;
        }
        running.crashResult = jobResult;
        return std::nullopt;
    }

    void AddExit(const ChildExit& ended, const RunningJob& running, JobResult& jobResult) const
    {
        Result& result = jobResult.result = JudgeExit(ended, running.runLog, m_options.limits);
        if (result.location.GetFile().empty())
        {
            result.location = Location(running.job.path, result.location.GetLine());
        }
        jobResult.stack.assign(
            ended.stack.begin(),
            std::find_if(ended.stack.begin(), ended.stack.end(), IsOutsideModel));
        jobResult.isStuck = running.runLog.GetProgress().isStuck;
    }

    /** Returns whether a child now reads the log of the one that died. */
    bool StartReadingLog(size_t slot, RunningJob& running, const Result& result)
    {
        if (running.job.timelineDetail == Job::NEVER ||
            running.runLog.GetProgress().phase < SharedRunLog::RUNNING)
        {
            return false;
        }
        try
        {
            m_pool.Start(slot, [&] {
                return PackJobResult(ReadCrashLog(running.job, running.runLog, result));
            });
            return true;
        }
        catch (const Error&)
        {
            return false; // The verdict stands without its timeline.
        }
    }

    const JobRunnerOptions& m_options;
    const std::function<std::optional<Job>()>& m_next;
    const std::function<void(size_t, JobResult)>& m_done;
    std::map<size_t, RunningJob> m_running; ///< By slot. Only a slot that is used gets a log.
    ChildPool m_pool;
    std::optional<Job> m_waiting; ///< The next job, which could not be started yet.
    size_t m_started = 0;
};

} // namespace

void
RunJobs(const JobRunnerOptions& runnerOptions,
        const std::function<std::optional<Job>()>& next,
        const std::function<void(size_t, JobResult)>& done)
{
    PrepareForBacktraces();
    if (runnerOptions.forks)
    {
        return ForkingRunner(runnerOptions, next, done).Run();
    }
    for (size_t number = 0; auto job = next(); ++number)
    {
        SharedRunLog runLog;
        JobResult jobResult = ExecuteJob(*job, runLog, false);
        jobResult.warnings = runLog.GetWarnings();
        done(number, std::move(jobResult));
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
