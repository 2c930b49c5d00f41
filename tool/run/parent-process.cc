// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/parent-process.h"

#include "tool/io/terminal-text.h"
#include "tool/reports/terminal.h"
#include "tool/run/fork-tuning.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "ns3/nsunit-plugin.h"
#endif

#include <sched.h>
#include <thread>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr uint64_t MAX_JOBS = 4096;

volatile sig_atomic_t g_stopSignal = 0;

void
CatchStopSignals()
{
    struct sigaction action = {};
    action.sa_handler = [](int signal) { g_stopSignal = signal; };
    action.sa_flags = SA_RESTART;
    sigaction(SIGINT, &action, nullptr);
    sigaction(SIGTERM, &action, nullptr);
    if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) // nohup ignores it.
    {
        sigaction(SIGHUP, &action, nullptr);
    }
    std::signal(SIGPIPE, SIG_IGN); // Reports are still written after `| head`.
}

size_t
CountCores()
{
#ifdef __linux__
    cpu_set_t allowed; // A cluster gives a job fewer cores than the machine has.
    if (sched_getaffinity(0, sizeof(allowed), &allowed) == 0)
    {
        return CPU_COUNT(&allowed);
    }
#endif
    return std::max(1U, std::thread::hardware_concurrency());
}

} // namespace

std::vector<Option>
GetPluginOptions()
{
    return {{"--plugin", "FILE", "Load a plugin library", Option::MANY},
            {"--plugin-path",
             "DIR",
             "Look here first for the plugins that scenarios name",
             Option::MANY}};
}

void
LoadPlugins(const Arguments& arguments)
{
#ifdef NSUNIT_HAVE_PLUGINS
    for (const std::string& folder : arguments.GetAll("--plugin-path"))
    {
        Plugin::AddSearchFolder(folder);
    }
    for (const std::string& file : arguments.GetAll("--plugin"))
    {
        Plugin::Load(file);
    }
#else
    if (arguments.Has("--plugin") || arguments.Has("--plugin-path"))
    {
        throw Error("this nsunit was built without plugins, which need Boost.DLL");
    }
#endif
}

Option
GetTimeoutOption()
{
    return {"--timeout", "S", "Seconds of wall time that one run may take"};
}

std::vector<Option>
GetJobOptions()
{
    return JoinOptions({{{"--jobs", "N", "Scenarios to run at once (default: one for each core)"},
                         GetTimeoutOption()},
                        GetPluginOptions()});
}

JobRunnerOptions
PrepareProcess(const Arguments& arguments, double defaultTimeout)
{
    JobRunnerOptions runnerOptions;
    runnerOptions.children = arguments.GetNumber("--jobs", 1, MAX_JOBS).value_or(CountCores());
    runnerOptions.timeout = arguments.GetSeconds("--timeout").value_or(defaultTimeout);
    runnerOptions.forks = !arguments.Has("--no-fork");
    runnerOptions.stop = &g_stopSignal;
    std::signal(SIGCHLD, SIG_DFL); // Were it ignored, the children's statuses would be lost.
    WarmUp();
    LoadPlugins(arguments);
    FillHeapHoles();
    if (runnerOptions.forks)
    {
        CatchStopSignals();
    }
    return runnerOptions;
}

int
RunProducingJob(const Job& job,
                const Arguments& arguments,
                const std::function<void(const std::string&)>& use)
{
    JobResult jobResult = RunJob(job, PrepareProcess(arguments));
    if (GetStopSignal() != 0)
    {
        return GetStoppedStatus();
    }
    if (jobResult.result.verdict != Verdict::PASS)
    {
        Terminal(true).Print(jobResult.Describe());
        return jobResult.result.verdict == Verdict::ERROR ? EXIT_MISTAKE : EXIT_FAILED;
    }
    use(jobResult.product);
    return EXIT_PASSED;
}

int
GetStopSignal()
{
    return g_stopSignal;
}

int
GetStoppedStatus()
{
    return 128 + g_stopSignal;
}

std::string
GetReplayCommand(const Arguments& arguments, const std::string& path, std::optional<uint64_t> run)
{
    std::string command = QuoteForShell(arguments.GetProgram()) + " run";
    for (const char* flag : {"--plugin-path",
                             "--plugin",
                             "--timeout",
                             "--actor",
                             "--stand-in",
                             "--live",
                             "--capture",
                             "--system",
                             "--capture-filter",
                             "--tolerance"})
    {
        for (const std::string& value : arguments.GetAll(flag))
        {
            command += std::string(" ") + flag + " " + QuoteForShell(value);
        }
    }
    command += arguments.Has("--mirror") ? " --mirror" : "";
    command += run ? " --run " + std::to_string(*run) : "";
    return command + " " + QuoteForShell(path[0] == '-' ? "./" + path : path);
}

} // namespace ns3::nsunit
