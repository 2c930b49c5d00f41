// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/ns3-header-reader.h"

#include "model/base/containers.h"
#include "model/packet/layout/layout-registry.h"

#include "ns3/nsunit-dissection.h"

#include <map>
#include <vector>

namespace ns3::nsunit
{

namespace
{

/** The layer that holds one of ns-3's headers, and the header's offset in it, in bytes. */
struct HeaderPosition
{
    std::string layer;
    uint32_t offset = 0;
    std::vector<uint64_t> types = {}; ///< The values that the field "type" may have. Empty for any.
};

HeaderPosition
GetPosition(const std::string& header, LinkType link)
{
    static const std::map<std::string, HeaderPosition> positions = {
        {"ns3::ArpHeader", {"arp"}},
        {"ns3::Ipv4Header", {"ip"}},
        {"ns3::Ipv6Header", {"ipv6"}},
        {"ns3::UdpHeader", {"udp"}},
        {"ns3::TcpHeader", {"tcp"}},
        {"ns3::Icmpv4Header", {"icmp"}},
        {"ns3::Icmpv4Echo", {"icmp", 4, {0, 8}}},
        {"ns3::Icmpv4DestinationUnreachable", {"icmp", 4, {3}}},
        {"ns3::Icmpv4TimeExceeded", {"icmp", 4, {11}}},
        {"ns3::Icmpv6Header", {"icmpv6"}},
        {"ns3::Icmpv6DestinationUnreachable", {"icmpv6", 0, {1}}},
        {"ns3::Icmpv6TooBig", {"icmpv6", 0, {2}}},
        {"ns3::Icmpv6TimeExceeded", {"icmpv6", 0, {3}}},
        {"ns3::Icmpv6ParameterError", {"icmpv6", 0, {4}}},
        {"ns3::Icmpv6Echo", {"icmpv6", 0, {128, 129}}},
        {"ns3::Icmpv6RS", {"icmpv6", 0, {133}}},
        {"ns3::Icmpv6RA", {"icmpv6", 0, {134}}},
        {"ns3::Icmpv6NS", {"icmpv6", 0, {135}}},
        {"ns3::Icmpv6NA", {"icmpv6", 0, {136}}},
        {"ns3::Icmpv6Redirection", {"icmpv6", 0, {137}}},
        {"ns3::DhcpHeader", {"dhcp"}},
        {"ns3::RipHeader", {"rip"}},
        {"ns3::RipNgHeader", {"ripng"}},
        {"ns3::aodv::TypeHeader", {"aodv"}},
        {"ns3::aodv::RreqHeader", {"aodv", 1, {1}}},
        {"ns3::aodv::RrepHeader", {"aodv", 1, {2}}},
        {"ns3::aodv::RerrHeader", {"aodv", 1, {3}}},
        {"ns3::aodv::RrepAckHeader", {"aodv", 1, {4}}},
        {"ns3::olsr::PacketHeader", {"olsr"}},
        {"ns3::olsr::MessageHeader", {"olsr", 4}},
    };
    const auto position = positions.find(header);
    if (position != positions.end())
    {
        return position->second;
    }
    return {link == LinkType::ETHERNET ? "payload"
                                       : wire::LayoutRegistry::Get().RequireLink(link).GetName()};
}

} // namespace

std::optional<std::string>
ReadHeaders(const Frame& frame, std::initializer_list<Header*> headers)
{
    const std::string first = (*headers.begin())->GetInstanceTypeId().GetName();
    const HeaderPosition position = GetPosition(first, frame.link);
    const Dissection dissection(frame);
    const auto extent = dissection.Find(position.layer);
    if (!extent || extent->size < position.offset)
    {
        return "the packet has no " + position.layer + " layer to read " + first + " from";
    }
    if (!position.types.empty())
    {
        const uint64_t type = dissection.GetNumber(position.layer + ".type");
        if (!Contains(position.types, type))
        {
            return "the packet has no " + first + ": its " + position.layer + " type is " +
                   std::to_string(type);
        }
    }
    const Ptr<Packet> rest = frame.packet->CreateFragment(extent->offset + position.offset,
                                                          extent->size - position.offset);
    for (Header* header : headers)
    {
        const std::string name = header->GetInstanceTypeId().GetName();
        const uint32_t left = rest->GetSize();
        // OLSR's header asserts if it is asked for its size before it has a type, and Wi-Fi's
        // gives that of a data frame.
        const uint32_t least = name == "ns3::olsr::MessageHeader" ? 12
                               : name == "ns3::WifiMacHeader"     ? 10
                                                                  : header->GetSerializedSize();
        const uint32_t used = least > left ? 0 : rest->PeekHeader(*header);
        if (used > left || used == 0)
        {
            return "the packet has no whole " + name + " in the " + std::to_string(left) +
                   " bytes that are left for it";
        }
        rest->RemoveAtStart(used);
    }
    return std::nullopt;
}

} // namespace ns3::nsunit
