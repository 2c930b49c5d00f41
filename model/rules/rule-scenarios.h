// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_RULE_SCENARIOS_H
#define NSUNIT_MODEL_RULES_RULE_SCENARIOS_H

#include "model/rules/state-space.h"

// Scenarios from rules. Each function throws Error when it cannot make one.

namespace ns3::nsunit
{

/** Parses a list of rule names, such as "open, send, close". */
RulePath ParsePath(const RuleSet& set, const std::string& names);

/** A scenario that tests the path, followed by the urgent rules that apply at its end. */
Scenario GenerateFromPath(const RuleSet& set, const RulePath& path, const std::string& name);

/**
 * Scenarios that together apply every reachable rule. Each is named after the rule that it was made
 * to reach.
 */
std::vector<Scenario> GenerateCover(const RuleSet& set, const StateSpace& space);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_RULE_SCENARIOS_H
