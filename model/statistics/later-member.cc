// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/later-member.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"

#include "ns3/nsunit-error.h"
#include "ns3/object-ptr-container.h"
#include "ns3/pointer.h"

namespace ns3::nsunit
{

namespace
{

/** The types whose members an object of that declared type may have: its bases and its subtypes. */
std::vector<TypeId>
ListRelatedTypes(TypeId declared)
{
    std::vector<TypeId> related = GetLineage(declared);
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (type != declared && Contains(GetLineage(type), declared))
        {
            related.push_back(type);
        }
    }
    return related;
}

/** An attribute that leads to other objects. */
struct Reference
{
    std::string name;
    TypeId target;
    bool isList;
};

std::vector<Reference>
ListReferences(const std::vector<TypeId>& types)
{
    std::vector<Reference> references;
    for (const TypeId& type : types)
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto attribute = type.GetAttribute(i);
            if (const auto pointer = DynamicCast<const PointerChecker>(attribute.checker))
            {
                references.push_back({attribute.name, pointer->GetPointeeTypeId(), false});
            }
            else if (const auto list =
                         DynamicCast<const ObjectPtrContainerChecker>(attribute.checker))
            {
                references.push_back({attribute.name, list->GetItemTypeId(), true});
            }
        }
    }
    return references;
}

bool
IsIndex(const std::string& segment)
{
    return !segment.empty() && segment.find_first_not_of("0123456789*[-]|") == std::string::npos;
}

LaterMember
RequireMember(TypeId declared, const std::string& name, bool maybeSource)
{
    std::vector<LaterMember> members;
    for (const TypeId& type : ListRelatedTypes(declared))
    {
        for (size_t i = 0; maybeSource && i < type.GetTraceSourceN(); ++i)
        {
            members.push_back({type, type.GetTraceSource(i).name, true});
        }
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            if (type.GetAttribute(i).supportLevel != TypeId::SupportLevel::OBSOLETE)
            {
                members.push_back({type, type.GetAttribute(i).name, false});
            }
        }
    }
    if (const LaterMember* member = FindBy(members, &LaterMember::name, name))
    {
        return *member;
    }
    throw Error("no kind of " + declared.GetName() + " has " +
                (maybeSource ? "a trace source or attribute '" : "an attribute '") + name + "'" +
                DidYouMean(name, Transform(members, &LaterMember::name)));
}

} // namespace

std::optional<LaterMember>
FindLaterMember(TypeId start,
                const std::vector<std::string>& segments,
                const std::string& member,
                bool maybeSource)
{
    TypeId type = start;
    for (size_t i = 0; i < segments.size(); ++i)
    {
        const std::string& segment = segments[i];
        if (i > 0 && segment[0] == '$')
        {
            type = FindType(segment.substr(1));
            continue;
        }
        const auto references = ListReferences(i == 0 ? GetLineage(type) : ListRelatedTypes(type));
        const Reference* reference = FindBy(references, &Reference::name, segment);
        if (!reference && i == 0)
        {
            return std::nullopt;
        }
        if (!reference)
        {
            throw Error("no kind of " + type.GetName() + " has an object '" + segment + "'" +
                        DidYouMean(segment, Transform(references, &Reference::name)));
        }
        if (reference->isList && (++i == segments.size() || !IsIndex(segments[i])))
        {
            throw Error("'" + segment + "' is a list: write an index or * after it");
        }
        type = reference->target;
    }
    return RequireMember(type, member, maybeSource);
}

} // namespace ns3::nsunit
