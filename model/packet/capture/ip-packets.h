// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_IP_PACKETS_H
#define NSUNIT_MODEL_PACKET_CAPTURE_IP_PACKETS_H

#include "model/packet/capture/link-packet.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** What tells whose an IP or ARP packet is. The addresses are 4 or 16 bytes. */
struct IpSummary
{
    std::string source;
    std::string destination; ///< Of ARP, the address that is sought.
    bool isArp = false;
    uint8_t ttl = 0;
    uint8_t protocol = 0; ///< After any extension headers.
    size_t transportOffset = 0;
    std::optional<uint16_t> sourcePort; ///< Of UDP or TCP.
    std::optional<uint16_t> destinationPort;

    // These are set only in a fragment.
    std::optional<uint32_t> fragmentId;
    size_t fragmentOffset = 0;
    bool hasMoreFragments = false;
    size_t fragmentStart = 0; ///< Where its part of the datagram begins.
    size_t nextHeaderAt = 0;  ///< IPv6: the byte that announces the Fragment header.
};

constexpr uint8_t IP_PROTOCOL_TCP = 6;
constexpr uint8_t IP_PROTOCOL_UDP = 17;
constexpr uint8_t IP_PROTOCOL_ICMPV6 = 58;

/** Nothing for another protocol. Throws UnreadableFrame if the capture has cut those headers. */
std::optional<IpSummary> SummarizeIp(const LinkPacket& packet);

/** The same, but gives nothing in place of throwing. */
std::optional<IpSummary> TrySummarizeIp(const LinkPacket& packet);

/**
 * Makes the packet what it was on the wire: drops the link's padding and check sequence, and fills
 * in the lengths and checksums that the sender left to its network card.
 */
void UndoCaptureEffects(LinkPacket& packet);

/** Computes the checksum of a whole UDP or TCP packet. */
void SetTransportChecksum(LinkPacket& packet);

/** Puts the parts of something together. Time and memory follow the parts that it gets. */
class Pieces
{
  public:
    /** Returns the whole once no byte is missing. The size is known from some part, or never. */
    std::optional<std::string> Add(size_t offset, std::string bytes, std::optional<size_t> size);

  private:
    std::multimap<size_t, std::string> m_waiting;
    std::string m_start;
    std::optional<size_t> m_size;
};

/**
 * Replaces the fragments of each datagram by the datagram, at the time of the last. Fragments that
 * never become whole are marked as unreadable.
 */
void ReassembleIp(std::vector<LinkPacket>& packets);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_IP_PACKETS_H
