// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/selection.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include <filesystem>
#include <fnmatch.h>
#include <unordered_set>

namespace ns3::nsunit
{

namespace
{

struct Shard
{
    uint64_t index = 0;
    uint64_t count = 1;
};

/** Parses "I/N". Some clusters number their jobs from 0 and some from 1, so 0/N means N/N. */
Shard
ParseShard(const std::string& text)
{
    size_t slash = text.find('/');
    uint64_t count =
        slash == std::string::npos ? 0 : ParseUnsigned(text.substr(slash + 1), UINT32_MAX);
    if (count == 0)
    {
        throw Error("write it as I/N, such as 2/8 for the second of eight");
    }
    return {(ParseUnsigned(text.substr(0, slash), count) + count - 1) % count, count};
}

bool
Matches(const ScenarioFile& file, const std::string& glob)
{
    auto matches = [&](const std::string& text) {
        return fnmatch(glob.c_str(), text.c_str(), 0) == 0;
    };
    return matches(file.name) || matches(file.path) ||
           matches(file.path.substr(file.path.rfind('/') + 1));
}

std::vector<ScenarioFile>
FindAll(const std::vector<std::string>& paths)
{
    if (paths.size() == 1)
    {
        return FindScenarios(paths[0]);
    }
    std::vector<ScenarioFile> files;
    std::unordered_set<std::string> seen;
    for (const std::string& path : paths)
    {
        for (ScenarioFile& file : FindScenarios(path))
        {
            if (seen.insert(std::filesystem::absolute(file.path).lexically_normal().string())
                    .second)
            {
                files.push_back(std::move(file));
            }
        }
    }
    return files;
}

} // namespace

std::vector<Option>
GetSelectionOptions()
{
    return {{"PATH", "", "Scenario files, or folders of them", Option::MANY},
            {"--filter", "GLOB", "Only scenarios whose name or path matches", Option::MANY},
            {"--shard", "I/N", "Only the I-th of N equal parts"}};
}

std::vector<ScenarioFile>
SelectScenarios(const Arguments& arguments)
{
    Shard shard = arguments.Parse("--shard", ParseShard).value_or(Shard());
    auto globs = arguments.GetAll("--filter");
    auto files = FindAll(arguments.GetAll("PATH"));
    if (files.empty())
    {
        throw Error("no scenario found: there is no *.xml file with a <scenario> under '" +
                    arguments.Get("PATH") + "'");
    }
    std::vector<ScenarioFile> selected;
    size_t matched = 0;
    for (ScenarioFile& file : files)
    {
        auto selects = [&](const std::string& glob) { return Matches(file, glob); };
        if ((globs.empty() || AnyOf(globs, selects)) && matched++ % shard.count == shard.index)
        {
            selected.push_back(std::move(file));
        }
    }
    if (matched == 0)
    {
        throw Error("no scenario found: --filter '" + globs[0] + "' matches none of " +
                    Count(files.size(), "scenario") +
                    " (it must match all of a name or a path; * is any text)");
    }
    return selected;
}

} // namespace ns3::nsunit
