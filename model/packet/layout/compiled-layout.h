// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H
#define NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H

#include "model/packet/layout/layout-definition.h"

#include <array>
#include <string_view>

namespace ns3::nsunit::wire
{

struct CompiledLayout;

/** A set of a layout's forms, a bit for each. */
using VariantSet = uint64_t;

/** Where a field lies. A number is (the bytes, as one integer) >> shift. */
struct FieldPosition
{
    uint32_t offset = 0;
    uint32_t size = 0;
    uint8_t shift = 0;
    bool isLittle = false;
    size_t parent = 0; ///< For a view: the field that it looks at.
};

/** Whose address a field holds by default. */
enum class DefaultAddress : uint8_t
{
    NONE,
    PEER,
    MODEL,
};

struct CompiledField : detail::FieldDefinition
{
    size_t index = 0;
    VariantSet variants = 0;
    std::vector<FieldPosition> positions = {}; ///< By form.
    FieldValue defaultValue = {};
    DefaultAddress defaultAddress = DefaultAddress::NONE;
    const CompiledLayout* counted = nullptr; ///< For Role::PART_COUNT.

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

    bool IsVirtual() const
    {
        return role >= Role::PAYLOAD_SIZE;
    }

    bool IsView() const
    {
        return shift.has_value();
    }
};

/** The shape of a header in one case of its switch. A layout with no switch has one form. */
struct Variant
{
    std::string name;
    size_t index = 0;
    std::vector<uint64_t> values;             ///< Empty for the form of all other values.
    std::vector<const CompiledField*> fields; ///< In wire order, then the virtual ones.
    std::vector<const CompiledField*> constants;
    std::array<const CompiledField*, ROLE_COUNT> roles = {};
    uint32_t size = 0;                   ///< Of the fixed fields, in bytes.
    const CompiledField* rest = nullptr; ///< Fills the header.
    const CompiledLayout* part = nullptr;
    detail::Filling filling = detail::Filling::NONE;
    bool quotes = false;

    const CompiledField* Get(Role role) const
    {
        return roles[static_cast<size_t>(role)];
    }

    VariantSet GetBit() const
    {
        return VariantSet{1} << index;
    }
};

/** One layout riding on another. */
struct Encapsulation
{
    const CompiledLayout* inner;
    const CompiledLayout* outer;
    std::optional<uint64_t> number;
};

/** A layer or a repeated part, checked and measured. It lives until the process ends. */
struct CompiledLayout
{
    detail::LayoutDefinition definition;
    std::vector<CompiledField> fields;
    std::vector<Variant> variants; ///< The last takes the values that no other does.
    const CompiledField* selector = nullptr;
    const Variant* requiredEnd = nullptr; ///< For a part: the variant that must end a list of them.
    std::vector<Encapsulation> outerLayers;
    const CompiledLayout* family = nullptr;
    VariantSet quotingVariants = 0; ///< The variants whose payload is a quoted packet.
    std::vector<const CompiledLayout*> descendants; ///< Its parts, their parts, and so on.

    /** The registered layouts that ride on it with a number, the latest first. */
    mutable std::vector<Encapsulation> innerLayers;

    const std::string& GetName() const
    {
        return definition.name;
    }

    /** Whether it is the first layer of a link type, as eth is. */
    bool IsLink() const
    {
        return definition.link.has_value();
    }

    /** The layout whose riders it carries: itself, or the one that it extends. */
    const CompiledLayout& AsOuterLayer() const
    {
        return definition.extendsFamily ? *family : *this;
    }

    VariantSet GetAllVariants() const;
    const Variant& GetFirstVariant(VariantSet set) const;
    const Variant& GetVariantOf(uint64_t selectorValue) const;

    /** The names of the variants in the set. A variant with no name is listed as `unnamed`. */
    std::vector<std::string> ListVariantNames(VariantSet set, const char* unnamed) const;

    /** One of its own fields, by name or alias, or by role. Null when there is none. */
    const CompiledField* Find(std::string_view name) const;
    const CompiledField* Find(Role role) const;

    /** How it rides directly on that layout, or null. */
    const Encapsulation* FindEncapsulation(const CompiledLayout& outer) const;
};

/** Every name that can be written inside the layout's brackets. */
std::vector<std::string> ListNames(const CompiledLayout& layout);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H
