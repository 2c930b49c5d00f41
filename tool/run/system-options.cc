// SPDX-License-Identifier: GPL-2.0-only

#include "tool/run/system-options.h"

#include "helper/scenario/capture/capture-runner.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/values.h"
#include "model/scenario/mirror/step-mirror.h"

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
    for (const std::string name : {"--actor", "--mirror", "--stand-in", "--live", "--capture"})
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
    if (arguments.Has("--tolerance") && choice != "--capture" && choice != "--live")
    {
        throw Error("--tolerance goes with --live or --capture; simulated time is exact");
    }
    return choice;
}

Result
JudgeCapture([[maybe_unused]] const Arguments& arguments,
             [[maybe_unused]] const Scenario& scenario,
             [[maybe_unused]] const RunOptions& options)
{
#ifdef NSUNIT_HAVE_PCAP
    return RunAgainstCapture(scenario,
                             options,
                             {arguments.Get("--capture"),
                              arguments.Get("--capture-filter"),
                              arguments.GetAll("--system"),
                              GetTolerance(arguments)});
#else
    throw MissingPart("this nsunit was built without libpcap, which --capture needs");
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
                               ? JudgeCapture(arguments, scenario, options)
                               : RunScenario(ReplaceModel(arguments, scenario), options);
    };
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
