// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/text.h"
#include "tool/cli/selection.h"
#include "tool/commands/commands.h"
#include "tool/reports/terminal.h"
#include "tool/run/parent-process.h"

namespace ns3::nsunit
{

namespace
{

int
Check(const Arguments& arguments)
{
    auto files = SelectScenarios(arguments);
    JobRunnerOptions runnerOptions = PrepareProcess(arguments);
    Terminal terminal;
    size_t started = 0;
    size_t checked = 0;
    size_t mistakes = 0;
    std::map<size_t, std::string> messages;
    auto next = [&]() -> std::optional<Job> {
        if (started == files.size())
        {
            return std::nullopt;
        }
        Job job{files[started++].path};
        job.timelineDetail = Job::NEVER;
        job.action = [](const Scenario& scenario, const RunOptions& options, JobResult& jobResult) {
            jobResult.SetMistakes(CheckScenario(scenario, options));
        };
        return job;
    };
    RunJobs(runnerOptions, next, [&](size_t number, const JobResult& jobResult) {
        if (jobResult.result.verdict != Verdict::PASS)
        {
            messages[number] = jobResult.Describe();
            mistakes += std::max<size_t>(jobResult.mistakes.size(), 1);
        }
        terminal.ShowProgress("[" + std::to_string(++checked) + "/" + std::to_string(files.size()) +
                              "]");
    });
    for (const auto& [number, message] : messages)
    {
        terminal.Print(message);
    }
    terminal.Print(Count(checked, "scenario") + " checked: " +
                   (mistakes == 0
                        ? "no mistakes"
                        : Count(mistakes, "mistake") + " in " + Count(messages.size(), "file")) +
                   (GetStopSignal() != 0 ? "; interrupted\n" : "\n"));
    const int status = mistakes == 0 ? EXIT_PASSED : EXIT_MISTAKE;
    return GetStopSignal() != 0 ? GetStoppedStatus() : status;
}

} // namespace

Command
MakeCheckCommand()
{
    return {"check",
            "Find the mistakes in scenarios without running them",
            JoinOptions({GetSelectionOptions(), GetJobOptions()}),
            Check};
}

} // namespace ns3::nsunit
