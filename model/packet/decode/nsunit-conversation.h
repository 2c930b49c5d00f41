// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H
#define NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H

#include "ns3/ipv4-address.h"
#include "ns3/ipv6-address.h"
#include "ns3/nsunit-frame.h"

#include <memory>
#include <optional>

namespace ns3::nsunit
{

namespace detail
{
struct FlowState;
}

/** The addresses of one side of a link. */
struct Endpoint
{
    Mac48Address mac = {};
    std::optional<Ipv4Address> ipv4 = {};
    std::optional<Ipv6Address> ipv6 = {};
    uint8_t ipv4PrefixLength = 32; ///< Tells a subnet's broadcast address from a host's.
    Address linkAddress = {};
};

/** What a link has carried so far, which gives defaults to the packets that the peer sends. */
class Conversation
{
  public:
    Conversation() = default;
    Conversation(const Endpoint& peer, const Endpoint& model, LinkType link = LinkType::ETHERNET);

    const Endpoint& GetPeer() const;
    const Endpoint& GetModel() const;
    LinkType GetLinkType() const;

    /** Follows ports, and TCP's sequence numbers. Call it for each packet, in order. */
    void Note(const Frame& frame, Direction direction);

    /** Internal. */
    const detail::FlowState& GetFlows() const;

  private:
    Endpoint m_peer;
    Endpoint m_model;
    LinkType m_link = LinkType::ETHERNET;
    std::shared_ptr<detail::FlowState> m_flows; ///< Copies share it until one of them changes.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_NSUNIT_CONVERSATION_H
