// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
#define NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H

#include "ns3/nsunit-conversation.h"

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit::detail
{

/** An end's addresses where it has none: 10.0.0.N and 2001:1::N. The model is 1, and the peer 2. */
Endpoint GetPlaceholders(uint8_t host);

/** The UDP or TCP ports of the two ends. */
struct PortPair
{
    uint16_t peer;
    uint16_t model;

    bool operator==(const PortPair& other) const
    {
        return peer == other.peer && model == other.model;
    }
};

/**
 * The IP addresses of the two ends. They have no order, because an actor or a queue disc sends
 * packets that are addressed as the peer's are.
 */
class HostPair
{
  public:
    HostPair() = default;

    /**
     * Each address has that many bytes: 4 or 16, or 0 if there is no IP layer. A packet that was
     * built with no conversation has placeholder addresses, which stand for the peer and the model.
     */
    HostPair(const uint8_t* a,
             const uint8_t* b,
             size_t size,
             const Endpoint& peer,
             const Endpoint& model);

    bool operator==(const HostPair& other) const
    {
        return m_bytes == other.m_bytes;
    }

  private:
    HostPair(const uint8_t* a, const uint8_t* b, size_t size);

    template <size_t SIZE, class Member>
    void ReplacePlaceholders(Member address, const Endpoint& peer, const Endpoint& model);

    std::array<uint8_t, 32> m_bytes = {};
};

/** What one end of a TCP connection has sent. */
struct TcpSide
{
    std::optional<uint32_t> initial; ///< Its SYN's sequence number.
    std::optional<uint32_t> next;    ///< The sequence number after what it has sent.
    std::optional<uint32_t> timestamp;
    std::optional<uint8_t> windowScale;
    std::optional<uint32_t> windowEnd; ///< The first sequence number past its receive window.
};

struct TcpConnection
{
    PortPair ports;
    HostPair hosts;
    TcpSide peer = {};
    TcpSide model = {};
};

/** What gives the defaults of wlan and wpan frames. */
struct LinkState
{
    enum WlanRole
    {
        AD_HOC,
        STATION,
        ACCESS_POINT,
    };

    WlanRole modelRole = AD_HOC;

    /** The peer's information elements, each with its number and its length, in their order. */
    std::shared_ptr<const std::vector<std::string>> elements;

    /** The sequence number after the peer's latest: for each TID, and last for other frames. */
    std::array<uint16_t, 17> nextSequence = {};

    uint8_t modelSequence = 0; ///< Of the model's latest wpan frame that asked for an ack.

    /** On a real 802.15.4 device: its PAN and its short address now. */
    std::function<std::pair<uint16_t, uint16_t>()> getWpanModel;
};

/** What a Conversation remembers. */
struct FlowState
{
    bool isIpv6 = false;                    ///< Whether the latest UDP or TCP packet was IPv6.
    std::optional<PortPair> datagram;       ///< The ports of the latest UDP packet.
    std::vector<TcpConnection> connections; ///< The most recently used is last.
    LinkState link;
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
