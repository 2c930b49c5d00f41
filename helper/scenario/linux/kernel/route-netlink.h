// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_ROUTE_NETLINK_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_ROUTE_NETLINK_H

#include "helper/scenario/linux/kernel/network-namespace.h"
#include "model/base/values.h"

#include "ns3/mac48-address.h"

#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

struct mnl_socket;
struct nlmsghdr;

namespace ns3::nsunit
{

/** The address in network order: 4 or 16 bytes. */
std::vector<uint8_t> GetAddressBytes(const IpPrefix& address);

/** Sets up interfaces, addresses and routes. Each function throws Error if the kernel refuses. */
class RouteNetlink
{
  public:
    /** The values of a route's metrics, by their RTAX number. */
    using Metrics = std::map<uint16_t, uint32_t>;

    explicit RouteNetlink(const NetworkNamespace& own);

    /** The kernel then hands the device one segment at a time, as ns-3's TCP does. */
    void ConfigureLink(unsigned index, uint16_t mtu, std::optional<Mac48Address> address);

    void SetLinkUp(unsigned index, bool isUp);

    /** Makes the kernel act on a change of the carrier now, and not within the next second. */
    void SettleLink(unsigned index);

    /** The flags are those of IFA_FLAGS. It adds no route to the prefix. */
    void AddAddress(unsigned index, const IpPrefix& address, uint32_t flags);

    /** With replaces, it takes the place of an earlier route to that prefix. */
    void AddRoute(unsigned index,
                  const IpPrefix& to,
                  const std::optional<IpPrefix>& via,
                  const Metrics& metrics,
                  bool replaces = false);

    /** Whether the kernel takes packets for that address as its own. */
    bool IsLocal(const IpPrefix& address);

  private:
    template <class Body>
    Body& Begin(uint16_t type, uint16_t flags);
    void Put(uint16_t type, const std::vector<uint8_t>& bytes);

    /** Sends the message. Returns -1 with errno, or the type of the route in the answer, or 0. */
    int Ask();

    std::unique_ptr<mnl_socket, int (*)(mnl_socket*)> m_socket;
    std::vector<char> m_buffer;
    nlmsghdr* m_message = nullptr; ///< In the buffer.
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_ROUTE_NETLINK_H
