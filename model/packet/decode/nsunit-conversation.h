// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H
#define NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H

/**
 * @file
 * The addresses and connections of a link, which give the defaults of a packet to send.
 */

#include "ns3/ipv4-address.h"
#include "ns3/ipv6-address.h"
#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <memory>
#include <optional>

namespace ns3::nsunit
{

namespace detail
{
struct FlowState;
}

/** The addresses of one end of a link: the model or the peer. */
struct Endpoint
{
    Mac48Address mac = {};                ///< The MAC address.
    std::optional<Ipv4Address> ipv4 = {}; ///< The IPv4 address, if it has one.
    std::optional<Ipv6Address> ipv6 = {}; ///< The IPv6 address, if it has one.
    uint8_t ipv4PrefixLength = 32;        ///< Gives the broadcast address of the IPv4 subnet.

    /**
     * The address on a link that is not Ethernet, such as a Mac16Address. In the first layer of a
     * link type, an unsigned field whose default is "peer" or "model" gets the last bits of it, up
     * to 64. If it is not set, the field gets the last bits of the MAC address.
     */
    Address linkAddress = {};
};

/**
 * What a port remembers of its packets: addresses, UDP and TCP ports, and TCP sequence numbers. It
 * gives the defaults of the next packet that the test sends, from the peer to the model.
 *
 * A conversation also has a link type, which is Ethernet unless the port says otherwise.
 * A packet that is built for it starts with the first layer of that link type, if that layer can
 * carry the layers that were written.
 */
class Conversation
{
  public:
    /**
     * Starts a conversation on Ethernet whose ends have no addresses. IP packets then go from
     * 10.0.0.2 to 10.0.0.1, or from 2001:1::2 to 2001:1::1.
     */
    Conversation() = default;

    /**
     * Starts a conversation in which no packet has been sent.
     * @param peer The addresses from which the test sends.
     * @param model The model's addresses.
     * @param link The link type. Layout::OnLink gives its first layer, unless it is Ethernet.
     */
    Conversation(const Endpoint& peer, const Endpoint& model, LinkType link = LinkType::ETHERNET);

    /** @return The addresses from which the test sends. */
    const Endpoint& GetPeer() const;

    /** @return The model's addresses. */
    const Endpoint& GetModel() const;

    /** @return The link type, which decides the first layer of the conversation's frames. */
    LinkType GetLinkType() const;

    /**
     * Remembers the ports of a UDP or TCP packet, and TCP's sequence numbers. A connection is
     * known by both addresses and both ports. Call it for each packet, in order. Other packets
     * change nothing.
     * @param frame The packet.
     * @param direction Which way it went.
     */
    void Note(const Frame& frame, Direction direction);

    /// @cond INTERNAL
    /** Internal: what Note has remembered. */
    const detail::FlowState& GetFlows() const;

    /** Internal: the same, to be changed. */
    detail::FlowState& EditFlows();
    /// @endcond

  private:
    Endpoint m_peer;
    Endpoint m_model;
    LinkType m_link = LinkType::ETHERNET;
    std::shared_ptr<detail::FlowState> m_flows; ///< Copies share it until one of them changes.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H
