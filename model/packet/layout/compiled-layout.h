// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H
#define NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H

#include "model/packet/layout/layout-definition.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit::wire
{

struct CompiledLayout;

/** A set of a layout's variants, with one bit for each. */
using VariantSet = uint64_t;

/**
 * Where a field is in its header. To read a number, take the bytes as one integer and shift it
 * right.
 */
struct FieldPosition
{
    uint32_t offset = 0;
    uint32_t size = 0;
    uint8_t shift = 0;
    bool isLittle = false;
    bool isPlain = false; ///< An unsigned big-endian number of 1, 2 or 4 whole bytes.
    size_t parent = 0;    ///< For a view: the index of the field whose bits it names.
};

/** Whose address a field holds by default. */
enum class DefaultAddress : uint8_t
{
    NONE,
    PEER,
    MODEL,
};

/** A field with its position in each variant that has it. */
struct CompiledField : detail::FieldDefinition
{
    size_t index = 0;                          ///< In CompiledLayout::fields.
    VariantSet variants = 0;                   ///< The variants that have the field.
    std::vector<FieldPosition> positions = {}; ///< One for each variant.
    FieldValue defaultValue = {};
    DefaultAddress defaultAddress = DefaultAddress::NONE;
    const CompiledLayout* counted = nullptr; ///< For Role::PART_COUNT: the part that it counts.

    bool IsNumber() const
    {
        return kind <= FieldKind::MAC;
    }

    bool IsComputed() const
    {
        return role >= Role::NEXT_PROTOCOL && role <= Role::CHECKSUM;
    }

    /** Whether it is a length field that includes the payload. */
    bool CountsPayload() const
    {
        return role == Role::TOTAL_LENGTH || role == Role::PAYLOAD_LENGTH;
    }

    /** Whether it has no place in the header, like tcp.len or entry.count. */
    bool IsVirtual() const
    {
        return role >= Role::PAYLOAD_SIZE;
    }

    /** Whether it names some bits of another field, like tcp.flags.syn. */
    bool IsView() const
    {
        return shift.has_value();
    }
};

/** A detail::CaseRequirement, with its field looked up. */
struct Requirement
{
    const CompiledField* field;
    std::vector<uint64_t> values;
};

/** The fields of a header in one case of its switch. A layout with no switch has one variant. */
struct Variant
{
    std::string name;
    size_t index = 0;
    std::vector<uint64_t> values;             ///< Empty for the variant of all other values.
    std::vector<const CompiledField*> fields; ///< In wire order, then the virtual ones.
    std::vector<const CompiledField*> constants;
    std::array<const CompiledField*, ROLE_COUNT> roles = {};
    uint32_t size = 0;                   ///< The bytes of the fields with a fixed size.
    const CompiledField* rest = nullptr; ///< The field that takes the rest of the header.
    const CompiledLayout* part = nullptr;
    detail::Filling filling = detail::Filling::NONE;
    bool quotes = false; ///< Its payload is a quoted packet, as in an ICMP error.
    std::vector<Requirement> requirements;
    bool hasBody = false;
    VariantSet usualParts = 0; ///< Variants of its part.

    /** The field with that role, or null. */
    const CompiledField* Get(Role role) const
    {
        return roles[static_cast<size_t>(role)];
    }

    VariantSet GetBit() const
    {
        return VariantSet{1} << index;
    }
};

/** An outer layer that can carry an inner layer, and the number that identifies the inner one. */
struct Encapsulation
{
    const CompiledLayout* inner;
    const CompiledLayout* outer;
    std::optional<uint64_t> number;

    /** Whether the outer layer holds the inner layer's length, if it fits, and not the number. */
    bool IsByLength() const;

    /** The value of the outer layer's field, for an inner layer of that many bytes. */
    std::optional<uint64_t> GetNumberFor(uint64_t size) const;
};

/** In IEEE 802.3, a value up to this one is a length, and not an EtherType. */
constexpr uint64_t MAX_ETHERNET_LENGTH = 1500;

/** The layout of a layer or a part, validated and with its fields placed. It is never freed. */
struct CompiledLayout
{
    detail::LayoutDefinition definition;
    std::vector<CompiledField> fields;
    std::vector<Variant> variants;           ///< The last is for all values that select no other.
    const CompiledField* selector = nullptr; ///< The field of its switch.
    const Variant* requiredEnd = nullptr;    ///< The variant that must end a list of this part.
    std::vector<Encapsulation> outerLayers;
    const CompiledLayout* impliedInner = nullptr;
    const CompiledLayout* family = nullptr; ///< ip or ipv6, if it goes with only one.
    VariantSet quotingVariants = 0;         ///< The variants whose payload is a quoted packet.
    std::vector<const CompiledLayout*> descendants; ///< Its parts, their parts, and so on.

    /** The registered layouts that it carries with a number, the latest first. */
    mutable std::vector<Encapsulation> innerLayers;

    /** The optional layers that it carries, and for an IP layer those that it tunnels. */
    mutable std::vector<Encapsulation> optionalLayers;

    /** The users' layouts that it carries with no number, and that can be shims. */
    mutable std::vector<const CompiledLayout*> unnumberedShims;

    /** The layers whose numbers its next-protocol field holds: eth, or ip and ipv6, or none. */
    std::vector<const CompiledLayout*> numberings;

    /** A user's header with no next-protocol field, so that its outer layer's number applies. */
    bool canBeShim = false;

    /** Whether an optional layer or a shim can follow it, with more layers behind that. */
    bool mayHideLayers = false;

    mutable bool isReplaced = false; ///< A user's layout has taken its name.

    const std::string& GetName() const
    {
        return definition.name;
    }

    /** Whether it is the first layer of a link type, as eth is. */
    bool IsLink() const
    {
        return definition.link.has_value();
    }

    /** Whether requirements choose its variant, and not a switch. */
    bool HasRequirements() const
    {
        return !variants[0].requirements.empty();
    }

    /** The variants that do not require another value of the field. */
    VariantSet GetVariantsAllowing(const CompiledField& field, uint64_t value) const;

    /** The layout whose inner layers it can carry: itself, or ipv6 for an extension header. */
    const CompiledLayout& AsOuterLayer() const
    {
        return definition.extendsFamily ? *family : *this;
    }

    /** Whether its next-protocol field holds the numbers of that other layer. */
    bool HasNumbersOf(const CompiledLayout& other) const;

    VariantSet GetAllVariants() const;
    const Variant& GetFirstVariant(VariantSet set) const;
    const Variant& GetVariantOf(uint64_t selectorValue) const;

    /** The names of the variants in the set. A variant with no name is listed as `unnamed`. */
    std::vector<std::string> ListVariantNames(VariantSet set, const char* unnamed) const;

    /** Finds one of its own fields by name, alias or role. The result is null if there is none. */
    const CompiledField* Find(std::string_view name) const;
    const CompiledField* Find(Role role) const;

    /** How that outer layer carries this one directly, or null if it does not. */
    const Encapsulation* FindEncapsulation(const CompiledLayout& outer) const;
};

/** Every name that can be written inside the layout's brackets. */
std::vector<std::string> ListNames(const CompiledLayout& layout);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H
