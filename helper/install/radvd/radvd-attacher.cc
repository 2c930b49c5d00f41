// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/model-factory.h"

#include "ns3/ipv6.h"
#include "ns3/nsunit-error.h"
#include "ns3/radvd.h"

namespace ns3::nsunit
{

namespace
{

/** Announces the prefix of each global address of the node, on that address's interface. */
void
AttachRadvd(Ptr<Object> model, Ptr<Node> node)
{
    const auto ip = node->GetObject<Ipv6>();
    bool announces = false;
    for (uint32_t interface = 0; ip && interface < ip->GetNInterfaces(); ++interface)
    {
        const auto configuration = Create<RadvdInterface>(interface);
        for (uint32_t i = 0; i < ip->GetNAddresses(interface); ++i)
        {
            if (const auto address = ip->GetAddress(interface, i);
                address.GetScope() == Ipv6InterfaceAddress::GLOBAL)
            {
                const Ipv6Prefix prefix = address.GetPrefix();
                configuration->AddPrefix(
                    Create<RadvdPrefix>(address.GetAddress().CombinePrefix(prefix),
                                        prefix.GetPrefixLength()));
            }
        }
        if (!configuration->GetPrefixes().empty())
        {
            DynamicCast<Radvd>(model)->AddConfiguration(configuration);
            announces = true;
        }
    }
    if (!announces)
    {
        throw Error("ns3::Radvd announces the prefixes of its node, which has none: give a port an "
                    "address such as 2001:1::1/64");
    }
}

[[maybe_unused]] const bool g_registered = RegisterAttacher(Radvd::GetTypeId, {AttachRadvd});

} // namespace

} // namespace ns3::nsunit
