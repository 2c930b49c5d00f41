// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"
#include "model/scenario/xml/scenario-writer.h"
#include "tool/commands/commands.h"
#include "tool/run/parent-process.h"
#include "tool/run/system-options.h"

#include <filesystem>
#include <iostream>

namespace ns3::nsunit
{

namespace
{

/**
 * The folder of the file that the standard output is redirected to, or "". Relative paths in the
 * recorded scenario must start from there.
 */
std::string
GetOutputFolder()
{
    std::error_code unknown;
    auto file = std::filesystem::canonical("/dev/stdout", unknown);
    return std::filesystem::is_regular_file(file, unknown) ? file.parent_path().string() : "";
}

int
Record(const Arguments& arguments)
{
    const bool isFromCapture = arguments.Has("--capture");
    if (isFromCapture == arguments.Has("FILE") ||
        (!isFromCapture && (arguments.Has("--system") || arguments.Has("--capture-filter"))))
    {
        throw Error("record needs either a FILE, or --capture with --system");
    }
    Job job{arguments.Get(isFromCapture ? "--capture" : "FILE")};
    job.scenario = isFromCapture ? std::make_shared<Scenario>() : nullptr;
    job.action = [&, folder = GetOutputFolder()](const Scenario& inputs,
                                                 const RunOptions& options,
                                                 JobResult& jobResult) {
        jobResult.product = WriteScenario(isFromCapture ? RecordFromCapture(arguments)
                                                        : RecordScenario(inputs, options.observer),
                                          folder);
    };
    return RunProducingJob(job, arguments, [](const std::string& product) {
        std::cout << product;
    });
}

} // namespace

Command
MakeRecordCommand()
{
    std::vector<Option> own{
        {"FILE", "", "A scenario with inputs", Option::ONE, /* isOptional = */ true},
        {"--capture", "FILE", "Record from this pcap or pcapng file instead"},
        {"--system", "ADDRESS", "The system's IP address in the capture, perhaps with a port"},
        {"--capture-filter", "EXPR", "Record only the packets that pass this tcpdump filter"}};
    return {"record",
            "Run a scenario's inputs, and print it with what came out as expectations",
            JoinOptions({own, GetChildOptions()}),
            Record};
}

} // namespace ns3::nsunit
