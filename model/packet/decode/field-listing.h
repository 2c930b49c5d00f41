// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H
#define NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H

#include "model/packet/notation/notation-tree.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <string>
#include <vector>

// Layouts and packets by name, for tools. See syntax.h for the notation's own tree.

namespace ns3::nsunit
{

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

struct LayerInfo
{
    std::string name;
    std::string title;
    std::vector<std::string> outerLayers; ///< Such as "udp 520".
    std::vector<FieldInfo> fields;        ///< Those of its parts too.
};

/** The layers that the notation knows now. */
std::vector<std::string> ListLayers();

/** Throws Error, with the nearest name, for an unknown layer. */
LayerInfo GetLayerInfo(const std::string& layer);

/** A page for people: the layer's fields, parts, defaults and named values. */
std::string DescribeLayer(const std::string& layer);

/** A field of a decoded packet. */
struct DecodedField
{
    std::string layer;
    FieldInfo info;
    std::string text;       ///< As the notation writes it.
    uint64_t number = 0;    ///< For numbers, IPv4 and MAC addresses.
    std::string bytes;      ///< For the other types.
    bool isDefault = false; ///< Leaving it out builds the same, in any conversation.
};

/**
 * Every field in wire order, derived ones too, from eth to payload.size. Given a layer, the bytes
 * are read as a pattern that starts with it would read them.
 */
std::vector<DecodedField> ListFields(const Frame& frame, const std::string& layer = "");

enum class Detail
{
    BRIEF,    ///< As Dissection::Summarize: no link addresses or checksums, no long data.
    COMPLETE, ///< As Dissection::ToString: builds the same bytes, and matches them.
    ALL,      ///< COMPLETE, and the fields that are at their default too, but for computed ones.
};

/** The packet as a tree to edit and print. layer is as for ListFields. */
Notation ToNotation(const Frame& frame, Detail detail, const std::string& layer = "");

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_FIELD_LISTING_H
