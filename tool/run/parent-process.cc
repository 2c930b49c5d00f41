// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/parent-process.h"

#include "model/scenario/xml/scenario-reader.h"
#include "model/xml/xml-reader.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/terminal.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "ns3/nsunit-plugin.h"
#endif

#include <sched.h>
#include <thread>
#include <unistd.h>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace ns3::nsunit
{

namespace
{

constexpr uint64_t MAX_JOBS = 4096;

/** Takes the paths that most scenarios take. */
constexpr const char* WARM_UP = R"xml(<scenario name="warm-up">
  <node>
    <port address="10.0.0.1/24" peer="10.0.0.2"/>
    <socket name="u" type="udp" bind=":7"/>
    <socket name="t" type="tcp" bind=":80"/>
  </node>
  <ignore>icmp</ignore>
  <send at="1s">udp(srcport=4000, dstport=7) / payload(text='hi')</send>
  <expect port="u" within="1ms">payload(text='hi')</expect>
  <send port="u" to="10.0.0.2:4000">payload(size=2)</send>
  <expect>ip(dst=10.0.0.2) / udp(srcport=7) / payload(size=2)</expect>
  <call port="t" op="listen"/>
  <send>tcp(srcport=4000, dstport=80, flags=syn)</send>
  <expect>tcp(flags=syn|ack, seq=?iss)</expect>
  <send after="10ms">tcp(flags=ack, ack=$iss+1)</send>
  <send port="t">payload(size=100)</send>
  <expect>tcp(len=100)</expect>
  <send after="10ms">tcp(flags=ack)</send>
  <expect-nothing for="1s"/>
</scenario>)xml";

/** Where ns-3 was built without its applications, this one is only an error. */
constexpr const char* WARM_UP_APPLICATION = R"xml(<scenario name="warm-up">
  <node>
    <port address="10.0.0.1/24" peer="10.0.0.2"/>
    <application type="ns3::UdpEchoServer"><attribute name="Port" value="7"/></application>
  </node>
  <send at="1s">udp(dstport=7) / payload(size=1)</send>
  <expect>udp</expect>
</scenario>)xml";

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

/**
 * What a process does once, such as binding symbols and filling tables, every child would do again.
 * The stock models may be the very ones that are broken, so a child tries it first.
 */
void
WarmUp()
{
    Job job{"warm-up"};
    job.scenario = std::make_shared<Scenario>();
    job.action = [](const Scenario&, const RunOptions& options, JobResult&) {
        for (const char* text : {WARM_UP, WARM_UP_APPLICATION})
        {
            std::vector<FileError> errors;
            RunScenario(ReadScenario(ReadXml(text, "warm-up"), errors), options);
        }
    };
    job.timelineDetail = Job::NEVER;
    JobRunnerOptions runnerOptions;
    if (RunJob(job, runnerOptions).result.verdict == Verdict::PASS)
    {
        runnerOptions.forks = false;
        RunJob(job, runnerOptions);
    }
}

/**
 * Most of a child's time goes to copying the pages that it writes to, and the heap's free holes are
 * spread over all of them. With the holes filled, what a child allocates shares a few new pages.
 */
void
FillHeapHoles()
{
#if defined(__GLIBC__) && __GLIBC__ * 100 + __GLIBC_MINOR__ >= 233
    static void* fillers = nullptr; // A list, through each filler's first word.
    struct mallinfo2 heap = mallinfo2();
    auto top = reinterpret_cast<uintptr_t>(sbrk(0)) - heap.keepcost;
    size_t left = heap.fordblks + heap.arena / 16; // Bounds the loops under another allocator.
    // malloc caches a few holes of each size, in steps of 16 bytes.
    for (int size = 1032; size > 0; size -= 16)
    {
        for (void* filler = nullptr;
             reinterpret_cast<uintptr_t>(filler) < top && left > size_t(size);
             left -= size)
        {
            if ((filler = std::malloc(size)) != nullptr)
            {
                *static_cast<void**>(filler) = std::exchange(fillers, filler);
            }
        }
    }
#endif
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
Produce(const Job& job,
        const Arguments& arguments,
        const std::function<void(const std::string&)>& use)
{
    JobResult outcome = RunJob(job, PrepareProcess(arguments));
    if (GetStopSignal() != 0)
    {
        return GetStoppedStatus();
    }
    if (outcome.result.verdict != Verdict::PASS)
    {
        Terminal(true).Print(outcome.Describe());
        return outcome.result.verdict == Verdict::ERROR ? EXIT_MISTAKE : EXIT_FAILED;
    }
    use(outcome.product);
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
