// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_LINK_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_LINK_PORT_H

#include "ns3/net-device.h"
#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

class PortDevice;

enum class Link
{
    POINT_TO_POINT, ///< No ARP or neighbour lookup.
    BROADCAST,      ///< Like Ethernet.
};

/** How to set up a link port: PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST). */
struct PortConfig
{
    PortConfig() = default;
    PortConfig(std::string addresses);
    PortConfig(const char* addresses);

    PortConfig& SetName(std::string value);
    PortConfig& SetPeer(std::string value);
    PortConfig& SetLink(Link value);
    PortConfig& SetMtu(uint16_t value);

    /**
     * The model's addresses, such as "10.0.0.1/24 2001:1::1/64". "0.0.0.0" and "::" turn that IP
     * version on and leave the address to DHCP or autoconfiguration.
     */
    std::string address;
    std::string name; ///< By default eth0, eth1 and so on.
    std::string peer; ///< Whom the test speaks as. By default the address next to the model's.
    Link link = Link::POINT_TO_POINT;
    uint16_t mtu = 1500;
};

/** A network interface of the model's node. The test is the rest of the link. */
class LinkPort : public Port
{
  public:
    ~LinkPort() override;

    /** The model's end of the link. */
    Ptr<NetDevice> GetDevice() const;

    /**
     * Sets the carrier, and tells the model even when that is no change. While it is down, injected
     * packets are lost; what the model sends all the same is still judged.
     */
    void SetCarrier(bool up);

    /** Brings the IP interface up or down. */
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
