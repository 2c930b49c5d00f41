// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-interface.h"

#include "helper/ports/port-addresses.h"
#include "model/base/containers.h"
#include "model/packet/pcap/pcap-writer.h"

#include <cerrno>
#include <chrono>
#include <linux/if_addr.h>
#include <linux/if_tun.h>
#include <net/if.h>
#include <sys/ioctl.h>
#include <thread>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

constexpr size_t LONGEST_FRAME = 65535 + 14;

bool
IsUnassigned(const IpPrefix& address)
{
    return address.v4 ? address.v4->IsAny() : address.v6->IsAny();
}

} // namespace

LinuxInterface::LinuxInterface(const NetworkNamespace& own,
                               RouteNetlink& netlink,
                               const LinuxSettings& settings,
                               const PortSetup& port,
                               size_t number)
    : m_netlink(netlink),
      m_settings(settings),
      m_isTap(port.broadcast),
      m_mac(MakeMac(number, false)),
      m_addresses(ParseInterfaceAddresses(port.address)),
      m_buffer(LONGEST_FRAME)
{
    const std::string name = "port" + std::to_string(number);
    m_descriptor = own.MakeDevice(name, m_isTap);
    m_index = if_nametoindex(name.c_str());
    netlink.ConfigureLink(m_index,
                          port.mtu.value_or(PortConfig().mtu),
                          m_isTap ? std::optional(m_mac) : std::nullopt);
    std::map<std::string, std::string> sysctls = settings.sysctls;
    sysctls["ipv6/conf/*/disable_ipv6"] = HasIpVersion(true) ? "0" : "1";
    sysctls["ipv6/conf/*/addr_gen_mode"] = m_isTap ? "0" : "1"; // From the MAC, or none.
    for (const auto& [pattern, value] : sysctls)
    {
        const size_t star = pattern.find('*');
        const std::string path =
            star == std::string::npos ? "" : std::string(pattern).replace(star, 1, name);
        // A link with an MTU below 1280 has no settings for IPv6, and an older kernel lacks some.
        if (!path.empty() && own.HasSysctl(path))
        {
            own.SetSysctl(path, value);
        }
    }
    if (!m_isTap && HasIpVersion(true))
    {
        m_addresses.push_back({{}, Ipv6Address::MakeAutoconfiguredLinkLocalAddress(m_mac), 64});
    }
}

const Descriptor&
LinuxInterface::GetDescriptor() const
{
    return m_descriptor;
}

unsigned
LinuxInterface::GetIndex() const
{
    return m_index;
}

bool
LinuxInterface::HasIpVersion(bool isIpv6) const
{
    return AnyOf(m_addresses,
                 [isIpv6](const IpPrefix& each) { return each.v6.has_value() == isIpv6; });
}

void
LinuxInterface::SetUp(bool isUp)
{
    m_netlink.SetLinkUp(m_index, isUp);
    m_netlink.SettleLink(m_index);
    for (const IpPrefix& address : m_addresses)
    {
        if (isUp && !IsUnassigned(address))
        {
            AddAddress(address);
        }
    }
    if (isUp && HasIpVersion(false))
    {
        // ns-3 needs no route to send to this address.
        m_netlink.AddRoute(m_index, {Ipv4Address::GetBroadcast(), {}, 32}, {}, m_settings.metrics);
    }
}

void
LinuxInterface::SetCarrier(bool isUp)
{
    int carrier = isUp ? 1 : 0;
    RequireSuccess(ioctl(m_descriptor.Get(), TUNSETCARRIER, &carrier),
                   "change the carrier of a Linux interface");
    m_netlink.SettleLink(m_index);
}

void
LinuxInterface::AddRoute(const RouteSetup& route)
{
    m_netlink.AddRoute(m_index,
                       ParseIpPrefix(route.to),
                       route.via.empty() ? std::nullopt : std::optional(ParseIpPrefix(route.via)),
                       m_settings.metrics,
                       /* replaces = */ true);
}

void
LinuxInterface::Write(const Frame& frame)
{
    std::vector<uint8_t> bytes = ToBytes(frame);
    if (!m_isTap)
    {
        if (frame.destination != m_mac && !frame.destination.IsGroup())
        {
            return;
        }
        // A tun_pi is two bytes of flags and the EtherType.
        bytes.erase(bytes.begin(), bytes.begin() + ETH_HLEN - sizeof(tun_pi));
        bytes[0] = bytes[1] = 0;
    }
    const ssize_t result = write(m_descriptor.Get(), bytes.data(), bytes.size());
    RequireSuccess(result < 0 && errno == EIO ? 0 : result, "give Linux this frame");
}

std::optional<Frame>
LinuxInterface::Read()
{
    const size_t offset = m_isTap ? 0 : ETH_HLEN - sizeof(tun_pi);
    const ssize_t size = read(m_descriptor.Get(), &m_buffer[offset], m_buffer.size() - offset);
    std::optional<Frame> frame =
        size > 0 ? FromEthernet(m_buffer.data(), offset + size) : std::nullopt;
    if (frame && !m_isTap)
    {
        frame->destination = Mac48Address::GetBroadcast();
    }
    return frame;
}

void
LinuxInterface::AddAddress(const IpPrefix& address)
{
    // As in ns-3, an IPv6 address can be used while it is checked for duplicates.
    m_netlink.AddAddress(m_index,
                         address,
                         address.v4 ? 0
                         : m_isTap  ? IFA_F_OPTIMISTIC
                                    : IFA_F_NODAD);
    m_netlink.AddRoute(m_index, address, {}, m_settings.metrics);
    // A kernel thread completes an IPv6 address.
    constexpr int MOST_TRIES = 1000;
    for (int i = 0; address.v6 && i < MOST_TRIES && !m_netlink.IsLocal(address); ++i)
    {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    }
}

} // namespace ns3::nsunit
