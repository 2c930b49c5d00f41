// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

#include "model/packet/layout/layout-registry.h"

#include <numeric>
#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

template <class Change>
Field
Changed(const Field& field, const Change& change)
{
    detail::FieldDefinition definition = field.GetDefinition();
    change(definition);
    return Field(definition);
}

} // namespace

Field
Number(const std::string& name, uint32_t bits)
{
    return Field::Unsigned(name, bits);
}

Field
Quiet(const Field& field)
{
    return Changed(field, [](auto& definition) { definition.isQuiet = true; });
}

Field
Contextual(const Field& field)
{
    return Changed(field, [](auto& definition) { definition.isContextual = true; });
}

Field
Brief(detail::Brevity brevity, const Field& field)
{
    return Changed(field, [brevity](auto& definition) { definition.brevity = brevity; });
}

Field
Kind(const Field& field)
{
    return Changed(field, [](auto& definition) { definition.tellsKind = true; });
}

Field
Eui64(const std::string& name)
{
    return Changed(Number(name, 64),
                   [](auto& definition) { definition.quantity = detail::Quantity::EUI64; });
}

Field
Hex(const Field& field)
{
    return Changed(field, [](auto& definition) { definition.isHex = true; });
}

Field
Alias(const Field& field, const std::string& alias)
{
    return Changed(field, [&](auto& definition) { definition.alias = alias; });
}

Field
As(Role role, const Field& field)
{
    return Changed(field, [role](auto& definition) { definition.role = role; });
}

Field
Reserved(const std::string& name, uint32_t bits)
{
    return Quiet(Number(name, bits));
}

Field
Checksum(ChecksumScope scope)
{
    return Changed(Number("checksum", 16).Checksum(),
                   [scope](auto& definition) { definition.scope = scope; });
}

Field
HeaderWords(const std::string& name)
{
    return Changed(Number(name, 4).HeaderLength(), [](auto& definition) { definition.scale = 2; });
}

Field
Synonym(const Field& address)
{
    return Changed(address, [](auto& definition) { definition.shift = 0; });
}

Layout
FlatPart(const std::string& name)
{
    Layout part(name);
    part.Edit().isFlat = true;
    return part;
}

Layout
LowBitFirstPart(const std::string& name)
{
    Layout part = FlatPart(name);
    part.Edit().isLowBitFirst = true;
    return part;
}

detail::CaseDefinition&
AddCase(Layout& layout, const std::string& name, std::vector<detail::CaseRequirement> requirements)
{
    detail::CaseDefinition& added = layout.Edit().cases.emplace_back();
    added.name = name;
    added.requirements = std::move(requirements);
    return added;
}

std::vector<uint64_t>
ListRange(uint64_t first, uint64_t last)
{
    std::vector<uint64_t> numbers(last - first + 1);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

Layout
OptionalLayer(const std::string& name, const std::string& title)
{
    Layout layer(name);
    layer.Edit().isOptional = true;
    return layer.Title(title);
}

Layout
RoutePart(const std::string& name, const Field& address)
{
    Layout part = FlatPart(name);
    part.Edit().isOrdered = true;
    return part.Add(address);
}

void
SetFilling(Layout& layout, detail::Filling filling)
{
    layout.Edit().cases.back().filling = filling;
}

FieldValue
GetLinkLocal(const Endpoint& endpoint)
{
    return ToValue(endpoint.ipv6->IsLinkLocal()
                       ? *endpoint.ipv6
                       : Ipv6Address::MakeAutoconfiguredLinkLocalAddress(endpoint.mac));
}

void
RegisterBuiltinLayouts(LayoutRegistry& registry)
{
    for (auto make : {MakeLinkLayouts,
                      MakeIpLayouts,
                      MakeIcmpLayouts,
                      MakeTransportLayouts,
                      MakeDhcpLayouts,
                      MakeRoutingLayouts,
                      MakeMldLayouts,
                      MakeDsrLayouts,
                      MakeTagLayouts,
                      MakePppLayouts,
                      MakeWlanLayouts,
                      MakeWpanLayouts})
    {
        for (Layout& layout : make())
        {
            layout.Edit().isBuiltin = true;
            registry.Add(layout.GetDefinition());
        }
    }
    registry.AddTunnel("ip", 4);
    registry.AddTunnel("ipv6", 41);
}

} // namespace ns3::nsunit::wire
