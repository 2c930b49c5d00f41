// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/object-paths.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include "ns3/config.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-ptr-container.h"
#include "ns3/pointer.h"

#include <optional>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

using MemberKind = ObjectPaths::MemberKind;

/**
 * The object's member of that name. If there is none, the names of its members are added to known.
 * ns-3's own look-up is not used, because it aborts on an obsolete member.
 */
std::optional<Member>
FindMember(Ptr<Object> object,
           const std::string& name,
           MemberKind kind,
           std::vector<std::string>& known)
{
    std::vector<Member> members;
    for (const TypeId& type : GetLineage(object->GetInstanceTypeId()))
    {
        for (size_t i = 0; kind == MemberKind::ANY && i < type.GetTraceSourceN(); ++i)
        {
            if (const auto source = type.GetTraceSource(i); source.accessor)
            {
                members.push_back({object, source.name, source.accessor});
            }
        }
    }
    for (const auto& attribute : ListDeclaredAttributes(object->GetInstanceTypeId()))
    {
        if (attribute.name == name || attribute.supportLevel != TypeId::SupportLevel::OBSOLETE)
        {
            members.push_back({object, attribute.name, nullptr});
        }
    }
    if (const Member* member = FindBy(members,
                                      &Member::name,
                                      GetCurrentAttributeName(object->GetInstanceTypeId(), name)))
    {
        return *member;
    }
    Append(known, Transform(members, &Member::name));
    return std::nullopt;
}

/** The names that can follow the object in a path. */
std::vector<std::string>
ListChildren(Ptr<Object> object)
{
    std::vector<std::string> children;
    for (const auto& attribute : ListDeclaredAttributes(object->GetInstanceTypeId()))
    {
        if (DynamicCast<const PointerChecker>(attribute.checker))
        {
            children.push_back(attribute.name);
        }
        else if (DynamicCast<const ObjectPtrContainerChecker>(attribute.checker))
        {
            children.push_back(attribute.name + "/*");
        }
    }
    for (auto aggregates = object->GetAggregateIterator(); aggregates.HasNext();)
    {
        children.push_back("$" + aggregates.Next()->GetInstanceTypeId().GetName());
    }
    return children;
}

/** Whether the path has a "$Type" that does not exist. Config would abort on it. */
bool
HasUnknownType(const std::string& path)
{
    for (size_t at = path.find("/$"); at != std::string::npos; at = path.find("/$", at + 1))
    {
        const std::string name = path.substr(at + 2, path.find('/', at + 1) - at - 2);
        if (TypeId type; !TypeId::LookupByNameFailSafe(name, &type))
        {
            return true;
        }
    }
    return false;
}

std::string
AddScope(const std::string& scope, const std::string& name)
{
    return scope.empty() ? name : scope + "/" + name;
}

std::vector<std::string>
SplitPath(const std::string& path)
{
    std::vector<std::string> segments;
    std::istringstream text(path);
    for (std::string segment; std::getline(text, segment, '/');)
    {
        segments.push_back(segment);
    }
    return segments;
}

std::string
Describe(MemberKind kind)
{
    return kind == MemberKind::ANY ? "trace source or attribute" : "attribute";
}

} // namespace

void
ObjectPaths::Add(const std::string& name, Ptr<Object> object, const std::string& scope)
{
    if (name.empty() || name.find('/') != std::string::npos)
    {
        throw Error("'" + name + "' cannot be a name: it is empty or has a '/'");
    }
    if (!object)
    {
        throw Error("the object to be named '" + name + "' is null");
    }
    const Root added{AddScope(scope, name), object, true};
    Root* root = FindBy(m_roots, &Root::name, added.name);
    if (root && root->isExplicit)
    {
        throw Error("the name '" + name + "' is already taken");
    }
    (root ? *root : m_roots.emplace_back()) = added;
}

void
ObjectPaths::AddDefault(const std::string& name, Ptr<Object> object, const std::string& scope)
{
    Root added{AddScope(scope, name), object, false};
    if (Root* root = FindBy(m_roots, &Root::name, added.name); !root || !root->isExplicit)
    {
        (root ? *root : m_roots.emplace_back()) = std::move(added);
    }
}

void
ObjectPaths::AddUnsearched(const std::string& name, Ptr<Object> object)
{
    if (!FindBy(m_roots, &Root::name, name))
    {
        m_roots.push_back({name, object, false, false});
    }
}

void
ObjectPaths::Rebind(const std::string& name, Ptr<Object> object)
{
    if (Root* root = FindBy(m_roots, &Root::name, name))
    {
        root->object = object;
    }
}

std::vector<Member>
ObjectPaths::Resolve(const std::string& path, MemberKind kind) const
{
    const size_t slash = path.rfind('/');
    if (slash == std::string::npos)
    {
        return ResolveName(path, kind, "");
    }
    const std::string owner = path.substr(0, slash);
    const std::string name = path.substr(slash + 1);
    if (AnyOf(m_roots, [&](const Root& root) { return StartsWith(root.name, owner + "/"); }))
    {
        return ResolveName(name, kind, owner + "/");
    }
    const Objects objects = Match(owner);
    if (objects.empty())
    {
        throw Error(ExplainNoMatch(owner));
    }
    std::vector<Member> members;
    std::vector<std::string> known;
    for (const auto& object : objects)
    {
        if (const auto member = FindMember(object, name, kind, known))
        {
            members.push_back(*member);
        }
    }
    if (members.empty())
    {
        throw Error("'" + owner + "' (" + objects[0]->GetInstanceTypeId().GetName() + ") has no " +
                    Describe(kind) + " '" + name + "'" + DidYouMean(name, known));
    }
    return members;
}

std::optional<LaterMember>
ObjectPaths::FindLater(const std::string& path, MemberKind kind) const
{
    const size_t slash = path.rfind('/');
    if (slash == std::string::npos || !Match(path.substr(0, slash)).empty())
    {
        return std::nullopt;
    }
    for (size_t end = slash; end > 0 && (end = path.rfind('/', end - 1)) != std::string::npos;)
    {
        if (const Objects parents = Match(path.substr(0, end)); !parents.empty())
        {
            const auto segments = SplitPath(path.substr(end + 1, slash - end - 1));
            for (const auto& parent : parents)
            {
                if (auto member = FindLaterMember(parent->GetInstanceTypeId(),
                                                  segments,
                                                  path.substr(slash + 1),
                                                  kind == MemberKind::ANY);
                    member && !segments.empty())
                {
                    return member;
                }
            }
            break;
        }
    }
    return std::nullopt;
}

std::vector<Member>
ObjectPaths::FindOthers(const std::string& path, const std::set<Ptr<Object>>& known) const
{
    const size_t slash = path.rfind('/');
    std::vector<Member> members;
    for (const auto& object : Match(path.substr(0, slash)))
    {
        std::vector<std::string> names;
        if (const auto member =
                known.count(object) == 0
                    ? FindMember(object, path.substr(slash + 1), MemberKind::ANY, names)
                    : std::nullopt)
        {
            members.push_back(*member);
        }
    }
    return members;
}

bool
ObjectPaths::HasWildcard(const std::string& path)
{
    const size_t start = path.find('/');
    return start != std::string::npos && path.find_first_of("*[|", start) < path.rfind('/');
}

std::vector<Ptr<Object>>
ObjectPaths::Clear()
{
    return Transform(std::exchange(m_roots, {}), &Root::object);
}

ObjectPaths::Objects
ObjectPaths::Match(const std::string& path) const
{
    if (path.empty() || HasUnknownType(path))
    {
        return {};
    }
    const auto [root, rest] = SplitRoot(path);
    if (rest.empty())
    {
        return {root};
    }
    if (root)
    {
        Config::RegisterRootNamespaceObject(root);
    }
    const auto matches = Config::LookupMatches(rest);
    if (root)
    {
        Config::UnregisterRootNamespaceObject(root);
    }
    return {matches.Begin(), matches.End()};
}

std::string
ObjectPaths::ExplainNoMatch(const std::string& path) const
{
    for (size_t end = path.rfind('/'); end != std::string::npos && end > 0;
         end = path.rfind('/', end - 1))
    {
        if (const Objects parents = Match(path.substr(0, end)); !parents.empty())
        {
            const std::string child = path.substr(end + 1);
            auto children = ListChildren(parents[0]);
            for (const Root& root : m_roots)
            {
                if (StartsWith(root.name, path.substr(0, end + 1)))
                {
                    children.push_back(root.name.substr(end + 1));
                }
            }
            const bool isNull = Contains(children, child);
            return "there is no object '" + child + "' under '" + path.substr(0, end) + "'" +
                   (isNull ? ": that attribute holds none at present"
                           : DidYouMean(child, children));
        }
    }
    return "no object matches '" + path + "'; a Config path starts like /NodeList/0/";
}

std::pair<Ptr<Object>, std::string>
ObjectPaths::SplitRoot(const std::string& path) const
{
    const size_t first = std::min(path.find('/'), path.size());
    if (first == 0)
    {
        return {nullptr, path};
    }
    for (const size_t end : {std::min(path.find('/', first + 1), path.size()), first})
    {
        if (const Root* root = FindBy(m_roots, &Root::name, path.substr(0, end)))
        {
            return {root->object, path.substr(end)};
        }
    }
    const std::string name = path.substr(0, first);
    std::vector<Root> scoped = m_roots;
    EraseIf(scoped,
            [&](const Root& root) { return root.name.substr(root.name.find('/') + 1) != name; });
    if (scoped.size() == 1)
    {
        return {scoped[0].object, path.substr(first)};
    }
    if (!scoped.empty())
    {
        throw Error("several nodes have '" + name + "': write " +
                    Join(Transform(scoped, &Root::name), " or "));
    }
    throw Error("nothing is named '" + name + "'" +
                DidYouMean(name, Transform(m_roots, &Root::name)));
}

std::vector<Member>
ObjectPaths::ResolveName(const std::string& name, MemberKind kind, const std::string& prefix) const
{
    std::vector<Member> members;
    std::vector<std::string> known;
    std::string paths;
    for (const Root& root : m_roots)
    {
        const auto member = root.isSearched && StartsWith(root.name, prefix)
                                ? FindMember(root.object, name, kind, known)
                                : std::nullopt;
        if (member && !FindBy(members, &Member::object, root.object))
        {
            members.push_back(*member);
            AddToList(paths, "'" + root.name + "/" + name + "'", " or ");
        }
    }
    if (members.empty())
    {
        throw Error("there is no " + Describe(kind) + " '" + name + "'" + DidYouMean(name, known));
    }
    if (members.size() > 1)
    {
        throw Error("several objects have '" + name + "': write " + paths);
    }
    return members;
}

} // namespace ns3::nsunit
