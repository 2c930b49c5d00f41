// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/state-space.h"

#include <algorithm>
#include <map>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_STATES = 100'000;

/** Rules tried and values copied, in all. It bounds time and memory where states are large. */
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
            const bool isFelt = rule.exchange.HasOutput() || *next != state;
            (isFelt && rule.IsUrgent() ? urgent : others).push_back({i, std::move(*next)});
        }
    }
    return urgent.empty() ? others : urgent;
}

StateSpace::StateSpace(const RuleSet& set)
    : m_vertices{{set.GetInitialState()}},
      m_first(set.rules.size())
{
    std::map<State, size_t> places{{m_vertices[0].state, 0}};
    size_t work = 0;
    for (size_t from = 0; from < m_vertices.size(); ++from)
    {
        if (from == MAX_STATES || work > MAX_WORK)
        {
            m_isComplete = false;
            return;
        }
        work += set.rules.size();
        for (const auto& [rule, next] : ListMoves(set, m_vertices[from].state))
        {
            const auto [place, isNew] = places.emplace(next, m_vertices.size());
            if (isNew)
            {
                m_vertices.push_back({next, m_vertices[from].depth + 1, from, rule});
            }
            m_vertices[from].transitions.push_back({rule, place->second});
            m_first[rule] = m_first[rule].value_or(from);
            work += set.rules.size() + next.size();
        }
    }
}

const std::vector<StateSpace::Vertex>&
StateSpace::GetVertices() const
{
    return m_vertices;
}

bool
StateSpace::IsComplete() const
{
    return m_isComplete;
}

std::optional<size_t>
StateSpace::GetLevel(size_t rule) const
{
    const auto& first = m_first[rule];
    return first ? std::optional(m_vertices[*first].depth) : std::nullopt;
}

RulePath
StateSpace::GetPathTo(size_t rule) const
{
    RulePath path{rule};
    for (size_t at = m_first[rule].value_or(0); at != 0; at = m_vertices[at].parent)
    {
        path.push_back(m_vertices[at].rule);
    }
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace ns3::nsunit
