// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_DEPENDENCIES_H
#define NSUNIT_MODEL_RULES_DEPENDENCIES_H

#include "model/rules/state-space.h"

#include <set>

namespace ns3::nsunit
{

/**
 * The rule `from` enables the rule `to`. In some reachable state, `from` makes a guard of `to`
 * true, and no guard of `to` that reads a changed variable is false afterwards.
 */
struct Dependency
{
    size_t from;
    size_t to;
    std::set<size_t> variables; ///< The variables of that guard which `from` changes.
};

/** All dependencies, sorted by the index of `from` and then of `to`. */
std::vector<Dependency> FindDependencies(const RuleSet& set, const StateSpace& space);

/**
 * A path from the initial state. It ends where no rule applies, or where it returns to a state that
 * it has visited.
 */
struct ListedPath
{
    RulePath rules;

    /** For a path that returns to a state: how many rules had applied at the first visit. */
    std::optional<size_t> loopsTo;
};

struct PathList
{
    std::vector<ListedPath> paths; ///< Shortest first.
    bool isComplete = true;        ///< False when a limit stopped the search.
};

/**
 * Lists at most `limit` paths. A higher limit adds paths at the end, so a path keeps its number.
 */
PathList ListPaths(const StateSpace& space, size_t limit);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_DEPENDENCIES_H
