// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/resolve/tag-resolver.h"

#include "model/base/containers.h"
#include "model/packet/resolve/tag-types.h"

namespace ns3::nsunit::wire
{

namespace
{

/** The one value that the term asks for. Null if there is none, or if it needs a variable. */
const FieldValue*
FindConstant(const FieldTerm* term)
{
    return term && term->IsExact() && term->low->variables.empty() ? &term->low->constant : nullptr;
}

/** Refuses content that no tag of the type has. A pattern with it could never match. */
void
ValidateTagContent(const TagTerm& tag)
{
    const std::unique_ptr<Tag> blank = MakeTag(tag.type);
    if (const FieldValue* hex = FindConstant(tag.Find("hex")))
    {
        ValidateTagBytes(tag.type, hex->bytes);
    }
    if (const FieldTerm* value = tag.Find("value"); value && blank)
    {
        const FieldValue* constant = FindConstant(value);
        ValidateTagValue(tag.type, blank->GetSerializedSize(), constant ? constant->number : 0);
    }
    if (tag.Find("text") && !blank)
    {
        throw Error(tag.type.GetName() + " has no AddConstructor, so its text cannot be printed; "
                                         "judge its value or hex");
    }
}

void
ValidateTagToSend(const TagTerm& tag)
{
    if (tag.isAbsent)
    {
        throw Error("'!' is for patterns; a packet to send has only the tags that are written");
    }
    if (tag.Find("text"))
    {
        throw Error("a tag's text is for patterns; in a packet to send, give its value or hex");
    }
    if (tag.Find("value") && tag.Find("hex"))
    {
        throw Error("a tag to send has a value or hex, not both");
    }
    if (!tag.Find("hex") && !tag.Find("size") && !MakeTag(tag.type))
    {
        throw Error(tag.type.GetName() + " has no AddConstructor, so its size is unknown; give "
                                         "size=N with its value, or give hex='...'");
    }
}

} // namespace

TagTerm
ResolveTag(const HeaderTerm& written, const std::vector<TagTerm>& earlier, Purpose purpose)
{
    const CompiledLayout& layout = *written.layout;
    if (!layout.Find("type"))
    {
        if (written.isAbsent || FindIf(earlier, &TagTerm::isSignal))
        {
            throw Error("phy is written once, and with no '!' before it");
        }
        if (purpose == Purpose::BUILD && (written.FindExact(layout.Find("duration")) ||
                                          written.FindExact(layout.Find("frequency"))))
        {
            throw Error("a frame's duration and frequency follow from the rest, and cannot be set");
        }
        return {{}, false, false, written.fields, true};
    }
    TagTerm tag{{}, layout.Find("start") != nullptr, written.isAbsent, written.fields};
    const FieldValue* name = FindConstant(written.FindExact(layout.Find("type")));
    EraseIf(tag.fields, [](const FieldTerm& term) { return term.field->name == "type"; });
    if (!name || tag.fields.size() + 1 != written.fields.size())
    {
        throw Error(layout.GetName() + " needs one type, as in " + layout.GetName() +
                    "(type='ns3::SocketPriorityTag')");
    }
    tag.type = RequireTagType(name->bytes);
    ValidateTagContent(tag);
    if (tag.isAbsent && AnyOf(tag.fields, [](const FieldTerm& term) {
            return term.condition.kind == TermCondition::BIND;
        }))
    {
        throw Error("a tag that is absent binds nothing");
    }
    if (!tag.isByteTag && !tag.isAbsent && AnyOf(earlier, [&](const TagTerm& other) {
            return !other.isSignal && other.type == tag.type && !other.isByteTag && !other.isAbsent;
        }))
    {
        throw Error(tag.type.GetName() +
                    " is written twice, but a packet has one packet tag of each type");
    }
    if (purpose == Purpose::BUILD)
    {
        ValidateTagToSend(tag);
    }
    return tag;
}

} // namespace ns3::nsunit::wire
