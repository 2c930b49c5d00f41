// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_OBJECT_PATHS_H
#define NSUNIT_MODEL_STATISTICS_OBJECT_PATHS_H

#include "model/statistics/later-member.h"

#include "ns3/object.h"

#include <optional>
#include <set>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/** A trace source or an attribute of one object. */
struct Member
{
    Ptr<Object> object;
    std::string name;
    Ptr<const TraceSourceAccessor> source; ///< Null for an attribute.
};

/** Finds trace sources and attributes by path. Unlike Config, it reports a path with no match. */
class ObjectPaths
{
  public:
    enum class MemberKind
    {
        ANY, ///< A trace source, or else an attribute.
        ATTRIBUTE,
    };

    /**
     * Names an object. Throws Error if the name is taken or cannot start a path. With a scope,
     * which is a node's name, paths start with "scope/name", or with the name alone if no other has
     * it.
     */
    void Add(const std::string& name, Ptr<Object> object, const std::string& scope = "");

    /** Gives an object a default name, such as "ipv4". Add always overrides a default name. */
    void AddDefault(const std::string& name, Ptr<Object> object, const std::string& scope = "");

    /** As AddDefault, for an object whose members a path cannot name without it. */
    void AddUnsearched(const std::string& name, Ptr<Object> object);

    /** Makes an existing name refer to another object. */
    void Rebind(const std::string& name, Ptr<Object> object);

    /** The members that the path matches. If there is none, an Error suggests similar names. */
    std::vector<Member> Resolve(const std::string& path, MemberKind kind) const;

    /**
     * For a path that matches no object yet, but may later: what it will name. Throws Error if no
     * object that can appear there has that member.
     */
    std::optional<LaterMember> FindLater(const std::string& path, MemberKind kind) const;

    /** The members that a path with a '/' matches now, but for those of the known objects. */
    std::vector<Member> FindOthers(const std::string& path,
                                   const std::set<Ptr<Object>>& known) const;

    /** Whether the path can match several objects, by "*", "[0-3]" or "0|1". */
    static bool HasWildcard(const std::string& path);

    /** Removes all names, and returns their objects. */
    std::vector<Ptr<Object>> Clear();

  private:
    struct Root
    {
        std::string name; ///< With its scope.
        Ptr<Object> object;
        bool isExplicit; ///< The name came from Add, not from AddDefault.
        bool isSearched = true;
    };

    using Objects = std::vector<Ptr<Object>>;

    /** The objects that a path matches. It starts with a name, or with '/' as in Config. */
    Objects Match(const std::string& path) const;

    /** A message that names the first part of the path that matches no object. */
    std::string ExplainNoMatch(const std::string& path) const;

    /** The named object that the path starts with, and the rest of the path. */
    std::pair<Ptr<Object>, std::string> SplitRoot(const std::string& path) const;

    /** Looks for the member in every named object whose name starts with the prefix. */
    std::vector<Member> ResolveName(const std::string& name,
                                    MemberKind kind,
                                    const std::string& prefix) const;

    std::vector<Root> m_roots;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_OBJECT_PATHS_H
