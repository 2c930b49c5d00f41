// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-link-port.h"

#include "helper/core/harness-core.h"
#include "helper/install/internet-stack.h"
#include "helper/ports/link-knowledge.h"
#include "model/actor/port-device.h"

#include "ns3/arp-l3-protocol.h"
#include "ns3/nsunit-error.h"

namespace ns3::nsunit
{

PortConfig::PortConfig(std::string addresses)
    : address(std::move(addresses))
{
}

PortConfig::PortConfig(const char* addresses)
    : address(addresses)
{
}

PortConfig&
PortConfig::SetName(std::string value)
{
    name = std::move(value);
    return *this;
}

PortConfig&
PortConfig::SetPeer(std::string value)
{
    peer = std::move(value);
    return *this;
}

PortConfig&
PortConfig::SetLink(Link value)
{
    link = value;
    return *this;
}

PortConfig&
PortConfig::SetMtu(uint16_t value)
{
    mtu = value;
    return *this;
}

LinkPort::LinkPort(const PortContext& context, Ptr<PortDevice> device)
    : Port(context),
      m_device(device)
{
    device->SetSink([this](const Frame& frame) { EmitAndTrack(frame); });
    m_features.setCarrier = [this](bool up) { SetCarrier(up); };
    m_features.setInterface = [this](bool up) { SetInterface(up); };
    m_core.warnings.DescribePort(*this,
                                 {[this] { return GetLinkTraffic(m_device); },
                                  [this](auto& frame) { return ExplainUnheard(m_device, frame); }});
}

LinkPort::~LinkPort() = default;

Ptr<NetDevice>
LinkPort::GetDevice() const
{
    m_core.RequireOpen();
    return m_device;
}

void
LinkPort::SetCarrier(bool up)
{
    RunAsEvent([&] {
        AddNote(up ? "link up" : "link down");
        m_device->SetLinkUp(up);
    });
}

void
LinkPort::SetInterface(bool up)
{
    RunAsEvent([&] {
        AddNote(up ? "interface up" : "interface down");
        if (!SetIpInterface(m_device, up))
        {
            throw Error(GetName() + " has no IP interface to bring up or down");
        }
    });
}

void
LinkPort::Deliver(const Frame& frame)
{
    // ns-3 keeps no ARP cache for such a device, and crashes when it looks for one.
    if (frame.protocol == ArpL3Protocol::PROT_NUMBER && !m_device->NeedsArp() &&
        HasIpInterface(m_device))
    {
        throw Error("there is no ARP on " + GetName() +
                    ", a point-to-point link: make the port's link 'broadcast'");
    }
    if (!m_device->IsLinkUp())
    {
        AddNote("lost: the link is down");
        m_core.NoteLostPacket(*this, "the link was down; bring the link up before sending");
        return;
    }
    Frame lent = frame;
    lent.packet = frame.packet->Copy();
    m_core.ledger.NoteLent(lent.packet, frame.packet, GetName());
    if (const auto why = m_device->Receive(lent) ? std::nullopt : ExplainUnhandled(m_device, frame))
    {
        m_core.NoteLostPacket(*this, *why);
    }
}

bool
LinkPort::NeedsProtocol() const
{
    return HasIpInterface(GetDevice());
}

void
LinkPort::Release()
{
    m_device->SetSink(nullptr);
    m_device = nullptr;
}

} // namespace ns3::nsunit
