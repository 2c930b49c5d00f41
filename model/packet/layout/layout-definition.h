// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H

#include "ns3/nsunit-layout.h"

// A layout as its author wrote it. compiled-layout.h has it checked and measured.

namespace ns3::nsunit::wire
{

class PacketBuilder;
struct DecodedHeader;

using detail::FieldKind;
using detail::FieldValue;

enum class Role : uint8_t
{
    PLAIN,
    CONSTANT,
    SOURCE_PORT,
    DESTINATION_PORT,
    SOURCE_ADDRESS, ///< Starts the pseudo-header's addresses; the destination follows it.
    FRAGMENT_OFFSET,
    MORE_FRAGMENTS,

    // Computed unless set.
    NEXT_PROTOCOL,
    COUNT,
    HEADER_LENGTH,
    TOTAL_LENGTH,
    PAYLOAD_LENGTH,
    CHECKSUM,

    // Virtual: with no place in the header.
    PAYLOAD_SIZE,
    CONTENT,    ///< The payload's bytes.
    PART_COUNT, ///< How many parts of one layout lie within, at any depth.
    PART_BYTES, ///< All the parts, as raw bytes.
    TRAILER,    ///< What follows the end that a length field gives.
    SLICE_OFFSET,
    SLICE_SIZE,
};

constexpr size_t ROLE_COUNT = static_cast<size_t>(Role::SLICE_SIZE) + 1;

enum class ChecksumScope : uint8_t
{
    HEADER,
    ALL,
    PSEUDO,          ///< All, after IP's pseudo-header.
    PSEUDO_OPTIONAL, ///< Likewise, but zero means none over IPv4, so a sum of zero is sent as ones.
};

} // namespace ns3::nsunit::wire

namespace ns3::nsunit::detail
{

struct FieldDefinition
{
    std::string name;
    FieldKind kind = FieldKind::UNSIGNED;
    uint32_t bits = 0; ///< 0 for bytes or text that fill the header.
    std::string alias = {};
    wire::Role role = wire::Role::PLAIN;
    std::optional<uint32_t> shift = {}; ///< Set for a view on the bits of the field before it.
    std::optional<ByteOrder> order = {};
    uint32_t unit = 1;
    uint32_t bias = 0;
    uint32_t scale = 0; ///< The value is the wire's, shifted left by this.
    wire::ChecksumScope scope = wire::ChecksumScope::ALL;
    std::string defaultText = {};
    Field::Names names = {};
    bool areFlags = false;
    bool isHex = false;
    bool isQuiet = false;      ///< Not printed while at its default.
    bool isContextual = false; ///< The conversation may give it another default.
};

/** What a run of repeated parts makes of one case of the part. */
enum class Filling : uint8_t
{
    NONE,
    PADS,
    ENDS,
};

struct CaseDefinition
{
    std::string name;
    std::vector<uint64_t> values;
    std::vector<FieldDefinition> fields = {};
    std::shared_ptr<const LayoutDefinition> part = {};
    Filling filling = Filling::NONE;
    bool quotes = false; ///< Its payload is the packet that it complains of.
};

struct LayoutDefinition
{
    std::string name;
    ByteOrder order = ByteOrder::BIG;
    std::string title = {};
    std::vector<std::pair<std::string, std::optional<uint64_t>>> outerLayers = {};
    std::vector<FieldDefinition> fields = {};
    std::string selector = {};
    std::vector<CaseDefinition> cases = {};
    std::shared_ptr<const LayoutDefinition> part = {};

    std::optional<LinkType> link = {}; ///< Set for the first layer of that link type.

    // What only shipped layouts say.
    std::string family = {};        ///< The one IP layer that it goes with.
    std::string partBytesName = {}; ///< By default the part's name and ".bytes".
    std::string countAlias = {};    ///< For a part: another name for the count of it.
    bool extendsFamily = false;     ///< Carries whatever its family does.
    bool isFinal = false;           ///< Carries nothing.
    bool isFlat = false;            ///< A part that is printed without brackets where it can be.
    bool isOrdered = false;         ///< A part whose order a pattern checks.
    bool needsEnd = false;          ///< A part whose run always closes with the case that ends it.

    /** Gives the defaults that a table cannot, to the layer at that index and to those around it.
     */
    void (*complete)(wire::PacketBuilder& packet, size_t index) = nullptr;

    /** Whether `complete` might address this header's frame to a group on the link. */
    bool (*mayGoToGroup)(const wire::DecodedHeader& header) = nullptr;

    /** Writes padding into zeroed bytes, where zeros will not do. */
    void (*pad)(uint8_t* bytes, size_t size) = nullptr;
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H
