// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/transport-registry.h"

#include "helper/scenario/live/udp-transport.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <map>
#include <utility>

namespace ns3::nsunit
{

namespace
{

std::map<std::string, Transport::Factory>&
GetFactories()
{
    static std::map<std::string, Transport::Factory> factories{{"udp", OpenUdpTransport}};
    return factories;
}

} // namespace

void
Transport::Register(const std::string& name, Factory factory)
{
    if (!GetFactories().emplace(name, std::move(factory)).second)
    {
        throw Error("there is already a transport named " + Excerpt(name));
    }
}

std::unique_ptr<Transport>
OpenTransport(const std::string& name, const Transport::Settings& settings)
{
    const auto& factories = GetFactories();
    if (const auto found = factories.find(name); found != factories.end())
    {
        return found->second(settings);
    }
    throw Error("there is no transport " + Excerpt(name) + DidYouMean(name, ListKeys(factories)));
}

} // namespace ns3::nsunit
