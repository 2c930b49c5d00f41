// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/ns3-header-writer.h"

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
    for (const auto& [match, number] : known)
    {
        if (match)
        {
            return number;
        }
    }
    return 0;
}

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

/** Builds a packet from the inside out, once the way in has found each header's IP addresses. */
class HeaderWriter
{
  public:
    HeaderWriter(const std::vector<const Header*>& headers,
                 Packet& packet,
                 const Conversation& conversation)
        : m_headers(headers),
          m_packet(packet),
          m_peer(conversation.GetPeer()),
          m_model(conversation.GetModel())
    {
    }

    /** Adds the header at that index and all inside it. The addresses are the enclosing IP's. */
    void Add(size_t index, const Address& source, const Address& destination)
    {
        if (index == m_headers.size())
        {
            return;
        }
        const Header* header = m_headers[index];
        const uint8_t next = index + 1 < m_headers.size() ? GetProtocol(m_headers[index + 1]) : 0;
        if (const auto* given = As<Ipv4Header>(header))
        {
            Ipv4Header ip = FillAddresses(*given, m_peer.ipv4, m_model.ipv4);
            Add(index + 1, ip.GetSource(), ip.GetDestination());
            ip.SetProtocol(ip.GetProtocol() ? ip.GetProtocol() : next);
            ip.SetPayloadSize(ip.GetPayloadSize() ? ip.GetPayloadSize() : GetPayloadSize(65515));
            ip.EnableChecksum();
            m_packet.AddHeader(ip);
        }
        else if (const auto* given6 = As<Ipv6Header>(header))
        {
            Ipv6Header ip = FillAddresses(*given6, m_peer.ipv6, m_model.ipv6);
            Add(index + 1, ip.GetSource(), ip.GetDestination());
            ip.SetNextHeader(ip.GetNextHeader() ? ip.GetNextHeader() : next);
            ip.SetPayloadLength(ip.GetPayloadLength() ? ip.GetPayloadLength()
                                                      : GetPayloadSize(65535));
            m_packet.AddHeader(ip);
        }
        else
        {
            Add(index + 1, source, destination);
            AddWithChecksum(header, source, destination);
        }
    }

  private:
    uint16_t GetPayloadSize(uint32_t most) const
    {
        if (m_packet.GetSize() > most)
        {
            throw Error(std::to_string(m_packet.GetSize()) + " bytes do not fit in one IP packet");
        }
        return static_cast<uint16_t>(m_packet.GetSize());
    }

    template <class Transport>
    void AddTransport(Transport header,
                      const Address& source,
                      const Address& destination,
                      uint8_t protocol)
    {
        if (!source.IsInvalid())
        {
            header.EnableChecksums();
            header.InitializeChecksum(source, destination, protocol);
        }
        m_packet.AddHeader(header);
    }

    void AddWithChecksum(const Header* header, const Address& source, const Address& destination)
    {
        if (const auto* udp = As<UdpHeader>(header))
        {
            AddTransport(*udp, source, destination, UDP);
        }
        else if (const auto* tcp = As<TcpHeader>(header))
        {
            AddTransport(*tcp, source, destination, TCP);
        }
        else if (const auto* icmp = As<Icmpv4Header>(header))
        {
            Icmpv4Header summed = *icmp;
            summed.EnableChecksum();
            m_packet.AddHeader(summed);
        }
        else
        {
            m_packet.AddHeader(*header);
            if (As<Icmpv6Header>(header) && Ipv6Address::IsMatchingType(source))
            {
                SumIcmpv6(Ipv6Address::ConvertFrom(source), Ipv6Address::ConvertFrom(destination));
            }
        }
    }

    /** Each message has a class of its own, but all start with the common header. */
    void SumIcmpv6(Ipv6Address source, Ipv6Address destination)
    {
        const auto length = static_cast<uint16_t>(m_packet.GetSize());
        Icmpv6Header common;
        m_packet.RemoveAtStart(m_packet.PeekHeader(common));
        common.CalculatePseudoHeaderChecksum(source, destination, length, ICMPV6);
        m_packet.AddHeader(common);
    }

    const std::vector<const Header*>& m_headers;
    Packet& m_packet;
    const Endpoint& m_peer;
    const Endpoint& m_model;
};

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
        const bool six = As<Icmpv6Header>(first) || (model.ipv6 && !model.ipv4);
        ip4.SetTtl(DEFAULT_TTL);
        ip6.SetHopLimit(As<Icmpv6Header>(first) ? 255 : DEFAULT_TTL);
        first = six ? static_cast<Header*>(&ip6) : &ip4;
        headers.insert(headers.begin(), first);
    }
    const Ptr<Packet> packet = payload ? payload->Copy() : Create<Packet>();
    HeaderWriter(headers, *packet, conversation).Add(0, {}, {});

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
