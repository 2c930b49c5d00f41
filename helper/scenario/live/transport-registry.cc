// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/transport-registry.h"

#include "helper/scenario/live/udp-transport.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/xml/xml-element.h"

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
    std::vector<std::string> known;
    for (const auto& [candidate, factory] : GetFactories())
    {
        if (candidate == name)
        {
            return factory(settings);
        }
        known.push_back(candidate);
    }
    throw Error("there is no transport " + Excerpt(name) + DidYouMean(name, known));
}

} // namespace ns3::nsunit
