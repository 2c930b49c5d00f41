// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/rule-set.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/notation/notation-parser.h"

#include <cstdlib>
#include <set>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_DECLARATIONS = 2000;

void
RefuseRebinding(const std::optional<Step>& output, const StateVariables& variables)
{
    if (!output || output->packet.empty())
    {
        return;
    }
    for (const auto& name : ListVariables(ParseNotation(output->packet)).bound)
    {
        if (FindVariable(variables, name))
        {
            throw FileError(output->location,
                            "?" + name +
                                " cannot bind a state variable: <set> gives it its value, and $" +
                                name + " reads it");
        }
    }
}

Rule
ReadRule(const XmlElement& element, const StateVariables& variables)
{
    element.Allow({"name"}, {"text", "if", "input", "set", "output", "silence"});
    FindOnlyChild(element, "input");
    Rule rule;
    rule.name = ReadName(element);
    rule.location = element.location;
    rule.exchange = ReadExchange(element, rule.name);
    RefuseRebinding(rule.exchange.answer, variables);
    for (const auto& child : element.children)
    {
        if (child.name == "if")
        {
            rule.guards.push_back(ReadGuard(child, variables));
        }
        else if (child.name == "set")
        {
            const Assignment added = ReadAssignment(child, variables);
            if (FindBy(rule.assignments, &Assignment::variable, added.variable))
            {
                child.Fail("the rule already sets '" + variables[added.variable].name + "'");
            }
            rule.assignments.push_back(added);
        }
    }
    return rule;
}

void
SubstituteValue(TermValue& value, const StateVariables& variables, const State& state)
{
    for (auto& operand : value.operands)
    {
        const auto index =
            operand.isVariable ? FindVariable(variables, operand.text) : std::nullopt;
        if (!index || state[*index] == UNSET)
        {
            continue;
        }
        const int64_t number = state[*index];
        const StateVariable& variable = variables[*index];
        operand.isVariable = false;
        operand.isSubtracted = operand.isSubtracted != (number < 0);
        operand.text = variable.type == StateVariable::ENUM ? variable.values[number]
                                                            : std::to_string(std::abs(number));
    }
}

void
SubstituteTerms(std::vector<Term>& terms, const StateVariables& variables, const State& state)
{
    for (Term& term : terms)
    {
        if (term.condition)
        {
            SubstituteValue(term.condition->low, variables, state);
            SubstituteValue(term.condition->high, variables, state);
        }
        SubstituteTerms(term.terms, variables, state);
    }
}

} // namespace

bool
Rule::IsUrgent() const
{
    return exchange.inputs.empty() && !GetTimer() && (exchange.HasOutput() || !assignments.empty());
}

std::optional<Time>
Rule::GetTimer() const
{
    if (!exchange.inputs.empty() || !exchange.answer ||
        (!exchange.HasOutput() && assignments.empty()))
    {
        return std::nullopt;
    }
    const auto delay = exchange.HasOutput() ? exchange.answer->after : exchange.answer->within;
    return delay && !delay->IsZero() ? delay : std::nullopt;
}

State
RuleSet::GetInitialState() const
{
    return Transform(variables, &StateVariable::initial);
}

std::optional<State>
RuleSet::Apply(const Rule& rule, const State& state) const
{
    if (AnyOf(rule.guards, [&](const Guard& guard) { return !guard.Holds(state); }))
    {
        return std::nullopt;
    }
    State next = state;
    for (const auto& [index, expression] : rule.assignments)
    {
        next[index] = expression.Evaluate(state);
        if (next[index] < variables[index].min || next[index] > variables[index].max)
        {
            return std::nullopt;
        }
    }
    return next;
}

std::string
RuleSet::Substitute(const std::string& packet, const State& state) const
{
    if (packet.empty())
    {
        return packet;
    }
    Notation notation = ParseNotation(packet);
    SubstituteTerms(notation, variables, state);
    return FormatNotation(notation);
}

std::string
RuleSet::Describe(const State& state) const
{
    std::string text;
    for (size_t i = 0; i < state.size(); ++i)
    {
        const auto& names = variables[i].values;
        std::string value = "unset";
        if (state[i] != UNSET)
        {
            value = names.empty() ? std::to_string(state[i]) : names[state[i]];
        }
        AddToList(text, variables[i].name + "=" + value);
    }
    return text;
}

RuleSet
ReadRuleSet(const XmlElement& root)
{
    if (root.name != "rules")
    {
        root.Fail("the root element is " + Excerpt(root.name) + ", not <rules>");
    }
    RuleSet set;
    set.preamble = ReadPreamble(root);
    root.Allow({"name", "spec", "version"}, {"setup", "variable", "rule"});
    if (root.children.size() > MAX_DECLARATIONS)
    {
        root.Fail("there are more rules and variables than the limit of 2000");
    }
    std::set<std::pair<std::string, std::string>> declared;
    for (const auto& child : root.children)
    {
        if (child.name != "setup" && !declared.emplace(child.name, child.Require("name")).second)
        {
            child.Fail("there is already a " + child.name + " named " + Excerpt(child.Get("name")));
        }
        if (child.name == "variable")
        {
            set.variables.push_back(ReadVariable(child));
        }
    }
    for (const auto& child : root.children)
    {
        if (child.name == "rule")
        {
            set.rules.push_back(ReadRule(child, set.variables));
        }
    }
    if (set.rules.empty())
    {
        root.Fail("<rules> holds no <rule>");
    }
    return set;
}

} // namespace ns3::nsunit
