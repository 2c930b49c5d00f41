// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layer-nesting.h"

#include <utility>

namespace ns3::nsunit::wire
{

bool
CarriesDirectly(const CompiledLayout& outer, const CompiledLayout& inner)
{
    return inner.FindEncapsulation(outer) || (inner.outerLayers.empty() && !inner.IsLink()) ||
           (&inner == outer.family && outer.quotingVariants != 0);
}

std::optional<std::vector<const CompiledLayout*>>
FindLayersBetween(const CompiledLayout& outer,
                  const CompiledLayout& inner,
                  const CompiledLayout* family)
{
    std::optional<std::vector<const CompiledLayout*>> best;
    if (CarriesDirectly(outer, inner))
    {
        return best.emplace();
    }
    for (const Encapsulation& encapsulation : inner.outerLayers)
    {
        if (best && encapsulation.outer != family)
        {
            continue;
        }
        if (auto between = FindLayersBetween(outer, *encapsulation.outer, family))
        {
            between->push_back(encapsulation.outer);
            best = std::move(between);
        }
    }
    return best;
}

} // namespace ns3::nsunit::wire
