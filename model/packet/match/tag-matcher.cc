// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/tag-matcher.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/signal-fields.h"

#include <optional>
#include <string>

namespace ns3::nsunit::wire
{

namespace
{

/** The first of the term's fields that the tag does not meet, or null. */
const FieldTerm*
FindUnmetField(const TagTerm& term, const DecodedTag& tag, const Matcher& matcher)
{
    return FindIf(term.fields, [&](const FieldTerm& field) {
        const std::optional<FieldValue> value = tag.GetValue(field.field->name);
        return !value || !matcher.Accepts(field, *value);
    });
}

std::string
DescribeUnmetTag(const TagTerm& term, const std::vector<DecodedTag>& tags, const Matcher& matcher)
{
    const std::string name = (term.isByteTag ? "byte tag " : "tag ") + term.type.GetName();
    const DecodedTag* nearest = FindIf(tags, [&](const DecodedTag& tag) {
        return tag.type == term.type && tag.isByteTag == term.isByteTag;
    });
    if (!nearest)
    {
        const char* other = term.isByteTag
                                ? "; it has a packet tag of that type, which is tag(...)"
                                : "; it has a byte tag of that type, which is byte_tag(...)";
        return "the packet has no " + name +
               (FindBy(tags, &DecodedTag::type, term.type) ? other : "");
    }
    const FieldTerm& field = *FindUnmetField(term, *nearest, matcher);
    const std::optional<FieldValue> value = nearest->GetValue(field.field->name);
    if (!value)
    {
        return name + " has " + Count(nearest->bytes.size(), "byte") +
               ", so it is not one integer; judge its hex";
    }
    return "the " + field.field->name + " of " + name + " is " +
           ExplainValue(*field.field, *value) + ", expected " + matcher.DescribeExpected(field);
}

bool
MatchSignal(const TagTerm& term,
            const PhySignal* signal,
            Matcher& matcher,
            std::vector<Difference>* differences)
{
    bool matches = true;
    for (const FieldTerm& field : term.fields)
    {
        const auto member = ListSignalFields()[field.field->index].member;
        const std::optional<int64_t> number = signal ? signal->*member : std::nullopt;
        const FieldValue value{field.field->kind, static_cast<uint64_t>(number.value_or(0))};
        if (number && matcher.Accepts(field, value))
        {
            matcher.Bind(field, value);
            continue;
        }
        matches = false;
        if (differences)
        {
            differences->push_back({Difference::FIELD,
                                    "phy." + field.field->name + " is " +
                                        (number ? ExplainValue(*field.field, value) : "not given") +
                                        ", expected " + matcher.DescribeExpected(field)});
        }
    }
    return matches;
}

} // namespace

bool
MatchTags(const std::vector<TagTerm>& terms,
          const Frame& frame,
          Matcher& matcher,
          std::vector<Difference>* differences)
{
    const bool hasTags = AnyOf(terms, [](const TagTerm& term) { return !term.isSignal; });
    const std::vector<DecodedTag> tags = hasTags ? ReadTags(frame) : std::vector<DecodedTag>();
    bool matches = true;
    for (const TagTerm& term : terms)
    {
        if (term.isSignal)
        {
            matches &= MatchSignal(term, frame.signal.get(), matcher, differences);
            continue;
        }
        const DecodedTag* found = FindIf(tags, [&](const DecodedTag& tag) {
            return tag.type == term.type && tag.isByteTag == term.isByteTag &&
                   !FindUnmetField(term, tag, matcher);
        });
        if ((found != nullptr) != term.isAbsent)
        {
            for (size_t i = 0; found && i < term.fields.size(); ++i)
            {
                matcher.Bind(term.fields[i], *found->GetValue(term.fields[i].field->name));
            }
            continue;
        }
        if (!differences)
        {
            return false;
        }
        differences->push_back({Difference::FIELD,
                                found ? "the packet has " + found->ToString() + ", expected none"
                                      : DescribeUnmetTag(term, tags, matcher)});
        matches = false;
    }
    return matches;
}

} // namespace ns3::nsunit::wire
