// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H

#include "ns3/nsunit-layout.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

// A layout as its author wrote it. CompileLayout validates it and makes a CompiledLayout.

namespace ns3::nsunit::wire
{

class PacketBuilder;
struct DecodedHeader;

using detail::FieldKind;
using detail::FieldValue;

/** What a field means to the decoder and the encoder. Code compares roles by their order. */
enum class Role : uint8_t
{
    PLAIN,
    CONSTANT,
    SOURCE_PORT,
    DESTINATION_PORT,
    SOURCE_ADDRESS, ///< Starts the pseudo-header's addresses; the destination follows it.
    FRAGMENT_OFFSET,
    MORE_FRAGMENTS,
    ROUTE_ADDRESS, ///< An address in a source route. The last is the pseudo-header's destination.
    SEGMENTS_LEFT, ///< At zero, the IP header has the route's last address as its destination.

    // Computed unless set.
    NEXT_PROTOCOL,
    COUNT,
    HEADER_LENGTH,
    TOTAL_LENGTH,
    PAYLOAD_LENGTH,
    CHECKSUM,

    // Virtual fields, which have no place in the header.
    PAYLOAD_SIZE,
    CONTENT,    ///< The payload's bytes.
    PART_COUNT, ///< The number of parts of one layout in the header, at any depth.
    PART_BYTES, ///< All the parts, as raw bytes.
    TRAILER,    ///< The bytes after the end that a length field gives.
    SLICE_OFFSET,
    SLICE_SIZE,
};

constexpr size_t ROLE_COUNT = static_cast<size_t>(Role::SLICE_SIZE) + 1;

/** The bytes that a checksum covers. */
enum class ChecksumScope : uint8_t
{
    HEADER,
    ALL,             ///< The header and its payload.
    PSEUDO,          ///< ALL, and IP's pseudo-header.
    PSEUDO_OPTIONAL, ///< As PSEUDO. Zero means no checksum over IPv4, so zero is sent as 0xffff.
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
    std::optional<uint32_t> shift = {}; ///< Set if it names some bits of the field before it.
    std::optional<ByteOrder> order = {};
    uint32_t unit = 1;
    uint32_t bias = 0;
    uint32_t scale = 0; ///< The value is the number in the packet, shifted left by this.
    wire::ChecksumScope scope = wire::ChecksumScope::ALL;
    std::string defaultText = {};
    std::string numbers =
        {}; ///< For a next-protocol field: "ip" or "eth", if it has their numbers.
    Field::Names names = {};
    bool areFlags = false;
    bool isHex = false;
    bool isQuiet = false;      ///< Not printed while at its default.
    bool isContextual = false; ///< The conversation may give it another default.
};

/** Whether a case of a part only fills space in a list of parts. */
enum class Filling : uint8_t
{
    NONE,
    PADS, ///< It is padding, like TCP's no-operation option.
    ENDS, ///< It ends the list, like TCP's end-of-options option.
};

struct CaseDefinition
{
    std::string name;
    std::vector<uint64_t> values;
    std::vector<FieldDefinition> fields = {};
    std::shared_ptr<const LayoutDefinition> part = {};
    Filling filling = Filling::NONE;
    bool quotes = false; ///< Its payload is a quoted packet, as in an ICMP error.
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
    std::vector<std::pair<std::string, uint64_t>> carried = {}; ///< From Layout::Carries.

    // Only built-in layouts set the members below.
    std::string family = {};        ///< "ip" or "ipv6", if it goes with only one.
    std::string partBytesName = {}; ///< Replaces the field name "<part>.bytes".
    std::string countAlias = {};    ///< For a part: an alias of "<part>.count".
    bool extendsFamily = false;     ///< It is an extension header of its family.
    bool isFinal = false;           ///< It carries no inner layer.
    bool isFlat = false;            ///< A part that is printed without brackets where it can be.
    bool isOrdered = false;         ///< A part whose order a pattern checks.
    bool needsEnd = false;          ///< A part whose list must end with its ENDS case.
    bool isBuiltin = false;
    bool selectsInner = false;  ///< The field of its switch identifies the inner layer.
    bool followsLength = false; ///< In place of its EtherType, the outer layer has its length.
    bool mayBeEmpty = false;    ///< It can have a protocol number and yet no payload.
    bool hasRoute = false;      ///< It or its parts have a Role::ROUTE_ADDRESS field.
    bool isTag = false; ///< It describes one of ns-3's tags, and has no bytes in the packet.

    /**
     * The layer is decoded only for a pattern that needs it, and for printing. Its bytes are a
     * payload otherwise. A user's layout can take its name or its number. Each new built-in layer
     * must be optional, so that tests which were written without it keep their meaning.
     */
    bool isOptional = false;

    /**
     * Sets the defaults that depend on other fields or on the conversation. It may change the layer
     * at that index and its outer layers.
     */
    void (*complete)(wire::PacketBuilder& packet, size_t index) = nullptr;

    /** Whether `complete` might give this header a broadcast or multicast MAC address. */
    bool (*mayGoToGroup)(const wire::DecodedHeader& header) = nullptr;

    /** For a part whose padding is not zeros: writes the padding into zeroed bytes. */
    void (*pad)(uint8_t* bytes, size_t size) = nullptr;
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H
