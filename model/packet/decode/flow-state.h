// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
#define NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H

#include <cstdint>
#include <optional>
#include <vector>

namespace ns3::nsunit::detail
{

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
    TcpSide peer = {};
    TcpSide model = {};
};

/** What a Conversation remembers. */
struct FlowState
{
    bool isIpv6 = false;                    ///< Whether the latest UDP or TCP packet was IPv6.
    std::optional<PortPair> datagram;       ///< The ports of the latest UDP packet.
    std::vector<TcpConnection> connections; ///< The most recently used is last.
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
