// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/resolve/spelling.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>
#include <cctype>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace
{

using wire::CompiledField;
using wire::CompiledLayout;
using Spellings = std::vector<std::string>;

std::string
ToLowerCase(std::string text)
{
    std::transform(text.begin(), text.end(), text.begin(), [](unsigned char c) {
        return static_cast<char>(std::tolower(c));
    });
    return text;
}

/** The name itself if it is known, or else the only known one that differs in letter case. */
std::optional<std::string>
FindSpelling(const std::string& name, Spellings known)
{
    if (Contains(known, name))
    {
        return name;
    }
    const std::string lower = ToLowerCase(name);
    EraseIf(known, [&](const std::string& other) { return ToLowerCase(other) != lower; });
    known.erase(std::unique(known.begin(), known.end()), known.end());
    return known.size() == 1 ? std::optional(known[0]) : std::nullopt;
}

/** The name of a field or a part, which may have the prefix "ipv6.hopopts." or "ipv6.". */
std::optional<std::string>
FindTermName(const CompiledLayout& layout, const std::string& name)
{
    const Spellings known = ListNames(layout);
    std::optional<std::string> found = FindSpelling(name, known);
    const std::string layer = ToLowerCase(layout.GetName());
    for (const std::string& prefix : {layer + ".", layer.substr(0, layer.find('.')) + "."})
    {
        if (!found && StartsWith(ToLowerCase(name), prefix))
        {
            found = FindSpelling(name.substr(prefix.size()), known);
        }
    }
    return found;
}

/** The fields with that name, in the layout and in its parts. */
std::vector<const CompiledField*>
ListFieldsNamed(const CompiledLayout& layout, const std::string& name)
{
    std::vector<const CompiledField*> fields = {layout.Find(name)};
    for (const CompiledLayout* part : layout.descendants)
    {
        fields.push_back(part->Find(name));
    }
    EraseIf(fields, [](const CompiledField* field) {
        return !field || field->kind > wire::FieldKind::SIGNED;
    });
    return fields;
}

std::string
NormalizeWord(const std::string& word, const std::vector<const CompiledField*>& fields)
{
    Spellings known;
    for (const CompiledField* field : fields)
    {
        Append(known, ListKeys(field->names));
    }
    if (const auto found = FindSpelling(word, known))
    {
        return *found;
    }
    const std::string lower = ToLowerCase(word);
    const bool isBit = AnyOf(fields, [](const CompiledField* field) { return field->bits == 1; });
    return isBit && lower == "true" ? "1" : isBit && lower == "false" ? "0" : word;
}

void
NormalizeValue(TermValue& value, const std::vector<const CompiledField*>& fields)
{
    for (TermValue::Operand& operand : value.operands)
    {
        if (operand.isVariable || operand.isQuoted)
        {
            continue;
        }
        std::string words;
        for (size_t start = 0; start < operand.text.size();)
        {
            const size_t end = std::min(operand.text.find('|', start), operand.text.size());
            AddToList(words, NormalizeWord(operand.text.substr(start, end - start), fields), "|");
            start = end + 1;
        }
        operand.text = words;
    }
}

void
NormalizeTerms(const CompiledLayout& layout, std::vector<Term>& terms)
{
    for (Term& term : terms)
    {
        term.name = FindTermName(layout, term.name).value_or(term.name);
        if (term.condition)
        {
            const auto fields = ListFieldsNamed(layout, term.name);
            NormalizeValue(term.condition->low, fields);
            NormalizeValue(term.condition->high, fields);
        }
        NormalizeTerms(layout, term.terms);
    }
}

/** The inner layer whose field the name is: ipv6.routing for "routing.segleft" in ipv6. */
const CompiledLayout*
FindInnerOwner(const CompiledLayout& layout, const std::string& name)
{
    if (FindTermName(layout, name))
    {
        return nullptr;
    }
    const std::string prefix = layout.GetName() + ".";
    const std::string lower = ToLowerCase(name);
    const std::string full = StartsWith(lower, prefix) ? lower : prefix + lower;
    const CompiledLayout* inner =
        wire::LayoutRegistry::Get().Find(full.substr(0, full.find('.', prefix.size())));
    return inner && inner->definition.isBuiltin && FindTermName(*inner, full) ? inner : nullptr;
}

/** Moves the terms of inner layers out of the layer at that index, and adds those layers. */
void
MoveInnerFields(const CompiledLayout& layout, Notation& notation, size_t index)
{
    const std::vector<Term> terms = std::exchange(notation[index].terms, {});
    size_t added = index;
    for (Term term : terms)
    {
        auto owner = notation.begin() + index;
        if (const CompiledLayout* inner = FindInnerOwner(layout, term.name))
        {
            owner = std::find_if(owner, notation.end(), [inner](const Term& layer) {
                return layer.name == inner->GetName();
            });
            if (owner == notation.end())
            {
                owner = notation.insert(notation.begin() + ++added, Term{inner->GetName()});
                owner->position = term.position;
            }
            if (!StartsWith(ToLowerCase(term.name), inner->GetName()))
            {
                term.name = layout.GetName() + "." + term.name;
            }
        }
        owner->terms.push_back(std::move(term));
    }
}

} // namespace

Notation
NormalizeSpelling(Notation notation)
{
    const wire::LayoutRegistry& registry = wire::LayoutRegistry::Get();
    for (Term& layer : notation)
    {
        layer.name = FindSpelling(layer.name, registry.GetNames()).value_or(layer.name);
    }
    for (size_t i = 0; i < notation.size(); ++i)
    {
        if (const CompiledLayout* layout = registry.Find(notation[i].name))
        {
            MoveInnerFields(*layout, notation, i);
            NormalizeTerms(*layout, notation[i].terms);
        }
    }
    return notation;
}

Notation
TakeTags(Notation& notation)
{
    const auto first = std::find_if(notation.begin(), notation.end(), [](const Term& term) {
        const CompiledLayout* layout = wire::LayoutRegistry::Get().Find(term.name);
        return layout && layout->definition.isTag;
    });
    Notation tags(first, notation.end());
    notation.erase(first, notation.end());
    return tags;
}

} // namespace ns3::nsunit
