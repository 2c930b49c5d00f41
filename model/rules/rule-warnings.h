// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_RULE_WARNINGS_H
#define NSUNIT_MODEL_RULES_RULE_WARNINGS_H

#include "model/rules/state-space.h"

namespace ns3::nsunit
{

/** A likely mistake in a rule set. */
struct RuleWarning
{
    std::string kind; ///< never-set, unreachable, conflict, endless or limit.
    Location location;
    std::string message;
};

/** All warnings, sorted by line. */
std::vector<RuleWarning> FindWarnings(const RuleSet& set, const StateSpace& space);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_RULE_WARNINGS_H
