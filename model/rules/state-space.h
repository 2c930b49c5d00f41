// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_STATE_SPACE_H
#define NSUNIT_MODEL_RULES_STATE_SPACE_H

#include "model/rules/rule-set.h"

namespace ns3::nsunit
{

/** Indices into RuleSet::rules, in the order that the rules apply. */
using RulePath = std::vector<size_t>;

/** A rule that applies in a state, and the state that it leads to. */
struct Move
{
    size_t rule;
    State next;
};

/** The rules that can apply next. If an urgent rule can, only the urgent rules are listed. */
std::vector<Move> ListMoves(const RuleSet& set, const State& state);

/** The states that the rules can reach, nearest to the initial state first. */
struct StateSpace
{
    struct Transition
    {
        size_t rule;
        size_t to;
    };

    struct Vertex
    {
        State state;
        size_t depth = 0;
        size_t parent = 0; ///< The previous vertex on a shortest path to this one.
        size_t rule = 0;   ///< The rule that leads from the parent to this vertex.
        std::vector<Transition> transitions = {};
    };

    explicit StateSpace(const RuleSet& set);

    /** How many rules must apply before this one can. None when it was not reached. */
    std::optional<size_t> GetLevel(size_t rule) const;

    /** A shortest path that ends with the rule, which must have a level. */
    RulePath GetPathTo(size_t rule) const;

    std::vector<Vertex> vertices;
    std::vector<std::optional<size_t>> firstVertices; ///< For each rule, where it first applies.

    /** False when the search stopped at its limit, and left some vertices without transitions. */
    bool isComplete = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_STATE_SPACE_H
