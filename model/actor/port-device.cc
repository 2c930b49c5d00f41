// SPDX-License-Identifier: GPL-2.0-only

#include "model/actor/port-device.h"

#include "ns3/uinteger.h"

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(PortDevice);

Mac48Address
ToMac48(const Address& address)
{
    return Mac48Address::IsMatchingType(address) ? Mac48Address::ConvertFrom(address)
                                                 : Mac48Address();
}

TypeId
PortDevice::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::PortDevice")
                            .SetParent<NetDevice>()
                            .SetGroupName("Nsunit")
                            .AddAttribute("Mtu",
                                          "The largest packet that the device carries.",
                                          TypeId::ATTR_GET | TypeId::ATTR_SET,
                                          UintegerValue(1500),
                                          MakeUintegerAccessor(&PortDevice::m_mtu),
                                          MakeUintegerChecker<uint16_t>());
    return tid;
}

void
PortDevice::SetSink(Sink sink)
{
    m_sink = std::move(sink);
}

void
PortDevice::SetBroadcastLink(bool broadcast)
{
    m_broadcast = broadcast;
}

void
PortDevice::SetLinkUp(bool up)
{
    m_up = up;
    for (const auto& listener : std::vector(m_linkListeners))
    {
        listener();
    }
}

void
PortDevice::SetChannel(Ptr<PortChannel> channel)
{
    m_channel = channel;
}

bool
PortDevice::Receive(const Frame& frame)
{
    const PacketType type = Classify(frame.destination);
    const bool wasOverheard =
        !m_receiveAll.IsNull() &&
        m_receiveAll(this, frame.packet, frame.protocol, frame.source, frame.destination, type);
    const bool wasReceived =
        type != PACKET_OTHERHOST && m_receive(this, frame.packet, frame.protocol, frame.source);
    return wasOverheard || wasReceived;
}

NetDevice::ReceiveCallback
PortDevice::GetReceiveCallback() const
{
    return m_receive;
}

NetDevice::PacketType
PortDevice::Classify(Mac48Address destination) const
{
    if (destination == m_address || !m_broadcast)
    {
        return PACKET_HOST;
    }
    if (destination.IsBroadcast())
    {
        return PACKET_BROADCAST;
    }
    return destination.IsGroup() ? PACKET_MULTICAST : PACKET_OTHERHOST;
}

bool
PortDevice::Transmit(const Frame& frame)
{
    if (m_sink)
    {
        m_sink(frame);
    }
    return m_up;
}

bool
PortDevice::Send(Ptr<Packet> packet, const Address& to, uint16_t protocol)
{
    return Transmit({packet, protocol, m_address, ToMac48(to)});
}

bool
PortDevice::SendFrom(Ptr<Packet> packet, const Address& from, const Address& to, uint16_t protocol)
{
    return Transmit({packet, protocol, ToMac48(from), ToMac48(to)});
}

void
PortDevice::DoDispose()
{
    m_sink = nullptr;
    m_node = nullptr;
    m_channel = nullptr;
    m_receive.Nullify();
    m_receiveAll.Nullify();
    m_linkListeners.clear();
    NetDevice::DoDispose();
}

void
PortDevice::SetIfIndex(uint32_t index)
{
    m_index = index;
}

uint32_t
PortDevice::GetIfIndex() const
{
    return m_index;
}

Ptr<Channel>
PortDevice::GetChannel() const
{
    return m_channel;
}

void
PortDevice::SetAddress(Address address)
{
    m_address = ToMac48(address);
}

Address
PortDevice::GetAddress() const
{
    return m_address;
}

bool
PortDevice::SetMtu(uint16_t mtu)
{
    m_mtu = mtu;
    return true;
}

uint16_t
PortDevice::GetMtu() const
{
    return m_mtu;
}

bool
PortDevice::IsLinkUp() const
{
    return m_up;
}

void
PortDevice::AddLinkChangeCallback(Callback<void> callback)
{
    m_linkListeners.push_back(callback);
}

bool
PortDevice::IsBroadcast() const
{
    return true;
}

Address
PortDevice::GetBroadcast() const
{
    return Mac48Address::GetBroadcast();
}

bool
PortDevice::IsMulticast() const
{
    return true;
}

Address
PortDevice::GetMulticast(Ipv4Address group) const
{
    return Mac48Address::GetMulticast(group);
}

Address
PortDevice::GetMulticast(Ipv6Address group) const
{
    return Mac48Address::GetMulticast(group);
}

bool
PortDevice::IsBridge() const
{
    return false;
}

bool
PortDevice::IsPointToPoint() const
{
    return !m_broadcast;
}

Ptr<Node>
PortDevice::GetNode() const
{
    return m_node;
}

void
PortDevice::SetNode(Ptr<Node> node)
{
    m_node = node;
}

bool
PortDevice::NeedsArp() const
{
    return m_broadcast;
}

void
PortDevice::SetReceiveCallback(ReceiveCallback callback)
{
    m_receive = callback;
}

void
PortDevice::SetPromiscReceiveCallback(PromiscReceiveCallback callback)
{
    m_receiveAll = callback;
}

bool
PortDevice::SupportsSendFrom() const
{
    return true;
}

} // namespace ns3::nsunit
