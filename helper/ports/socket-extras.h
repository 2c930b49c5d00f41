// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_SOCKET_EXTRAS_H
#define NSUNIT_HELPER_PORTS_SOCKET_EXTRAS_H

#include "model/base/values.h"

#include "ns3/socket.h"

#include <cstdint>

namespace ns3::nsunit
{

/** What ns-3's Socket has no virtual function for. A socket outside the simulation has both. */
class SocketExtras
{
  public:
    virtual ~SocketExtras() = default;

    virtual bool HasIpVersion(bool isIpv6) const = 0;

    /** As RecvFrom, but the data stays in the socket. */
    virtual Ptr<Packet> Peek(uint32_t size, Address& from) = 0;

    /** Sets the TTL and the hop limit. These three functions return -1 for an error. */
    virtual int SetTtl(uint8_t ttl) = 0;

    /** Sets the type of service and the traffic class. */
    virtual int SetTos(uint8_t tos) = 0;

    virtual int SetMembership(const IpPrefix& group, bool isMember) = 0;
};

/** Whether the socket's node has an interface of that IP version. */
bool HasIpVersion(const Socket& socket, bool isIpv6);

int SetTtl(Socket& socket, uint8_t ttl);
int SetTos(Socket& socket, uint8_t tos);

/** Joins or leaves a multicast group. Throws Error if that kind of socket cannot. */
int SetMembership(Socket& socket, const IpPrefix& group, bool isMember);

/** The address with the socket's type of service, on releases that take it from the address. */
Address WithTos(const Socket& socket, const Address& address);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_SOCKET_EXTRAS_H
