// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layer-nesting.h"

#include "model/packet/layout/layout-registry.h"

#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

/** Whether the inner layer is IP, and the outer one would identify it by an IP protocol number. */
bool
WouldTunnel(const CompiledLayout& outer, const CompiledLayout& inner)
{
    const CoreLayers& core = GetCoreLayers();
    return core.IsIp(&inner) && (core.IsIp(&outer.AsOuterLayer()) || outer.HasNumbersOf(inner));
}

} // namespace

bool
CarriesDirectly(const CompiledLayout& outer, const CompiledLayout& inner)
{
    return inner.FindEncapsulation(outer) || (inner.outerLayers.empty() && !inner.IsLink()) ||
           (&inner == outer.family && outer.quotingVariants != 0) || &inner == outer.impliedInner ||
           (outer.definition.carriesBareIp && GetCoreLayers().IsIp(&inner));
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
    if (outer.impliedInner && (best = FindLayersBetween(*outer.impliedInner, inner, family)))
    {
        best->insert(best->begin(), outer.impliedInner);
        return best;
    }
    for (const Encapsulation& encapsulation : inner.outerLayers)
    {
        // A tunnel is never added by itself: ip / icmpv6 is a mistake, and not ip / ipv6 / icmpv6.
        if ((best && encapsulation.outer != family) || WouldTunnel(outer, *encapsulation.outer))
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

const CompiledLayout*
FindNumberingAround(const CompiledLayout& shim, const CompiledLayout& inner)
{
    for (const Encapsulation& encapsulation : shim.outerLayers)
    {
        const CompiledLayout* outer = encapsulation.outer;
        outer = outer->canBeShim ? FindNumberingAround(*outer, inner) : outer;
        if (outer && CanNumber(*outer, inner))
        {
            return outer;
        }
    }
    return nullptr;
}

bool
CanNumber(const CompiledLayout& outer, const CompiledLayout& inner)
{
    return outer.Find(Role::NEXT_PROTOCOL) && FindLayersBetween(outer, inner, nullptr);
}

bool
FollowsShim(const CompiledLayout& outer, const CompiledLayout& inner)
{
    return outer.canBeShim && !CarriesDirectly(outer, inner);
}

} // namespace ns3::nsunit::wire
