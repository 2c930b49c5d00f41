// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/device-port.h"

#include "helper/core/harness-core.h"
#include "model/actor/port-device.h"

namespace ns3::nsunit
{

DevicePort::DevicePort(const PortContext& context, Ptr<NetDevice> device, bool isOnMedium)
    : Port(context),
      m_device(device),
      m_isOnMedium(isOnMedium)
{
    device->SetReceiveCallback(MakeCallback(&DevicePort::Receive, this));
}

void
DevicePort::Deliver(const Frame& frame)
{
    const Ptr<Packet> packet = frame.packet->Copy();
    const bool own =
        frame.source == ToMac48(m_device->GetAddress()) || !m_device->SupportsSendFrom();
    if (!(own ? m_device->Send(packet, frame.destination, frame.protocol)
              : m_device->SendFrom(packet, frame.source, frame.destination, frame.protocol)))
    {
        AddNote("the device refused the packet");
        m_core.NoteLostPacket(*this,
                              "the device refused it; if that is meant, check for the refusal with "
                              "a trace source");
    }
}

void
DevicePort::Release()
{
    m_device = nullptr;
}

bool
DevicePort::Receive(Ptr<NetDevice> device,
                    Ptr<const Packet> packet,
                    uint16_t protocol,
                    const Address& from)
{
    // A device whose frames have no protocol field, as LR-WPAN's, gives 0.
    protocol = m_isOnMedium && protocol == 0 ? Frame::BARE : protocol;
    Emit({packet, protocol, ToMac48(from), ToMac48(device->GetAddress())});
    return true;
}

} // namespace ns3::nsunit
