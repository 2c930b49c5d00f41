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
using FormSet = uint64_t;

/** Where a field lies. A number is (the bytes, as one integer) >> shift. */
struct Place
{
    uint32_t offset = 0;
    uint32_t size = 0;
    uint8_t shift = 0;
    bool isLittle = false;
    size_t parent = 0; ///< For a view: the field that it looks at.
};

/** Whose address a field holds by default. */
enum class Owner : uint8_t
{
    NOBODY,
    PEER,
    MODEL,
};

struct CompiledField : detail::FieldPlan
{
    size_t index = 0;
    FormSet forms = 0;
    std::vector<Place> places = {}; ///< By form.
    FieldValue defaultValue = {};
    Owner owner = Owner::NOBODY;
    const CompiledLayout* counted = nullptr; ///< For Role::PART_COUNT.

    bool IsNumber() const
    {
        return kind <= FieldKind::MAC;
    }

    bool IsComputed() const
    {
        return role >= Role::NEXT_PROTOCOL && role <= Role::CHECKSUM;
    }

    bool IsLength() const
    {
        return role >= Role::HEADER_LENGTH && role <= Role::PAYLOAD_LENGTH;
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
struct Form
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

    FormSet GetBit() const
    {
        return FormSet{1} << index;
    }
};

/** One layout riding on another. */
struct Binding
{
    const CompiledLayout* rider;
    const CompiledLayout* carrier;
    std::optional<uint64_t> number;
};

/** A layer or a repeated part, checked and measured. It lives until the process ends. */
struct CompiledLayout
{
    detail::LayoutPlan plan;
    std::vector<CompiledField> fields;
    std::vector<Form> forms; ///< The last takes the values that no other does.
    const CompiledField* selector = nullptr;
    std::vector<Binding> carriers;
    const CompiledLayout* family = nullptr;
    std::vector<const CompiledLayout*> descendants; ///< Its parts, their parts, and so on.

    /** The registered layouts that ride on it with a number, the latest first. */
    mutable std::vector<Binding> riders;

    const std::string& GetName() const
    {
        return plan.name;
    }

    /** The layout whose riders it carries: itself, or the one that it extends. */
    const CompiledLayout& AsCarrier() const
    {
        return plan.extendsFamily ? *family : *this;
    }

    FormSet GetAllForms() const;
    const Form& GetFirstForm(FormSet set) const;
    const Form& GetFormOf(uint64_t selectorValue) const;

    /** One of its own fields, by name or alias, or by role. Null when there is none. */
    const CompiledField* Find(std::string_view name) const;
    const CompiledField* Find(Role role) const;

    /** How it rides directly on that layout, or null. */
    const Binding* FindBinding(const CompiledLayout& carrier) const;
};

/**
 * Checks a plan and measures its fields. Equal plans on equal carriers give the same object. Throws
 * Error when the plan is inconsistent.
 */
const CompiledLayout& CompileLayer(const detail::LayoutPlan& plan,
                                   const std::vector<const CompiledLayout*>& carriers,
                                   const CompiledLayout* family);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_COMPILED_LAYOUT_H
