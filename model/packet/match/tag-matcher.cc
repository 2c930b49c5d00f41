// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/tag-matcher.h"

#include "model/base/containers.h"
#include "model/base/text.h"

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

} // namespace

bool
MatchTags(const std::vector<TagTerm>& terms,
          const std::vector<DecodedTag>& tags,
          Matcher& matcher,
          std::vector<Difference>* differences)
{
    bool matches = true;
    for (const TagTerm& term : terms)
    {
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
