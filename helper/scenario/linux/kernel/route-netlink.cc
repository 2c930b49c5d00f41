// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/route-netlink.h"

#include <algorithm>
#include <cerrno>
#include <libmnl/libmnl.h>
#include <linux/if.h>
#include <linux/rtnetlink.h>

namespace ns3::nsunit
{

namespace
{

constexpr size_t NETLINK_BUFFER_SIZE = 32768;
constexpr uint32_t DEVICE_QUEUE_LENGTH = 10000;

uint8_t
GetFamily(const IpPrefix& address)
{
    return address.v4 ? AF_INET : AF_INET6;
}

uint8_t
GetPrefixLength(const IpPrefix& address)
{
    return address.length.value_or(address.v4 ? 32 : 128);
}

/** The address, with all the bits after its prefix set to one value. */
std::vector<uint8_t>
FillHostBits(const IpPrefix& address, bool value)
{
    std::vector<uint8_t> bytes = GetAddressBytes(address);
    for (size_t bit = GetPrefixLength(address); bit < bytes.size() * 8; ++bit)
    {
        const uint8_t mask = 0x80 >> bit % 8;
        bytes[bit / 8] = value ? bytes[bit / 8] | mask : bytes[bit / 8] & ~mask;
    }
    return bytes;
}

std::string
DescribePrefix(const IpPrefix& address)
{
    return FormatAddress(address.v4 ? Address(*address.v4) : Address(*address.v6)) + "/" +
           std::to_string(GetPrefixLength(address));
}

int
NoteRouteType(const nlmsghdr* message, void* type)
{
    if (message->nlmsg_type == RTM_NEWROUTE)
    {
        *static_cast<int*>(type) = static_cast<rtmsg*>(mnl_nlmsg_get_payload(message))->rtm_type;
    }
    return MNL_CB_OK;
}

} // namespace

std::vector<uint8_t>
GetAddressBytes(const IpPrefix& address)
{
    std::vector<uint8_t> bytes(address.v4 ? 4 : 16);
    address.v4 ? address.v4->Serialize(bytes.data()) : address.v6->Serialize(bytes.data());
    return bytes;
}

RouteNetlink::RouteNetlink(const NetworkNamespace& /* own */)
    : m_socket(mnl_socket_open2(NETLINK_ROUTE, SOCK_CLOEXEC), mnl_socket_close),
      m_buffer(NETLINK_BUFFER_SIZE)
{
    RequireSuccess(m_socket ? mnl_socket_bind(m_socket.get(), 0, MNL_SOCKET_AUTOPID) : -1,
                   "open a netlink socket");
}

template <class Body>
Body&
RouteNetlink::Begin(uint16_t type, uint16_t flags)
{
    std::fill(m_buffer.begin(), m_buffer.end(), 0);
    m_message = mnl_nlmsg_put_header(m_buffer.data());
    m_message->nlmsg_type = type;
    m_message->nlmsg_flags = NLM_F_REQUEST | NLM_F_ACK | flags;
    return *static_cast<Body*>(mnl_nlmsg_put_extra_header(m_message, sizeof(Body)));
}

void
RouteNetlink::ConfigureLink(unsigned index, uint16_t mtu, std::optional<Mac48Address> address)
{
    Begin<ifinfomsg>(RTM_SETLINK, 0).ifi_index = static_cast<int>(index);
    mnl_attr_put_u32(m_message, IFLA_MTU, mtu);
    mnl_attr_put_u32(m_message, IFLA_TXQLEN, DEVICE_QUEUE_LENGTH);
    mnl_attr_put_u32(m_message, IFLA_GSO_MAX_SEGS, 1);
    if (address)
    {
        std::vector<uint8_t> bytes(6);
        address->CopyTo(bytes.data());
        Put(IFLA_ADDRESS, bytes);
    }
    RequireSuccess(Ask(), "give a Linux interface the MTU " + std::to_string(mtu));
}

void
RouteNetlink::SetLinkUp(unsigned index, bool isUp)
{
    auto& link = Begin<ifinfomsg>(RTM_SETLINK, 0);
    link.ifi_index = static_cast<int>(index);
    link.ifi_change = IFF_UP;
    link.ifi_flags = isUp ? IFF_UP : 0;
    RequireSuccess(Ask(), "change the state of a Linux interface");
}

void
RouteNetlink::SettleLink(unsigned index)
{
    Begin<ifinfomsg>(RTM_GETLINK, 0).ifi_index = static_cast<int>(index);
    RequireSuccess(Ask(), "read the state of a Linux interface");
}

void
RouteNetlink::AddAddress(unsigned index, const IpPrefix& address, uint32_t flags)
{
    auto& entry = Begin<ifaddrmsg>(RTM_NEWADDR, NLM_F_CREATE | NLM_F_REPLACE);
    entry.ifa_family = GetFamily(address);
    entry.ifa_prefixlen = GetPrefixLength(address);
    entry.ifa_index = index;
    Put(IFA_LOCAL, GetAddressBytes(address));
    mnl_attr_put_u32(m_message, IFA_FLAGS, flags | IFA_F_NOPREFIXROUTE);
    if (address.v4 && GetPrefixLength(address) < 31)
    {
        Put(IFA_BROADCAST, FillHostBits(address, true));
    }
    RequireSuccess(Ask(), "give Linux the address " + DescribePrefix(address));
}

void
RouteNetlink::AddRoute(unsigned index,
                       const IpPrefix& to,
                       const std::optional<IpPrefix>& via,
                       const Metrics& metrics,
                       bool replaces)
{
    auto& route =
        Begin<rtmsg>(RTM_NEWROUTE, NLM_F_CREATE | (replaces ? NLM_F_REPLACE : NLM_F_APPEND));
    route.rtm_family = GetFamily(to);
    route.rtm_dst_len = GetPrefixLength(to);
    route.rtm_table = RT_TABLE_MAIN;
    route.rtm_protocol = RTPROT_STATIC;
    route.rtm_scope = via ? RT_SCOPE_UNIVERSE : RT_SCOPE_LINK;
    route.rtm_type = RTN_UNICAST;
    route.rtm_flags = via && to.v4 ? RTNH_F_ONLINK : 0;
    Put(RTA_DST, FillHostBits(to, false));
    mnl_attr_put_u32(m_message, RTA_OIF, index);
    if (via)
    {
        Put(RTA_GATEWAY, GetAddressBytes(*via));
    }
    nlattr* const nest = mnl_attr_nest_start(m_message, RTA_METRICS);
    for (const auto& [type, value] : metrics)
    {
        mnl_attr_put_u32(m_message, type, value);
    }
    mnl_attr_nest_end(m_message, nest);
    const int result = Ask();
    RequireSuccess(result < 0 && errno == EEXIST ? 0 : result,
                   "give Linux a route to " + DescribePrefix(to));
}

bool
RouteNetlink::IsLocal(const IpPrefix& address)
{
    auto& route = Begin<rtmsg>(RTM_GETROUTE, 0);
    route.rtm_family = GetFamily(address);
    route.rtm_dst_len = address.v4 ? 32 : 128;
    Put(RTA_DST, GetAddressBytes(address));
    return Ask() == RTN_LOCAL;
}

void
RouteNetlink::Put(uint16_t type, const std::vector<uint8_t>& bytes)
{
    mnl_attr_put(m_message, type, bytes.size(), bytes.data());
}

int
RouteNetlink::Ask()
{
    int routeType = 0;
    ssize_t result = mnl_socket_sendto(m_socket.get(), m_message, m_message->nlmsg_len);
    while (result > MNL_CB_STOP)
    {
        const ssize_t size = mnl_socket_recvfrom(m_socket.get(), m_buffer.data(), m_buffer.size());
        result = size < 0 ? -1 : mnl_cb_run(m_buffer.data(), size, 0, 0, NoteRouteType, &routeType);
    }
    return result < 0 ? -1 : routeType;
}

} // namespace ns3::nsunit
