// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/medium-registry.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/location.h"
#include "model/base/text.h"

#include <map>
#include <set>
#include <vector>

namespace ns3::nsunit
{

namespace
{

/** Static constructors register and must not throw, so a duplicate is reported only on use. */
auto&
GetMediumFactories()
{
    static std::map<std::string, std::set<detail::MediumFactory>> factories;
    return factories;
}

} // namespace

bool
detail::RegisterMedium(const std::string& link, MediumFactory factory)
{
    GetMediumFactories()[link].insert(factory);
    return true;
}

detail::MediumFactory
FindMediumFactory(const std::string& link)
{
    if (const auto found = GetMediumFactories().find(link); found != GetMediumFactories().end())
    {
        if (found->second.size() > 1)
        {
            throw Error("two classes are registered as the medium " + Excerpt(link));
        }
        return *found->second.begin();
    }
    const std::map<std::string, std::string> modules = {{"802.11a", "wifi"},
                                                        {"802.11b", "wifi"},
                                                        {"802.11g", "wifi"},
                                                        {"802.11n", "wifi"},
                                                        {"802.11ac", "wifi"},
                                                        {"802.11ax", "wifi"},
                                                        {"802.15.4", "lr-wpan"},
                                                        {"csma", "csma"},
                                                        {"ppp", "point-to-point"}};
    if (const auto module = modules.find(link); module != modules.end())
    {
        throw MissingPart("the link " + link + " needs ns-3's " + module->second +
                          " module, which this build of nsunit lacks: enable it, and build again");
    }
    std::vector<std::string> known = {"point-to-point", "broadcast"};
    Append(known, ListKeys(GetMediumFactories()));
    throw Error("there is no link " + Excerpt(link) + DidYouMean(link, known));
}

} // namespace ns3::nsunit
