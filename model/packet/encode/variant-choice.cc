// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/variant-choice.h"

#include "model/base/containers.h"

namespace ns3::nsunit::wire
{

namespace
{

/** Whether one field of the variant was given two values, by two of its names. */
bool
HasTwoValues(const Variant& variant, const WrittenFields& written)
{
    return AnyOf(written, [&](const auto& synonym) {
        const CompiledField& name = *synonym.first;
        return name.IsView() && AnyOf(written, [&](const auto& other) {
                   return other.first->index == name.positions[variant.index].parent &&
                          other.first->bits == name.bits &&
                          other.second.number != synonym.second.number;
               });
    });
}

} // namespace

std::optional<uint64_t>
ChooseValue(const Variant& variant, const Requirement& requirement, const WrittenFields& written)
{
    const CompiledField& whole = *requirement.field;
    uint64_t mask = 0;
    uint64_t bits = 0;
    for (const auto& [field, value] : written)
    {
        if (field == &whole ||
            (field->IsView() && field->positions[variant.index].parent == whole.index))
        {
            mask |= GetMask(field->bits) << field->shift.value_or(0);
            bits |= value.number << field->shift.value_or(0);
        }
    }
    if (const uint64_t usual = (whole.defaultValue.number & ~mask) | bits;
        Contains(requirement.values, usual))
    {
        return usual;
    }
    const uint64_t* found =
        FindIf(requirement.values, [&](uint64_t value) { return (value & mask) == bits; });
    return found ? std::optional(*found) : std::nullopt;
}

const Variant*
ChooseVariantFor(const CompiledLayout& layout, VariantSet allowed, const WrittenFields& written)
{
    const Variant* best = nullptr;
    size_t fewest = SIZE_MAX;
    for (const Variant& variant : layout.variants)
    {
        size_t changes = 0;
        const auto isUnmet = [&](const Requirement& requirement) {
            const std::optional<uint64_t> value = ChooseValue(variant, requirement, written);
            changes += value != requirement.field->defaultValue.number ? 1 : 0;
            return !value;
        };
        if ((allowed & variant.GetBit()) != 0 && !AnyOf(variant.requirements, isUnmet) &&
            changes < fewest && !HasTwoValues(variant, written))
        {
            best = &variant;
            fewest = changes;
        }
        if (fewest == 0)
        {
            break;
        }
    }
    return best;
}

} // namespace ns3::nsunit::wire
