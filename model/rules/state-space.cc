// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/state-space.h"

#include <algorithm>
#include <map>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_STATES = 100'000;

/**
 * A limit on the number of rules tried plus values copied. It bounds time and memory when states
 * are large.
 */
constexpr size_t MAX_WORK = 10'000'000;

} // namespace

std::vector<Move>
ListMoves(const RuleSet& set, const State& state)
{
    std::vector<Move> urgent;
    std::vector<Move> others;
    for (size_t i = 0; i < set.rules.size(); ++i)
    {
        const Rule& rule = set.rules[i];
        if (auto next = set.Apply(rule, state))
        {
            const bool hasEffect = rule.exchange.HasOutput() || *next != state;
            (hasEffect && rule.IsUrgent() ? urgent : others).push_back({i, std::move(*next)});
        }
    }
    return urgent.empty() ? others : urgent;
}

StateSpace::StateSpace(const RuleSet& set)
    : vertices{{set.GetInitialState()}},
      firstVertices(set.rules.size())
{
    std::map<State, size_t> indices{{vertices[0].state, 0}};
    size_t work = 0;
    for (size_t from = 0; from < vertices.size(); ++from)
    {
        if (from == MAX_STATES || work > MAX_WORK)
        {
            isComplete = false;
            return;
        }
        work += set.rules.size();
        for (const auto& [rule, next] : ListMoves(set, vertices[from].state))
        {
            const auto [index, isNew] = indices.emplace(next, vertices.size());
            if (isNew)
            {
                vertices.push_back({next, vertices[from].depth + 1, from, rule});
            }
            vertices[from].transitions.push_back({rule, index->second});
            firstVertices[rule] = firstVertices[rule].value_or(from);
            work += set.rules.size() + next.size();
        }
    }
}

std::optional<size_t>
StateSpace::GetLevel(size_t rule) const
{
    const auto& first = firstVertices[rule];
    return first ? std::optional(vertices[*first].depth) : std::nullopt;
}

RulePath
StateSpace::GetPathTo(size_t rule) const
{
    RulePath path{rule};
    for (size_t at = firstVertices[rule].value_or(0); at != 0; at = vertices[at].parent)
    {
        path.push_back(vertices[at].rule);
    }
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace ns3::nsunit
