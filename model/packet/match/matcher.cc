// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/matcher.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/layout/layout-registry.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <optional>
#include <string_view>
#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

constexpr size_t NONE = SIZE_MAX;

/** For each of a pattern's parts, the packet's parts that it matches. */
using Candidates = std::vector<std::vector<size_t>>;

/**
 * Assigns a part to the term, so that no two terms share one. If necessary, it moves earlier terms
 * to other parts that they match. `holders` gives the term of each part, or NONE.
 */
bool
AssignPart(size_t term,
           const Candidates& candidates,
           std::vector<size_t>& holders,
           std::vector<bool>& isVisited)
{
    for (bool mayMove : {false, true})
    {
        for (size_t part : candidates[term])
        {
            if (isVisited[part] || (holders[part] != NONE && !mayMove))
            {
                continue;
            }
            isVisited[part] = true;
            if (holders[part] == NONE || AssignPart(holders[part], candidates, holders, isVisited))
            {
                holders[part] = term;
                return true;
            }
        }
    }
    return false;
}

/** For ordered parts: keeps only the first candidate after the part of the previous term. */
void
KeepInOrder(std::vector<size_t>& candidates, size_t& next)
{
    auto first = std::lower_bound(candidates.begin(), candidates.end(), next);
    candidates = first == candidates.end() ? std::vector<size_t>{} : std::vector<size_t>{*first};
    next = candidates.empty() ? next : candidates[0] + 1;
}

/** If low is above high, the range wraps through zero, as sequence numbers do. */
template <class T>
bool
IsWithin(const T& value, const T* low, const T* high)
{
    const bool isAbove = !low || *low <= value;
    const bool isBelow = !high || value <= *high;
    return low && high && *high < *low ? isAbove || isBelow : isAbove && isBelow;
}

/** One byte more than ExplainValue shows, so that it adds "..." to longer data. */
constexpr uint32_t MAX_SHOWN_BYTES = 65;

Difference::Rank
GetRank(const CompiledLayout& layout, const CompiledField& field)
{
    switch (field.role)
    {
    case Role::CHECKSUM:
        return Difference::CHECKSUM;
    case Role::PAYLOAD_SIZE:
    case Role::PART_COUNT:
    case Role::NEXT_PROTOCOL:
        return Difference::SIZE;
    default:
        return field.IsComputed()                             ? Difference::LENGTH
               : &field == layout.selector || field.tellsKind ? Difference::KIND
                                                              : Difference::FIELD;
    }
}

/** Says where long data first differs, because the excerpts in the message may not show it. */
std::string
DescribeFirstMismatch(const DecodedHeader& header,
                      const CompiledField& field,
                      const std::string& wanted)
{
    const auto [start, end] = header.GetSpan(field);
    const uint32_t size = end - start;
    if (std::max<size_t>(size, wanted.size()) < MAX_SHOWN_BYTES)
    {
        return "";
    }
    const std::string_view actual =
        header.bytes->View(start, start + std::min<size_t>(size, wanted.size()));
    const auto same =
        std::mismatch(actual.begin(), actual.end(), wanted.begin()).first - actual.begin();
    return " (" + std::to_string(size) + " bytes against " + std::to_string(wanted.size()) +
           "; the first " + std::to_string(same) + " agree)";
}

} // namespace

Matcher::Matcher(const Variables& variables)
    : m_variables(variables)
{
}

bool
Matcher::Match(const HeaderTerm& term, const DecodedHeader& layer, Differences* differences)
{
    m_layer = layer.layout;
    return MatchHeader(term, layer, differences);
}

void
Matcher::Commit(Variables& variables)
{
    for (BoundValue& bound : m_boundValues)
    {
        variables.SetValue(bound.condition->variable, std::move(bound.value));
    }
}

const FieldValue&
Matcher::Evaluate(const FieldTerm& term,
                  const FieldExpression& expression,
                  FieldValue& scratch) const
{
    if (expression.variables.empty())
    {
        return expression.constant;
    }
    scratch = expression.constant;
    for (const FieldExpression::Variable& variable : expression.variables)
    {
        auto bound =
            std::find_if(m_boundValues.rbegin(), m_boundValues.rend(), [&](const BoundValue& one) {
                return one.condition->position < term.condition.position &&
                       one.condition->variable == variable.name;
            });
        Accumulate(*term.field,
                   scratch,
                   variable,
                   bound == m_boundValues.rend() ? m_variables.GetValue(variable.name)
                                                 : bound->value);
    }
    return scratch;
}

bool
Matcher::MatchNumber(const FieldTerm& term, uint64_t actual) const
{
    FieldValue scratch;
    if (term.condition.kind == TermCondition::EQUAL)
    {
        return Evaluate(term, *term.low, scratch).number == actual;
    }
    // Flipping the sign bit puts signed numbers in unsigned order.
    const uint64_t flip = term.field->kind == FieldKind::SIGNED ? uint64_t{1} << 63 : 0;
    const uint64_t low = term.low ? Evaluate(term, *term.low, scratch).number ^ flip : 0;
    const uint64_t high =
        term.high ? Evaluate(term, *term.high, scratch).number ^ flip : UINT64_MAX;
    return IsWithin(actual ^ flip, &low, &high);
}

bool
Matcher::MatchBytes(const FieldTerm& term, const DecodedHeader& header) const
{
    const auto [start, end] = header.GetSpan(*term.field);
    FieldValue lowScratch;
    if (term.condition.kind == TermCondition::EQUAL)
    {
        const std::string& wanted = Evaluate(term, *term.low, lowScratch).bytes;
        return (term.isPrefix ? wanted.size() <= end - start : wanted.size() == end - start) &&
               header.bytes->View(start, start + wanted.size()) == wanted;
    }
    FieldValue highScratch;
    const std::string* low = term.low ? &Evaluate(term, *term.low, lowScratch).bytes : nullptr;
    const std::string* high = term.high ? &Evaluate(term, *term.high, highScratch).bytes : nullptr;
    return IsWithin(std::string(header.bytes->View(start, end)), low, high);
}

bool
Matcher::Accepts(const FieldTerm& term, const FieldValue& value) const
{
    if (term.condition.kind == TermCondition::BIND)
    {
        return true;
    }
    FieldValue scratch;
    const bool fits = term.field->IsNumber()
                          ? MatchNumber(term, value.number)
                          : Evaluate(term, *term.low, scratch).bytes == value.bytes;
    return fits != term.condition.isNegated;
}

void
Matcher::Bind(const FieldTerm& term, const FieldValue& value)
{
    if (term.condition.kind == TermCondition::BIND)
    {
        m_boundValues.push_back({&term.condition, value});
    }
}

/** Whether the captured bytes decide the condition. */
bool
Matcher::IsKnown(const FieldTerm& term, const DecodedHeader& header) const
{
    const CompiledField& field = *term.field;
    if (field.IsNumber())
    {
        const FieldPosition& position = field.positions[header.variant->index];
        return field.role == Role::PART_COUNT ? header.headerEnd <= knownSize
               : field.IsVirtual()            ? header.layout == GetCoreLayers().payload ||
                                         header.offset + header.variant->size <= knownSize
                                   : header.offset + position.offset + position.size <= knownSize;
    }
    const auto [start, end] = header.GetSpan(field);
    if (end <= knownSize || term.condition.kind != TermCondition::EQUAL)
    {
        return end <= knownSize;
    }
    FieldValue scratch;
    const std::string_view wanted = Evaluate(term, *term.low, scratch).bytes;
    const uint32_t known = std::max(knownSize, start) - start;
    return wanted.size() <= known || wanted.size() > end - start ||
           (!term.isPrefix && wanted.size() != end - start) ||
           header.bytes->View(start, start + known) != wanted.substr(0, known);
}

bool
Matcher::AssumeItHolds(const std::string& name)
{
    unknown = unknown.empty() ? m_layer->GetName() + "'s " + name : unknown;
    return true;
}

bool
Matcher::MatchField(const FieldTerm& term, const DecodedHeader& header)
{
    const CompiledField& field = *term.field;
    if (!header.Has(field))
    {
        return false;
    }
    if (header.limit > knownSize && !IsKnown(term, header))
    {
        return AssumeItHolds(field.name);
    }
    if (term.condition.kind == TermCondition::BIND)
    {
        m_boundValues.push_back({&term.condition, header.GetValue(field)});
        return true;
    }
    const bool fits =
        field.IsNumber() ? MatchNumber(term, header.GetNumber(field)) : MatchBytes(term, header);
    return fits != term.condition.isNegated;
}

bool
Matcher::MatchHeader(const HeaderTerm& term, const DecodedHeader& header, Differences* differences)
{
    if (const CompiledField* selector = header.layout->selector;
        header.limit > knownSize && selector && term.variants != header.layout->GetAllVariants() &&
        header.offset + selector->positions[0].offset + selector->positions[0].size > knownSize)
    {
        return AssumeItHolds(selector->name);
    }
    if ((term.variants & header.variant->GetBit()) == 0)
    {
        if (!term.otherwise.empty() && (term.otherwise[0].variants & header.variant->GetBit()) != 0)
        {
            return MatchHeader(term.otherwise[0], header, differences);
        }
        if (differences)
        {
            differences->push_back(DescribeVariant(term, header));
        }
        return false;
    }
    bool matches = true;
    for (const FieldTerm& field : term.fields)
    {
        if (!MatchField(field, header))
        {
            if (!differences)
            {
                return false;
            }
            differences->push_back(DescribeField(field, header));
            matches = false;
        }
    }
    if (!term.parts.empty() && header.headerEnd > knownSize)
    {
        return matches && AssumeItHolds(term.parts[0].layout->GetName());
    }
    return (term.parts.empty() || MatchParts(term, header, differences)) && matches;
}

bool
Matcher::MatchWithoutBinding(const HeaderTerm& term,
                             const DecodedHeader& header,
                             Differences* differences)
{
    const size_t count = m_boundValues.size();
    const bool matches = MatchHeader(term, header, differences);
    m_boundValues.resize(count);
    return matches;
}

bool
Matcher::MatchParts(const HeaderTerm& term, const DecodedHeader& header, Differences* differences)
{
    const std::vector<DecodedHeader> parts = ListDescendants(header);
    Candidates candidates(term.parts.size());
    std::vector<size_t> holders(parts.size(), NONE);
    std::vector<size_t> failed;
    const CompiledLayout* ordered = nullptr;
    size_t nextInOrder = 0;
    for (size_t t = 0; t < term.parts.size(); ++t)
    {
        const HeaderTerm& wanted = term.parts[t];
        for (size_t p = 0, index = 0; p < parts.size(); ++p)
        {
            if (parts[p].layout == wanted.layout && (!wanted.index || *wanted.index == index++) &&
                MatchWithoutBinding(wanted, parts[p]))
            {
                candidates[t].push_back(p);
            }
        }
        if (wanted.layout->definition.isOrdered && !wanted.index && !wanted.isAbsent)
        {
            nextInOrder = std::exchange(ordered, wanted.layout) == wanted.layout ? nextInOrder : 0;
            KeepInOrder(candidates[t], nextInOrder);
        }
        std::vector<bool> isVisited(parts.size());
        if (wanted.isAbsent ? !candidates[t].empty()
                            : !AssignPart(t, candidates, holders, isVisited))
        {
            failed.push_back(t);
        }
    }

    for (size_t i = 0; differences && i < failed.size(); ++i)
    {
        const HeaderTerm& wanted = term.parts[failed[i]];
        differences->push_back({Difference::FIELD,
                                wanted.isAbsent
                                    ? m_layer->GetName() + " has " + wanted.text + ", expected none"
                                    : DescribeMissing(wanted, parts, holders)});
    }
    for (size_t p = 0; p < parts.size(); ++p)
    {
        if (holders[p] != NONE)
        {
            MatchHeader(term.parts[holders[p]], parts[p], nullptr);
        }
    }
    return failed.empty();
}

std::string
Matcher::DescribeExpected(const FieldTerm& term) const
{
    const TermCondition& condition = term.condition;
    if (condition.kind == TermCondition::BIND)
    {
        return "any value";
    }
    FieldValue scratch;
    auto explain = [&](const std::optional<FieldExpression>& expression) {
        return ExplainValue(*term.field, Evaluate(term, *expression, scratch));
    };
    std::string text = condition.isNegated ? "anything but " : "";
    text += term.isPrefix ? "a start of " : "";
    if (condition.kind == TermCondition::EQUAL)
    {
        text += explain(term.low);
    }
    else if (term.low)
    {
        text += explain(term.low);
        text += term.high ? " to " + explain(term.high) : " or more";
    }
    else
    {
        text += term.high ? explain(term.high) + " or less" : "any value";
    }
    const bool hasVariables =
        (term.low && !term.low->variables.empty()) || (term.high && !term.high->variables.empty());
    return hasVariables ? text + " (" + FormatCondition(condition) + ")" : text;
}

Difference
Matcher::DescribeField(const FieldTerm& term, const DecodedHeader& header) const
{
    const CompiledField& field = *term.field;
    Difference difference{GetRank(*header.layout, field), m_layer->GetName() + "." + field.name};
    std::string& text = difference.text;
    text += header.Has(field)
                ? " is " + ExplainValue(field, header.GetValue(field, MAX_SHOWN_BYTES))
                : " is cut off";
    try
    {
        text += ", expected " + DescribeExpected(term);
        if (FieldValue scratch; header.Has(field) && field.bits == 0 && term.IsExact())
        {
            text += DescribeFirstMismatch(header, field, Evaluate(term, *term.low, scratch).bytes);
        }
    }
    catch (const Error&)
    {
        // The field that would have bound its variable is not in this packet.
        text += ", expected " + FormatCondition(term.condition);
    }
    return difference;
}

Difference
Matcher::DescribeVariant(const HeaderTerm& term, const DecodedHeader& header) const
{
    if (header.layout->HasRequirements())
    {
        return DescribeOtherFrame(term, header);
    }
    const CompiledField& selector = *header.layout->selector;
    if (const FieldTerm* exact = term.FindExact(&selector); exact && exact->low->variables.empty())
    {
        return DescribeField(*exact, header);
    }
    const std::string expected =
        Join(header.layout->ListVariantNames(term.variants, "another"), " or ");
    const std::string actual =
        header.Has(selector) ? ExplainValue(selector, header.GetValue(selector)) : "cut off";
    return {Difference::KIND,
            m_layer->GetName() + "." + selector.name + " is " + actual + ", expected " + expected};
}

Difference
Matcher::DescribeOtherFrame(const HeaderTerm& term, const DecodedHeader& header) const
{
    for (const FieldTerm& field : term.fields)
    {
        if (field.field->IsNumber() && header.Has(*field.field) &&
            !Accepts(field, header.GetValue(*field.field)) &&
            (header.layout->GetVariantsAllowing(*field.field, header.GetNumber(*field.field)) &
             term.variants) == 0)
        {
            return DescribeField(field, header);
        }
    }
    const FieldTerm* absent =
        FindIf(term.fields, [&](const FieldTerm& field) { return !header.Has(*field.field); });
    const std::string name = absent               ? absent->field->name
                             : term.parts.empty() ? "such fields"
                                                  : term.parts[0].text;
    const CompiledField& kind = *FindIf(header.layout->fields, &CompiledField::tellsKind);
    return {Difference::KIND,
            "this " + m_layer->GetName() + " frame has no " + name +
                (header.Has(kind)
                     ? "; its " + kind.name + " is " + ExplainValue(kind, header.GetValue(kind))
                     : "")};
}

std::string
Matcher::DescribeMissing(const HeaderTerm& term,
                         const std::vector<DecodedHeader>& parts,
                         const std::vector<size_t>& holders)
{
    std::optional<Differences> nearest;
    size_t nearestCost = SIZE_MAX;
    bool matchesElsewhere = false;
    for (size_t p = 0, index = 0; p < parts.size(); ++p)
    {
        const DecodedHeader& part = parts[p];
        if (part.layout != term.layout || (term.index && *term.index != index++) ||
            (term.variants & part.variant->GetBit()) == 0)
        {
            continue;
        }
        Differences differences;
        matchesElsewhere |= MatchWithoutBinding(term, part, &differences);
        // The field written first usually tells which part is meant.
        HeaderTerm key = term;
        key.fields.resize(std::min<size_t>(key.fields.size(), 1));
        key.parts.clear();
        const size_t cost = 2 * differences.size() + (MatchWithoutBinding(key, part) ? 0 : 1);
        if (!differences.empty() && holders[p] == NONE && cost < nearestCost)
        {
            nearest = std::move(differences);
            nearestCost = cost;
        }
    }
    if (matchesElsewhere)
    {
        return m_layer->GetName() + " has no further " + term.text +
               (term.layout->definition.isOrdered ? " after those written before it" : "");
    }
    if (!nearest)
    {
        return m_layer->GetName() + " has no " + term.text;
    }
    const std::string text = Join(Transform(*nearest, &Difference::text), "; ");
    const auto alternatives =
        std::count_if(parts.begin(), parts.end(), [&](const DecodedHeader& part) {
            return part.layout == term.layout && (term.variants & part.variant->GetBit()) != 0;
        });
    return alternatives == 1 ? text
                             : m_layer->GetName() + " has no " + term.text +
                                   (term.index ? ": " : "; in the nearest, ") + text;
}

} // namespace ns3::nsunit::wire
