// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layer-nesting.h"

#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit::wire
{

FormSet
GetQuotingForms(const CompiledLayout& layout)
{
    FormSet set = 0;
    for (const Form& form : layout.forms)
    {
        set |= form.quotes ? form.GetBit() : 0;
    }
    return set;
}

bool
RidesDirectly(const CompiledLayout& carrier, const CompiledLayout& rider)
{
    return rider.FindBinding(carrier) ||
           (rider.carriers.empty() && &rider != GetCoreLayers().eth) ||
           (&rider == carrier.family && GetQuotingForms(carrier) != 0);
}

std::optional<std::vector<const CompiledLayout*>>
FindLayersBetween(const CompiledLayout& outer,
                  const CompiledLayout& inner,
                  const CompiledLayout* family)
{
    std::optional<std::vector<const CompiledLayout*>> best;
    if (RidesDirectly(outer, inner))
    {
        return best.emplace();
    }
    for (const Binding& binding : inner.carriers)
    {
        if (best && binding.carrier != family)
        {
            continue;
        }
        if (auto between = FindLayersBetween(outer, *binding.carrier, family))
        {
            between->push_back(binding.carrier);
            best = std::move(between);
        }
    }
    return best;
}

} // namespace ns3::nsunit::wire
