// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
#define NSUNIT_MODEL_BASE_NSUNIT_FRAME_H

#include "ns3/mac48-address.h"
#include "ns3/packet.h"

#include <cstdint>

namespace ns3::nsunit
{

/**
 * The kind of link that a frame is on, which decides the frame's first layer. A value is the link
 * type's number in a pcap file, such as LinkType{230} for IEEE 802.15.4. Layout::OnLink gives a
 * link type its first layer.
 */
enum class LinkType : uint16_t
{
    ETHERNET = 1, ///< Also a link whose header the model does not see. Its first layer is eth.
};

/** A packet as a NetDevice takes and gives it: the bytes, and the link's facts beside them. */
struct Frame
{
    /** The EtherType of bytes that no protocol claims: IEEE 802's first for local experiments. */
    static constexpr uint16_t BARE = 0x88b5;

    Ptr<const Packet> packet; ///< Starts after the link header.
    uint16_t protocol = BARE; ///< The EtherType. Data on a socket is BARE.
    Mac48Address source = {};
    Mac48Address destination = {};
    LinkType link = LinkType::ETHERNET;
};

/** Which way a packet went. */
enum class Direction
{
    TO_MODEL,
    FROM_MODEL,
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
