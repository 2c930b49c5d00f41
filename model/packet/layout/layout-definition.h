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

struct LinkState;

/** How a number is written, if not in plain digits. */
enum class Quantity : uint8_t
{
    NUMBER,
    NANOSECONDS,     ///< 44us
    BITS_PER_SECOND, ///< 5.5Mbps
    DBM,             ///< -70dBm
    EUI64,           ///< 02:00:00:00:00:00:00:02
};

/** When a packet's summary leaves out a field that its complete text has. */
enum class Brevity : uint8_t
{
    SHOWN,
    HIDDEN_AT_DEFAULT,
    HIDDEN,
};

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
    bool tellsKind = false;    ///< It tells what kind of packet this is, as a switch's field does.
    Quantity quantity = Quantity::NUMBER;
    Brevity brevity = Brevity::SHOWN;
    uint8_t rotation = 0; ///< The value is the bits in the packet, rotated right by this.
};

/** Whether a case of a part only fills space in a list of parts. */
enum class Filling : uint8_t
{
    NONE,
    PADS, ///< It is padding, like TCP's no-operation option.
    ENDS, ///< It ends the list, like TCP's end-of-options option.
};

/** The values that a field has in a case. */
struct CaseRequirement
{
    std::string field;
    std::vector<uint64_t> values;
};

struct CaseDefinition
{
    std::string name;
    std::vector<uint64_t> values;
    std::vector<FieldDefinition> fields = {};
    std::shared_ptr<const LayoutDefinition> part = {};
    Filling filling = Filling::NONE;
    bool quotes = false; ///< Its payload is a quoted packet, as in an ICMP error.

    /**
     * In a built-in layout with no switch, these choose the case: the first whose requirements all
     * hold. Together the cases must cover all values.
     */
    std::vector<CaseRequirement> requirements = {};

    /**
     * It has the fields of a frame's body, and a later case has only the header. That one is used
     * for a body that is too short, and to build a frame whose body is written as a payload.
     */
    bool hasBody = false;

    /** The cases of its part that building adds, unless the packet mentions them. */
    std::vector<std::string> usualParts = {};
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

    /** Of a part: one that starts with these four bytes is a trailer, and takes all that is left.
     */
    uint32_t trailerMark = 0;

    bool isFlat = false;    ///< A part that is printed without brackets where it can be.
    bool isOrdered = false; ///< A part whose order a pattern checks.
    bool needsEnd = false;  ///< A part whose list must end with its ENDS case.
    bool isBuiltin = false;
    bool selectsInner = false;  ///< The field of its switch identifies the inner layer.
    bool followsLength = false; ///< In place of its EtherType, the outer layer has its length.
    bool mayBeEmpty = false;    ///< It can have a protocol number and yet no payload.
    bool hasRoute = false;      ///< It or its parts have a Role::ROUTE_ADDRESS field.
    bool isTag = false;         ///< It is written after the layers, and has no bytes in the packet.
    bool isLowBitFirst = false; ///< Its fields are packed from the least significant bit.
    bool carriesBareIp = false; ///< IP can follow it, though no field says so.
    std::string impliedInner = {}; ///< The layer that carries all others for it, such as llc.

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

    /** For the first layer of a link: remembers what the defaults of later frames need. */
    void (*note)(const wire::DecodedHeader& header, Direction direction, LinkState& link) = nullptr;

    /** Whether `complete` might give this header a broadcast or multicast MAC address. */
    bool (*mayGoToGroup)(const wire::DecodedHeader& header) = nullptr;

    /** For a part whose padding is not zeros: writes the padding into zeroed bytes. */
    void (*pad)(uint8_t* bytes, size_t size) = nullptr;
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_DEFINITION_H
