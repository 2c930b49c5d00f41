// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/mirror/packet-mirror.h"

#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "model/packet/resolve/spelling.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-pattern.h"

#include <algorithm>
#include <cstdint>
#include <string_view>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Operand = TermValue::Operand;

/** What the layout says about a field. A field that is written by an alias counts as a number. */
FieldInfo
FindField(const std::string& layer, const std::string& part, const std::string& name)
{
    const LayerInfo info = GetLayerInfo(layer);
    const FieldInfo* found = FindIf(info.fields, [&](const FieldInfo& field) {
        return field.name == name && (part.empty() || field.part == part);
    });
    return found ? *found : FieldInfo{};
}

/** Two different values of the field's type. The first MAC address is that of a stand-in. */
std::pair<Operand, Operand>
GetSamples(const FieldInfo& field)
{
    if (field.type == "ipv4")
    {
        return {{"192.0.2.1"}, {"192.0.2.2"}};
    }
    if (field.type == "ipv6")
    {
        return {{"2001:db8::1"}, {"2001:db8::2"}};
    }
    if (field.type == "mac")
    {
        return {{"00:00:00:00:00:01"}, {"00:00:5e:00:53:02"}};
    }
    if (field.type == "text" || field.type == "bytes")
    {
        return {{"11", false, true}, {"22", false, true}};
    }
    return {{std::to_string(field.step)}, {"0"}};
}

/** A value that matches a negated condition, such as 0 for `!1..5`. */
TermValue
ChooseOtherValue(const TermCondition& condition, const FieldInfo& field)
{
    if (condition.kind == TermCondition::RANGE)
    {
        const auto& low = condition.low.operands;
        const bool goesBelow = !low.empty() && (low.size() > 1 || low[0].text != "0");
        TermValue value = goesBelow ? condition.low : condition.high;
        value.operands.push_back({std::to_string(field.step), false, false, goesBelow});
        return value;
    }
    std::string text = condition.low.operands[0].text;
    for (const auto& [name, number] : field.names)
    {
        text = name == text ? std::to_string(number) : text;
    }
    const auto [first, second] = GetSamples(field);
    return {{text == first.text ? second : first}};
}

/** Replaces a prefix by its address: 10.0.0.0/24 becomes 10.0.0.0. */
void
DropPrefixLength(TermValue& value)
{
    for (Operand& operand : value.operands)
    {
        operand.text.resize(operand.isQuoted
                                ? operand.text.size()
                                : std::min(operand.text.find('/'), operand.text.size()));
    }
}

/** Replaces `entry.count=3`, which only a pattern can have, by that many parts. */
void
ExpandCounts(std::vector<Term>& terms)
{
    constexpr std::string_view SUFFIX = ".count";
    constexpr uint64_t MAX_PARTS = 1000;
    std::vector<Term> written;
    for (const Term& term : terms)
    {
        const size_t mark = term.name.size() - std::min(term.name.size(), SUFFIX.size());
        if (!term.condition || term.name.substr(mark) != SUFFIX)
        {
            written.push_back(term);
            continue;
        }
        const Term part{term.name.substr(0, mark)};
        const uint64_t count = ParseUnsigned(FormatCondition(*term.condition), MAX_PARTS);
        const uint64_t given = std::count_if(terms.begin(), terms.end(), [&](const Term& other) {
            return other.name == part.name;
        });
        written.insert(written.end(), count - std::min(count, given), part);
    }
    terms = std::move(written);
}

} // namespace

std::string
PacketMirror::MakePacket(const std::string& pattern)
{
    const Pattern checked(pattern);
    Notation layers = NormalizeSpelling(ParseNotation(pattern));
    EraseIf(layers, &Term::isAbsent);
    for (Term& layer : layers)
    {
        ChooseValues(layer.terms, layer.name, "");
    }
    const Notation tags = TakeTags(layers);
    if (AnyOf(tags, [](const Term& tag) { return FindBy(tag.terms, &Term::name, "text"); }))
    {
        throw Error("cannot mirror this step: no tag can be made from its text; give its value or "
                    "hex");
    }
    if (layers.empty() || (layers.back().name == "payload" && layers.back().terms.empty()))
    {
        layers.resize(layers.empty() ? 0 : layers.size() - 1);
        layers.push_back(ParseNotation("payload(size=1)")[0]);
    }
    Append(layers, tags);
    return FormatNotation(layers);
}

std::string
PacketMirror::MakePattern(const std::string& packet) const
{
    Notation layers = ParseNotation(packet);
    ReplaceVariables(layers);
    std::string text = FormatNotation(layers);
    try
    {
        const Pattern checked(text);
    }
    catch (const Error& error)
    {
        throw Error(
            std::string("cannot mirror this step: its packet does not serve as a pattern: ") +
            error.what());
    }
    return text;
}

void
PacketMirror::ChooseValues(std::vector<Term>& terms,
                           const std::string& layer,
                           const std::string& part)
{
    std::vector<Term> kept;
    for (Term& term : terms)
    {
        if (!term.isAbsent &&
            (!term.condition || ChooseValues(*term.condition, layer, part, term.name)))
        {
            ChooseValues(term.terms, layer, term.name);
            kept.push_back(term);
        }
    }
    terms = std::move(kept);
    ExpandCounts(terms);
}

bool
PacketMirror::ChooseValues(TermCondition& condition,
                           const std::string& layer,
                           const std::string& part,
                           const std::string& name)
{
    const FieldInfo field = FindField(layer, part, name);
    ReplaceVariables(condition.low);
    ReplaceVariables(condition.high);
    TermValue value = condition.low.operands.empty() ? condition.high : condition.low;
    if (condition.kind == TermCondition::BIND)
    {
        value = {{GetSamples(field).first}};
        m_chosen[condition.variable] =
            field.isComputed ? std::nullopt : std::optional(value.operands[0]);
    }
    else if (condition.isNegated)
    {
        value = ChooseOtherValue(condition, field);
    }
    const bool isExact = condition.kind == TermCondition::EQUAL && !condition.isNegated;
    DropPrefixLength(value);
    condition = {TermCondition::EQUAL, false, value};
    return isExact || !field.isComputed || field.isDerived || layer == "payload";
}

void
PacketMirror::ReplaceVariables(TermValue& value) const
{
    for (Operand& operand : value.operands)
    {
        if (!operand.isVariable)
        {
            continue;
        }
        const auto found = m_chosen.find(operand.text);
        if (found == m_chosen.end() || !found->second)
        {
            throw Error("cannot mirror this step: $" + operand.text +
                        (found == m_chosen.end()
                             ? " is not bound by a packet that the mirror sends"
                             : " is a length or a checksum, which the mirror cannot choose"));
        }
        operand = {found->second->text, false, found->second->isQuoted, operand.isSubtracted};
    }
}

void
PacketMirror::ReplaceVariables(std::vector<Term>& terms) const
{
    for (Term& term : terms)
    {
        if (term.condition)
        {
            ReplaceVariables(term.condition->low);
        }
        ReplaceVariables(term.terms);
    }
}

} // namespace ns3::nsunit
