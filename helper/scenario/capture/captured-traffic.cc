// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/captured-traffic.h"

#include "helper/scenario/live/address-translator.h"
#include "helper/scenario/live/live-runner.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/values.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"
#include "ns3/nsunit-dissection.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

/** Identifies the system's packets on one link: by MAC address, or else by IP address and port. */
struct Identity
{
    std::optional<Mac48Address> mac = {};
    std::optional<Mac48Address> peerMac = {};
    std::vector<Address> addresses = {}; ///< If empty, any address with the port matches.
    std::vector<Address> peers = {};
    std::optional<uint16_t> port = {};
};

bool
HasAddress(const std::vector<Address>& addresses, const std::string& text)
{
    return Contains(addresses, ParseAddress(text));
}

std::vector<Address>
ListAddresses(const Endpoint& end)
{
    std::vector<Address> addresses;
    if (end.ipv4)
    {
        addresses.push_back(*end.ipv4);
    }
    if (end.ipv6)
    {
        addresses.push_back(*end.ipv6);
    }
    return addresses;
}

Identity
ParseIdentity(const std::string& text)
{
    const bool isPort = text.find_first_not_of("0123456789") == std::string::npos;
    const Address address = ParseAddress(isPort ? ":" + text : text);
    Identity identity;
    if (Mac48Address::IsMatchingType(address))
    {
        identity.mac = Mac48Address::ConvertFrom(address);
    }
    else if (InetSocketAddress::IsMatchingType(address))
    {
        const auto socket = InetSocketAddress::ConvertFrom(address);
        identity.addresses.assign(socket.GetIpv4().IsAny() ? 0 : 1, socket.GetIpv4());
        identity.port = socket.GetPort();
    }
    else if (Inet6SocketAddress::IsMatchingType(address))
    {
        const auto socket = Inet6SocketAddress::ConvertFrom(address);
        identity.addresses.assign(socket.GetIpv6().IsAny() ? 0 : 1, socket.GetIpv6());
        identity.port = socket.GetPort();
    }
    else
    {
        identity.addresses = {address};
    }
    return identity;
}

/**
 * Whether the capture has the MAC addresses that a harness assigns. They identify the sender better
 * than IP addresses do, since a router forwards packets with the addresses of other hosts.
 */
bool
IsFromHarness(const std::vector<CapturedPacket>& packets, const std::vector<Conversation>& ends)
{
    return std::all_of(packets.begin(), packets.end(), [&](const CapturedPacket& packet) {
        const auto flow = ReadFlow(packet.frame);
        return AnyOf(ends, [&](const Conversation& link) {
            const bool isModels =
                flow && HasAddress(ListAddresses(link.GetModel()), flow->source.address);
            return packet.frame.source == link.GetModel().mac ||
                   (packet.frame.source == link.GetPeer().mac && !isModels);
        });
    });
}

std::vector<Identity>
Identify(const std::vector<CapturedPacket>& packets,
         const std::vector<PortSetup>& links,
         const std::vector<std::string>& systems)
{
    std::vector<Conversation> ends;
    for (const PortSetup& link : links)
    {
        ends.push_back(MakeEnds(link, ends.size()));
    }
    const bool byMac = IsFromHarness(packets, ends);
    auto identities = Transform(ends, [byMac](const Conversation& link) {
        return byMac ? Identity{link.GetModel().mac, link.GetPeer().mac}
                     : Identity{{},
                                {},
                                ListAddresses(link.GetModel()),
                                ListAddresses(link.GetPeer())};
    });
    for (const std::string& system : systems)
    {
        const auto [port, address] = SplitBinding(system);
        identities[FindLink(links, port)] = ParseIdentity(address);
    }
    for (size_t i = 0; i < links.size(); ++i)
    {
        if (!identities[i].mac && !identities[i].port && identities[i].addresses.empty())
        {
            throw Error("nothing tells which packets of the capture belong to port '" +
                        links[i].name + "': add --system " + links[i].name + "=ADDRESS:PORT");
        }
    }
    return identities;
}

std::optional<Direction>
FindDirection(const Identity& system, const Frame& frame, const std::optional<FlowAddresses>& flow)
{
    const auto is = [&system](const FlowAddresses::End& end) {
        return (system.addresses.empty() || HasAddress(system.addresses, end.address)) &&
               (!system.port || end.port == system.port);
    };
    if (system.mac ? frame.source == *system.mac : flow && is(flow->source))
    {
        return Direction::FROM_MODEL;
    }
    const bool isInput =
        system.peerMac ? frame.source == *system.peerMac
        : system.mac
            ? frame.destination == *system.mac || frame.destination.IsGroup()
            : flow && (is(flow->destination) || (frame.destination.IsGroup() &&
                                                 HasAddress(system.peers, flow->source.address)));
    return isInput ? std::optional(Direction::TO_MODEL) : std::nullopt;
}

/** Removes what follows the IP packet: a real link's padding or frame check sequence. */
void
DropTrailer(Frame& frame, const FlowAddresses& flow)
{
    constexpr uint64_t IPV6_HEADER_SIZE = 40;
    const Dissection packet(frame);
    const uint64_t size = flow.layer == "ip" ? packet.GetNumber("ip.len")
                                             : packet.GetNumber("ipv6.plen") + IPV6_HEADER_SIZE;
    if (size != 0 && size < frame.packet->GetSize())
    {
        frame.packet = frame.packet->CreateFragment(0, size);
    }
}

void
AddEntry(CapturedTraffic& traffic, CapturedTraffic::SortedPacket entry)
{
    CapturedPacket& packet = entry.packet;
    if (!packet.isWhole)
    {
        throw Error("packet " + std::to_string(packet.number) +
                    " of the capture was cut short: capture again with a larger snapshot length");
    }
    const auto& earlier = traffic.entries;
    packet.time = earlier.empty() ? packet.time : std::max(packet.time, earlier.back().packet.time);
    traffic.entries.push_back(entry);
}

} // namespace

CapturedTraffic
SortCapture(const std::vector<CapturedPacket>& packets,
            const std::vector<PortSetup>& links,
            const std::vector<std::string>& systems)
{
    if (packets.empty())
    {
        throw Error("the capture has no packets, or none that pass the filter");
    }
    const auto identities = Identify(packets, links, systems);
    CapturedTraffic traffic;
    traffic.isDataOnly =
        Transform(identities, [](const Identity& each) { return each.port.has_value(); });
    for (CapturedPacket packet : packets)
    {
        const auto flow = ReadFlow(packet.frame);
        for (size_t link = 0; link < links.size(); ++link)
        {
            if (const auto direction = FindDirection(identities[link], packet.frame, flow))
            {
                if (flow && !identities[link].peerMac)
                {
                    DropTrailer(packet.frame, *flow);
                }
                AddEntry(traffic, {packet, link, *direction});
                break;
            }
        }
    }
    if (traffic.entries.empty())
    {
        throw Error("no packet of the capture is to or from the system: give its address there "
                    "with --system. The first is " +
                    Dissection(packets[0].frame).Summarize());
    }
    return traffic;
}

} // namespace ns3::nsunit
