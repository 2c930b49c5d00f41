// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_OBJECT_PATHS_H
#define NSUNIT_MODEL_KERNEL_OBJECT_PATHS_H

#include "ns3/object.h"

#include <string>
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

/** Finds trace sources and attributes by path, with an error where Config would stay silent. */
class ObjectPaths
{
  public:
    enum class Want
    {
        ANY, ///< A trace source, or else an attribute.
        ATTRIBUTE,
    };

    /** Throws Error when the name is taken or could not start a path. */
    void Add(const std::string& name, Ptr<Object> object);

    /** Gives a name unless Add has, or later does. */
    void Offer(const std::string& name, Ptr<Object> object);

    /** Points a name at another object. */
    void Move(const std::string& name, Ptr<Object> object);

    /** At least one member, or an Error that lists the near names. */
    std::vector<Member> Resolve(const std::string& path, Want want) const;

    void Clear();

  private:
    struct Root
    {
        std::string name;
        Ptr<Object> object;
        bool isExplicit;
    };

    using Objects = std::vector<Ptr<Object>>;

    Objects Match(const std::string& path) const;
    std::string ExplainNoMatch(const std::string& path) const;
    Ptr<Object> GetRoot(const std::string& name) const;
    std::vector<Member> ResolveName(const std::string& name, Want want) const;

    std::vector<Root> m_roots;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_OBJECT_PATHS_H
