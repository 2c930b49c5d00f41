// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/parameters/parameter-list.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/packet/encode/packet-builder.h"
#include "model/packet/layout/field-value-parser.h"
#include "model/packet/match/matcher.h"
#include "model/packet/notation/notation-parser.h"

#include <utility>

namespace ns3::nsunit::wire
{

ParameterList::ParameterList(std::string owner, const std::vector<Field>& fields)
    : m_owner(std::move(owner))
{
    for (const Field& field : fields)
    {
        CompiledField& added = m_fields.emplace_back(CompiledField{field.GetDefinition()});
        if (added.kind > FieldKind::SIGNED)
        {
            throw Error("parameter '" + added.name + "' of " + m_owner + " must be an integer");
        }
        if (!added.defaultText.empty())
        {
            added.defaultValue = ParseDefault(added, added.defaultText);
        }
    }
}

const CompiledField&
ParameterList::Require(const std::string& name) const
{
    if (const CompiledField* field = FindBy(m_fields, &CompiledField::name, name))
    {
        return *field;
    }
    throw Error(m_owner + " has no parameter " + Excerpt(name) +
                DidYouMean(name, Transform(m_fields, &CompiledField::name)));
}

ParameterList::Terms
ParameterList::Parse(const std::string& text, Purpose purpose) const
{
    const bool isUnnamed = !Trim(text).empty() && text.find('=') == std::string::npos;
    const Notation notation =
        ParseNotation("parameters(" +
                      (isUnnamed && !m_fields.empty() ? m_fields[0].name + "=" : "") + text + ")");
    Terms terms{{}, ListVariables(notation)};
    for (const Term& term : notation[0].terms)
    {
        const CompiledField& field = Require(term.name);
        if (!term.condition || notation.size() > 1)
        {
            throw Error("write each parameter of " + m_owner + " as name=value");
        }
        if (purpose == Purpose::BUILD && FindBy(terms.fields, &FieldTerm::field, &field))
        {
            throw Error(term.name + " is set twice");
        }
        terms.fields.push_back(ResolveField(field, *term.condition, Purpose::MATCH));
        if (purpose == Purpose::BUILD && !terms.fields.back().IsExact())
        {
            throw Error("a call needs one value for " + term.name);
        }
    }
    return terms;
}

ParameterList::Values
ParameterList::Evaluate(const Terms& terms, const Variables& variables) const
{
    Values values;
    for (const CompiledField& field : m_fields)
    {
        if (const FieldTerm* term = FindBy(terms.fields, &FieldTerm::field, &field))
        {
            values[field.name] = wire::Evaluate(*term, variables).number;
        }
        else if (!field.defaultText.empty())
        {
            values[field.name] = field.defaultValue.number;
        }
    }
    return values;
}

std::optional<std::string>
ParameterList::Judge(const Terms& terms, const Values& values, Variables& variables) const
{
    Matcher matcher(variables);
    for (const FieldTerm& term : terms.fields)
    {
        const auto found = values.find(term.field->name);
        const FieldValue value{term.field->kind, found == values.end() ? 0 : found->second};
        if (found == values.end() || !matcher.Accepts(term, value))
        {
            return term.field->name + " is " +
                   (found == values.end() ? "not given" : ExplainValue(*term.field, value)) +
                   ", expected " + matcher.DescribeExpected(term);
        }
        matcher.Bind(term, value);
    }
    matcher.Commit(variables);
    return std::nullopt;
}

std::string
ParameterList::Format(const Values& values) const
{
    for (const auto& [name, number] : values)
    {
        Require(name);
    }
    std::string text;
    for (const CompiledField& field : m_fields)
    {
        if (const auto found = values.find(field.name); found != values.end())
        {
            AddToList(text, field.name + "=" + FormatValue(field, ToValue(found->second)));
        }
    }
    return text;
}

} // namespace ns3::nsunit::wire
