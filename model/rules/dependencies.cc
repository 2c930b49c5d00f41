// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/dependencies.h"

#include "model/base/containers.h"

#include <map>

namespace ns3::nsunit
{

namespace
{

/** The most path prefixes that the search keeps in memory. */
constexpr size_t MAX_PREFIXES = 200'000;

/** The start of a path: the prefix at the index `before`, extended by one rule. */
struct PathPrefix
{
    size_t vertex = 0;
    size_t before = 0;
    size_t rule = 0;
    size_t length = 0;
};

RulePath
ToRulePath(const std::vector<PathPrefix>& prefixes, size_t at)
{
    RulePath rules(prefixes[at].length);
    for (; at != 0; at = prefixes[at].before)
    {
        rules[prefixes[at].length - 1] = prefixes[at].rule;
    }
    return rules;
}

/** If the prefix ends in a state that it has visited, returns its length at that visit. */
std::optional<size_t>
FindLoop(const std::vector<PathPrefix>& prefixes, size_t last)
{
    for (size_t at = last; at != 0;)
    {
        at = prefixes[at].before;
        if (prefixes[at].vertex == prefixes[last].vertex)
        {
            return prefixes[at].length;
        }
    }
    return std::nullopt;
}

/**
 * The variables whose change makes a guard of the rule true. Empty if a guard that reads a changed
 * variable is false afterwards.
 */
std::set<size_t>
FindEnablers(const Rule& rule, const State& before, const State& after)
{
    std::set<size_t> enablers;
    for (const Guard& guard : rule.guards)
    {
        for (const size_t variable : guard.ListVariables())
        {
            if (before[variable] == after[variable])
            {
                continue;
            }
            if (!guard.Holds(after))
            {
                return {};
            }
            if (!guard.Holds(before))
            {
                enablers.insert(variable);
            }
        }
    }
    return enablers;
}

} // namespace

std::vector<Dependency>
FindDependencies(const RuleSet& set, const StateSpace& space)
{
    std::map<std::pair<size_t, size_t>, std::set<size_t>> found;
    for (const auto& vertex : space.vertices)
    {
        for (const auto& [from, target] : vertex.transitions)
        {
            for (size_t to = 0; to < set.rules.size(); ++to)
            {
                auto variables =
                    FindEnablers(set.rules[to], vertex.state, space.vertices[target].state);
                if (!variables.empty())
                {
                    found[{from, to}].merge(variables);
                }
            }
        }
    }
    return Transform(found, [](const auto& entry) {
        return Dependency{entry.first.first, entry.first.second, entry.second};
    });
}

PathList
ListPaths(const StateSpace& space, size_t limit)
{
    PathList list{{}, space.isComplete};
    std::vector<PathPrefix> prefixes(1);
    for (size_t at = 0, work = 0; at < prefixes.size(); work += prefixes[at++].length)
    {
        if (list.paths.size() == limit || prefixes.size() > MAX_PREFIXES ||
            work > 100 * MAX_PREFIXES)
        {
            list.isComplete = false;
            break;
        }
        const auto& transitions = space.vertices[prefixes[at].vertex].transitions;
        if (const auto loop = FindLoop(prefixes, at); loop || (transitions.empty() && at != 0))
        {
            list.paths.push_back({ToRulePath(prefixes, at), loop});
            continue;
        }
        for (const auto& [rule, to] : transitions)
        {
            prefixes.push_back({to, at, rule, prefixes[at].length + 1});
        }
    }
    return list;
}

} // namespace ns3::nsunit
