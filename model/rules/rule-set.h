// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_RULE_SET_H
#define NSUNIT_MODEL_RULES_RULE_SET_H

#include "model/rules/specification.h"
#include "model/rules/state-expression.h"

namespace ns3::nsunit
{

/** A <rule>. It has at most one input. */
struct Rule
{
    std::string name;
    std::vector<Guard> guards;
    std::vector<Assignment> assignments;
    Exchange exchange;
    Location location;

    /** Whether the system applies the rule as soon as it can, with no input and no delay. */
    bool IsUrgent() const;

    /** For a rule that has a delay and no input: the delay, which counts from the previous rule. */
    std::optional<Time> GetTimer() const;
};

/** A rules file as plain data. */
struct RuleSet
{
    Scenario preamble; ///< The name and set-up that each generated scenario starts with.
    StateVariables variables;
    std::vector<Rule> rules;

    State GetInitialState() const;

    /** The state after the rule. None when a guard fails, or a variable would leave its range. */
    std::optional<State> Apply(const Rule& rule, const State& state) const;

    /** Replaces each `$name` of a state variable in the packet with the variable's value. */
    std::string Substitute(const std::string& packet, const State& state) const;

    /** The state as text, such as "credit=25, mode=idle". */
    std::string Describe(const State& state) const;
};

/** Reads a <rules> element. Throws FileError for the first mistake. */
RuleSet ReadRuleSet(const XmlElement& root);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_RULE_SET_H
