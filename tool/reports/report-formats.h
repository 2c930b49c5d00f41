// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_REPORT_FORMATS_H
#define NSUNIT_TOOL_REPORTS_REPORT_FORMATS_H

#include "tool/cli/command.h"
#include "tool/reports/report.h"

#include <iosfwd>

// The files that `nsunit run` can write its report to. To add a format, write a source file in this
// folder that defines its Write function. Declare the function here, and give it a flag in the
// table FORMATS in report-formats.cc. The other functions work from that table.

namespace ns3::nsunit
{

void WriteJson(std::ostream& out, const Report& report);
void WriteJunit(std::ostream& out, const Report& report);
void WriteHtml(std::ostream& out, const Report& report);

/** The flag of each format, such as --json. */
std::vector<Option> GetReportOptions();

/** Throws Error for a report that could not be written, or that would replace a user's file. */
void ValidateReportFiles(const Arguments& arguments, const std::vector<ScenarioFile>& scenarios);

/** Whether a report goes to the standard output. All other text must then go elsewhere. */
bool ReportsToStandardOutput(const Arguments& arguments);

/** Writes every report that it can, then throws one Error for those that failed. */
void WriteReportFiles(const Arguments& arguments, const Report& report);

/** Writes the reports that go to files, and not those that go to streams. */
void ReplaceEarlierReports(const Arguments& arguments, const Report& report);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_REPORT_FORMATS_H
