// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/report.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/cli/command.h"
#include "tool/io/terminal-text.h"

namespace ns3::nsunit
{

std::string
GetFolder(const ScenarioFile& file)
{
    size_t slash = file.path.rfind('/');
    return slash == std::string::npos ? "." : file.path.substr(0, std::max<size_t>(slash, 1));
}

Tally
Report::GetTally() const
{
    Tally tally;
    for (const ScenarioSummary& entry : entries)
    {
        ++tally[entry.result.verdict];
    }
    return tally;
}

std::vector<RuleResult>
Report::GetRules() const
{
    std::vector<RuleResult> rules;
    for (const ScenarioSummary& entry : entries)
    {
        Append(rules, entry.rules);
    }
    return MergeRules(rules);
}

std::string
Report::Summarize() const
{
    std::string counts;
    for (const auto& [verdict, count] : GetTally())
    {
        AddToList(counts, std::to_string(count) + " " + GetVerdictName(verdict));
    }
    size_t warnings = 0;
    for (const ScenarioSummary& entry : entries)
    {
        warnings += entry.warnings.size();
    }
    return Count(entries.size(), "scenario") + (system.empty() ? "" : " on " + system) +
           (entries.empty() ? "" : ": ") + counts +
           (warnings > 0 ? "; " + Count(warnings, "warning") : "") +
           (notRun.empty() ? ""
                           : "; interrupted with " + std::to_string(notRun.size()) + " not run") +
           " (" + FormatFixed(seconds, 2) + " s)";
}

int
Report::GetExitStatus() const
{
    Tally tally = GetTally();
    const bool isAllSkipped = tally.size() == 1 && tally.count(Verdict::SKIPPED) > 0;
    if (tally.count(Verdict::ERROR) > 0 || isAllSkipped)
    {
        return EXIT_MISTAKE;
    }
    return HasBadVerdict(tally) || !notRun.empty() ? EXIT_FAILED : EXIT_PASSED;
}

bool
HasBadVerdict(const Tally& tally)
{
    return AnyOf(tally, [](const auto& count) { return !IsGood(count.first); });
}

std::string
GetStatusName(RuleResult::Status status)
{
    constexpr const char* NAMES[] = {"not-reached", "passed", "failed"};
    return NAMES[status];
}

} // namespace ns3::nsunit
