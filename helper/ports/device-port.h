// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_DEVICE_PORT_H
#define NSUNIT_HELPER_PORTS_DEVICE_PORT_H

#include "ns3/net-device.h"
#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

/** The upper side of a device, where the test acts as the network layer. */
class DevicePort : public Port
{
  public:
    /** In the conversation, the peer is the device's own node and the model is the far end. */
    DevicePort(const PortContext& context, Ptr<NetDevice> device, bool isOnMedium = false);

  private:
    void Deliver(const Frame& frame) override;
    void Release() override;

    bool Receive(Ptr<NetDevice> device,
                 Ptr<const Packet> packet,
                 uint16_t protocol,
                 const Address& from);

    Ptr<NetDevice> m_device;
    bool m_isOnMedium;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_DEVICE_PORT_H
