// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/report.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/cli/command.h"
#include "tool/io/terminal-text.h"

namespace ns3::nsunit
{

std::string
ScenarioSummary::GetFolder() const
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
    return Count(entries.size(), "scenario") + (entries.empty() ? "" : ": ") + counts +
           (notRun > 0 ? "; interrupted with " + std::to_string(notRun) + " not run" : "") + " (" +
           FormatFixed(seconds, 2) + " s)";
}

int
Report::GetExitStatus() const
{
    Tally tally = GetTally();
    if (tally.count(Verdict::ERROR) > 0)
    {
        return EXIT_MISTAKE;
    }
    return HasBadVerdict(tally) || notRun > 0 ? EXIT_FAILED : EXIT_PASSED;
}

bool
IsGood(Verdict verdict)
{
    return verdict == Verdict::PASS || verdict == Verdict::KNOWN_FAULT;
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
