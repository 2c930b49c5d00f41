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

std::string
ScenarioSummary::GetMessage() const
{
    std::string message = outcome.result.message;
    for (size_t i = 1; i < outcome.mistakes.size(); ++i)
    {
        message +=
            "\n" + outcome.mistakes[i].location.ToString() + ": " + outcome.mistakes[i].message;
    }
    return message;
}

size_t
Tally::Get(Verdict verdict) const
{
    return counts.count(verdict) != 0 ? counts.at(verdict) : 0;
}

size_t
Tally::GetTotal() const
{
    size_t total = 0;
    for (const auto& [verdict, count] : counts)
    {
        total += count;
    }
    return total;
}

size_t
Tally::GetBad() const
{
    return GetTotal() - Get(Verdict::PASS) - Get(Verdict::KNOWN_FAULT);
}

std::string
Tally::ToString() const
{
    std::string text;
    for (const auto& [verdict, count] : counts)
    {
        AddToList(text, std::to_string(count) + " " + GetVerdictName(verdict));
    }
    return text;
}

Tally
Report::GetTally() const
{
    Tally tally;
    for (const ScenarioSummary& entry : entries)
    {
        ++tally.counts[entry.outcome.result.verdict];
    }
    return tally;
}

std::vector<RuleResult>
Report::GetRules() const
{
    std::vector<RuleResult> rules;
    for (const ScenarioSummary& entry : entries)
    {
        Append(rules, entry.outcome.rules);
    }
    return MergeRules(rules);
}

std::string
Report::Summarize() const
{
    return Count(entries.size(), "scenario") + (entries.empty() ? "" : ": ") +
           GetTally().ToString() +
           (notRun > 0 ? "; interrupted with " + std::to_string(notRun) + " not run" : "") + " (" +
           FormatFixed(seconds, 2) + " s)";
}

int
Report::GetExitStatus() const
{
    Tally tally = GetTally();
    if (tally.Get(Verdict::ERROR) > 0)
    {
        return EXIT_MISTAKE;
    }
    return tally.GetBad() + notRun > 0 ? EXIT_FAILED : EXIT_PASSED;
}

bool
IsGood(Verdict verdict)
{
    return verdict == Verdict::PASS || verdict == Verdict::KNOWN_FAULT;
}

std::string
GetStatusName(RuleResult::Status status)
{
    return status == RuleResult::PASSED   ? "passed"
           : status == RuleResult::FAILED ? "failed"
                                          : "not-reached";
}

} // namespace ns3::nsunit
