// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_GROUP_ADDRESS_H
#define NSUNIT_MODEL_PACKET_DECODE_GROUP_ADDRESS_H

#include "ns3/nsunit-conversation.h"

namespace ns3::nsunit
{

/** The link's address for a multicast address, or for a broadcast to that endpoint's subnet. */
std::optional<Mac48Address> FindGroupMac(Ipv4Address to, const Endpoint& member);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_GROUP_ADDRESS_H
