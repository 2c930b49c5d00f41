// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/compiled-layout.h"

#include "model/base/containers.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

VariantSet
CompiledLayout::GetAllVariants() const
{
    return ~VariantSet{0} >> (64 - variants.size());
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
        if ((set & variant.GetBit()) != 0)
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
    const auto* own = FindBy(outerLayers, &Encapsulation::outer, &outer.AsOuterLayer());
    return own || outer.definition.carried.empty()
               ? own
               : FindBy(outer.innerLayers, &Encapsulation::inner, this);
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
