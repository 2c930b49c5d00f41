// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SOCKET_CONVERSIONS_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SOCKET_CONVERSIONS_H

#include "ns3/address.h"
#include "ns3/socket.h"

#include <sys/socket.h>

// Between the types of ns-3's sockets and those of the kernel's.

namespace ns3::nsunit
{

struct KernelAddress
{
    KernelAddress() = default;

    /** From an InetSocketAddress or an Inet6SocketAddress. The scope is for a link-local one. */
    KernelAddress(const Address& address, unsigned scope);

    sockaddr* Get();

    /** It is not valid if this is no IP address. */
    Address ToAddress() const;

    sockaddr_storage storage{};
    socklen_t size = sizeof(storage);
};

/** The nearest of ns-3's errors. */
Socket::SocketErrno ToSocketErrno(int error);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SOCKET_CONVERSIONS_H
