// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/report-formats.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/cli/inputs.h"
#include "tool/io/files.h"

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
    Inputs(arguments, scenarios).ValidateReports(Transform(GetReportOptions(), &Option::name));
}

bool
ReportsToStandardOutput(const Arguments& arguments)
{
    return AnyOf(FORMATS, [&](const Format& format) {
        return IsStandardOutput(arguments.Get(format.flag));
    });
}

void
ReplaceEarlierReports(const Arguments& arguments, const Report& report)
{
    for (const Format& format : FORMATS)
    {
        for (const std::string& path : arguments.GetAll(format.flag))
        {
            if (!IsStream(path))
            {
                WriteFile(path, [&](std::ostream& out) { format.write(out, report); });
            }
        }
    }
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
