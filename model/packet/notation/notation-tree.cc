// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/notation/notation-tree.h"

#include "model/base/containers.h"
#include "model/base/text.h"

#include "ns3/nsunit-error.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

constexpr size_t SHOWN_AROUND_ERROR = 60;

std::string
FormatSum(const TermValue& value)
{
    std::string text;
    for (const auto& operand : value.operands)
    {
        text += operand.isSubtracted ? "-" : text.empty() ? "" : "+";
        text += operand.isVariable ? "$" : "";
        text += operand.isQuoted ? QuoteBytes(operand.text) : operand.text;
    }
    return text;
}

void
CollectVariables(const TermCondition& condition, VariableNames& names)
{
    for (const TermValue* value : {&condition.low, &condition.high})
    {
        for (const auto& operand : value->operands)
        {
            if (operand.isVariable && !Contains(names.bound, operand.text) &&
                !Contains(names.used, operand.text))
            {
                names.used.push_back(operand.text);
            }
        }
    }
    if (condition.kind == TermCondition::BIND && Contains(names.bound, condition.variable))
    {
        names.boundTwice = condition.variable;
    }
    else if (condition.kind == TermCondition::BIND)
    {
        names.bound.push_back(condition.variable);
    }
}

void
CollectVariables(const std::vector<Term>& terms, VariableNames& names)
{
    for (const Term& term : terms)
    {
        if (term.condition)
        {
            CollectVariables(*term.condition, names);
        }
        CollectVariables(term.terms, names);
    }
}

bool
StartsCharacter(char c)
{
    return (c & 0xc0) != 0x80;
}

} // namespace

std::string
FormatNotation(const Notation& notation)
{
    return Join(Transform(notation, FormatTerm), " / ");
}

std::string
FormatTerm(const Term& term)
{
    std::string text = (term.isAbsent ? "!" : "") + term.name;
    if (term.index)
    {
        text += "[" + std::to_string(*term.index) + "]";
    }
    if (term.condition)
    {
        return text + "=" + FormatCondition(*term.condition);
    }
    return term.terms.empty() ? text : text + "(" + Join(Transform(term.terms, FormatTerm)) + ")";
}

std::string
FormatCondition(const TermCondition& condition)
{
    if (condition.kind == TermCondition::BIND)
    {
        return "?" + condition.variable;
    }
    const std::string text = (condition.isNegated ? "!" : "") + FormatSum(condition.low);
    return condition.kind == TermCondition::RANGE ? text + ".." + FormatSum(condition.high) : text;
}

std::string
FormatBytes(std::string_view bytes)
{
    std::string text;
    for (unsigned char byte : bytes)
    {
        text += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
    }
    return text;
}

std::string
QuoteBytes(std::string_view bytes)
{
    std::string text = "'";
    for (char c : bytes)
    {
        const auto byte = static_cast<unsigned char>(c);
        if (const size_t known = std::string_view("\\'\n\r\t").find(c);
            known != std::string_view::npos)
        {
            text += {'\\', "\\'nrt"[known]};
        }
        else if (byte < 0x20 || byte > 0x7e)
        {
            text += "\\x" + FormatBytes({&c, 1});
        }
        else
        {
            text += c;
        }
    }
    return text + "'";
}

void
ThrowAt(std::string_view text, size_t position, const std::string& cause)
{
    position = std::min(position, text.size());
    const size_t lineStart = text.substr(0, position).rfind('\n') + 1;
    const size_t lineEnd = std::min(text.find('\n', position), text.size());
    size_t start = position - std::min(position - lineStart, SHOWN_AROUND_ERROR);
    size_t end = std::min(lineEnd, position + SHOWN_AROUND_ERROR);
    while (start < position && !StartsCharacter(text[start]))
    {
        ++start;
    }
    while (end < lineEnd && !StartsCharacter(text[end]))
    {
        ++end;
    }
    std::string shown(text.substr(start, end - start));
    std::replace_if(
        shown.begin(),
        shown.end(),
        [](unsigned char c) { return c < 0x20; },
        ' ');

    auto countCharacters = [&](size_t from) {
        return static_cast<size_t>(
            std::count_if(text.begin() + from, text.begin() + position, StartsCharacter));
    };
    const auto line = std::count(text.begin(), text.begin() + position, '\n') + 1;
    throw Error(cause + "\n  at " + (line > 1 ? "line " + std::to_string(line) + ", " : "") +
                "column " + std::to_string(countCharacters(lineStart) + 1) +
                " of the packet:\n    " + shown + "\n    " +
                std::string(countCharacters(start), ' ') + "^");
}

VariableNames
ListVariables(const Notation& notation)
{
    VariableNames names;
    CollectVariables(notation, names);
    return names;
}

} // namespace ns3::nsunit
