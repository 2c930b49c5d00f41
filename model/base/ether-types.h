// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_ETHER_TYPES_H
#define NSUNIT_MODEL_BASE_ETHER_TYPES_H

#include <cstdint>

// The values of Frame::protocol that nsunit treats specially.

namespace ns3::nsunit
{

constexpr uint16_t ETHER_IPV4 = 0x0800;
constexpr uint16_t ETHER_ARP = 0x0806;
constexpr uint16_t ETHER_VLAN = 0x8100;
constexpr uint16_t ETHER_IPV6 = 0x86dd;

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_ETHER_TYPES_H
