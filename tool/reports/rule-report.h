// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_RULE_REPORT_H
#define NSUNIT_TOOL_REPORTS_RULE_REPORT_H

#include "model/rules/dependencies.h"
#include "model/rules/rule-warnings.h"

#include <iosfwd>

namespace ns3::nsunit
{

constexpr size_t MAX_LISTED_PATHS = 10000;

/** All that `nsunit rules` finds out. The rule set must outlive it. */
struct RuleReport
{
    RuleReport(const RuleSet& rules, size_t pathLimit);

    const RuleSet& set;
    StateSpace space;
    std::vector<Dependency> dependencies;
    PathList paths;
    std::vector<RuleWarning> warnings;
};

void WriteRulesText(std::ostream& out, const RuleReport& report);
void WriteRulesJson(std::ostream& out, const RuleReport& report);
void WriteRulesDot(std::ostream& out, const RuleReport& report);

/** Writes one line for each warning, in the format of a compiler's warnings. */
void WriteRuleWarnings(std::ostream& out, const std::vector<RuleWarning>& warnings);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_RULE_REPORT_H
