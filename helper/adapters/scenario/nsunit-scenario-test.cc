// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-scenario-test.h"

#include "helper/scenario/isolation/job-runner.h"
#include "model/scenario/xml/scenario-finder.h"

#include "ns3/test.h"

#include <cctype>
#include <filesystem>
#include <iostream>
#include <list>
#include <set>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

/**
 * Finds the file or folder. The result is absolute if it exists, because a test may change the
 * working directory before the scenario runs.
 */
fs::path
FindPath(const std::string& path, const std::string& sourceFile)
{
    const fs::path beside = fs::path(sourceFile).parent_path() / path;
    // waf compiles in build/, and runs tests in the folder above it.
    std::vector<fs::path> candidates = {beside, "build" / beside, path};
    // With ccache, too, __FILE__ may be relative to the build folder, which holds the program.
    std::error_code error;
    for (fs::path folder = fs::read_symlink("/proc/self/exe", error).parent_path();
         folder.has_relative_path();
         folder = folder.parent_path())
    {
        candidates.push_back(folder / beside);
    }
    for (const fs::path& candidate : candidates)
    {
        if (fs::exists(candidate, error))
        {
            return fs::canonical(candidate, error);
        }
    }
    return beside;
}

std::string
MakeName(const fs::path& file, const fs::path& root, std::set<std::string>& taken)
{
    std::string stem = (file == root ? file.filename() : file.lexically_relative(root))
                           .replace_extension()
                           .string();
    for (char& c : stem)
    {
        c = (c & 0x80) == 0 && std::isalnum(c) != 0 ? c : '-';
    }
    std::string name = stem;
    for (int n = 2; !taken.insert(name).second; ++n)
    {
        name = stem + "-" + std::to_string(n);
    }
    return name;
}

ScenarioReport
RunInChild(const std::string& file)
{
    const JobResult jobResult = RunJob({file});
    const Result& result = jobResult.result;
    return {IsGood(result.verdict),
            GetVerdictName(result.verdict),
            result.location.GetFile(),
            result.location.GetLine(),
            jobResult.Describe(),
            jobResult.DescribeWarnings()};
}

class ScenarioCase : public TestCase
{
  public:
    explicit ScenarioCase(const ScenarioTest& test)
        : TestCase(test.name),
          m_run(test.run)
    {
    }

  private:
    void DoRun() override
    {
        const ScenarioReport report = m_run();
        // ns-3's test framework has neither warnings nor skips.
        std::cerr << report.warnings
                  << (report.verdict == "skipped" ? "skipped: " + report.text : "");
        if (!report.ok)
        {
            ReportTestFailure("verdict",
                              report.verdict,
                              "pass",
                              report.text,
                              report.file,
                              static_cast<int32_t>(report.line));
        }
    }

    std::function<ScenarioReport()> m_run;
};

/** ns-3 stops a suite at its first failed case, so each scenario gets a suite of its own. */
class ScenarioSuite : public TestSuite
{
  public:
    ScenarioSuite(const std::string& prefix, const ScenarioTest& test)
        : TestSuite(prefix + "-" + test.name)
    {
        AddTestCase(new ScenarioCase(test));
    }
};

} // namespace

std::vector<ScenarioTest>
ListScenarioTests(const std::string& path, const std::string& sourceFile)
{
    const fs::path root = FindPath(path, sourceFile);
    std::vector<ScenarioTest> tests;
    ScenarioReport none{false,
                        "error",
                        root.string(),
                        0,
                        "there is no scenario in " + root.string()};
    try
    {
        std::set<std::string> taken;
        for (const auto& found : FindScenarios(root.string()))
        {
            tests.push_back({MakeName(found.path, root, taken), found.path, [file = found.path] {
                                 return RunInChild(file);
                             }});
        }
    }
    catch (const Error& error)
    {
        none.text = error.what();
    }
    if (tests.empty())
    {
        tests.push_back({"no-scenario-found", none.file, [none] { return none; }});
    }
    return tests;
}

bool
AddScenarioSuites(const std::string& prefix, const std::string& path, const std::string& sourceFile)
{
    static std::list<ScenarioSuite> suites;
    for (const auto& test : ListScenarioTests(path, sourceFile))
    {
        suites.emplace_back(prefix, test);
    }
    return true;
}

} // namespace ns3::nsunit
