// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_RULE_SCENARIOS_H
#define NSUNIT_MODEL_RULES_RULE_SCENARIOS_H

#include "model/rules/state-space.h"

// Scenarios from rules. Each function throws Error when it cannot make one.

namespace ns3::nsunit
{

/** Rules by their names, with commas between. */
RulePath ParsePath(const RuleSet& set, const std::string& names);

/** A test of the path, and of the urgent rules that its end sets off. */
Scenario GenerateFromPath(const RuleSet& set, const RulePath& path, const std::string& name);

/** Tests that together apply every reachable rule. Each is named for a rule that it ends with. */
std::vector<Scenario> GenerateCover(const RuleSet& set, const StateSpace& space);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_RULE_SCENARIOS_H
