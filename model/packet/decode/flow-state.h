// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
#define NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H

#include <cstdint>
#include <optional>
#include <vector>

namespace ns3::nsunit::detail
{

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
    std::optional<uint32_t> next;
    std::optional<uint32_t> timestamp;
    std::optional<uint8_t> windowScale;
    std::optional<uint32_t> windowEnd; ///< The first sequence number that it has no room for.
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
    bool isIpv6 = false;                    ///< Of the latest UDP or TCP packet.
    std::optional<PortPair> datagram;       ///< Of the latest UDP packet.
    std::vector<TcpConnection> connections; ///< The latest last.
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_DECODE_FLOW_STATE_H
