// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/job-runner.h"

#include "helper/scenario/isolation/child-pool.h"
#include "helper/scenario/isolation/child-process.h"
#include "helper/scenario/isolation/run-logger.h"
#include "model/scenario/xml/scenario-reader.h"

#include <cstring>
#include <sstream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** A job that has a child. */
struct Task
{
    size_t number = 0;
    Job job;
    Trail trail;
    std::optional<Outcome> death; ///< Set while a second child reads the trail of the first.
};

std::shared_ptr<const Scenario>
Load(const Job& job, std::vector<FileError>& errors)
{
    return job.scenario ? job.scenario : std::make_shared<Scenario>(ReadScenario(job.path, errors));
}

void
Act(const Job& job,
    const Scenario& scenario,
    const RunOptions& options,
    Outcome& outcome,
    const Trail& trail)
{
    try
    {
        outcome.result.location = Location(job.path);
        job.action(scenario, options, outcome);
    }
    catch (const FileError& error)
    {
        outcome.SetMistakes({error});
    }
    catch (const Error& error)
    {
        outcome.result = {Verdict::ERROR, Location(job.path), error.what()};
    }
    catch (const Failure& failure)
    {
        outcome.result = {Verdict::FAIL, trail.GetLocation(), failure.GetCause()};
    }
}

/** A child's work. */
Outcome
Perform(const Job& job, Trail& trail)
{
    trail.SetPlace(Trail::READING, Location(job.path));
    Outcome outcome;
    std::vector<FileError> errors;
    auto scenario = Load(job, errors);
    Witness witness(*scenario, job, trail);
    RunOptions options{job.run, &witness};
    if (!errors.empty())
    {
        // The check adds what the reader cannot know to what it has found.
        auto all = CheckScenario(job.path, options);
        outcome.SetMistakes(all.empty() ? errors : all);
    }
    else if (job.action)
    {
        Act(job, *scenario, options, outcome, trail);
    }
    else
    {
        outcome.result = RunScenario(*scenario, options);
    }
    StopWatchdog();
    witness.Testify(outcome);
    return outcome;
}

/**
 * The work of the child that follows a dead one. The parent does not read a trail's packets itself:
 * that takes the scenario's plugins and layouts, which must not reach other scenarios.
 */
Outcome
Investigate(const Job& job, Trail& trail, const Result& result)
{
    std::vector<FileError> errors;
    auto scenario = Load(job, errors);

    Outcome outcome;
    outcome.result = result;
    Witness(*scenario, job, trail).Testify(outcome);
    return outcome;
}

/** The output, less the runtime's remark on how NS_FATAL_ERROR ends a process. */
std::string
GetLastWords(std::string output)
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
DescribeDeath(const ChildExit& ended, double timeout)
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
    std::string words = GetLastWords(ended.output);
    return text.str() + (words.empty() ? "" : "\n" + words);
}

Result
JudgeDeath(const ChildExit& ended, const Task& task, double timeout)
{
    Result result{ended.kind == ChildExit::TIMED_OUT ? Verdict::TIMEOUT : Verdict::CRASH,
                  task.trail.GetLocation(),
                  DescribeDeath(ended, timeout)};
    if (task.trail.IsStuck())
    {
        result = {Verdict::TIMEOUT, result.location, "an event does not end"};
    }
    if (result.location.GetFile().empty())
    {
        result.location = Location(task.job.path, result.location.GetLine());
    }
    bool isAbort = ended.kind == ChildExit::SIGNALLED && ended.code == SIGABRT;
    if (std::string fault = task.trail.GetKnownFault(); !fault.empty())
    {
        result.verdict = Verdict::KNOWN_FAULT;
        result.message = fault + ": " + result.message;
    }
    else if (isAbort && task.trail.GetPhase() < Trail::RUNNING)
    {
        // An abort is how ns-3 refuses a configuration.
        result.verdict = Verdict::ERROR;
        result.message = "ns-3 refused the set-up: " + GetLastWords(ended.output);
    }
    return result;
}

/** The model's part of a stack: what is inside the simulator's loop and the harness. */
std::vector<std::string>
TrimStack(const std::vector<std::string>& stack)
{
    std::vector<std::string> kept;
    for (const std::string& function : stack)
    {
        if (function.find("SimulatorImpl::") != std::string::npos ||
            function.find("nsunit::RunAsChild") != std::string::npos)
        {
            break;
        }
        kept.push_back(function);
    }
    return kept;
}

/** The outcome, or nothing when a second child has been started to complete it. */
std::optional<Outcome>
Conclude(ChildExit& ended, Task& task, ChildPool& pool, double timeout)
{
    bool hasReturned = ended.kind == ChildExit::RETURNED;
    Outcome outcome = hasReturned ? UnpackOutcome(ended.reply) : Outcome();
    if (auto death = std::exchange(task.death, std::nullopt))
    {
        outcome.result = death->result;
        outcome.output = death->output;
        outcome.stack = death->stack;
        outcome.isStuck = death->isStuck;
        outcome.seconds = death->seconds;
        return outcome;
    }
    outcome.output = ended.output;
    outcome.seconds = ended.seconds;
    if (hasReturned)
    {
        return outcome;
    }
    outcome.result = JudgeDeath(ended, task, timeout);
    outcome.stack = TrimStack(ended.stack);
    outcome.isStuck = task.trail.IsStuck();
    if (task.job.story == Job::NEVER || task.trail.GetPhase() < Trail::RUNNING)
    {
        return outcome;
    }
    pool.Start(ended.slot,
               [&] { return PackOutcome(Investigate(task.job, task.trail, outcome.result)); });
    task.death = outcome;
    return std::nullopt;
}

void
RunHere(const std::function<std::optional<Job>()>& next,
        const std::function<void(size_t, Outcome)>& done)
{
    size_t number = 0;
    while (auto job = next())
    {
        Trail trail;
        done(number++, Perform(*job, trail));
    }
}

} // namespace

void
RunJobs(const Isolation& isolation,
        const std::function<std::optional<Job>()>& next,
        const std::function<void(size_t, Outcome)>& done)
{
    PrepareForBacktraces();
    if (!isolation.forks)
    {
        RunHere(next, done);
        return;
    }
    std::vector<std::unique_ptr<Task>> tasks(isolation.children);
    ChildPool pool(isolation.children, isolation.timeout);
    size_t started = 0;
    auto fill = [&] {
        std::optional<Job> job;
        for (auto slot = pool.FindFreeSlot(); slot && (job = next()); slot = pool.FindFreeSlot())
        {
            if (!tasks[*slot])
            {
                tasks[*slot] = std::make_unique<Task>();
            }
            Task& task = *tasks[*slot];
            task.number = started++;
            task.job = std::move(*job);
            task.trail.Clear();
            pool.Start(*slot, [&] { return PackOutcome(Perform(task.job, task.trail)); });
        }
    };
    fill();
    while (auto ended = pool.Wait(isolation.stop))
    {
        Task& task = *tasks[ended->slot];
        if (auto outcome = Conclude(*ended, task, pool, isolation.timeout))
        {
            done(task.number, std::move(*outcome));
            fill();
        }
    }
}

Outcome
RunJob(const Job& job, const Isolation& isolation)
{
    Outcome outcome;
    outcome.result = {Verdict::ERROR, Location(job.path), "interrupted"};
    std::optional<Job> pending = job;
    RunJobs(
        isolation,
        [&] { return std::exchange(pending, std::nullopt); },
        [&](size_t, Outcome ended) { outcome = std::move(ended); });
    return outcome;
}

} // namespace ns3::nsunit
