// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/report-formats.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/io/files.h"

#include <filesystem>
#include <set>

namespace ns3::nsunit
{

namespace
{

struct Format
{
    const char* flag;
    const char* help;
    void (*write)(std::ostream&, const Report&);
};

constexpr Format FORMATS[] = {
    {"--json", "Write the results as JSON (- for the standard output)", WriteJson},
    {"--junit", "Write them as JUnit XML", WriteJunit},
    {"--html", "Write a page with sequence diagrams and plots", WriteHtml},
};

} // namespace

std::vector<Option>
GetReportOptions()
{
    return Transform(FORMATS, [](const Format& format) {
        return Option{format.flag, "FILE", format.help};
    });
}

void
ValidateReportFiles(const Arguments& arguments, const std::vector<ScenarioFile>& scenarios)
{
    std::set<std::string> paths;
    for (const Format& format : FORMATS)
    {
        for (const std::string& path : arguments.GetAll(format.flag))
        {
            RequireWritable(path);
            std::error_code ignored;
            auto isSame = [&](const ScenarioFile& file) {
                return std::filesystem::equivalent(file.path, path, ignored);
            };
            if (std::filesystem::exists(path, ignored) && AnyOf(scenarios, isSame))
            {
                throw Error(format.flag + (" would replace the scenario '" + path + "'"));
            }
            if (!paths.insert(path).second && path != "/dev/null")
            {
                throw Error("two reports would be written to '" + path + "'");
            }
        }
    }
}

bool
ReportsToStandardOutput(const Arguments& arguments)
{
    return AnyOf(FORMATS, [&](const Format& format) {
        return IsStandardOutput(arguments.Get(format.flag));
    });
}

void
WriteReportFiles(const Arguments& arguments, const Report& report)
{
    std::string errors;
    for (const Format& format : FORMATS)
    {
        for (const std::string& path : arguments.GetAll(format.flag))
        {
            try
            {
                WriteFile(path, [&](std::ostream& out) { format.write(out, report); });
            }
            catch (const Error& error)
            {
                AddToList(errors, error.what(), "; ");
            }
        }
    }
    if (!errors.empty())
    {
        throw Error(errors);
    }
}

} // namespace ns3::nsunit
