// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/mirror/black-box.h"
#include "helper/scenario/mirror/scenario-mirror.h"
#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/scenario/xml/scenario-writer.h"
#include "tool/cli/inputs.h"
#include "tool/commands/commands.h"
#include "tool/io/files.h"
#include "tool/run/parent-process.h"

#include <filesystem>
#include <ostream>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

/** What is printed may be saved anywhere, so its paths are absolute. */
std::string
Print(Scenario mirror, const std::string& path)
{
    if (!IsStream(path))
    {
        return WriteScenario(mirror, fs::absolute(path).parent_path().string());
    }
    for (auto& file : mirror.layouts)
    {
        file.name = fs::absolute(file.location.Resolve(file.name)).lexically_normal().string();
    }
    return WriteScenario(mirror);
}

bool
Includes(const Scenario& scenario, const std::string& path)
{
    return AnyOf(scenario.includes, [&](const std::string& included) {
        std::error_code error;
        return fs::equivalent(included, path, error);
    });
}

int
Mirror(const Arguments& arguments)
{
    const Time slack =
        arguments.Parse("--slack", ParseTime).value_or(MilliSeconds(DEFAULT_SLACK_MS));
    const std::string path = arguments.Get("--out", "-");
    Inputs(arguments).ProtectAllButScenarios("--out", path);
    if (!IsStream(path) && !arguments.Has("--force"))
    {
        RequireAbsent(path);
    }
    Job job{arguments.Get("FILE")};
    job.action = [&](const Scenario& scenario, const RunOptions&, JobResult& jobResult) {
        if (Includes(scenario, path))
        {
            throw Error("--out would replace the input '" + path + "'; give it another file name");
        }
        jobResult.product = Print(MirrorScenario(scenario, slack), path);
    };
    return RunProducingJob(job, arguments, [&](const std::string& product) {
        WriteFile(path, [&](std::ostream& out) { out << product; });
    });
}

} // namespace

Command
MakeMirrorCommand()
{
    const std::vector<Option> own{
        {"FILE", "", "A scenario"},
        {"--slack", "TIME", "How far off its time a packet may come (default: 100ms)"},
        {"--out", "FILE", "Write it to this file"},
        {"--force", "", "Replace that file if it exists"},
    };
    return {"mirror",
            "Print the same conversation from the other side",
            JoinOptions({own, GetChildOptions()}),
            Mirror};
}

} // namespace ns3::nsunit
