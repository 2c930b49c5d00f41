// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
#define NSUNIT_MODEL_BASE_NSUNIT_FRAME_H

/**
 * @file
 * A packet on a link, the type of that link, and the direction in which the packet goes.
 */

#include "ns3/mac48-address.h"
#include "ns3/packet.h"

#include <cstdint>

namespace ns3::nsunit
{

/**
 * The kind of link that a frame is on, which decides the frame's first layer. A value is the number
 * that pcap files use for the link, such as LinkType{230} for IEEE 802.15.4. The link type is
 * Ethernet unless a port of your own says otherwise. Layout::OnLink gives any other link type its
 * first layer.
 */
enum class LinkType : uint16_t
{
    ETHERNET = 1, ///< Its first layer is eth. Also for a link whose header the model does not see.
};

/**
 * A packet together with its link type. On Ethernet it also has an EtherType and two MAC addresses,
 * which are kept beside the packet, as a NetDevice sends and receives them.
 */
struct Frame
{
    /** The EtherType of data that has no protocol: IEEE 802's first one for local experiments. */
    static constexpr uint16_t BARE = 0x88b5;

    /** The bytes. On Ethernet they start after the link header, and on other links with it. */
    Ptr<const Packet> packet;

    uint16_t protocol = BARE;      ///< The EtherType. It is BARE for data on a socket.
    Mac48Address source = {};      ///< The sender's MAC address.
    Mac48Address destination = {}; ///< The receiver's MAC address.

    /**
     * The link type, which decides the first layer. If it is not Ethernet, the packet starts with
     * that layer, and protocol, source and destination are not used. A port refuses a frame whose
     * link type is not its own.
     */
    LinkType link = LinkType::ETHERNET;
};

/** Which way a packet went. */
enum class Direction
{
    TO_MODEL,   ///< The test sent it to the model.
    FROM_MODEL, ///< The model sent it.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_FRAME_H
