// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/state-expression.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include <algorithm>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

/** With this limit no sum can overflow, even in a file of the largest size. */
constexpr int64_t MAX_INTEGER = int64_t{1} << 32;

bool
IsDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool
IsIdentifier(const std::string& name)
{
    return !IsDigit(name.front()) && std::all_of(name.begin(), name.end(), [](char c) {
        return IsDigit(c) || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    });
}

size_t
RequireVariable(const StateVariables& variables, std::string_view name)
{
    if (const auto found = FindVariable(variables, name))
    {
        return *found;
    }
    throw Error("there is no variable " + Excerpt(name) +
                DidYouMean(name, Transform(variables, &StateVariable::name)));
}

void
AddWord(StateExpression& sum, std::string_view word, int64_t sign, const StateVariables& variables)
{
    if (word.empty())
    {
        throw Error("write numbers and variables with + or - between them, as in credit + 25");
    }
    if (IsDigit(word.front()))
    {
        sum.constant += sign * static_cast<int64_t>(ParseUnsigned(word, MAX_INTEGER));
        return;
    }
    const size_t variable = RequireVariable(variables, word);
    if (variables[variable].type != StateVariable::INTEGER)
    {
        throw Error(Excerpt(word) + " is not an integer");
    }
    sum.addends.push_back({variable, sign});
}

StateExpression
ParseSum(std::string_view text, const StateVariables& variables)
{
    StateExpression sum;
    for (size_t at = 0; at != std::string_view::npos;)
    {
        const char sign = at < text.size() ? text[at] : ' ';
        at += sign == '-' || sign == '+' ? 1 : 0;
        const size_t end = text.find_first_of("+-", at);
        AddWord(sum, Trim(text.substr(at, end - at)), sign == '-' ? -1 : 1, variables);
        at = end;
    }
    return sum;
}

/** Parses an expression of the same type as the target variable. */
StateExpression
ParseValue(const std::string& text, const StateVariable& target, const StateVariables& variables)
{
    if (target.type == StateVariable::INTEGER)
    {
        return ParseSum(text, variables);
    }
    const auto value = std::find(target.values.begin(), target.values.end(), text);
    if (value != target.values.end())
    {
        return {value - target.values.begin(), {}};
    }
    const auto other = FindVariable(variables, text);
    if (other && variables[*other].values == target.values)
    {
        return {0, {{*other, 1}}};
    }
    throw Error(Excerpt(text) + " is not a value of '" + target.name + "'" +
                DidYouMean(text, target.values));
}

StateExpression
ReadValue(const XmlElement& element,
          std::string_view attribute,
          const StateVariable& target,
          const StateVariables& variables)
{
    element.Require(attribute);
    return *element.Parse(attribute, [&](const std::string& text) {
        return ParseValue(text, target, variables);
    });
}

size_t
ReadTarget(const XmlElement& element, const StateVariables& variables)
{
    const std::string& name = element.Require("variable");
    return Locate(element.location, [&] { return RequireVariable(variables, name); });
}

std::vector<std::string>
ReadValueNames(const XmlElement& element)
{
    std::string text = element.Require("values");
    std::replace(text.begin(), text.end(), ',', ' ');
    std::istringstream words(text);
    std::vector<std::string> names;
    for (std::string word; words >> word;)
    {
        if (Contains(names, word))
        {
            element.FailAt("values", Excerpt(word) + " is there twice");
        }
        names.push_back(word);
    }
    return names;
}

void
ReadDomain(const XmlElement& element, StateVariable& variable)
{
    if (variable.type == StateVariable::INTEGER)
    {
        element.Allow({"name", "type", "initial", "min", "max"});
        element.Require("max");
        variable.min = element.GetInteger("min", -MAX_INTEGER, MAX_INTEGER).value_or(0);
        variable.max = *element.GetInteger("max", variable.min, MAX_INTEGER);
        return;
    }
    if (variable.type == StateVariable::ENUM)
    {
        element.Allow({"name", "type", "initial", "values"});
        variable.values = ReadValueNames(element);
    }
    else
    {
        element.Allow({"name", "type", "initial"});
        variable.values = {"false", "true"};
    }
    variable.max = static_cast<int64_t>(variable.values.size()) - 1;
}

} // namespace

int64_t
StateExpression::Evaluate(const State& state) const
{
    int64_t sum = constant;
    for (const Addend& addend : addends)
    {
        if (state[addend.variable] == UNSET)
        {
            return UNSET;
        }
        sum += addend.sign * state[addend.variable];
    }
    return sum;
}

bool
Guard::Holds(const State& state) const
{
    const int64_t left = state[variable];
    const int64_t right = value.Evaluate(state);
    const bool results[] = {left == right,
                            left != right,
                            (left < right),
                            (left > right),
                            left >= right,
                            left <= right};
    return left != UNSET && right != UNSET && results[relation];
}

std::vector<size_t>
Guard::ListVariables() const
{
    auto variables = Transform(value.addends, &StateExpression::Addend::variable);
    variables.push_back(variable);
    return variables;
}

std::optional<size_t>
FindVariable(const StateVariables& variables, std::string_view name)
{
    const StateVariable* found = FindBy(variables, &StateVariable::name, name);
    return found ? std::optional<size_t>(found - variables.data()) : std::nullopt;
}

StateVariable
ReadVariable(const XmlElement& element)
{
    StateVariable variable;
    variable.name = element.Require("name");
    variable.location = element.location;
    if (!IsIdentifier(variable.name))
    {
        element.FailAt("name",
                       "a variable's name is letters, digits and _, and starts with no digit");
    }
    element.Require("type");
    variable.type = StateVariable::Type(*element.GetChoice("type", {"integer", "boolean", "enum"}));
    ReadDomain(element, variable);
    if (element.Find("initial") != nullptr)
    {
        variable.initial = variable.type == StateVariable::INTEGER
                               ? *element.GetInteger("initial", variable.min, variable.max)
                               : ReadValue(element, "initial", variable, {}).constant;
    }
    return variable;
}

Guard
ReadGuard(const XmlElement& element, const StateVariables& variables)
{
    // The relations are in the order of Guard::Relation.
    XmlElement::Names names{"is", "is-not", "below", "above", "at-least", "at-most", "variable"};
    element.Allow(names);
    Guard guard;
    guard.variable = ReadTarget(element, variables);
    const auto isGiven = [&](std::string_view name) { return element.Find(name) != nullptr; };
    names.pop_back();
    if (std::count_if(names.begin(), names.end(), isGiven) != 1)
    {
        element.Fail("<if> takes exactly one of is, is-not, below, above, at-least and at-most");
    }
    const auto relation = std::find_if(names.begin(), names.end(), isGiven);
    guard.relation = Guard::Relation(relation - names.begin());
    const StateVariable& target = variables[guard.variable];
    if (guard.relation > Guard::IS_NOT && target.type != StateVariable::INTEGER)
    {
        element.FailAt(*relation, "'" + target.name + "' is not an integer: use is or is-not");
    }
    guard.value = ReadValue(element, *relation, target, variables);
    guard.text = target.name + " " + std::string(*relation) + " " + element.Get(*relation);
    return guard;
}

Assignment
ReadAssignment(const XmlElement& element, const StateVariables& variables)
{
    element.Allow({"variable", "to"});
    const size_t variable = ReadTarget(element, variables);
    const StateVariable& target = variables[variable];
    const StateExpression value = ReadValue(element, "to", target, variables);
    if (value.addends.empty() && (value.constant < target.min || value.constant > target.max))
    {
        element.FailAt("to",
                       "'" + target.name + "' goes from " + std::to_string(target.min) + " to " +
                           std::to_string(target.max));
    }
    return {variable, value};
}

} // namespace ns3::nsunit
