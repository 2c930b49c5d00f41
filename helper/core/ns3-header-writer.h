// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H
#define NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H

#include "ns3/header.h"
#include "ns3/nsunit-conversation.h"

#include <vector>

namespace ns3::nsunit
{

/**
 * Serializes ns-3 headers, outermost first, around a payload that may be null. The headers are not
 * changed. If the first is UDP, TCP or ICMP, an IP header with the conversation's addresses is put
 * before it. If the first is none of these, nor IP or ARP, the EtherType is Frame::BARE.
 */
Frame WriteHeaders(std::vector<const Header*> headers,
                   Ptr<const Packet> payload,
                   const Conversation& conversation);

/**
 * Makes a frame from the peer to the model. For an IP multicast or broadcast, or an ARP request,
 * the destination is the matching group address.
 */
Frame AddressFrame(Ptr<const Packet> bytes, uint16_t protocol, const Conversation& conversation);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H
