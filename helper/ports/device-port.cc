// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/device-port.h"

#include "helper/core/harness-core.h"
#include "model/actor/port-device.h"

namespace ns3::nsunit
{

LayeredPort::LayeredPort(Bench& bench,
                         const std::string& name,
                         const Conversation& conversation,
                         Ptr<NetDevice> device)
    : Port(bench, name, conversation),
      m_device(device)
{
    device->SetReceiveCallback(MakeCallback(&LayeredPort::Receive, this));
}

void
LayeredPort::Deliver(const Frame& frame)
{
    const Ptr<Packet> packet = frame.packet->Copy();
    const bool own =
        frame.source == ToMac48(m_device->GetAddress()) || !m_device->SupportsSendFrom();
    if (!(own ? m_device->Send(packet, frame.destination, frame.protocol)
              : m_device->SendFrom(packet, frame.source, frame.destination, frame.protocol)))
    {
        GetBench().transcript.AddNote(GetName(), "the device refused the packet");
    }
}

uint32_t
LayeredPort::GetContext() const
{
    return m_device->GetNode()->GetId();
}

void
LayeredPort::Release()
{
    m_device = nullptr;
}

bool
LayeredPort::Receive(Ptr<NetDevice> device,
                     Ptr<const Packet> packet,
                     uint16_t protocol,
                     const Address& from)
{
    Emit({packet->Copy(), protocol, ToMac48(from), ToMac48(device->GetAddress())});
    return true;
}

} // namespace ns3::nsunit
