// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_LINK_PACKET_H
#define NSUNIT_MODEL_PACKET_CAPTURE_LINK_PACKET_H

#include "ns3/nsunit-frame.h"

#include <cstddef>
#include <cstdint>
#include <string>

namespace ns3::nsunit
{

/** What one or more frames of a capture carried, without the link's own headers. */
struct LinkPacket
{
    enum Kind
    {
        NETWORK,   ///< A packet, such as IP or ARP.
        LINK_ONLY, ///< The link's own business: a beacon, an Ack, a repeated frame.
        UNREADABLE,
    };

    Kind kind = NETWORK;
    std::string reason; ///< Why it is unreadable.
    size_t number = 0;  ///< Of its last frame.
    int64_t nanoseconds = 0;
    uint32_t frames =
        1; ///< How many frames it accounts for. Of several in one, only the first does.

    // The bytes of the addresses of this hop. They are empty if the link does not tell.
    std::string sender;
    std::string receiver;

    bool isToGroup = false;
    bool isRadio = false;   ///< Each hop over an access point is a frame of its own.
    bool isRelayed = false; ///< The sender passes on another station's packet.
    bool isNsunits = false;

    // The frame that the scenario sees.
    Mac48Address source;
    Mac48Address destination;
    uint16_t firstProtocol = Frame::BARE; ///< The EtherType or the length before the shims.
    std::string shims;                    ///< VLAN tags and LLC.
    uint16_t protocol = Frame::BARE;
    std::string bytes;
    uint32_t missing = 0; ///< The bytes after these that the capture did not keep.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_LINK_PACKET_H
