// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/compiled-layout.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

FormSet
CompiledLayout::GetAllForms() const
{
    return ~FormSet{0} >> (64 - forms.size());
}

const Form&
CompiledLayout::GetFirstForm(FormSet set) const
{
    return *std::find_if(forms.begin(), forms.end() - 1, [set](const Form& form) {
        return (set & form.GetBit()) != 0;
    });
}

const Form&
CompiledLayout::GetFormOf(uint64_t selectorValue) const
{
    for (const Form& form : forms)
    {
        if (std::find(form.values.begin(), form.values.end(), selectorValue) != form.values.end())
        {
            return form;
        }
    }
    return forms.back();
}

const CompiledField*
CompiledLayout::Find(std::string_view name) const
{
    for (const CompiledField& field : fields)
    {
        if (field.name == name || (!field.alias.empty() && field.alias == name))
        {
            return &field;
        }
    }
    return nullptr;
}

const CompiledField*
CompiledLayout::Find(Role role) const
{
    for (const Form& form : forms)
    {
        if (const CompiledField* field = form.Get(role))
        {
            return field;
        }
    }
    return nullptr;
}

const Binding*
CompiledLayout::FindBinding(const CompiledLayout& carrier) const
{
    for (const Binding& binding : carriers)
    {
        if (binding.carrier == &carrier.AsCarrier())
        {
            return &binding;
        }
    }
    return nullptr;
}

} // namespace ns3::nsunit::wire
