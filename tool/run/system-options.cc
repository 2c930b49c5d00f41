// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/system-options.h"

#include "helper/scenario/capture/capture-recorder.h"
#include "helper/scenario/capture/capture-runner.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/values.h"
#include "model/scenario/mirror/step-mirror.h"

#ifdef NSUNIT_HAVE_LINUX
#include "helper/scenario/linux/kernel/network-namespace.h"
#include "helper/scenario/linux/linux-runner.h"
#endif

#include <algorithm>
#include <filesystem>

namespace ns3::nsunit
{

namespace
{

constexpr int64_t DEFAULT_TOLERANCE_MS = 100;

Time
GetTolerance(const Arguments& arguments)
{
    const Time tolerance =
        arguments.Parse("--tolerance", ParseTime).value_or(MilliSeconds(DEFAULT_TOLERANCE_MS));
    if (tolerance > Hours(1))
    {
        throw Error("--tolerance is past the limit of 1h");
    }
    return tolerance;
}

/** The option that names the system under test, or "". Throws Error for options that conflict. */
std::string
FindChoice(const Arguments& arguments)
{
    std::string choice;
    for (const std::string name :
         {"--actor", "--mirror", "--stand-in", "--live", "--capture", "--linux"})
    {
        if (arguments.Has(name) && !choice.empty())
        {
            throw Error(choice + " and " + name + " each name the system under test: give one");
        }
        choice = arguments.Has(name) ? name : choice;
    }
    for (const std::string name : {"--system", "--capture-filter"})
    {
        if (arguments.Has(name) && choice != "--capture")
        {
            throw Error(name + " goes with --capture");
        }
    }
    if (arguments.Has("--tolerance") && choice != "--capture" && choice != "--live" &&
        choice != "--linux")
    {
        throw Error(
            "--tolerance goes with --live or --capture, or with --linux; simulated time is exact");
    }
    if (arguments.Has("--long") && choice != "--linux")
    {
        throw Error("--long goes with --linux");
    }
    return choice;
}

#ifdef NSUNIT_HAVE_PCAP
CaptureSettings
GetCaptureSettings(const Arguments& arguments)
{
    return {arguments.Get("--capture"),
            arguments.Get("--capture-filter"),
            arguments.GetAll("--system"),
            GetTolerance(arguments)};
}
#else
const char* const NO_CAPTURES =
    "this nsunit was built without libpcap and zlib, which --capture needs";
#endif

Result
JudgeCapture([[maybe_unused]] const Arguments& arguments,
             [[maybe_unused]] const Scenario& scenario,
             [[maybe_unused]] const RunOptions& options,
             [[maybe_unused]] CaptureCounts& counts)
{
#ifdef NSUNIT_HAVE_PCAP
    return RunAgainstCapture(scenario, options, GetCaptureSettings(arguments), counts);
#else
    throw MissingPart(NO_CAPTURES);
#endif
}

void
UseLinux([[maybe_unused]] const Arguments& arguments, [[maybe_unused]] Battery& battery)
{
#ifdef NSUNIT_HAVE_LINUX
    constexpr size_t USUAL_JOBS = 16; // Scenarios mostly wait.
    constexpr double LONG_TIMEOUT = 3600;
    if (!battery.runnerOptions.forks)
    {
        throw Error("--linux needs a process for each scenario, so it cannot go with --no-fork");
    }
    if (const auto cause = ExplainNoNamespace())
    {
        throw Error("--linux cannot run on this machine: " + *cause);
    }
    const LinuxOptions options{GetTolerance(arguments), arguments.Has("--long")};
    if (!arguments.Has("--jobs"))
    {
        battery.runnerOptions.children = std::max(battery.runnerOptions.children, USUAL_JOBS);
    }
    if (!arguments.Has("--timeout"))
    {
        battery.runnerOptions.limits.seconds =
            options.allowsLong ? LONG_TIMEOUT : 3 * LinuxOptions::LONG_SECONDS;
    }
    battery.system = DescribeKernel();
    battery.job.action =
        [options](const Scenario& scenario, const RunOptions& run, JobResult& job) {
            job.result = RunOnLinux(scenario, run, options);
        };
#else
    throw Error("--linux needs an nsunit that was built on Linux, with libmnl (libmnl-dev)");
#endif
}

} // namespace

std::vector<Option>
GetSystemOptions()
{
    return {
        {"--actor", "TYPE", "Test this actor in the model's place"},
        {"--mirror", "", "Test each scenario's own mirror in the model's place"},
        {"--stand-in", "FILE", "Test an actor that plays this scenario in the model's place"},
        {"--live",
         "[PORT=]ADDRESS",
         "Test another process, over UDP and in real time",
         Option::MANY},
        {"--capture", "FILE", "Judge this pcap or pcapng file, and send nothing"},
        {"--system",
         "[PORT=]ADDRESS",
         "The system's address in the capture (default: the port's)",
         Option::MANY},
        {"--capture-filter", "EXPR", "Judge only the packets that pass this tcpdump filter"},
        {"--linux", "", "Test the Linux kernel in the node's place, in real time"},
        {"--long", "", "With --linux, also run the scenarios that take a minute or more"},
        {"--tolerance", "TIME", "How far off its time a real packet may be (default: 100ms)"},
    };
}

void
ApplySystemOptions(const Arguments& arguments, Battery& battery)
{
    const std::string choice = FindChoice(arguments);
    if (choice.empty())
    {
        return;
    }
    if (choice == "--linux")
    {
        return UseLinux(arguments, battery);
    }
    const LiveSettings live = GetLiveSettings(arguments);
    if (choice == "--live")
    {
        battery.runnerOptions.children = 1; // There is one system.
    }
    battery.job.action = [&arguments, choice, live](const Scenario& scenario,
                                                    const RunOptions& options,
                                                    JobResult& jobResult) {
        jobResult.result = choice == "--live" ? RunLive(scenario, options, live)
                           : choice == "--capture"
                               ? JudgeCapture(arguments, scenario, options, jobResult.capture)
                               : RunScenario(ReplaceModel(arguments, scenario), options);
    };
}

Scenario
RecordFromCapture([[maybe_unused]] const Arguments& arguments)
{
#ifdef NSUNIT_HAVE_PCAP
    return RecordCapture(GetCaptureSettings(arguments));
#else
    throw MissingPart(NO_CAPTURES);
#endif
}

LiveSettings
GetLiveSettings(const Arguments& arguments)
{
    return {arguments.GetAll("--live"), GetTolerance(arguments)};
}

Scenario
ReplaceModel(const Arguments& arguments, const Scenario& scenario)
{
    if (!arguments.Has("--actor") && !arguments.Has("--mirror") && !arguments.Has("--stand-in"))
    {
        return scenario;
    }
    Scenario replaced = ToBlackBox(scenario);
    ModelSetup& model = replaced.models[0];
    model.type = arguments.Get("--actor", STAND_IN_TYPE);
    if (arguments.Has("--stand-in"))
    {
        model.attributes.push_back({"Scenario",
                                    std::filesystem::absolute(arguments.Get("--stand-in")).string(),
                                    model.location});
    }
    return replaced;
}

} // namespace ns3::nsunit
