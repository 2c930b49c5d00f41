// SPDX-License-Identifier: GPL-2.0-only

#include "model/actor/link-tag.h"

#include "model/base/ether-types.h"

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(LinkTag);

TypeId
LinkTag::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::LinkTag")
                            .SetParent<Tag>()
                            .SetGroupName("Nsunit")
                            .AddConstructor<LinkTag>();
    return tid;
}

uint16_t
LinkTag::Prepare(Packet& packet, uint16_t protocol, const NetDevice& device)
{
    if (protocol == ETHER_IPV4 || protocol == ETHER_IPV6)
    {
        return protocol; // IP knows its own length, and a router on the way would keep a stale tag.
    }
    LinkTag tag;
    tag.m_protocol = protocol;
    tag.m_size = packet.GetSize();
    packet.ReplacePacketTag(tag);
    return device.IsPointToPoint() ? ETHER_IPV4 : protocol;
}

void
LinkTag::Restore(Frame& frame)
{
    LinkTag tag;
    if (!frame.packet->PeekPacketTag(tag))
    {
        return;
    }
    const Ptr<Packet> packet = frame.packet->Copy();
    packet->RemovePacketTag(tag);
    packet->RemoveAtEnd(packet->GetSize() - std::min(packet->GetSize(), tag.m_size));
    frame.packet = packet;
    frame.protocol = tag.m_protocol;
}

TypeId
LinkTag::GetInstanceTypeId() const
{
    return GetTypeId();
}

uint32_t
LinkTag::GetSerializedSize() const
{
    return sizeof(m_protocol) + sizeof(m_size);
}

void
LinkTag::Serialize(TagBuffer buffer) const
{
    buffer.WriteU16(m_protocol);
    buffer.WriteU32(m_size);
}

void
LinkTag::Deserialize(TagBuffer buffer)
{
    m_protocol = buffer.ReadU16();
    m_size = buffer.ReadU32();
}

void
LinkTag::Print(std::ostream& os) const
{
    os << "protocol=" << m_protocol << " size=" << m_size;
}

} // namespace ns3::nsunit
