// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_LINK_TAG_H
#define NSUNIT_MODEL_ACTOR_LINK_TAG_H

#include "ns3/net-device.h"
#include "ns3/nsunit-frame.h"
#include "ns3/tag.h"

namespace ns3::nsunit
{

/**
 * Carries the EtherType and size of an actor's packet across a real link. A point-to-point device
 * aborts on any EtherType but IP's, and a CSMA device pads short packets.
 */
class LinkTag : public Tag
{
  public:
    static TypeId GetTypeId();

    /** Tags the packet, and returns an EtherType that the device accepts. */
    static uint16_t Prepare(Packet& packet, uint16_t protocol, const NetDevice& device);

    /** If the frame's packet has the tag, restores its EtherType and removes the padding. */
    static void Restore(Frame& frame);

    TypeId GetInstanceTypeId() const override;
    uint32_t GetSerializedSize() const override;
    void Serialize(TagBuffer buffer) const override;
    void Deserialize(TagBuffer buffer) override;
    void Print(std::ostream& os) const override;

  private:
    uint16_t m_protocol = 0;
    uint32_t m_size = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_LINK_TAG_H
