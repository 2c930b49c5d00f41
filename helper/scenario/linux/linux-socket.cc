// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-socket.h"

#include "helper/scenario/linux/kernel/kernel-tables.h"
#include "helper/scenario/linux/kernel/socket-conversions.h"
#include "helper/scenario/linux/linux-host.h"
#include "model/base/containers.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"
#include "ns3/node.h"
#include "ns3/packet.h"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <linux/sockios.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <utility>

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(LinuxSocket);

TypeId
LinuxSocket::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::LinuxSocket")
                            .SetParent<Socket>()
                            .SetGroupName("Nsunit")
                            .AddConstructor<LinuxSocket>();
    return tid;
}

void
LinuxSocket::Attach(LinuxHost& host, const SocketSettings& settings)
{
    m_host = &host;
    m_settings = settings;
    if (settings.type == SOCK_RAW)
    {
        Open(false); // It needs no address to receive.
    }
}

void
LinuxSocket::Update()
{
    pollfd events{m_descriptor.Get(), POLLIN, 0};
    poll(&events, 1, 0);
    // The error stays in the socket, for the application's next call.
    const bool hasError = (events.revents & POLLERR) != 0;
    if (m_settings.type != SOCK_STREAM)
    {
        const bool isNew = !std::exchange(m_hadError, hasError) && hasError;
        (events.revents & POLLIN) != 0 ? NotifyDataRecv() : void();
        return isNew ? NotifyErrorClose() : void();
    }
    if (m_phase == LISTENING && !m_isClosed)
    {
        return AcceptAll();
    }
    if (m_phase == CONNECTING && !m_isClosed)
    {
        if (hasError)
        {
            m_phase = FAILED;
            return NotifyConnectionFailed();
        }
        if (const int state = AskTcpState(); state == TCP_SYN_SENT || state == TCP_SYN_RECV)
        {
            return;
        }
        m_phase = CONNECTED;
        NotifyConnectionSucceeded();
        NotifySend(GetTxAvailable());
    }
    if (m_phase != IDLE && m_phase != ENDED && m_phase != FAILED)
    {
        UpdateConnection(hasError);
    }
}

int
LinuxSocket::SetOption(const SocketOption& option)
{
    if (m_descriptor.Get() < 0 && !m_isClosed)
    {
        m_settings.options.push_back(option);
        return 0;
    }
    return CallKernel([&](int descriptor) { return ApplyOption(descriptor, option); });
}

std::string
LinuxSocket::GetState() const
{
    return m_phase == IDLE ? "CLOSED" : ReadTcpState(m_localPort, m_peer);
}

Socket::SocketErrno
LinuxSocket::GetErrno() const
{
    return m_errno;
}

Socket::SocketType
LinuxSocket::GetSocketType() const
{
    return m_settings.type == SOCK_STREAM  ? NS3_SOCK_STREAM
           : m_settings.type == SOCK_DGRAM ? NS3_SOCK_DGRAM
                                           : NS3_SOCK_RAW;
}

Ptr<Node>
LinuxSocket::GetNode() const
{
    return m_host->GetNode();
}

int
LinuxSocket::Bind(const Address& address)
{
    KernelAddress local(address, m_host->GetInterfaceIndex(m_boundnetdevice));
    return CallKernel(local.storage.ss_family == AF_INET6,
                      [&](int descriptor) { return bind(descriptor, local.Get(), local.size); });
}

int
LinuxSocket::Bind()
{
    return Bind(InetSocketAddress(Ipv4Address::GetAny(), 0));
}

int
LinuxSocket::Bind6()
{
    return Bind(Inet6SocketAddress(Ipv6Address::GetAny(), 0));
}

int
LinuxSocket::Close()
{
    return CallKernel([this](int descriptor) {
        m_descriptor = Descriptor();
        m_isClosed = true;
        errno = EBADF;
        return descriptor < 0 ? -1 : 0;
    });
}

int
LinuxSocket::ShutdownSend()
{
    return CallKernel([](int descriptor) { return shutdown(descriptor, SHUT_WR); });
}

int
LinuxSocket::ShutdownRecv()
{
    m_isReceiveShut = true;
    return CallKernel([](int descriptor) { return shutdown(descriptor, SHUT_RD); });
}

int
LinuxSocket::Connect(const Address& address)
{
    KernelAddress remote(address, m_host->GetInterfaceIndex(m_boundnetdevice));
    const int result = CallKernel(remote.storage.ss_family == AF_INET6, [&](int descriptor) {
        return connect(descriptor, remote.Get(), remote.size) == 0 || errno == EINPROGRESS ? 0 : -1;
    });
    if (result == 0)
    {
        m_peer = address;
        m_phase = CONNECTING;
        m_settings.type == SOCK_STREAM ? void() : NotifyConnectionSucceeded();
    }
    return result;
}

int
LinuxSocket::Listen()
{
    const int result = CallKernel([](int descriptor) { return listen(descriptor, SOMAXCONN); });
    m_phase = result == 0 ? LISTENING : m_phase;
    return result;
}

/** The kernel does not tell how many bytes fit, only whether a write would succeed. */
uint32_t
LinuxSocket::GetTxAvailable() const
{
    pollfd events{m_descriptor.Get(), POLLOUT, 0};
    return poll(&events, 1, 0) > 0 ? 1 : 0;
}

int
LinuxSocket::Send(Ptr<Packet> data, uint32_t flags)
{
    return SendTo(data, flags, {});
}

int
LinuxSocket::SendTo(Ptr<Packet> data, uint32_t /* flags */, const Address& to)
{
    std::vector<uint8_t> bytes(data->GetSize());
    data->CopyData(bytes.data(), bytes.size());
    const auto send = [&](int descriptor) {
        if (to.IsInvalid())
        {
            return ::send(descriptor, bytes.data(), bytes.size(), MSG_NOSIGNAL);
        }
        KernelAddress remote(to, m_host->GetInterfaceIndex(m_boundnetdevice));
        return sendto(descriptor, bytes.data(), bytes.size(), 0, remote.Get(), remote.size);
    };
    const int sent = to.IsInvalid() ? CallKernel(send)
                                    : CallKernel(Inet6SocketAddress::IsMatchingType(to), send);
    m_unacknowledged = AskCount(SIOCOUTQ);
    if (sent >= 0 && m_settings.type != SOCK_STREAM)
    {
        NotifySend(GetTxAvailable());
    }
    return sent;
}

uint32_t
LinuxSocket::GetRxAvailable() const
{
    return AskCount(SIOCINQ);
}

Ptr<Packet>
LinuxSocket::Recv(uint32_t size, uint32_t flags)
{
    Address from;
    return RecvFrom(size, flags, from);
}

Ptr<Packet>
LinuxSocket::RecvFrom(uint32_t size, uint32_t flags, Address& from)
{
    // One byte more than is there, so that a read of nothing means the end of a stream.
    std::vector<uint8_t> bytes(std::min(size, GetRxAvailable() + 1));
    KernelAddress sender;
    const ssize_t got = recvfrom(m_descriptor.Get(),
                                 bytes.data(),
                                 bytes.size(),
                                 static_cast<int>(flags),
                                 sender.Get(),
                                 &sender.size);
    const bool isStream = m_settings.type == SOCK_STREAM;
    if (got < 0 || (got == 0 && isStream && m_isReceiveShut))
    {
        m_errno = ToSocketErrno(got < 0 ? errno : EAGAIN);
        return nullptr;
    }
    if (got > 0)
    {
        m_host->CollectSoon(); // The window may open.
    }
    from = isStream ? m_peer : sender.ToAddress();
    return Create<Packet>(bytes.data(), got);
}

int
LinuxSocket::GetSockName(Address& address) const
{
    KernelAddress local;
    const int result = getsockname(m_descriptor.Get(), local.Get(), &local.size);
    address = local.ToAddress();
    return result;
}

int
LinuxSocket::GetPeerName(Address& address) const
{
    address = m_peer;
    return m_peer.IsInvalid() ? -1 : 0;
}

void
LinuxSocket::BindToNetDevice(Ptr<NetDevice> device)
{
    m_boundnetdevice = device;
    const auto index = static_cast<int>(m_host->GetInterfaceIndex(device));
    RequireSuccess(SetOption(MakeSocketOption(SOL_SOCKET, SO_BINDTOIFINDEX, index)),
                   "bind a Linux socket to a device");
}

bool
LinuxSocket::SetAllowBroadcast(bool isAllowed)
{
    m_allowsBroadcast = isAllowed;
    return SetOption(MakeSocketOption(SOL_SOCKET, SO_BROADCAST, isAllowed ? 1 : 0)) == 0;
}

bool
LinuxSocket::GetAllowBroadcast() const
{
    return m_allowsBroadcast;
}

bool
LinuxSocket::HasIpVersion(bool isIpv6) const
{
    return m_host->HasIpVersion(isIpv6);
}

Ptr<Packet>
LinuxSocket::Peek(uint32_t size, Address& from)
{
    return RecvFrom(size, MSG_PEEK, from);
}

int
LinuxSocket::SetTtl(uint8_t ttl)
{
    // In ns-3, zero means the default.
    const int value = ttl == 0 ? -1 : ttl;
    return std::min(SetOption(MakeSocketOption(IPPROTO_IP, IP_TTL, value)),
                    SetOption(MakeSocketOption(IPPROTO_IPV6, IPV6_UNICAST_HOPS, value)));
}

int
LinuxSocket::SetTos(uint8_t tos)
{
    return std::min(SetOption(MakeSocketOption(IPPROTO_IP, IP_TOS, tos)),
                    SetOption(MakeSocketOption(IPPROTO_IPV6, IPV6_TCLASS, tos)));
}

int
LinuxSocket::SetMembership(const IpPrefix& group, bool isMember)
{
    const KernelAddress address(group.v4 ? Address(InetSocketAddress(*group.v4, 0))
                                         : Address(Inet6SocketAddress(*group.v6, 0)),
                                0);
    const bool isIpv6 = group.v6.has_value();
    return CallKernel(isIpv6, [&](int descriptor) {
        int result = 0;
        for (const unsigned index : m_host->ListInterfaces(m_boundnetdevice, isIpv6))
        {
            const group_req request{index, address.storage};
            result |= setsockopt(descriptor,
                                 isIpv6 ? IPPROTO_IPV6 : IPPROTO_IP,
                                 isMember ? MCAST_JOIN_GROUP : MCAST_LEAVE_GROUP,
                                 &request,
                                 sizeof(request));
        }
        return result;
    });
}

void
LinuxSocket::Open(bool isIpv6)
{
    if (m_descriptor.Get() >= 0 || m_isClosed)
    {
        return;
    }
    m_isIpv6 = isIpv6;
    m_descriptor = Descriptor(RequireSuccess(socket(isIpv6 ? AF_INET6 : AF_INET,
                                                    m_settings.type | SOCK_NONBLOCK | SOCK_CLOEXEC,
                                                    m_settings.protocol),
                                             "make a Linux socket"));
    m_settings.options.push_back(MakeSocketOption(IPPROTO_IPV6, IPV6_V6ONLY, 1));
    for (const SocketOption& option : std::exchange(m_settings.options, {}))
    {
        RequireSuccess(ApplyOption(m_descriptor.Get(), option), "set an option of a Linux socket");
    }
    m_host->Watch(m_descriptor, this);
}

int
LinuxSocket::CallKernel(bool isIpv6, const std::function<long(int descriptor)>& call)
{
    Open(isIpv6);
    m_host->BeginInput();
    const long result = call(m_descriptor.Get());
    const int error = errno;
    m_hadError = m_hadError && result >= 0;
    if (KernelAddress local; getsockname(m_descriptor.Get(), local.Get(), &local.size) == 0)
    {
        m_localPort = GetSocketPort(local.ToAddress());
    }
    m_errno = result < 0 ? ToSocketErrno(error) : m_errno;
    errno = error;
    return static_cast<int>(result);
}

int
LinuxSocket::CallKernel(const std::function<long(int descriptor)>& call)
{
    return CallKernel(!HasIpVersion(false), call);
}

int
LinuxSocket::ApplyOption(int descriptor, const SocketOption& option) const
{
    if (option.level == (m_isIpv6 ? IPPROTO_IP : IPPROTO_IPV6))
    {
        return 0;
    }
    return setsockopt(descriptor,
                      option.level,
                      option.name,
                      option.bytes.data(),
                      option.bytes.size());
}

void
LinuxSocket::AcceptAll()
{
    while (true)
    {
        KernelAddress client;
        Descriptor accepted(
            accept4(m_descriptor.Get(), client.Get(), &client.size, SOCK_NONBLOCK | SOCK_CLOEXEC));
        if (accepted.Get() < 0)
        {
            return;
        }
        const auto connection = CreateObject<LinuxSocket>();
        connection->Attach(*m_host, m_settings);
        connection->m_descriptor = std::move(accepted);
        connection->m_isIpv6 = m_isIpv6;
        connection->m_phase = CONNECTED;
        connection->m_peer = client.ToAddress();
        connection->m_localPort = m_localPort;
        m_host->Watch(connection->m_descriptor, connection);
        NotifyNewConnectionCreated(connection, connection->m_peer);
        connection->NotifySend(connection->GetTxAvailable());
    }
}

void
LinuxSocket::UpdateConnection(bool hasError)
{
    m_phase = hasError ? FAILED : m_phase;
    if (!m_isClosed && (!hasError || GetRxAvailable() != 0))
    {
        NotifyDataRecv();
    }
    if (hasError)
    {
        return NotifyErrorClose();
    }
    if (const int left = AskCount(SIOCOUTQ);
        left < std::exchange(m_unacknowledged, left) && GetTxAvailable() != 0)
    {
        NotifySend(GetTxAvailable());
    }
    // The kernel's table is slow to read, so only a scenario that needs it pays for that.
    const bool hasEnded =
        m_isClosed ? m_settings.reportsEndAfterClose &&
                         Contains(std::vector<std::string>{"CLOSED", "TIME_WAIT"}, GetState())
                   : AskTcpState() == TCP_CLOSE;
    if (hasEnded)
    {
        m_phase = ENDED;
        NotifyNormalClose();
    }
}

int
LinuxSocket::AskTcpState() const
{
    tcp_info info{};
    socklen_t size = sizeof(info);
    getsockopt(m_descriptor.Get(), IPPROTO_TCP, TCP_INFO, &info, &size);
    return info.tcpi_state;
}

int
LinuxSocket::AskCount(unsigned long request) const
{
    int count = 0;
    return ioctl(m_descriptor.Get(), request, &count) == 0 ? count : 0;
}

} // namespace ns3::nsunit
