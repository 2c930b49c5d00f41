// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_INTERFACE_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_INTERFACE_H

#include "helper/scenario/linux/linux-settings.h"

#include "ns3/nsunit-frame.h"

#include <cstddef>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/** The kernel's side of one port: a TAP device on a broadcast link, and otherwise a TUN device. */
class LinuxInterface
{
  public:
    /** For the node's port of that number. It starts down. The arguments must outlive it. */
    LinuxInterface(const NetworkNamespace& own,
                   RouteNetlink& netlink,
                   const LinuxSettings& settings,
                   const PortSetup& port,
                   size_t number);

    const Descriptor& GetDescriptor() const;
    unsigned GetIndex() const;
    bool HasIpVersion(bool isIpv6) const;

    /** Up, it gets its addresses and the routes to their prefixes. As in ns-3, down ends all
     * routes. */
    void SetUp(bool isUp);

    void SetCarrier(bool isUp);
    void AddRoute(const RouteSetup& route);

    /** Gives the kernel a frame. It is lost if the interface is down. */
    void Write(const Frame& frame);

    /** The next frame that the kernel has sent, if there is one. */
    std::optional<Frame> Read();

  private:
    void AddAddress(const IpPrefix& address);

    RouteNetlink& m_netlink;
    const LinuxSettings& m_settings;
    bool m_isTap;
    Mac48Address m_mac;
    std::vector<IpPrefix> m_addresses;
    Descriptor m_descriptor;
    unsigned m_index = 0;
    std::vector<uint8_t> m_buffer;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_INTERFACE_H
