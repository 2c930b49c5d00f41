// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_RESOLVE_TAG_TYPES_H
#define NSUNIT_MODEL_PACKET_RESOLVE_TAG_TYPES_H

#include "ns3/tag.h"

#include <cstdint>
#include <memory>
#include <string>

// ns-3's tags, known only by their TypeId. A tag's bytes are what its Serialize writes.

namespace ns3::nsunit::wire
{

/** Stands in for a tag of any type, to put its bytes on a packet or to read them from one. */
class RawTag : public Tag
{
  public:
    /** To read a tag, give it zeros: at least one more than the tag has bytes. */
    RawTag(TypeId type, std::string bytes);

    const std::string& GetBytes() const;

    TypeId GetInstanceTypeId() const override;
    uint32_t GetSerializedSize() const override;
    void Serialize(TagBuffer buffer) const override;
    void Deserialize(TagBuffer buffer) override;
    void Print(std::ostream& os) const override;

  private:
    TypeId m_type;
    std::string m_bytes;
};

/** The type with that name, whose "ns3::" may be left out. Throws Error unless it is a tag's. */
TypeId RequireTagType(const std::string& name);

/** A tag with its default content. Null if its type has no constructor. */
std::unique_ptr<Tag> MakeTag(TypeId type);

/** A tag that has read those bytes, and zeros after them. Null if its type has no constructor. */
std::unique_ptr<Tag> MakeTag(TypeId type, std::string bytes);

std::string SerializeTag(const Tag& tag);

/** Throws Error if a tag of that type cannot have as many bytes as these. */
void ValidateTagBytes(TypeId type, const std::string& bytes);

/** Whether a tag of that many bytes can be one integer. */
inline bool
IsIntegerSize(size_t size)
{
    return size == 1 || size == 2 || size == 4 || size == 8;
}

/** Throws Error unless a tag of that many bytes is an integer that can hold the value. */
void ValidateTagValue(TypeId type, size_t size, uint64_t value);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_RESOLVE_TAG_TYPES_H
