// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/capture/ip-packets.h"

#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/packet/capture/byte-cursor.h"
#include "model/packet/layout/checksum.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using wire::FoldSum;

constexpr size_t IPV4_HEADER = 20;
constexpr size_t IPV6_HEADER = 40;
constexpr size_t FRAGMENT_HEADER = 8;
constexpr uint8_t IPV6_FRAGMENT = 44;
constexpr uint8_t IPV6_AUTHENTICATION = 51;
constexpr uint8_t IPV6_WITH_LENGTH[] = {0, 43, 60};

void
SummarizeIpv4(std::string_view bytes, IpSummary& ip)
{
    ByteCursor(bytes).Take(IPV4_HEADER);
    ip.source = bytes.substr(12, 4);
    ip.destination = bytes.substr(16, 4);
    ip.ttl = NumberAt(bytes, 8);
    ip.protocol = NumberAt(bytes, 9);
    ip.transportOffset = std::max<size_t>((NumberAt(bytes, 0) & 15) * 4, IPV4_HEADER);
    if (const uint32_t word = NumberAt(bytes, 6, 2); (word & 0x3fff) != 0)
    {
        ip.fragmentId = NumberAt(bytes, 4, 2) | ip.protocol << 16;
        ip.fragmentOffset = (word & 0x1fff) * 8;
        ip.hasMoreFragments = (word & 0x2000) != 0;
        ip.fragmentStart = ip.transportOffset;
    }
}

void
SummarizeIpv6(std::string_view bytes, IpSummary& ip)
{
    ByteCursor(bytes).Take(IPV6_HEADER);
    ip.source = bytes.substr(8, 16);
    ip.destination = bytes.substr(24, 16);
    ip.ttl = NumberAt(bytes, 7);
    size_t nextAt = 6;
    size_t& offset = ip.transportOffset = IPV6_HEADER;
    for (ip.protocol = NumberAt(bytes, nextAt); ip.fragmentOffset == 0;
         ip.protocol = NumberAt(bytes, nextAt))
    {
        size_t size = FRAGMENT_HEADER;
        if (ip.protocol == IPV6_FRAGMENT)
        {
            ip.fragmentOffset = NumberAt(bytes, offset + 2, 2) & 0xfff8;
            ip.hasMoreFragments = (NumberAt(bytes, offset + 3) & 1) != 0;
            ip.fragmentId = NumberAt(bytes, offset + 4, 4);
            ip.fragmentStart = offset + size;
            ip.nextHeaderAt = nextAt;
        }
        else if (ip.protocol == IPV6_AUTHENTICATION)
        {
            size = (NumberAt(bytes, offset + 1) + 2) * 4;
        }
        else if (Contains(IPV6_WITH_LENGTH, ip.protocol))
        {
            size = (NumberAt(bytes, offset + 1) + 1) * 8;
        }
        else
        {
            return;
        }
        nextAt = offset;
        offset += size;
    }
}

uint64_t
SumBytes(std::string_view bytes)
{
    return wire::SumWords(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
}

void
SetIpv4Checksum(std::string& bytes, size_t headerSize)
{
    bytes.replace(10, 2, ToTwoBytes(0));
    bytes.replace(10,
                  2,
                  ToTwoBytes(~FoldSum(SumBytes(std::string_view(bytes).substr(0, headerSize)))));
}

/** Where the checksum of a UDP or TCP packet is, if the capture has all of that packet. */
std::optional<size_t>
FindTransportChecksum(const LinkPacket& packet, const IpSummary& ip)
{
    const size_t at = ip.transportOffset + (ip.protocol == IP_PROTOCOL_TCP ? 16 : 6);
    const bool isWhole = packet.missing == 0 && !ip.fragmentId && at + 2 <= packet.bytes.size();
    return ip.sourcePort && isWhole ? std::optional(at) : std::nullopt;
}

uint64_t
SumAddressesAndProtocol(const IpSummary& ip)
{
    return SumBytes(ip.source) + SumBytes(ip.destination) + ip.protocol;
}

/** A sender that leaves the checksum to its card writes the sum of the pseudo-header there. */
bool
HasOffloadedChecksum(const LinkPacket& packet, const IpSummary& ip)
{
    const std::optional<size_t> at = FindTransportChecksum(packet, ip);
    const uint64_t sum = SumAddressesAndProtocol(ip);
    return at && (NumberAt(packet.bytes, *at, 2) == FoldSum(sum) ||
                  NumberAt(packet.bytes, *at, 2) ==
                      FoldSum(sum + packet.bytes.size() - ip.transportOffset));
}

/** Keeps that many bytes of the packet as it was on the wire, if it had more. */
void
Shorten(LinkPacket& packet, size_t size)
{
    const size_t whole = std::min(size, packet.bytes.size() + packet.missing);
    packet.bytes.resize(std::min(whole, packet.bytes.size()));
    packet.missing = whole - packet.bytes.size();
}

/** The datagram, from the headers of its first fragment and all of its data. */
std::string
JoinDatagram(std::string headers, const IpSummary& first, const std::string& data)
{
    const bool isIpv4 = first.source.size() == 4;
    if (isIpv4)
    {
        const size_t size = headers.size() + data.size();
        headers.replace(2, 2, ToTwoBytes(size > UINT16_MAX ? 1 : size)); // Too long is malformed.
        headers.replace(6, 2, ToTwoBytes(NumberAt(headers, 6, 2) & 0x4000));
        SetIpv4Checksum(headers, headers.size());
        return headers + data;
    }
    headers[first.nextHeaderAt] = headers[headers.size() - FRAGMENT_HEADER];
    headers.resize(headers.size() - FRAGMENT_HEADER);
    headers.replace(4, 2, ToTwoBytes(headers.size() + data.size() - IPV6_HEADER));
    return headers + data;
}

struct Datagram
{
    Pieces pieces;
    std::vector<LinkPacket*> fragments;
    std::string headers; ///< Of the first fragment.
    IpSummary first;
    size_t known = SIZE_MAX; ///< The bytes before the first that the capture did not keep.
};

/** Makes the last fragment the datagram, and the others nothing. */
void
CompleteDatagram(const Datagram& datagram, const std::string& data)
{
    LinkPacket& last = *datagram.fragments.back();
    uint32_t frames = 0;
    for (LinkPacket* fragment : datagram.fragments)
    {
        frames += std::exchange(fragment->frames, 0);
        fragment->kind = LinkPacket::LINK_ONLY;
    }
    last.kind = LinkPacket::NETWORK;
    last.frames = frames;
    last.bytes = JoinDatagram(datagram.headers, datagram.first, data);
    last.missing = data.size() - std::min(datagram.known, data.size());
    last.bytes.resize(last.bytes.size() - last.missing);
    last.shims.clear();
    last.firstProtocol = last.protocol;
}

} // namespace

std::optional<IpSummary>
SummarizeIp(const LinkPacket& packet)
{
    const std::string_view bytes = packet.bytes;
    IpSummary ip;
    try
    {
        if (packet.protocol == ETHER_ARP && NumberAt(bytes, 2, 2) == ETHER_IPV4 &&
            NumberAt(bytes, 5) == 4)
        {
            ByteCursor addresses(bytes);
            addresses.Take(8 + NumberAt(bytes, 4));
            ip.source = addresses.Take(4);
            addresses.Take(NumberAt(bytes, 4));
            ip.destination = addresses.Take(4);
            ip.isArp = true;
            return ip;
        }
        if (packet.protocol != ETHER_IPV4 && packet.protocol != ETHER_IPV6)
        {
            return std::nullopt;
        }
        packet.protocol == ETHER_IPV4 ? SummarizeIpv4(bytes, ip) : SummarizeIpv6(bytes, ip);
        if ((ip.protocol == IP_PROTOCOL_TCP || ip.protocol == IP_PROTOCOL_UDP) &&
            ip.fragmentOffset == 0)
        {
            ip.destinationPort = NumberAt(bytes, ip.transportOffset + 2, 2);
            ip.sourcePort = NumberAt(bytes, ip.transportOffset, 2);
        }
    }
    catch (const UnreadableFrame&)
    {
        // A packet that is malformed as it was sent is judged as such, if its sender is known.
        if (packet.missing != 0 || ip.destination.empty())
        {
            throw UnreadableFrame(packet.missing != 0 ? "the capture kept too little of it"
                                                      : "it ends inside its addresses");
        }
        ip.fragmentId.reset();
    }
    return ip;
}

std::optional<IpSummary>
TrySummarizeIp(const LinkPacket& packet)
{
    try
    {
        return SummarizeIp(packet);
    }
    catch (const UnreadableFrame&)
    {
        return std::nullopt;
    }
}

void
UndoCaptureEffects(LinkPacket& packet)
{
    const std::optional<IpSummary> ip = SummarizeIp(packet);
    if (!ip || ip->isArp)
    {
        return ip ? Shorten(packet, 16 + 2 * NumberAt(packet.bytes, 4)) : void();
    }
    const bool isIpv4 = packet.protocol == ETHER_IPV4;
    const size_t lengthAt = isIpv4 ? 2 : 4;
    const size_t uncounted = isIpv4 ? 0 : IPV6_HEADER;
    const size_t length = NumberAt(packet.bytes, lengthAt, 2);
    const size_t whole = packet.bytes.size() + packet.missing;
    // With segmentation offload the length is zero. It stays so in a packet of over 64 KiB.
    const bool lacksLength =
        length == 0 && (isIpv4 || ip->protocol != 59) && whole > ip->transportOffset;
    if (lacksLength && whole - uncounted <= UINT16_MAX)
    {
        packet.bytes.replace(lengthAt, 2, ToTwoBytes(whole - uncounted));
    }
    else if (!lacksLength && length + uncounted >= IPV4_HEADER)
    {
        Shorten(packet, length + uncounted);
    }
    const bool isOffloaded = HasOffloadedChecksum(packet, *ip);
    if (isOffloaded)
    {
        SetTransportChecksum(packet);
    }
    if (isIpv4 && (lacksLength || (isOffloaded && NumberAt(packet.bytes, 10, 2) == 0)))
    {
        SetIpv4Checksum(packet.bytes, ip->transportOffset);
    }
}

void
SetTransportChecksum(LinkPacket& packet)
{
    const std::optional<IpSummary> ip = SummarizeIp(packet);
    const std::optional<size_t> at = ip ? FindTransportChecksum(packet, *ip) : std::nullopt;
    if (!at)
    {
        return;
    }
    packet.bytes.replace(*at, 2, ToTwoBytes(0));
    const std::string_view covered = std::string_view(packet.bytes).substr(ip->transportOffset);
    const uint16_t sum =
        ~FoldSum(SumAddressesAndProtocol(*ip) + covered.size() + SumBytes(covered));
    packet.bytes.replace(*at, 2, ToTwoBytes(sum == 0 ? UINT16_MAX : sum));
}

std::optional<std::string>
Pieces::Add(size_t offset, std::string bytes, std::optional<size_t> size)
{
    m_size = size ? size : m_size;
    m_waiting.emplace(offset, std::move(bytes));
    for (auto first = m_waiting.begin(); first != m_waiting.end() && first->first <= m_start.size();
         first = m_waiting.erase(first))
    {
        m_start +=
            first->second.substr(std::min(m_start.size() - first->first, first->second.size()));
    }
    return m_size && m_start.size() >= *m_size ? std::optional(m_start.substr(0, *m_size))
                                               : std::nullopt;
}

void
ReassembleIp(std::vector<LinkPacket>& packets)
{
    std::map<std::tuple<std::string, std::string, std::string, uint32_t>, Datagram> open;
    for (LinkPacket& packet : packets)
    {
        const auto ip = packet.kind == LinkPacket::NETWORK ? SummarizeIp(packet) : std::nullopt;
        if (!ip || !ip->fragmentId || ip->fragmentStart > packet.bytes.size())
        {
            continue;
        }
        const auto entry =
            open.try_emplace({packet.sender, ip->source, ip->destination, *ip->fragmentId}).first;
        Datagram& datagram = entry->second;
        datagram.fragments.push_back(&packet);
        packet.kind = LinkPacket::UNREADABLE;
        packet.reason = "it is a fragment, and the capture lacks another part of its datagram";
        if (ip->fragmentOffset == 0)
        {
            datagram.headers = packet.bytes.substr(0, ip->fragmentStart);
            datagram.first = *ip;
        }
        std::string data = packet.bytes.substr(ip->fragmentStart);
        if (packet.missing != 0)
        {
            datagram.known = std::min(datagram.known, ip->fragmentOffset + data.size());
            data.resize(std::min<size_t>(data.size() + packet.missing, UINT16_MAX));
        }
        const size_t end = ip->fragmentOffset + data.size();
        const auto whole =
            datagram.pieces.Add(ip->fragmentOffset,
                                std::move(data),
                                ip->hasMoreFragments ? std::nullopt : std::optional(end));
        if (whole && !datagram.headers.empty())
        {
            CompleteDatagram(datagram, *whole);
            open.erase(entry);
        }
    }
}

} // namespace ns3::nsunit
