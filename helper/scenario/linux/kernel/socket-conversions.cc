// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/socket-conversions.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"

#include <cerrno>
#include <cstring>
#include <map>
#include <netinet/in.h>

namespace ns3::nsunit
{

KernelAddress::KernelAddress(const Address& address, unsigned scope)
{
    if (InetSocketAddress::IsMatchingType(address))
    {
        const auto from = InetSocketAddress::ConvertFrom(address);
        sockaddr_in to{};
        to.sin_family = AF_INET;
        to.sin_port = htons(from.GetPort());
        to.sin_addr.s_addr = htonl(from.GetIpv4().Get());
        std::memcpy(&storage, &to, size = sizeof(to));
        return;
    }
    const auto from = Inet6SocketAddress::ConvertFrom(address);
    sockaddr_in6 to{};
    to.sin6_family = AF_INET6;
    to.sin6_port = htons(from.GetPort());
    from.GetIpv6().Serialize(to.sin6_addr.s6_addr);
    to.sin6_scope_id = scope;
    std::memcpy(&storage, &to, size = sizeof(to));
}

sockaddr*
KernelAddress::Get()
{
    return reinterpret_cast<sockaddr*>(&storage);
}

Address
KernelAddress::ToAddress() const
{
    if (storage.ss_family == AF_INET)
    {
        sockaddr_in from{};
        std::memcpy(&from, &storage, sizeof(from));
        return InetSocketAddress(Ipv4Address(ntohl(from.sin_addr.s_addr)), ntohs(from.sin_port));
    }
    if (storage.ss_family == AF_INET6)
    {
        sockaddr_in6 from{};
        std::memcpy(&from, &storage, sizeof(from));
        return Inet6SocketAddress(Ipv6Address(from.sin6_addr.s6_addr), ntohs(from.sin6_port));
    }
    return {};
}

Socket::SocketErrno
ToSocketErrno(int error)
{
    static const std::map<int, Socket::SocketErrno> NEAREST = {
        {EISCONN, Socket::ERROR_ISCONN},
        {EALREADY, Socket::ERROR_ISCONN},
        {ENOTCONN, Socket::ERROR_NOTCONN},
        {EDESTADDRREQ, Socket::ERROR_NOTCONN},
        {ECONNREFUSED, Socket::ERROR_NOTCONN},
        {ECONNRESET, Socket::ERROR_NOTCONN},
        {ETIMEDOUT, Socket::ERROR_NOTCONN},
        {EMSGSIZE, Socket::ERROR_MSGSIZE},
        {EAGAIN, Socket::ERROR_AGAIN},
        {ENOBUFS, Socket::ERROR_AGAIN},
        {EPIPE, Socket::ERROR_SHUTDOWN},
        {EOPNOTSUPP, Socket::ERROR_OPNOTSUPP},
        {EACCES, Socket::ERROR_OPNOTSUPP},
        {EAFNOSUPPORT, Socket::ERROR_AFNOSUPPORT},
        {EBADF, Socket::ERROR_BADF},
        {ENETUNREACH, Socket::ERROR_NOROUTETOHOST},
        {EHOSTUNREACH, Socket::ERROR_NOROUTETOHOST},
        {ENODEV, Socket::ERROR_NODEV},
        {EADDRNOTAVAIL, Socket::ERROR_ADDRNOTAVAIL},
        {EADDRINUSE, Socket::ERROR_ADDRINUSE},
    };
    const auto found = NEAREST.find(error);
    return found == NEAREST.end() ? Socket::ERROR_INVAL : found->second;
}

} // namespace ns3::nsunit
