// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/ns3-header-writer.h"

#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/packet/encode/group-address.h"

#include "ns3/arp-header.h"
#include "ns3/icmpv4.h"
#include "ns3/icmpv6-header.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv6-header.h"
#include "ns3/nsunit-error.h"
#include "ns3/tcp-header.h"
#include "ns3/udp-header.h"

#include <array>

namespace ns3::nsunit
{

namespace
{

constexpr uint8_t ICMP = 1;
constexpr uint8_t TCP = 6;
constexpr uint8_t UDP = 17;
constexpr uint8_t ICMPV6 = 58;
constexpr uint8_t DEFAULT_TTL = 64;

template <class H>
const H*
As(const Header* header)
{
    return dynamic_cast<const H*>(header);
}

/** The IP protocol number of a header, or 0. */
uint8_t
GetProtocol(const Header* header)
{
    const std::pair<const Header*, uint8_t> known[] = {{As<Icmpv4Header>(header), ICMP},
                                                       {As<Ipv4Header>(header), 4},
                                                       {As<TcpHeader>(header), TCP},
                                                       {As<UdpHeader>(header), UDP},
                                                       {As<Ipv6Header>(header), 41},
                                                       {As<Icmpv6Header>(header), ICMPV6}};
    const auto* found = FindIf(known, [](const auto& each) { return each.first != nullptr; });
    return found ? found->second : 0;
}

/** Sets the source and the destination, if they still have their default values. */
template <class IpHeader, class IpAddress>
IpHeader
FillAddresses(IpHeader header, std::optional<IpAddress> peer, std::optional<IpAddress> model)
{
    if (peer && header.GetSource() == IpHeader().GetSource())
    {
        header.SetSource(*peer);
    }
    if (model && header.GetDestination() == IpHeader().GetDestination())
    {
        header.SetDestination(*model);
    }
    return header;
}

uint16_t
GetPayloadSize(const Packet& packet, uint32_t most)
{
    if (packet.GetSize() > most)
    {
        throw Error(std::to_string(packet.GetSize()) + " bytes do not fit in one IP packet");
    }
    return static_cast<uint16_t>(packet.GetSize());
}

/** Adds a header that is not IP. The addresses are those of the outer IP header, if any. */
void
AddWithChecksum(Packet& packet, const Header* header, const Address& from, const Address& to)
{
    const auto addTransport = [&](auto transport, uint8_t protocol) {
        if (!from.IsInvalid())
        {
            transport.EnableChecksums();
            transport.InitializeChecksum(from, to, protocol);
        }
        packet.AddHeader(transport);
    };
    if (const auto* udp = As<UdpHeader>(header))
    {
        addTransport(*udp, UDP);
    }
    else if (const auto* tcp = As<TcpHeader>(header))
    {
        addTransport(*tcp, TCP);
    }
    else if (const auto* icmp = As<Icmpv4Header>(header))
    {
        Icmpv4Header summed = *icmp;
        summed.EnableChecksum();
        packet.AddHeader(summed);
    }
    else
    {
        packet.AddHeader(*header);
        if (As<Icmpv6Header>(header) && Ipv6Address::IsMatchingType(from))
        {
            // Each ICMPv6 message has its own class, but all start with the common header.
            const auto length = static_cast<uint16_t>(packet.GetSize());
            const auto source = Ipv6Address::ConvertFrom(from);
            Icmpv6Header common;
            packet.RemoveAtStart(packet.PeekHeader(common));
            common.CalculatePseudoHeaderChecksum(source,
                                                 Ipv6Address::ConvertFrom(to),
                                                 length,
                                                 ICMPV6);
            packet.AddHeader(common);
        }
    }
}

/**
 * Adds the header at that index and all inner ones, innermost first. The addresses are those of the
 * outer IP header, if any.
 */
void
AddHeaders(Packet& packet,
           const std::vector<const Header*>& headers,
           size_t index,
           const Conversation& link,
           const Address& from,
           const Address& to)
{
    if (index == headers.size())
    {
        return;
    }
    const Header* header = headers[index];
    const uint8_t next = index + 1 < headers.size() ? GetProtocol(headers[index + 1]) : 0;
    if (const auto* given = As<Ipv4Header>(header))
    {
        Ipv4Header ip = FillAddresses(*given, link.GetPeer().ipv4, link.GetModel().ipv4);
        AddHeaders(packet, headers, index + 1, link, ip.GetSource(), ip.GetDestination());
        ip.SetProtocol(ip.GetProtocol() ? ip.GetProtocol() : next);
        ip.SetPayloadSize(ip.GetPayloadSize() ? ip.GetPayloadSize()
                                              : GetPayloadSize(packet, 65515));
        ip.EnableChecksum();
        packet.AddHeader(ip);
    }
    else if (const auto* given6 = As<Ipv6Header>(header))
    {
        Ipv6Header ip = FillAddresses(*given6, link.GetPeer().ipv6, link.GetModel().ipv6);
        AddHeaders(packet, headers, index + 1, link, ip.GetSource(), ip.GetDestination());
        ip.SetNextHeader(ip.GetNextHeader() ? ip.GetNextHeader() : next);
        ip.SetPayloadLength(ip.GetPayloadLength() ? ip.GetPayloadLength()
                                                  : GetPayloadSize(packet, 65535));
        packet.AddHeader(ip);
    }
    else
    {
        AddHeaders(packet, headers, index + 1, link, from, to);
        AddWithChecksum(packet, header, from, to);
    }
}

Mac48Address
GetLinkDestination(const Packet& packet, uint16_t protocol, const Endpoint& model)
{
    std::array<uint8_t, 40> bytes{};
    packet.CopyData(bytes.data(), bytes.size());
    if (protocol == ETHER_IPV4)
    {
        return FindGroupMac(Ipv4Address::Deserialize(&bytes[16]), model).value_or(model.mac);
    }
    if (protocol == ETHER_IPV6)
    {
        return FindGroupMac(Ipv6Address::Deserialize(&bytes[24])).value_or(model.mac);
    }
    const bool isArpRequest = protocol == ETHER_ARP && bytes[7] == ArpHeader::ARP_TYPE_REQUEST;
    return isArpRequest ? Mac48Address::GetBroadcast() : model.mac;
}

} // namespace

Frame
WriteHeaders(std::vector<const Header*> headers,
             Ptr<const Packet> payload,
             const Conversation& conversation)
{
    Ipv4Header ip4;
    Ipv6Header ip6;
    const Header* first = headers[0];
    if (GetProtocol(first) != 0 && !As<Ipv4Header>(first) && !As<Ipv6Header>(first))
    {
        const Endpoint& model = conversation.GetModel();
        const bool isIpv6 = As<Icmpv6Header>(first) || (model.ipv6 && !model.ipv4);
        ip4.SetTtl(DEFAULT_TTL);
        ip6.SetHopLimit(As<Icmpv6Header>(first) ? 255 : DEFAULT_TTL);
        first = isIpv6 ? static_cast<Header*>(&ip6) : &ip4;
        headers.insert(headers.begin(), first);
    }
    const Ptr<Packet> packet = payload ? payload->Copy() : Create<Packet>();
    AddHeaders(*packet, headers, 0, conversation, {}, {});

    uint16_t protocol = As<ArpHeader>(first) ? ETHER_ARP : Frame::BARE;
    protocol = As<Ipv4Header>(first) ? ETHER_IPV4 : protocol;
    protocol = As<Ipv6Header>(first) ? ETHER_IPV6 : protocol;
    return AddressFrame(packet, protocol, conversation);
}

Frame
AddressFrame(Ptr<const Packet> bytes, uint16_t protocol, const Conversation& conversation)
{
    return {bytes,
            protocol,
            conversation.GetPeer().mac,
            GetLinkDestination(*bytes, protocol, conversation.GetModel()),
            protocol == Frame::BARE ? conversation.GetLinkType() : LinkType::ETHERNET};
}

} // namespace ns3::nsunit
