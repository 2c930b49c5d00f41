// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-writer.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/report-formats.h"

#include <ostream>

namespace ns3::nsunit
{

namespace
{

/** JUnit's word for the verdict. Empty for a pass. */
std::string
GetTag(Verdict verdict)
{
    switch (verdict)
    {
    case Verdict::PASS:
        return "";
    case Verdict::KNOWN_FAULT:
        return "skipped";
    case Verdict::FAIL:
    case Verdict::UNEXPECTED_PASS:
        return "failure";
    default:
        return "error";
    }
}

std::string
DescribeTotals(const std::vector<const ScenarioSummary*>& entries)
{
    std::map<std::string, size_t> counts;
    double seconds = 0;
    for (const ScenarioSummary* entry : entries)
    {
        ++counts[GetTag(entry->result.verdict)];
        seconds += entry->seconds;
    }
    return FormatXmlAttribute("tests", std::to_string(entries.size())) +
           FormatXmlAttribute("failures", std::to_string(counts["failure"])) +
           FormatXmlAttribute("errors", std::to_string(counts["error"])) +
           FormatXmlAttribute("skipped", std::to_string(counts["skipped"])) +
           FormatXmlAttribute("time", FormatFixed(seconds, 3));
}

void
WriteCase(std::ostream& out, const ScenarioSummary& entry)
{
    out << "    <testcase" << FormatXmlAttribute("name", entry.file.name)
        << FormatXmlAttribute("classname", entry.GetFolder())
        << FormatXmlAttribute("file", entry.file.path)
        << FormatXmlAttribute("time", FormatFixed(entry.seconds, 3));
    std::string tag = GetTag(entry.result.verdict);
    if (tag.empty())
    {
        out << "/>\n";
        return;
    }
    const std::string& message = entry.result.message;
    out << ">\n      <" << tag << FormatXmlAttribute("type", GetVerdictName(entry.result.verdict))
        << FormatXmlAttribute("message", message.substr(0, message.find('\n'))) << ">"
        << EscapeXml(entry.Describe()) << "</" << tag << ">\n";
    if (!entry.output.empty())
    {
        out << "      <system-out>" << EscapeXml(entry.output) << "</system-out>\n";
    }
    out << "    </testcase>\n";
}

} // namespace

void
WriteJunit(std::ostream& out, const Report& report)
{
    std::vector<const ScenarioSummary*> all;
    std::map<std::string, std::vector<const ScenarioSummary*>> folders;
    for (const ScenarioSummary& entry : report.entries)
    {
        all.push_back(&entry);
        folders[entry.GetFolder()].push_back(&entry);
    }
    out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites"
        << FormatXmlAttribute("name", report.notRun > 0 ? "nsunit (interrupted)" : "nsunit")
        << DescribeTotals(all) << ">\n";
    for (const auto& [folder, entries] : folders)
    {
        out << "  <testsuite" << FormatXmlAttribute("name", folder) << DescribeTotals(entries)
            << ">\n";
        for (const ScenarioSummary* entry : entries)
        {
            WriteCase(out, *entry);
        }
        out << "  </testsuite>\n";
    }
    out << "</testsuites>\n";
}

} // namespace ns3::nsunit
