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
Seat(size_t term,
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
            if (holders[part] == NONE || Seat(holders[part], candidates, holders, isVisited))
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
Matcher::Match(const RecordTerm& term, const Record& layer, Differences* differences)
{
    m_layer = layer.layout;
    return MatchRecord(term, layer, differences);
}

void
Matcher::Commit(Variables& variables)
{
    for (Capture& capture : m_captures)
    {
        variables.SetValue(capture.condition->variable, std::move(capture.value));
    }
}

const FieldValue&
Matcher::Evaluate(const FieldTerm& term, const Formula& formula, FieldValue& scratch) const
{
    if (formula.variables.empty())
    {
        return formula.constant;
    }
    scratch = formula.constant;
    for (const Formula::Variable& variable : formula.variables)
    {
        auto capture =
            std::find_if(m_captures.rbegin(), m_captures.rend(), [&](const Capture& one) {
                return one.condition->position < term.condition.position &&
                       one.condition->variable == variable.name;
            });
        Accumulate(*term.field,
                   scratch,
                   variable,
                   capture == m_captures.rend() ? m_variables.GetValue(variable.name)
                                                : capture->value);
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
Matcher::MatchBytes(const FieldTerm& term, const Record& record) const
{
    const auto [start, end] = GetSpan(record, *term.field);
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
Matcher::MatchField(const FieldTerm& term, const Record& record)
{
    const CompiledField& field = *term.field;
    if (!record.Has(field))
    {
        return false;
    }
    if (term.condition.kind == TermCondition::BIND)
    {
        m_captures.push_back({&term.condition, GetValue(m_bytes, record, field)});
        return true;
    }
    const bool fits = field.IsNumber() ? MatchNumber(term, GetNumber(m_bytes, record, field))
                                       : MatchBytes(term, record);
    return fits != term.condition.isNegated;
}

bool
Matcher::MatchRecord(const RecordTerm& term, const Record& record, Differences* differences)
{
    if ((term.forms & record.form->GetBit()) == 0)
    {
        if (differences)
        {
            differences->push_back(DescribeForm(term, record));
        }
        return false;
    }
    bool matches = true;
    for (const FieldTerm& field : term.fields)
    {
        if (!MatchField(field, record))
        {
            if (!differences)
            {
                return false;
            }
            differences->push_back(DescribeField(field, record));
            matches = false;
        }
    }
    return (term.parts.empty() || MatchParts(term, record, differences)) && matches;
}

bool
Matcher::Try(const RecordTerm& term, const Record& record, Differences* differences)
{
    const size_t count = m_captures.size();
    const bool matches = MatchRecord(term, record, differences);
    m_captures.resize(count);
    return matches;
}

bool
Matcher::MatchParts(const RecordTerm& term, const Record& record, Differences* differences)
{
    const std::vector<Record> parts = ListDescendants(m_bytes, record);
    Candidates candidates(term.parts.size());
    std::vector<size_t> holders(parts.size(), NONE);
    std::vector<size_t> failed;
    size_t nextInOrder = 0;
    for (size_t t = 0; t < term.parts.size(); ++t)
    {
        const RecordTerm& wanted = term.parts[t];
        for (size_t p = 0, index = 0; p < parts.size(); ++p)
        {
            if (parts[p].layout == wanted.layout && (!wanted.index || *wanted.index == index++) &&
                Try(wanted, parts[p]))
            {
                candidates[t].push_back(p);
            }
        }
        if (wanted.layout->plan.isOrdered && !wanted.index && !wanted.isAbsent)
        {
            KeepInOrder(candidates[t], nextInOrder);
        }
        std::vector<bool> isVisited(parts.size());
        if (wanted.isAbsent ? !candidates[t].empty() : !Seat(t, candidates, holders, isVisited))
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
        const RecordTerm& wanted = term.parts[failed[i]];
        differences->push_back({Difference::FIELD,
                                wanted.isAbsent
                                    ? m_layer->GetName() + " has " + wanted.text + ", expected none"
                                    : DescribeMissing(wanted, parts, isTaken)});
    }
    for (size_t p = 0; p < parts.size(); ++p)
    {
        if (isTaken[p])
        {
            MatchRecord(term.parts[holders[p]], parts[p], nullptr);
        }
    }
    return failed.empty();
}

} // namespace ns3::nsunit::wire
