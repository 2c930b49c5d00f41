// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_REPORT_FILES_H
#define NSUNIT_TOOL_REPORTS_REPORT_FILES_H

#include "tool/cli/command.h"
#include "tool/reports/report.h"

namespace ns3::nsunit
{

/** --json, --junit and --html. */
std::vector<Option> GetReportOptions();

/** Throws Error for a report that could not be written, or that would replace a scenario. */
void CheckReportFiles(const Arguments& arguments, const std::vector<ScenarioFile>& scenarios);

/** Whether a report goes to the standard output, which then takes nothing else. */
bool ReportsToStandardOutput(const Arguments& arguments);

/** Writes all that it can, then throws Error for those that it could not. */
void WriteReportFiles(const Arguments& arguments, const Report& report);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_REPORT_FILES_H
