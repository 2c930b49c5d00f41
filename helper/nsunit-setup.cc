// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-setup.h"

#include "helper/harness-setup.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <map>
#include <set>
#include <variant>

namespace ns3::nsunit
{

namespace
{

using PlainSetup = void (*)(Harness&);
using SetupWithAttributes = void (*)(Harness&, const Attributes&);

/** Static constructors register and must not throw, so a duplicate is reported only on use. */
auto&
GetSetups()
{
    static std::map<std::string, std::set<std::variant<PlainSetup, SetupWithAttributes>>> setups;
    return setups;
}

} // namespace

bool
detail::RegisterSetup(const std::string& name, PlainSetup function)
{
    GetSetups()[name].insert(function);
    return true;
}

bool
detail::RegisterSetup(const std::string& name, SetupWithAttributes function)
{
    GetSetups()[name].insert(function);
    return true;
}

void
Harness::RunSetup(const std::string& name, const Attributes& attributes)
{
    m_core->RequireOpen();
    const auto found = GetSetups().find(name);
    if (found == GetSetups().end())
    {
        throw Error("there is no set-up function " + Excerpt(name) +
                    " (a plugin or the test program adds one with NSUNIT_REGISTER_SETUP)" +
                    DidYouMean(name, ListKeys(GetSetups())));
    }
    if (found->second.size() > 1)
    {
        throw Error("two functions are registered as the set-up " + Excerpt(name));
    }
    if (const auto* function = std::get_if<SetupWithAttributes>(&*found->second.begin()))
    {
        (*function)(*this, attributes);
    }
    else if (attributes.empty())
    {
        std::get<PlainSetup> (*found->second.begin())(*this);
    }
    else
    {
        throw Error("the set-up function " + Excerpt(name) + " takes no attributes");
    }
    for (ModelNode& each : GetSetup().nodes)
    {
        each.NameHelpersObjects();
    }
}

} // namespace ns3::nsunit
