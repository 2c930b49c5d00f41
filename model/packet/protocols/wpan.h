// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PROTOCOLS_WPAN_H
#define NSUNIT_MODEL_PACKET_PROTOCOLS_WPAN_H

#include <cstdint>

// The numbers of IEEE 802.15.4, and the addresses that the two ends have on such a link.

namespace ns3::nsunit::wire
{

enum WpanFrameType : uint8_t
{
    WPAN_BEACON,
    WPAN_DATA,
    WPAN_ACK,
    WPAN_COMMAND,
};

enum WpanAddressMode : uint8_t
{
    WPAN_NO_ADDRESS = 0,
    WPAN_SHORT = 2,
    WPAN_EXTENDED = 3,
};

enum WpanCommand : uint8_t
{
    WPAN_ASSOC_REQ = 1,
    WPAN_ASSOC_RESP,
    WPAN_DISASSOC,
    WPAN_DATA_REQ,
    WPAN_PAN_CONFLICT,
    WPAN_ORPHAN,
    WPAN_BEACON_REQ,
    WPAN_REALIGN,
    WPAN_GTS_REQ,
};

constexpr uint16_t WPAN_PAN = 5;
constexpr uint16_t WPAN_MODEL_SHORT = 1;
constexpr uint16_t WPAN_PEER_SHORT = 2;

// These read the same in both byte orders, because ns-3 sends the most significant byte first.
constexpr uint64_t WPAN_MODEL_EXTENDED = 0x0100000000000001;
constexpr uint64_t WPAN_PEER_EXTENDED = 0x0200000000000002;

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_PROTOCOLS_WPAN_H
