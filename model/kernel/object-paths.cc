// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/object-paths.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"

#include "ns3/config.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-ptr-container.h"
#include "ns3/pointer.h"

#include <algorithm>
#include <optional>

namespace ns3::nsunit
{

namespace
{

using Want = ObjectPaths::Want;

/** Those that work: ns-3's own look-ups abort on an obsolete one. */
std::vector<Member>
ListMembers(Ptr<Object> object, Want want)
{
    std::vector<Member> members;
    const auto lineage = GetLineage(object->GetInstanceTypeId());
    for (const TypeId& type : lineage)
    {
        for (size_t i = 0; want == Want::ANY && i < type.GetTraceSourceN(); ++i)
        {
            if (const auto source = type.GetTraceSource(i); source.accessor)
            {
                members.push_back({object, source.name, source.accessor});
            }
        }
    }
    for (const TypeId& type : lineage)
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            members.push_back({object, type.GetAttribute(i).name, nullptr});
        }
    }
    return members;
}

std::optional<Member>
FindMember(Ptr<Object> object,
           const std::string& name,
           Want want,
           std::vector<std::string>& known,
           const std::string& prefix = "")
{
    for (const Member& member : ListMembers(object, want))
    {
        if (member.name == name)
        {
            return member;
        }
        known.push_back(prefix + member.name);
    }
    return std::nullopt;
}

/** What can follow the object in a path. */
std::vector<std::string>
ListSteps(Ptr<Object> object)
{
    std::vector<std::string> steps;
    for (const TypeId& type : GetLineage(object->GetInstanceTypeId()))
    {
        for (size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const auto attribute = type.GetAttribute(i);
            if (DynamicCast<const PointerChecker>(attribute.checker))
            {
                steps.push_back(attribute.name);
            }
            else if (DynamicCast<const ObjectPtrContainerChecker>(attribute.checker))
            {
                steps.push_back(attribute.name + "/*");
            }
        }
    }
    for (auto aggregates = object->GetAggregateIterator(); aggregates.HasNext();)
    {
        steps.push_back("$" + aggregates.Next()->GetInstanceTypeId().GetName());
    }
    return steps;
}

/** Config aborts on a $Type that does not exist. */
bool
NamesUnknownType(const std::string& path)
{
    for (size_t at = path.find("/$"); at != std::string::npos; at = path.find("/$", at + 1))
    {
        TypeId type;
        if (!TypeId::LookupByNameFailSafe(path.substr(at + 2, path.find('/', at + 1) - at - 2),
                                          &type))
        {
            return true;
        }
    }
    return false;
}

std::string
Describe(Want want)
{
    return want == Want::ANY ? "trace source or attribute" : "attribute";
}

} // namespace

void
ObjectPaths::Add(const std::string& name, Ptr<Object> object)
{
    if (name.empty() || name.find('/') != std::string::npos)
    {
        throw Error("'" + name + "' cannot be a name: it is empty or has a '/'");
    }
    if (!object)
    {
        throw Error("the object to be named '" + name + "' is null");
    }
    const auto root =
        std::find_if(m_roots.begin(), m_roots.end(), [&](const Root& r) { return r.name == name; });
    if (root == m_roots.end())
    {
        m_roots.push_back({name, object, true});
        return;
    }
    if (root->claimed)
    {
        throw Error("the name '" + name + "' is already taken");
    }
    *root = {name, object, true};
}

void
ObjectPaths::Offer(const std::string& name, Ptr<Object> object)
{
    for (Root& root : m_roots)
    {
        if (root.name == name)
        {
            root.object = root.claimed ? root.object : object;
            return;
        }
    }
    m_roots.push_back({name, object, false});
}

void
ObjectPaths::Move(const std::string& name, Ptr<Object> object)
{
    for (Root& root : m_roots)
    {
        if (root.name == name)
        {
            root.object = object;
        }
    }
}

std::vector<Member>
ObjectPaths::Resolve(const std::string& path, Want want) const
{
    const size_t slash = path.rfind('/');
    if (slash == std::string::npos)
    {
        return ResolveBare(path, want);
    }
    const std::string owner = path.substr(0, slash);
    const std::string name = path.substr(slash + 1);
    const Objects objects = Match(owner);
    if (objects.empty())
    {
        throw Error(ExplainNoMatch(owner));
    }
    std::vector<Member> members;
    std::vector<std::string> known;
    for (const auto& object : objects)
    {
        if (const auto member = FindMember(object, name, want, known))
        {
            members.push_back(*member);
        }
    }
    if (members.empty())
    {
        throw Error("'" + owner + "' (" + objects[0]->GetInstanceTypeId().GetName() + ") has no " +
                    Describe(want) + " '" + name + "'" + DidYouMean(name, known));
    }
    return members;
}

void
ObjectPaths::Clear()
{
    m_roots.clear();
}

ObjectPaths::Objects
ObjectPaths::Match(const std::string& path) const
{
    if (path.empty() || NamesUnknownType(path))
    {
        return {};
    }
    const size_t slash = path.find('/');
    const Ptr<Object> root = slash == 0 ? nullptr : GetRoot(path.substr(0, slash));
    if (slash == std::string::npos)
    {
        return {root};
    }
    if (root)
    {
        Config::RegisterRootNamespaceObject(root);
    }
    const auto matches = Config::LookupMatches(path.substr(slash));
    if (root)
    {
        Config::UnregisterRootNamespaceObject(root);
    }
    return {matches.Begin(), matches.End()};
}

/** Names the first step of the path that leads nowhere. */
std::string
ObjectPaths::ExplainNoMatch(const std::string& path) const
{
    for (size_t end = path.rfind('/'); end != std::string::npos && end > 0;
         end = path.rfind('/', end - 1))
    {
        if (const Objects parents = Match(path.substr(0, end)); !parents.empty())
        {
            const std::string step = path.substr(end + 1);
            const auto steps = ListSteps(parents[0]);
            const bool isNull = Contains(steps, step);
            return "there is no object '" + step + "' under '" + path.substr(0, end) + "'" +
                   (isNull ? ": that attribute holds none at present" : DidYouMean(step, steps));
        }
    }
    return "no object matches '" + path + "'; a Config path starts like /NodeList/0/";
}

Ptr<Object>
ObjectPaths::GetRoot(const std::string& name) const
{
    std::vector<std::string> known;
    for (const Root& root : m_roots)
    {
        if (root.name == name)
        {
            return root.object;
        }
        known.push_back(root.name);
    }
    throw Error("nothing is named '" + name + "'" + DidYouMean(name, known));
}

std::vector<Member>
ObjectPaths::ResolveBare(const std::string& name, Want want) const
{
    std::vector<Member> members;
    std::vector<std::string> known;
    std::string paths;
    for (const Root& root : m_roots)
    {
        const auto member = FindMember(root.object, name, want, known);
        if (member &&
            !AnyOf(members, [&](const Member& other) { return other.object == root.object; }))
        {
            members.push_back(*member);
            paths += (paths.empty() ? "'" : " or '") + root.name + "/" + name + "'";
        }
    }
    if (members.empty())
    {
        throw Error("there is no " + Describe(want) + " '" + name + "'" + DidYouMean(name, known));
    }
    if (members.size() > 1)
    {
        throw Error("several objects have '" + name + "': write " + paths);
    }
    return members;
}

} // namespace ns3::nsunit
