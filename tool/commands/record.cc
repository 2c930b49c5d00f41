// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/record/scenario-recorder.h"
#include "model/scenario/xml/scenario-writer.h"
#include "tool/commands/commands.h"
#include "tool/run/parent-process.h"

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
    Job job{arguments.Get("FILE")};
    job.action = [folder = GetOutputFolder()](const Scenario& inputs,
                                              const RunOptions& options,
                                              JobResult& jobResult) {
        jobResult.product = WriteScenario(RecordScenario(inputs, options.observer), folder);
    };
    return RunProducingJob(job, arguments, [](const std::string& product) {
        std::cout << product;
    });
}

} // namespace

Command
MakeRecordCommand()
{
    std::vector<Option> own{{"FILE", "", "A scenario with inputs"}};
    return {"record",
            "Run a scenario's inputs, and print it with what came out as expectations",
            JoinOptions({own, GetChildOptions()}),
            Record};
}

} // namespace ns3::nsunit
