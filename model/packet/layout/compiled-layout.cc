// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/compiled-layout.h"

#include "model/base/containers.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

bool
Encapsulation::IsByLength() const
{
    return inner->definition.followsLength && outer->definition.link == LinkType::ETHERNET;
}

std::optional<uint64_t>
Encapsulation::GetNumberFor(uint64_t size) const
{
    return IsByLength() && size <= MAX_ETHERNET_LENGTH ? size : number;
}

bool
CompiledLayout::HasNumbersOf(const CompiledLayout& other) const
{
    return Contains(numberings, &other);
}

VariantSet
CompiledLayout::GetAllVariants() const
{
    return ~VariantSet{0} >> (64 - variants.size());
}

VariantSet
CompiledLayout::GetVariantsAllowing(const CompiledField& field, uint64_t value) const
{
    VariantSet set = 0;
    for (const Variant& variant : variants)
    {
        const Requirement* required = FindBy(variant.requirements, &Requirement::field, &field);
        set |= !required || Contains(required->values, value) ? variant.GetBit() : 0;
    }
    return set;
}

const Variant&
CompiledLayout::GetFirstVariant(VariantSet set) const
{
    return *std::find_if(variants.begin(), variants.end() - 1, [set](const Variant& variant) {
        return (set & variant.GetBit()) != 0;
    });
}

const Variant&
CompiledLayout::GetVariantOf(uint64_t selectorValue) const
{
    return *std::find_if(variants.begin(), variants.end() - 1, [&](const Variant& variant) {
        return Contains(variant.values, selectorValue);
    });
}

std::vector<std::string>
CompiledLayout::ListVariantNames(VariantSet set, const char* unnamed) const
{
    std::vector<std::string> names;
    for (const Variant& variant : variants)
    {
        if ((set & variant.GetBit()) != 0 && !Contains(names, variant.name))
        {
            names.push_back(variant.name.empty() ? unnamed : variant.name);
        }
    }
    return names;
}

const CompiledField*
CompiledLayout::Find(std::string_view name) const
{
    return FindIf(fields, [name](const CompiledField& field) {
        return field.name == name || (!field.alias.empty() && field.alias == name);
    });
}

const CompiledField*
CompiledLayout::Find(Role role) const
{
    for (const Variant& variant : variants)
    {
        if (const CompiledField* field = variant.Get(role))
        {
            return field;
        }
    }
    return nullptr;
}

const Encapsulation*
CompiledLayout::FindEncapsulation(const CompiledLayout& outer) const
{
    const CompiledLayout& carrier = outer.AsOuterLayer();
    if (const auto* own = FindBy(outerLayers, &Encapsulation::outer, &carrier))
    {
        return own;
    }
    const Encapsulation* found =
        FindBy(carrier.definition.carried.empty() ? carrier.optionalLayers : carrier.innerLayers,
               &Encapsulation::inner,
               this);
    for (size_t i = 0; !found && i < outer.numberings.size(); ++i)
    {
        found = FindEncapsulation(*outer.numberings[i]);
    }
    return found;
}

std::vector<std::string>
ListNames(const CompiledLayout& layout)
{
    std::vector<std::string> names;
    std::vector<const CompiledLayout*> layouts = layout.descendants;
    layouts.push_back(&layout);
    for (const CompiledLayout* one : layouts)
    {
        for (const CompiledField& field : one->fields)
        {
            names.push_back(field.name);
            names.push_back(field.alias);
        }
        for (const Variant& variant : one->variants)
        {
            names.push_back(one == &layout ? "" : variant.name);
        }
        names.push_back(one == &layout ? "" : one->GetName());
    }
    EraseIf(names, [](const std::string& name) { return name.empty(); });
    return names;
}

} // namespace ns3::nsunit::wire
