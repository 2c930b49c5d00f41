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

struct CheckTotals
{
    size_t checked = 0;
    size_t mistakes = 0;
    size_t wrongFiles = 0;
    size_t warnings = 0;
    size_t skipped = 0;

    void Add(const JobResult& jobResult)
    {
        ++checked;
        warnings += jobResult.warnings.size();
        skipped += jobResult.result.verdict == Verdict::SKIPPED;
        if (!IsGood(jobResult.result.verdict))
        {
            mistakes += std::max<size_t>(jobResult.mistakes.size(), 1);
            ++wrongFiles;
        }
    }

    std::string Summarize() const
    {
        return Count(checked, "scenario") + " checked: " +
               (mistakes == 0 ? "no mistakes"
                              : Count(mistakes, "mistake") + " in " + Count(wrongFiles, "file")) +
               (warnings == 0 ? "" : "; " + Count(warnings, "warning")) +
               (skipped == 0 ? "" : "; " + std::to_string(skipped) + " skipped");
    }

    bool IsWrong(bool isStrict) const
    {
        return mistakes > 0 || (skipped > 0 && skipped == checked) ||
               (isStrict && warnings + skipped > 0);
    }
};

int
Check(const Arguments& arguments)
{
    auto files = SelectScenarios(arguments);
    JobRunnerOptions runnerOptions = PrepareProcess(arguments);
    Terminal terminal;
    size_t started = 0;
    CheckTotals totals;
    std::map<size_t, std::string> messages;
    auto next = [&]() -> std::optional<Job> {
        if (started == files.size())
        {
            return std::nullopt;
        }
        Job job{files[started++].path};
        job.timelineDetail = Job::NEVER;
        job.action = [](const Scenario& scenario, RunOptions options, JobResult& jobResult) {
            options.isLastInProcess = true;
            jobResult.SetMistakes(CheckScenario(scenario, options));
        };
        return job;
    };
    RunJobs(runnerOptions, next, [&](size_t number, const JobResult& jobResult) {
        totals.Add(jobResult);
        const Verdict verdict = jobResult.result.verdict;
        const std::string text = (verdict == Verdict::SKIPPED ? "skipped: " : "") +
                                 (verdict == Verdict::PASS ? "" : jobResult.Describe()) +
                                 jobResult.DescribeWarnings();
        if (!text.empty())
        {
            messages[number] = text;
        }
        terminal.ShowProgress("[" + std::to_string(totals.checked) + "/" +
                              std::to_string(files.size()) + "]");
    });
    for (const auto& [number, message] : messages)
    {
        terminal.Print(message);
    }
    terminal.Print(totals.Summarize() + (GetStopSignal() != 0 ? "; interrupted\n" : "\n"));
    const int status = totals.IsWrong(arguments.Has("--strict")) ? EXIT_MISTAKE : EXIT_PASSED;
    return GetStopSignal() != 0 ? GetStoppedStatus() : status;
}

} // namespace

Command
MakeCheckCommand()
{
    return {"check",
            "Find the mistakes in scenarios without running them",
            JoinOptions({GetSelectionOptions(), GetJobOptions(), {GetStrictOption()}}),
            Check};
}

} // namespace ns3::nsunit
