// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_DEPENDENCIES_H
#define NSUNIT_MODEL_RULES_DEPENDENCIES_H

#include "model/rules/state-space.h"

#include <set>

namespace ns3::nsunit
{

/** In some reachable state, one rule turns a condition of the other true, and leaves none false on
 * what it changes. */
struct Dependency
{
    size_t from;
    size_t to;
    std::set<size_t> variables; ///< Those of the condition that it changes.
};

/** In the order of the rules. */
std::vector<Dependency> FindDependencies(const RuleSet& set, const StateSpace& space);

/** A way through the rules from the initial state, on which no state comes twice. */
struct ListedPath
{
    RulePath rules;

    /** When its last rule leads back to a state on it: how many rules came before that state. */
    std::optional<size_t> loopsTo;
};

struct PathList
{
    std::vector<ListedPath>
        paths; ///< Shortest first. Each ends in a loop, or where no rule applies.
    bool isComplete = true;
};

/** The first paths of a longer list are those of a shorter one. */
PathList ListPaths(const StateSpace& space, size_t limit);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_DEPENDENCIES_H
