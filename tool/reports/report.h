// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_REPORT_H
#define NSUNIT_TOOL_REPORTS_REPORT_H

#include "helper/scenario/isolation/job-result.h"
#include "model/scenario/xml/scenario-finder.h"

#include <map>

namespace ns3::nsunit
{

/** A scenario and its result. After several runs, it is the first result with the worst verdict. */
struct ScenarioSummary : JobResult
{
    ScenarioFile file;
    std::vector<uint64_t> failedRuns; ///< Empty unless the user chose the runs.
};

/** The folder that the file is in. */
std::string GetFolder(const ScenarioFile& file);

/** How many scenarios got each verdict. */
using Tally = std::map<Verdict, size_t>;

/** A battery's results, in file order. */
struct Report
{
    std::vector<ScenarioSummary> entries;
    std::vector<ScenarioFile> notRun; ///< The scenarios that an interruption left without a result.
    double seconds = 0;
    std::string system; ///< The kernel that stood in the place of ns-3, or empty.

    Tally GetTally() const;

    /**
     * Each rule once. A rule has failed if it failed in any scenario. Otherwise it has passed if it
     * passed in any.
     */
    std::vector<RuleResult> GetRules() const;

    /** One line, such as "13 scenarios: 12 pass, 1 fail; 1 warning (0.02 s)". */
    std::string Summarize() const;

    int GetExitStatus() const;
};

/** Whether any of the verdicts makes the run fail. */
bool HasBadVerdict(const Tally& tally);

/** "passed", "failed" or "not-reached". */
std::string GetStatusName(RuleResult::Status status);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_REPORT_H
