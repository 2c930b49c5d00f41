// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/port-registry.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include "ns3/nsunit-error.h"

#include <map>
#include <set>

namespace ns3::nsunit
{

namespace
{

/** Static constructors register and must not throw, so a duplicate is reported only on use. */
auto&
GetPortFactories()
{
    static std::map<std::string, std::set<detail::PortFactory>> factories;
    return factories;
}

} // namespace

bool
detail::RegisterPort(const std::string& type, PortFactory factory)
{
    GetPortFactories()[type].insert(factory);
    return true;
}

detail::PortFactory
FindPortFactory(const std::string& type)
{
    const auto found = GetPortFactories().find(type);
    if (found == GetPortFactories().end())
    {
        throw Error("there is no port type " + Excerpt(type) +
                    " (a plugin or the test program adds one with NSUNIT_REGISTER_PORT)" +
                    DidYouMean(type, ListKeys(GetPortFactories())));
    }
    if (found->second.size() > 1)
    {
        throw Error("two classes are registered as the port type " + Excerpt(type));
    }
    return *found->second.begin();
}

} // namespace ns3::nsunit
