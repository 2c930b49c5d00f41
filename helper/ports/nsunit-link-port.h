// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_LINK_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_LINK_PORT_H

/**
 * @file
 * The port for a network interface of the model's node, and the settings of a port.
 */

#include "ns3/net-device.h"
#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

class PortDevice;

/** The kind of link behind a LinkPort. */
enum class Link
{
    POINT_TO_POINT, ///< The model uses no ARP or neighbour lookup.
    BROADCAST,      ///< Like Ethernet: the model resolves addresses before it sends.
};

/**
 * The settings of a new port, as in `PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST)`. Text
 * converts to it, so `harness.AddPort("10.0.0.1/24")` works. Only Harness::AddPort uses the link
 * and the MTU.
 */
struct PortConfig
{
    /** Makes the settings of a port with no IP address. */
    PortConfig() = default;

    /**
     * Makes the settings of a port with IP addresses.
     * @param addresses The model's addresses; see #address.
     */
    PortConfig(std::string addresses);

    /**
     * Makes the settings of a port with IP addresses.
     * @param addresses The model's addresses; see #address.
     */
    PortConfig(const char* addresses);

    /**
     * Sets the port's name.
     * @param value A name that no other port has.
     * @return This object.
     */
    PortConfig& SetName(std::string value);

    /**
     * Sets the IP addresses that the test sends from.
     * @param value An IPv4 address, an IPv6 address, or one of each; see #peer.
     * @return This object.
     */
    PortConfig& SetPeer(std::string value);

    /**
     * Sets the kind of link.
     * @param value Point-to-point or broadcast.
     * @return This object.
     */
    PortConfig& SetLink(Link value);

    /**
     * Sets the MTU of the model's device.
     * @param value The MTU in bytes. IPv4 needs at least 68, and IPv6 at least 1280.
     * @return This object.
     */
    PortConfig& SetMtu(uint16_t value);

    /**
     * The model's addresses with their prefix lengths, such as "10.0.0.1/24 2001:1::1/64".
     * "0.0.0.0" and "::" turn that IP version on, and leave the address to DHCP or
     * autoconfiguration.
     */
    std::string address;

    /** The port's name. If it is empty, the harness chooses one, such as eth0, eth1 and so on. */
    std::string name;

    /**
     * The IP addresses that the test sends from. The default is the address after the model's, such
     * as 10.0.0.2 for 10.0.0.1, or the one before it at the end of a subnet.
     */
    std::string peer;

    Link link = Link::POINT_TO_POINT; ///< The kind of link.
    uint16_t mtu = 1500;              ///< The MTU of the model's device, in bytes.
};

/**
 * A network interface of the model's node. The test replaces the rest of the link, which has no
 * delay and no queue. Harness::AddPort creates one.
 */
class LinkPort : public Port
{
  public:
    /** Runs when the harness is destroyed. */
    ~LinkPort() override;

    /**
     * @return The model's device on this link.
     * @throws Error If the harness has finished.
     */
    Ptr<NetDevice> GetDevice() const;

    /**
     * Runs the events that are due now, then sets the link up or down. The device's link-change
     * callbacks are called even if the state stays the same. While the link is down, injected
     * packets are lost, but packets that the model sends still wait for a check.
     * @param up The new state. The link is up at the start.
     */
    void SetCarrier(bool up);

    /**
     * Runs the events that are due now, then brings the device's IPv4 and IPv6 interfaces up or
     * down.
     * @param up The new state.
     * @throws Error If the device has no IP interface.
     */
    void SetInterface(bool up);

  private:
    friend class Harness;

    LinkPort(const PortContext& context, Ptr<PortDevice> device);
    void Deliver(const Frame& frame) override;
    bool NeedsProtocol() const override;
    void Release() override;

    Ptr<PortDevice> m_device;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_LINK_PORT_H
