// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-writer.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/report-formats.h"

#include <ostream>
#include <set>

namespace ns3::nsunit
{

namespace
{

/** A <testcase>. */
struct JunitCase
{
    ScenarioFile file;
    std::string tag;  ///< Of the element that says what went wrong. Empty for a pass.
    std::string type; ///< The verdict.
    std::string message;
    std::string details = {};
    std::string output = {};
    std::string warnings = {};
    double seconds = 0;
};

std::string
GetTag(Verdict verdict)
{
    switch (verdict)
    {
    case Verdict::PASS:
        return "";
    case Verdict::KNOWN_FAULT:
    case Verdict::SKIPPED:
        return "skipped";
    case Verdict::FAIL:
    case Verdict::UNEXPECTED_PASS:
        return "failure";
    default:
        return "error";
    }
}

std::vector<JunitCase>
ListCases(const Report& report)
{
    std::vector<JunitCase> cases;
    for (const ScenarioSummary& entry : report.entries)
    {
        const std::string& message = entry.result.message;
        cases.push_back({entry.file,
                         GetTag(entry.result.verdict),
                         GetVerdictName(entry.result.verdict),
                         message.substr(0, message.find('\n')),
                         entry.Describe(),
                         entry.output,
                         entry.DescribeWarnings(),
                         entry.seconds});
    }
    for (const ScenarioFile& file : report.notRun)
    {
        cases.push_back({file, "error", "not-run", "not run: nsunit was interrupted"});
    }
    return cases;
}

std::string
DescribeTotals(const std::vector<JunitCase>& cases)
{
    std::map<std::string, size_t> counts;
    double seconds = 0;
    for (const JunitCase& each : cases)
    {
        ++counts[each.tag];
        seconds += each.seconds;
    }
    return FormatXmlAttribute("tests", std::to_string(cases.size())) +
           FormatXmlAttribute("failures", std::to_string(counts["failure"])) +
           FormatXmlAttribute("errors", std::to_string(counts["error"])) +
           FormatXmlAttribute("skipped", std::to_string(counts["skipped"])) +
           FormatXmlAttribute("time", FormatFixed(seconds, 3));
}

/** CI systems show only one case of each name, so a repeated name gets its file's name added. */
std::string
MakeUniqueName(const ScenarioFile& file, std::set<std::string>& taken)
{
    std::string name = file.name;
    while (!taken.insert(EscapeXml(name)).second)
    {
        name += " (" + file.path.substr(file.path.rfind('/') + 1) + ")";
    }
    return name;
}

std::string
FormatTextElement(const std::string& tag, const std::string& attributes, const std::string& text)
{
    return "      <" + tag + attributes + ">" + EscapeXml(text) + "</" + tag + ">\n";
}

void
WriteCase(std::ostream& out, const JunitCase& each, const std::string& name)
{
    std::string content;
    if (!each.tag.empty())
    {
        content = FormatTextElement(each.tag,
                                    FormatXmlAttribute("type", each.type) +
                                        FormatXmlAttribute("message", each.message),
                                    each.details);
        content += each.output.empty() ? "" : FormatTextElement("system-out", "", each.output);
    }
    content += each.warnings.empty() ? "" : FormatTextElement("system-err", "", each.warnings);
    out << "    <testcase" << FormatXmlAttribute("name", name)
        << FormatXmlAttribute("classname", GetFolder(each.file))
        << FormatXmlAttribute("file", each.file.path)
        << FormatXmlAttribute("time", FormatFixed(each.seconds, 3))
        << (content.empty() ? "/>\n" : ">\n" + content + "    </testcase>\n");
}

} // namespace

void
WriteJunit(std::ostream& out, const Report& report)
{
    const std::vector<JunitCase> all = ListCases(report);
    std::map<std::string, std::vector<JunitCase>> folders;
    for (const JunitCase& each : all)
    {
        folders[GetFolder(each.file)].push_back(each);
    }
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites"
        << FormatXmlAttribute("name", report.notRun.empty() ? "nsunit" : "nsunit (interrupted)")
        << DescribeTotals(all) << ">\n";
    for (const auto& [folder, cases] : folders)
    {
        out << "  <testsuite" << FormatXmlAttribute("name", folder) << DescribeTotals(cases)
            << ">\n";
        if (!report.system.empty())
        {
            out << "    <properties><property name=\"system\""
                << FormatXmlAttribute("value", report.system) << "/></properties>\n";
        }
        std::set<std::string> names;
        for (const JunitCase& each : cases)
        {
            WriteCase(out, each, MakeUniqueName(each.file, names));
        }
        out << "  </testsuite>\n";
    }
    out << "</testsuites>\n";
}

} // namespace ns3::nsunit
