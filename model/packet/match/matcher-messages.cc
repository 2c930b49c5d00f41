// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/text.h"
#include "model/packet/match/matcher.h"

#include "ns3/nsunit-error.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

/** A little more than ExplainValue shows, so that it marks the cut. */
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
        return field.IsComputed()          ? Difference::LENGTH
               : &field == layout.selector ? Difference::KIND
                                           : Difference::FIELD;
    }
}

/** Where long data departs from what was expected, which their excerpts may not show. */
std::string
DescribeDeparture(const FrameBytes& bytes,
                  std::pair<uint32_t, uint32_t> span,
                  const std::string& wanted)
{
    const uint32_t size = span.second - span.first;
    if (std::max<size_t>(size, wanted.size()) < MAX_SHOWN_BYTES)
    {
        return "";
    }
    const std::string_view actual =
        bytes.View(span.first, span.first + std::min<size_t>(size, wanted.size()));
    const auto same =
        std::mismatch(actual.begin(), actual.end(), wanted.begin()).first - actual.begin();
    return " (" + std::to_string(size) + " bytes against " + std::to_string(wanted.size()) +
           "; the first " + std::to_string(same) + " agree)";
}

} // namespace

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
                ? " is " + ExplainValue(field, GetValue(m_bytes, header, field, MAX_SHOWN_BYTES))
                : " is cut off";
    try
    {
        text += ", expected " + DescribeExpected(term);
        if (FieldValue scratch; header.Has(field) && field.bits == 0 && term.IsExact())
        {
            text += DescribeDeparture(m_bytes,
                                      GetSpan(header, field),
                                      Evaluate(term, *term.low, scratch).bytes);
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
    const CompiledField& selector = *header.layout->selector;
    if (const FieldTerm* exact = term.FindExact(&selector); exact && exact->low->variables.empty())
    {
        return DescribeField(*exact, header);
    }
    std::string expected;
    for (const Variant& variant : header.layout->variants)
    {
        if ((term.variants & variant.GetBit()) != 0)
        {
            AddToList(expected, (variant.name.empty() ? "another" : variant.name), " or ");
        }
    }
    const std::string actual = header.Has(selector)
                                   ? ExplainValue(selector, GetValue(m_bytes, header, selector))
                                   : "cut off";
    return {Difference::KIND,
            m_layer->GetName() + "." + selector.name + " is " + actual + ", expected " + expected};
}

std::string
Matcher::DescribeMissing(const HeaderTerm& term,
                         const std::vector<DecodedHeader>& parts,
                         const std::vector<bool>& isTaken)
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
        matchesElsewhere |= Try(term, part, &differences);
        // The field written first usually tells which part is meant.
        HeaderTerm key = term;
        key.fields.resize(std::min<size_t>(key.fields.size(), 1));
        key.parts.clear();
        const size_t cost = 2 * differences.size() + (Try(key, part) ? 0 : 1);
        if (!differences.empty() && !isTaken[p] && cost < nearestCost)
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
    std::string text;
    for (const Difference& difference : *nearest)
    {
        AddToList(text, difference.text, "; ");
    }
    const auto rivals = std::count_if(parts.begin(), parts.end(), [&](const DecodedHeader& part) {
        return part.layout == term.layout && (term.variants & part.variant->GetBit()) != 0;
    });
    return rivals == 1 ? text
                       : m_layer->GetName() + " has no " + term.text +
                             (term.index ? ": " : "; in the nearest, ") + text;
}

} // namespace ns3::nsunit::wire
