// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/text.h"
#include "model/base/values.h"
#include "model/rules/pairs.h"
#include "model/rules/rule-scenarios.h"
#include "model/scenario/xml/scenario-writer.h"
#include "model/xml/xml-reader.h"
#include "tool/cli/inputs.h"
#include "tool/commands/commands.h"
#include "tool/generate/gtest-writer.h"
#include "tool/io/files.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/rule-report.h"
#include "tool/run/parent-process.h"

#include <filesystem>
#include <iostream>

namespace ns3::nsunit
{

namespace
{

/** Paths and what to write there. */
using Files = std::vector<std::pair<std::string, std::string>>;

/** The scenario for --path. `choice` is a number from `nsunit rules`, or a list of rule names. */
Scenario
GenerateChosen(const RuleSet& set, const StateSpace& space, const std::string& choice)
{
    if (choice.empty() || choice.find_first_not_of("0123456789") != std::string::npos)
    {
        const RulePath path = ParsePath(set, choice);
        return GenerateFromPath(set, path, "path-to-" + set.rules[path.back()].name);
    }
    const size_t number = ParseUnsigned(choice);
    const auto paths = ListPaths(space, MAX_LISTED_PATHS).paths;
    if (number == 0 || number > paths.size())
    {
        throw Error("there is no path " + choice + ": `nsunit rules` lists " +
                    Count(paths.size(), "path") + ", from 1");
    }
    return GenerateFromPath(set, paths[number - 1].rules, "path-" + choice);
}

std::vector<Scenario>
MakeScenarios(const XmlElement& root, const Arguments& arguments)
{
    if (root.name == "pairs")
    {
        if (arguments.Has("--path"))
        {
            throw Error("--path chooses among rules, but this file holds <pairs>");
        }
        return GenerateFromPairs(root);
    }
    if (root.name != "rules")
    {
        root.Fail("the root element is " + Excerpt(root.name) + ", not <rules> or <pairs>");
    }
    const RuleSet set = ReadRuleSet(root);
    const StateSpace space(set);
    WriteRuleWarnings(std::cerr, FindWarnings(set, space));
    if (arguments.Has("--path"))
    {
        return {GenerateChosen(set, space, arguments.Get("--path"))};
    }
    return GenerateCover(set, space);
}

Files
MakeFiles(const XmlElement& root,
          const std::vector<Scenario>& scenarios,
          const Arguments& arguments)
{
    const std::string folder = arguments.Get("--out");
    const auto place = [&folder](const std::string& name) {
        return (std::filesystem::path(folder) / name).string();
    };
    if (arguments.Has("--gtest"))
    {
        const std::string suite = ReadPreamble(root).name;
        return {{place(MakeFileStem(suite) + "-test.cc"), WriteGoogleTest(suite, scenarios)}};
    }
    Files files;
    std::map<std::string, size_t> uses;
    for (const Scenario& scenario : scenarios)
    {
        const std::string stem = MakeFileStem(scenario.name);
        const size_t use = ++uses[stem];
        files.emplace_back(place(stem + (use == 1 ? "" : "~" + std::to_string(use)) + ".xml"),
                           WriteScenario(scenario, folder));
    }
    return files;
}

/** A job that finds the mistakes in packets and set-up, at their lines in the source file. */
Job
MakeCheck(const std::string& path, const std::vector<Scenario>& scenarios)
{
    Job job{path, std::make_shared<Scenario>(scenarios.front())};
    job.timelineDetail = Job::NEVER;
    job.action = [&scenarios](const Scenario&, const RunOptions&, JobResult& jobResult) {
        for (size_t i = 0; i < scenarios.size() && jobResult.result.verdict == Verdict::PASS; ++i)
        {
            jobResult.SetMistakes(CheckScenario(scenarios[i]));
        }
    };
    return job;
}

int
Generate(const Arguments& arguments)
{
    if (arguments.Get("--out").empty())
    {
        throw Error("generate needs --out DIR, the folder to write to");
    }
    const std::string source = arguments.Get("FILE");
    const XmlElement root = ReadXmlFile(source);
    const auto scenarios = MakeScenarios(root, arguments);
    const Files files = MakeFiles(root, scenarios, arguments);
    for (const auto& file : files)
    {
        Inputs(arguments).ProtectAllButScenarios("a generated file", file.first);
        if (!arguments.Has("--force"))
        {
            RequireAbsent(file.first);
        }
    }
    return RunProducingJob(MakeCheck(source, scenarios), arguments, [&](const std::string&) {
        MakeFolder(arguments.Get("--out"));
        for (const auto& file : files)
        {
            WriteFile(file.first, [&](std::ostream& out) { out << file.second; });
            std::cout << MakePrintable(file.first) << '\n';
        }
        if (ReadPreamble(root).models.empty())
        {
            std::cerr << "note: the set-up names no model, so a stand-in takes its place; test the "
                         "real system with run's --actor, --live or --capture\n";
        }
    });
}

} // namespace

Command
MakeGenerateCommand()
{
    const std::vector<Option> own{
        {"FILE", "", "A rules file or a pairs file"},
        {"--out", "DIR", "The folder to write to"},
        {"--path",
         "PATH",
         "One path only: its number in `nsunit rules`, or rules with commas between"},
        {"--gtest", "", "Write GoogleTest source, not scenarios"},
        {"--force", "", "Replace files that exist"},
    };
    return {"generate",
            "Write scenarios from rules, or from pairs of inputs and outputs",
            JoinOptions({own, GetChildOptions()}),
            Generate};
}

} // namespace ns3::nsunit
