// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/parent-process.h"

#include "tool/io/terminal-text.h"
#include "tool/reports/terminal.h"
#include "tool/run/fork-tuning.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "ns3/nsunit-plugin.h"
#endif

#include "model/base/text.h"
#include "model/base/values.h"

#include <algorithm>
#include <cctype>
#include <cmath>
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

/** "500M", "1.5GiB" or "500", which is in MiB. */
uint64_t
ParseMemory(const std::string& text)
{
    const size_t end = text.find_last_of("0123456789") + 1;
    std::string unit(Trim(text.substr(end)));
    std::transform(unit.begin(), unit.end(), unit.begin(), [](unsigned char c) {
        return std::tolower(c);
    });
    const size_t power = unit.empty() ? 1 : std::string_view("kmgt").find(unit[0]);
    const std::string suffix = unit.empty() ? "" : unit.substr(1);
    if (end == 0 || power == std::string_view::npos ||
        (!suffix.empty() && suffix != "b" && suffix != "ib"))
    {
        throw Error(Excerpt(text) + " is not a size such as 500M or 2G");
    }
    const double bytes =
        std::ldexp(ParseNumber(text.substr(0, end)), 10 * static_cast<int>(power + 1));
    if (bytes < std::ldexp(1, 20) || bytes > std::ldexp(1, 60))
    {
        throw Error("it must be at least 1M, and at most 1048576T");
    }
    return static_cast<uint64_t>(bytes);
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

std::vector<Option>
GetChildOptions()
{
    return JoinOptions(
        {{{"--timeout", "S", "Seconds of wall time that one run may take"},
          {"--memory", "SIZE", "Memory that one run may use, such as 500M (default: 4G)"}},
         GetPluginOptions()});
}

Option
GetStrictOption()
{
    return {"--strict", "", "Make a warning or a skipped scenario an error"};
}

std::vector<Option>
GetJobOptions()
{
    return JoinOptions({{{"--jobs", "N", "Scenarios to run at once (default: one for each core)"}},
                        GetChildOptions()});
}

JobRunnerOptions
PrepareProcess(const Arguments& arguments, double defaultTimeout)
{
    JobRunnerOptions runnerOptions;
    runnerOptions.children = arguments.GetNumber("--jobs", 1, MAX_JOBS).value_or(CountCores());
    runnerOptions.limits.seconds = arguments.GetSeconds("--timeout").value_or(defaultTimeout);
    runnerOptions.limits.memory =
        arguments.Parse("--memory", ParseMemory).value_or(runnerOptions.limits.memory);
    runnerOptions.forks = !arguments.Has("--no-fork");
    runnerOptions.stop = &g_stopSignal;
    std::signal(SIGCHLD, SIG_DFL); // Were it ignored, the children's statuses would be lost.
    WarmUp();
    LoadPlugins(arguments);
    FillHeapHoles();
    if (const uint64_t own = GetMemoryInUse(getpid()); runnerOptions.limits.memory <= own)
    {
        throw Error("--memory must be more than the " + FormatMemory(own) +
                    " that nsunit and its plugins use");
    }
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
    Terminal(true).Print(jobResult.DescribeWarnings());
    if (const Verdict verdict = jobResult.result.verdict; verdict != Verdict::PASS)
    {
        Terminal(true).Print(jobResult.Describe());
        return verdict == Verdict::ERROR || verdict == Verdict::SKIPPED ? EXIT_MISTAKE
                                                                        : EXIT_FAILED;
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
                             "--memory",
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
    for (const std::string flag : {"--mirror", "--linux", "--long", "--strict"})
    {
        command += arguments.Has(flag) ? " " + flag : "";
    }
    command += run ? " --run " + std::to_string(*run) : "";
    return command + " " + QuoteForShell(path[0] == '-' ? "./" + path : path);
}

} // namespace ns3::nsunit
