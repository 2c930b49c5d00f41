// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/match/cut-tag.h"

#include "ns3/tag.h"

#include <ostream>

namespace ns3::nsunit
{

namespace
{

class CutTag : public Tag
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::nsunit::CutTag")
                                .SetParent<Tag>()
                                .SetGroupName("Nsunit")
                                .AddConstructor<CutTag>();
        return tid;
    }

    TypeId GetInstanceTypeId() const override
    {
        return GetTypeId();
    }

    uint32_t GetSerializedSize() const override
    {
        return sizeof(missing);
    }

    void Serialize(TagBuffer buffer) const override
    {
        buffer.WriteU32(missing);
    }

    void Deserialize(TagBuffer buffer) override
    {
        missing = buffer.ReadU32();
    }

    void Print(std::ostream& out) const override
    {
        out << missing << " bytes not captured";
    }

    uint32_t missing = 0;
};

} // namespace

void
MarkAsCut(Packet& packet, uint32_t missing)
{
    CutTag tag;
    tag.missing = missing;
    packet.AddPacketTag(tag);
}

uint32_t
CountCutBytes(const Packet& packet)
{
    if (!packet.GetPacketTagIterator().HasNext())
    {
        return 0;
    }
    CutTag tag;
    packet.PeekPacketTag(tag);
    return tag.missing;
}

} // namespace ns3::nsunit
