// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/matcher.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

constexpr size_t NONE = SIZE_MAX;

/** For each of a pattern's parts, the packet's parts that it matches. */
using Candidates = std::vector<std::vector<size_t>>;

/** Finds the term a part of its own, moving other terms to theirs if need be. */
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

/** Leaves a term only its first candidate after the part that the term before it took. */
void
KeepInOrder(std::vector<size_t>& candidates, size_t& next)
{
    auto first = std::lower_bound(candidates.begin(), candidates.end(), next);
    candidates = first == candidates.end() ? std::vector<size_t>{} : std::vector<size_t>{*first};
    next = candidates.empty() ? next : candidates[0] + 1;
}

/** A range whose ends have wrapped past each other is the way round through zero. */
template <class T>
bool
IsWithin(const T& value, const T* low, const T* high)
{
    const bool isAbove = !low || *low <= value;
    const bool isBelow = !high || value <= *high;
    return low && high && *high < *low ? isAbove || isBelow : isAbove && isBelow;
}

} // namespace

Matcher::Matcher(const FrameBytes& bytes, const Variables& variables)
    : m_bytes(bytes),
      m_variables(variables)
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
    const auto [start, end] = GetSpan(header, *term.field);
    FieldValue lowScratch;
    if (term.condition.kind == TermCondition::EQUAL)
    {
        const std::string& wanted = Evaluate(term, *term.low, lowScratch).bytes;
        return (term.isPrefix ? wanted.size() <= end - start : wanted.size() == end - start) &&
               m_bytes.View(start, start + wanted.size()) == wanted;
    }
    FieldValue highScratch;
    const std::string* low = term.low ? &Evaluate(term, *term.low, lowScratch).bytes : nullptr;
    const std::string* high = term.high ? &Evaluate(term, *term.high, highScratch).bytes : nullptr;
    return IsWithin(std::string(m_bytes.View(start, end)), low, high);
}

bool
Matcher::MatchField(const FieldTerm& term, const DecodedHeader& header)
{
    const CompiledField& field = *term.field;
    if (!header.Has(field))
    {
        return false;
    }
    if (term.condition.kind == TermCondition::BIND)
    {
        m_boundValues.push_back({&term.condition, GetValue(m_bytes, header, field)});
        return true;
    }
    const bool fits = field.IsNumber() ? MatchNumber(term, GetNumber(m_bytes, header, field))
                                       : MatchBytes(term, header);
    return fits != term.condition.isNegated;
}

bool
Matcher::MatchHeader(const HeaderTerm& term, const DecodedHeader& header, Differences* differences)
{
    if ((term.variants & header.variant->GetBit()) == 0)
    {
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
    return (term.parts.empty() || MatchParts(term, header, differences)) && matches;
}

bool
Matcher::Try(const HeaderTerm& term, const DecodedHeader& header, Differences* differences)
{
    const size_t count = m_boundValues.size();
    const bool matches = MatchHeader(term, header, differences);
    m_boundValues.resize(count);
    return matches;
}

bool
Matcher::MatchParts(const HeaderTerm& term, const DecodedHeader& header, Differences* differences)
{
    const std::vector<DecodedHeader> parts = ListDescendants(m_bytes, header);
    Candidates candidates(term.parts.size());
    std::vector<size_t> holders(parts.size(), NONE);
    std::vector<size_t> failed;
    size_t nextInOrder = 0;
    for (size_t t = 0; t < term.parts.size(); ++t)
    {
        const HeaderTerm& wanted = term.parts[t];
        for (size_t p = 0, index = 0; p < parts.size(); ++p)
        {
            if (parts[p].layout == wanted.layout && (!wanted.index || *wanted.index == index++) &&
                Try(wanted, parts[p]))
            {
                candidates[t].push_back(p);
            }
        }
        if (wanted.layout->definition.isOrdered && !wanted.index && !wanted.isAbsent)
        {
            KeepInOrder(candidates[t], nextInOrder);
        }
        std::vector<bool> isVisited(parts.size());
        if (wanted.isAbsent ? !candidates[t].empty()
                            : !AssignPart(t, candidates, holders, isVisited))
        {
            failed.push_back(t);
        }
    }

    std::vector<bool> isTaken;
    for (size_t holder : holders)
    {
        isTaken.push_back(holder != NONE);
    }
    for (size_t i = 0; differences && i < failed.size(); ++i)
    {
        const HeaderTerm& wanted = term.parts[failed[i]];
        differences->push_back({Difference::FIELD,
                                wanted.isAbsent
                                    ? m_layer->GetName() + " has " + wanted.text + ", expected none"
                                    : DescribeMissing(wanted, parts, isTaken)});
    }
    for (size_t p = 0; p < parts.size(); ++p)
    {
        if (isTaken[p])
        {
            MatchHeader(term.parts[holders[p]], parts[p], nullptr);
        }
    }
    return failed.empty();
}

} // namespace ns3::nsunit::wire
