// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/link-knowledge.h"

#include "helper/install/internet-stack.h"
#include "model/actor/port-device.h"
#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/base/text.h"
#include "model/packet/decode/decoded-packet.h"
#include "model/packet/layout/layout-registry.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"
#include "ns3/ipv4.h"
#include "ns3/ipv6.h"
#include "ns3/object-ptr-container.h"
#include "ns3/socket.h"
#include "ns3/udp-l4-protocol.h"

#include <iomanip>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

template <class Ip>
bool
IsInterfaceUp(Ptr<NetDevice> device)
{
    const int32_t interface = FindInterface<Ip>(device);
    return interface >= 0 && device->GetNode()->GetObject<Ip>()->IsUp(interface);
}

bool
HasUdpSocket(const Node& node, uint64_t port)
{
    ObjectPtrContainerValue sockets;
    if (const auto udp = node.GetObject<UdpL4Protocol>())
    {
        udp->GetAttribute("SocketList", sockets);
    }
    for (auto each = sockets.Begin(); each != sockets.End(); ++each)
    {
        Address name;
        DynamicCast<Socket>(each->second)->GetSockName(name);
        if (port == (Inet6SocketAddress::IsMatchingType(name)
                         ? Inet6SocketAddress::ConvertFrom(name).GetPort()
                         : InetSocketAddress::ConvertFrom(name).GetPort()))
        {
            return true;
        }
    }
    return false;
}

} // namespace

PortTraffic
GetLinkTraffic(Ptr<NetDevice> device)
{
    PortTraffic traffic;
    traffic.isIpOnly = HasIpInterface(device);
    if (!traffic.isIpOnly)
    {
        return traffic;
    }
    const auto exclude = [&](const char* layer, const char* why) {
        traffic.absent.push_back({&wire::LayoutRegistry::Get().Require(layer), why});
    };
    if (FindInterface<Ipv4>(device) < 0)
    {
        exclude("ip", "it has no IPv4 address");
        exclude("arp", "it has no IPv4 address");
    }
    else if (!device->NeedsArp())
    {
        exclude("arp", "its link is point-to-point, not broadcast");
    }
    if (FindInterface<Ipv6>(device) < 0)
    {
        exclude("ipv6", "it has no IPv6 address");
    }
    return traffic;
}

std::optional<std::string>
ExplainUnhandled(Ptr<NetDevice> device, const Frame& frame)
{
    if (device->NeedsArp() && !frame.destination.IsGroup() &&
        frame.destination != ToMac48(device->GetAddress()))
    {
        return "it is addressed to another host's link address, and the link drops it; leave out "
               "eth.dst";
    }
    if (frame.protocol == ETHER_IPV4 || frame.protocol == ETHER_ARP || frame.protocol == ETHER_IPV6)
    {
        const std::string version = frame.protocol == ETHER_IPV6 ? "IPv6" : "IPv4";
        return "the node has no " + version + " on that port; give the port an " + version +
               " address, or correct the packet";
    }
    // An application chooses its own EtherTypes, and a test may check that choice.
    if (device->GetNode()->GetNApplications() != 0)
    {
        return std::nullopt;
    }
    std::ostringstream text;
    text << "nothing on the node handles EtherType 0x" << std::hex << std::setfill('0')
         << std::setw(4) << frame.protocol << "; correct the packet or the set-up";
    return text.str();
}

std::optional<std::string>
ExplainUnheard(Ptr<NetDevice> device, const Frame& frame)
{
    // An application, or a protocol whose interface is down, may have closed its socket.
    const Ptr<Node> node = device->GetNode();
    if (node->GetNApplications() != 0 ||
        !(IsInterfaceUp<Ipv4>(device) || IsInterfaceUp<Ipv6>(device)))
    {
        return std::nullopt;
    }
    const wire::DecodedPacket decoded(frame);
    for (size_t i = 0; i + 1 < decoded.GetSize(); ++i)
    {
        const wire::DecodedHeader& inner = decoded[i + 1];
        if (decoded[i].layout != wire::GetCoreLayers().udp || inner.isBroken)
        {
            continue;
        }
        const uint64_t port = *decoded[i].FindNumber(wire::Role::DESTINATION_PORT);
        const wire::Encapsulation* own = inner.layout->FindEncapsulation(*decoded[i].layout);
        if (own && own->number == port && !HasUdpSocket(*node, port))
        {
            return "the node does not run " + inner.layout->GetName() +
                   ": it has no socket on UDP port " + std::to_string(port) +
                   "; add that protocol to the set-up";
        }
    }
    return std::nullopt;
}

} // namespace ns3::nsunit
