// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-registry.h"

#include "model/base/did-you-mean.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/layout/layout-validator.h"
#include "model/packet/protocols/builtin-layouts.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-frame.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

/** Searching the ways down from a layer to the link must stay quick. */
constexpr size_t MAX_LAYERS_BENEATH = 256;
constexpr size_t MAX_DEPTH = 12;

void
CheckBeneath(const CompiledLayout& layout, size_t depth, size_t& count)
{
    if (depth > MAX_DEPTH || ++count > MAX_LAYERS_BENEATH)
    {
        throw Error("too many layers lie beneath it");
    }
    for (const Binding& binding : layout.carriers)
    {
        CheckBeneath(*binding.carrier, depth + 1, count);
    }
}

} // namespace

Registry::Registry()
{
    for (auto make : {MakeLinkLayouts,
                      MakeIpLayouts,
                      MakeIcmpLayouts,
                      MakeTransportLayouts,
                      MakeDhcpLayouts,
                      MakeRoutingLayouts})
    {
        for (const Layout& layout : make())
        {
            Add(layout.GetPlan());
        }
    }
}

Registry&
Registry::Get()
{
    static auto& registry = *new Registry;
    return registry;
}

const CompiledLayout&
Registry::RequireCarrier(const std::string& name, std::optional<uint64_t> number) const
{
    const CompiledLayout& carrier = Require(name).AsCarrier();
    const CompiledField* field = carrier.Find(Role::NEXT_PROTOCOL);
    field = field ? field : carrier.Find(Role::DESTINATION_PORT);
    if (carrier.plan.isFinal)
    {
        throw Error("nothing rides on " + name);
    }
    if (number && !field)
    {
        throw Error(name + " has no next-protocol field to hold the number " +
                    std::to_string(*number));
    }
    if (number && Wrap(*field, *number) != *number)
    {
        throw Error(std::to_string(*number) + " is too wide for " + name + "." + field->name);
    }
    return carrier;
}

void
Registry::Add(const detail::LayoutPlan& plan)
try
{
    std::vector<const CompiledLayout*> carriers;
    for (const auto& [name, number] : plan.carriers)
    {
        try
        {
            carriers.push_back(&RequireCarrier(name, number));
        }
        catch (const Error& error)
        {
            throw PlanError(error.what(), "on " + name);
        }
    }
    const CompiledLayout& layout = CompileLayer(plan, carriers, Find(plan.family));
    if (const CompiledLayout* known = Find(plan.name))
    {
        if (known != &layout)
        {
            throw Error("a different layout already has this name");
        }
        return;
    }
    size_t beneath = 0;
    CheckBeneath(layout, 0, beneath);
    m_layers.push_back(&layout);
    std::vector<Binding> bindings = layout.carriers;
    if (bindings.empty() && !layout.forms.front().constants.empty())
    {
        bindings.push_back({&layout, Find("eth"), Frame::BARE});
    }
    for (const Binding& binding : bindings)
    {
        if (binding.number)
        {
            binding.carrier->riders.insert(binding.carrier->riders.begin(), binding);
        }
    }
}

catch (const Error& error)
{
    const auto* placed = dynamic_cast<const PlanError*>(&error);
    throw PlanError("layout '" + plan.name + "': " + error.what(), placed ? placed->culprit : "");
}

void
Registry::Truncate(size_t count)
{
    while (m_layers.size() > count)
    {
        const CompiledLayout* gone = m_layers.back();
        m_layers.pop_back();
        for (const CompiledLayout* layer : m_layers)
        {
            auto& riders = layer->riders;
            riders.erase(
                std::remove_if(riders.begin(),
                               riders.end(),
                               [gone](const Binding& binding) { return binding.rider == gone; }),
                riders.end());
        }
    }
}

const std::vector<const CompiledLayout*>&
Registry::GetLayers() const
{
    return m_layers;
}

std::vector<std::string>
Registry::GetNames() const
{
    std::vector<std::string> names;
    for (const CompiledLayout* layer : m_layers)
    {
        names.push_back(layer->GetName());
    }
    return names;
}

const CompiledLayout*
Registry::Find(std::string_view name) const
{
    auto found = std::find_if(m_layers.begin(), m_layers.end(), [name](const auto* layer) {
        return layer->GetName() == name;
    });
    return found == m_layers.end() ? nullptr : *found;
}

const CompiledLayout&
Registry::Require(std::string_view name) const
{
    if (const CompiledLayout* layer = Find(name))
    {
        return *layer;
    }
    throw Error("unknown layer '" + std::string(name) + "'" + Suggest(name, GetNames()));
}

const CoreLayers&
GetCoreLayers()
{
    static const CoreLayers layers = [] {
        const Registry& all = Registry::Get();
        return CoreLayers{all.Find("eth"),
                          all.Find("ip"),
                          all.Find("ipv6"),
                          all.Find("udp"),
                          all.Find("tcp"),
                          all.Find("payload")};
    }();
    return layers;
}

} // namespace ns3::nsunit::wire
