// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H
#define NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H

#include "model/packet/notation/notation-tree.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

// The fields of layouts and packets as plain data, for tools.

namespace ns3::nsunit
{

/** What a layout says about one field. */
struct FieldInfo
{
    std::string name;
    std::string part;        ///< The repeated part that holds it. Empty for the layer's own.
    std::string type;        ///< unsigned, signed, ipv4, ipv6, mac, bytes or text.
    uint32_t bits = 0;       ///< 0 when the length varies.
    uint32_t step = 1;       ///< Values are multiples of this.
    std::string defaultText; ///< A value, or words such as "computed".
    std::vector<std::pair<std::string, uint64_t>> names;
    std::vector<std::string> cases; ///< The cases that have it. Empty when all do.
    bool isComputed = false;        ///< A length, count, checksum or next-protocol number.
    bool isChecksum = false;
    bool isDerived = false; ///< Has no bits of its own: tcp.len, tcp.flags.syn, entry.count.
};

/** What a layout says about its layer. */
struct LayerInfo
{
    std::string name;
    std::string title;
    std::vector<std::string> outerLayers; ///< Such as "udp 520".
    std::vector<FieldInfo> fields;        ///< Includes the fields of its parts.
};

/** The layers that the notation knows now. */
std::vector<std::string> ListLayers();

/** Throws Error, which suggests a name, for an unknown layer. */
LayerInfo GetLayerInfo(const std::string& layer);

/** The text of `nsunit describe`: the layer's fields, parts, defaults and named values. */
std::string DescribeLayer(const std::string& layer);

/** A field of a decoded packet. */
struct DecodedField
{
    std::string layer;
    FieldInfo info;
    std::string text;       ///< As the notation writes it.
    uint64_t number = 0;    ///< For numbers, IPv4 and MAC addresses.
    std::string bytes;      ///< For the other types.
    bool isDefault = false; ///< It would get this value if left out, in any conversation.
};

/**
 * Every field in wire order, from the link layer to payload.size, with the derived fields. If a
 * layer is given, the bytes are read as a pattern that starts with that layer would read them.
 */
std::vector<DecodedField> ListFields(const Frame& frame, const std::string& layer = "");

/** How much of a packet is printed. */
enum class Detail
{
    BRIEF,    ///< As Dissection::Summarize: no link addresses or checksums, no long data.
    COMPLETE, ///< As Dissection::ToString: builds the same bytes, and matches them.
    ALL,      ///< COMPLETE, and also the fields at their default that are not computed.
};

/** The packet as a tree to edit and print. `layer` means the same as for ListFields. */
Notation ToNotation(const Frame& frame, Detail detail, const std::string& layer = "");

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H
