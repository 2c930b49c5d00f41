// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_GROUP_ADDRESS_H
#define NSUNIT_MODEL_PACKET_ENCODE_GROUP_ADDRESS_H

#include "ns3/nsunit-conversation.h"

#include <optional>

namespace ns3::nsunit
{

/**
 * The MAC address for an IPv4 multicast or broadcast address, or nothing for any other. `member`
 * gives the subnet whose broadcast address counts too.
 */
std::optional<Mac48Address> FindGroupMac(Ipv4Address to, const Endpoint& member);

/** The MAC address for an IPv6 multicast address, or nothing for any other. */
inline std::optional<Mac48Address>
FindGroupMac(Ipv6Address to)
{
    return to.IsMulticast() ? std::optional(Mac48Address::GetMulticast(to)) : std::nullopt;
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_ENCODE_GROUP_ADDRESS_H
