// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/socket-extras.h"

#include "model/base/compat.h"

#include "ns3/inet-socket-address.h"
#include "ns3/ipv4.h"
#include "ns3/ipv6.h"
#include "ns3/node.h"
#include "ns3/nsunit-error.h"
#include "ns3/udp-socket.h"

namespace ns3::nsunit
{

bool
HasIpVersion(const Socket& socket, bool isIpv6)
{
    if (const auto* extras = dynamic_cast<const SocketExtras*>(&socket))
    {
        return extras->HasIpVersion(isIpv6);
    }
    const Ptr<Node> node = socket.GetNode();
    return isIpv6 ? static_cast<bool>(node->GetObject<Ipv6>())
                  : static_cast<bool>(node->GetObject<Ipv4>());
}

int
SetTtl(Socket& socket, uint8_t ttl)
{
    if (auto* extras = dynamic_cast<SocketExtras*>(&socket))
    {
        return extras->SetTtl(ttl);
    }
    socket.SetIpTtl(ttl);
    socket.SetIpv6HopLimit(ttl);
    return 0;
}

int
SetTos(Socket& socket, uint8_t tos)
{
    if (auto* extras = dynamic_cast<SocketExtras*>(&socket))
    {
        return extras->SetTos(tos);
    }
    socket.SetIpTos(tos);
    socket.SetIpv6Tclass(tos);
    return 0;
}

int
SetMembership(Socket& socket, const IpPrefix& group, bool isMember)
{
    if (auto* extras = dynamic_cast<SocketExtras*>(&socket))
    {
        return extras->SetMembership(group, isMember);
    }
    if (group.v6 && socket.GetSocketType() != Socket::NS3_SOCK_STREAM)
    {
        isMember ? socket.Ipv6JoinGroup(*group.v6) : socket.Ipv6LeaveGroup();
        return 0;
    }
    auto* udp = dynamic_cast<UdpSocket*>(&socket);
    if (!udp)
    {
        throw Error("in ns-3, only a UDP socket can join an IPv4 group, and a TCP socket no group");
    }
    return isMember ? udp->MulticastJoinGroup(0, *group.v4)
                    : udp->MulticastLeaveGroup(0, *group.v4);
}

Address
WithTos(const Socket& socket, const Address& address)
{
    if (!InetSocketAddress::IsMatchingType(address))
    {
        return address;
    }
    InetSocketAddress changed = InetSocketAddress::ConvertFrom(address);
    SetTosIfItHasOne(changed, socket.GetIpTos(), 0);
    return changed;
}

} // namespace ns3::nsunit
