// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H
#define NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H

#include "ns3/header.h"
#include "ns3/nsunit-conversation.h"

#include <vector>

namespace ns3::nsunit
{

/**
 * Serializes ns-3 headers, outermost first, around a payload that may be null. The caller's headers
 * stay as they are. A stack that starts with a transport header gets an IP header from the
 * conversation; one that starts with neither that, IP nor ARP is a BARE frame.
 */
Frame WriteHeaders(std::vector<const Header*> headers,
                   Ptr<const Packet> payload,
                   const Conversation& conversation);

/** The bytes from the peer to the model, or to the link's group address that they are meant for. */
Frame AddressFrame(Ptr<const Packet> bytes, uint16_t protocol, const Conversation& conversation);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_CORE_NS3_HEADER_WRITER_H
