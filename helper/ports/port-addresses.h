// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_PORT_ADDRESSES_H
#define NSUNIT_HELPER_PORTS_PORT_ADDRESSES_H

#include "model/base/values.h"

#include "ns3/nsunit-link-port.h"

namespace ns3::nsunit
{

/** Parses PortConfig::address. Only "0.0.0.0" and "::" may lack a prefix length. */
std::vector<IpPrefix> ParseInterfaceAddresses(const std::string& text);

/** A default address: 00:00:00:00:00:01 for the model on link 0, ...:01:02 for link 1's peer. */
Mac48Address MakeMac(size_t link, bool peer);

/** Both ends of a link. By default the peer's IP address is next to the model's. */
Conversation MakeConversation(const std::vector<IpPrefix>& addresses,
                              const std::string& peers,
                              Mac48Address modelMac = MakeMac(0, false),
                              Mac48Address peerMac = MakeMac(0, true));

/** "eth0" for the first link, "eth1" for the second, and so on. */
std::string GetDefaultLinkName(size_t link);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_PORT_ADDRESSES_H
