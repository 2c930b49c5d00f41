// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_TAG_READER_H
#define NSUNIT_MODEL_PACKET_DECODE_TAG_READER_H

#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit::wire
{

/** A packet tag or a byte tag that a packet has. */
struct DecodedTag
{
    TypeId type;
    bool isByteTag;
    std::string bytes;  ///< What its Serialize wrote.
    uint32_t start = 0; ///< For a byte tag: the first byte that it marks.
    uint32_t end = 0;   ///< For a byte tag: the offset after the last one.

    /** The value of a field of `tag` or `byte_tag`. Nothing if this tag has no such value. */
    std::optional<FieldValue> GetValue(std::string_view field) const;

    /** The tag as the notation writes it. */
    std::string ToString() const;
};

/** The frame's packet tags, then its byte tags. Their types need no constructor. */
std::vector<DecodedTag> ReadTags(const Frame& frame);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_DECODE_TAG_READER_H
