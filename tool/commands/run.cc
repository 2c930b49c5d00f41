// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/selection.h"
#include "tool/commands/commands.h"
#include "tool/reports/report-formats.h"
#include "tool/run/battery.h"
#include "tool/run/parent-process.h"
#include "tool/run/system-options.h"

namespace ns3::nsunit
{

namespace
{

constexpr uint64_t MAX_RUNS = 1000000;

Battery
MakeBattery(const Arguments& arguments)
{
    Battery battery;
    battery.runs = arguments.GetNumber("--runs", 1, MAX_RUNS).value_or(1);
    if (arguments.Has("--runs") || arguments.Has("--run"))
    {
        battery.firstRun = arguments.GetNumber("--run", 0, UINT32_MAX).value_or(1);
    }
    battery.isVerbose = arguments.Has("--verbose");
    battery.isStrict = arguments.Has("--strict");
    battery.job.timelineDetail =
        battery.isVerbose || arguments.Has("--html") ? Job::ALWAYS : Job::UNLESS_PASSED;
    battery.files = SelectScenarios(arguments);
    ValidateReportFiles(arguments, battery.files);
    battery.runnerOptions = PrepareProcess(arguments);
    ApplySystemOptions(arguments, battery);
    return battery;
}

int
Run(const Arguments& arguments)
{
    Battery battery = MakeBattery(arguments);
    Terminal terminal(ReportsToStandardOutput(arguments));
    if (!battery.runnerOptions.forks)
    {
        // A crash or a signal ends this process, and must not leave an earlier, green report.
        Report unfinished;
        unfinished.notRun = battery.files;
        ReplaceEarlierReports(arguments, unfinished);
    }
    Report report = RunBattery(battery, arguments, terminal);
    terminal.PrintSummary(report);
    WriteReportFiles(arguments, report);
    return GetStopSignal() != 0 ? GetStoppedStatus() : report.GetExitStatus();
}

} // namespace

Command
MakeRunCommand()
{
    std::vector<Option> own{
        {"--pcap", "DIR", "Write a capture of each scenario to this folder"},
        {"--runs", "N", "Repeat each scenario over N random runs"},
        {"--run", "R", "The number of the first or only random run (default: 1)"},
        GetStrictOption(),
        {"--verbose", "", "Show every scenario's packets and output"},
        {"--no-fork", "", "Run in this process, for a debugger"},
    };
    return {
        "run",
        "Run scenarios, each in its own process",
        JoinOptions(
            {GetSelectionOptions(), GetJobOptions(), GetReportOptions(), own, GetSystemOptions()}),
        Run};
}

} // namespace ns3::nsunit
