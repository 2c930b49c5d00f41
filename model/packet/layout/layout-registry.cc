// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-registry.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/layout/layout-compiler.h"
#include "model/packet/layout/layout-validator.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-frame.h"

namespace ns3::nsunit::wire
{

namespace
{

/** Limits that keep the search for the layers between two layers fast. */
constexpr size_t MAX_OUTER_LAYERS = 256;
constexpr size_t MAX_DEPTH = 12;

void
ValidateOuterLayers(const CompiledLayout& layout, size_t depth, size_t& count)
{
    if (depth > MAX_DEPTH || ++count > MAX_OUTER_LAYERS)
    {
        throw Error("too many layers lie beneath it");
    }
    for (const Encapsulation& encapsulation : layout.outerLayers)
    {
        ValidateOuterLayers(*encapsulation.outer, depth + 1, count);
    }
}

/** Throws Error unless the layer can carry another, and can identify it by that number. */
void
ValidateOuterLayer(const CompiledLayout& layer,
                   std::optional<uint64_t> number,
                   bool isForBuiltin = false)
{
    const CompiledLayout& outer = layer.AsOuterLayer();
    const std::string& name = layer.GetName();
    const CompiledField* field = outer.Find(Role::NEXT_PROTOCOL);
    field = field ? field : outer.Find(Role::DESTINATION_PORT);
    field = isForBuiltin && outer.definition.selectsInner ? outer.selector : field;
    if (outer.definition.isFinal)
    {
        throw Error(name + " carries no other layer");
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
}

} // namespace

LayoutRegistry::LayoutRegistry()
{
    RegisterBuiltinLayouts(*this);
}

LayoutRegistry&
LayoutRegistry::Get()
{
    static auto& registry = *new LayoutRegistry;
    return registry;
}

void
LayoutRegistry::Add(const detail::LayoutDefinition& definition)
try
{
    std::vector<const CompiledLayout*> outerLayers;
    for (const auto& [name, number] : definition.outerLayers)
    {
        try
        {
            ValidateOuterLayer(Require(name), number, definition.isBuiltin);
            outerLayers.push_back(&Require(name).AsOuterLayer());
        }
        catch (const Error& error)
        {
            throw LayoutError(error.what(), "on " + name);
        }
    }
    const CompiledLayout& layout = CompileLayout(definition,
                                                 false,
                                                 outerLayers,
                                                 Find(definition.family),
                                                 FindNumberings(definition),
                                                 Find(definition.impliedInner));
    const CompiledLayout* known = Find(definition.name);
    if (known && !known->definition.isOptional)
    {
        if (known != &layout)
        {
            throw Error("a different layout already has this name");
        }
        return;
    }
    if (const auto* other = layout.IsLink() ? FindLink(*definition.link) : nullptr;
        other && !other->definition.isOptional)
    {
        throw Error(other->GetName() + " is already the first layer of this link type");
    }
    size_t count = 0;
    ValidateOuterLayers(layout, 0, count);
    // It may have been registered before, in a scope that has ended.
    layout.innerLayers.clear();
    layout.unnumberedShims.clear();
    for (const auto& [name, number] : definition.carried)
    {
        ValidateOuterLayer(layout, number);
        if (!Require(name).FindEncapsulation(*Find("eth")))
        {
            throw Error("a link can carry only what eth carries directly, and not " + name);
        }
        layout.innerLayers.push_back({&Require(name), &layout, number});
    }
    if (known)
    {
        known->isReplaced = true;
    }
    m_layers.push_back(&layout);
    std::vector<Encapsulation> encapsulations = layout.outerLayers;
    if (encapsulations.empty() && !layout.IsLink() && !layout.variants.front().constants.empty())
    {
        encapsulations.push_back({&layout, Find("eth"), Frame::BARE});
    }
    for (const Encapsulation& encapsulation : encapsulations)
    {
        if (encapsulation.number)
        {
            auto& innerLayers = definition.isOptional ? encapsulation.outer->optionalLayers
                                                      : encapsulation.outer->innerLayers;
            innerLayers.insert(innerLayers.begin(), encapsulation);
        }
        else if (layout.canBeShim && encapsulation.outer->Find(Role::NEXT_PROTOCOL))
        {
            encapsulation.outer->unnumberedShims.push_back(&layout);
        }
    }
}

catch (const Error& error)
{
    const auto* layoutError = dynamic_cast<const LayoutError*>(&error);
    throw LayoutError("layout '" + definition.name + "': " + error.what(),
                      layoutError ? layoutError->element : "");
}

std::vector<const CompiledLayout*>
LayoutRegistry::FindNumberings(const detail::LayoutDefinition& definition) const
{
    std::vector<detail::FieldDefinition> fields = definition.fields;
    for (const detail::CaseDefinition& one : definition.cases)
    {
        Append(fields, one.fields);
    }
    EraseIf(fields, [](const auto& field) { return field.role != Role::NEXT_PROTOCOL; });
    for (const detail::FieldDefinition& field : fields)
    {
        if (field.numbers != fields[0].numbers)
        {
            throw LayoutError("field '" + field.name + "' must hold the same numbers as '" +
                                  fields[0].name + "'",
                              "field " + field.name);
        }
    }
    if (fields.empty() || fields[0].numbers.empty())
    {
        return {};
    }
    return fields[0].numbers == "ip" ? std::vector{Find("ip"), Find("ipv6")}
                                     : std::vector{Find("eth")};
}

void
LayoutRegistry::AddTunnel(std::string_view inner, uint64_t number)
{
    for (const CompiledLayout* outer : {Find("ip"), Find("ipv6")})
    {
        outer->optionalLayers.push_back({Find(inner), outer, number});
    }
}

void
LayoutRegistry::Truncate(size_t count)
{
    while (m_layers.size() > count)
    {
        const CompiledLayout* removed = m_layers.back();
        m_layers.pop_back();
        for (const CompiledLayout* layer : m_layers)
        {
            EraseIf(layer->innerLayers,
                    [removed](const auto& one) { return one.inner == removed; });
            EraseIf(layer->unnumberedShims, [removed](const auto* one) { return one == removed; });
            layer->isReplaced = layer->isReplaced && layer->GetName() != removed->GetName();
        }
    }
}

const std::vector<const CompiledLayout*>&
LayoutRegistry::GetLayers() const
{
    return m_layers;
}

std::vector<std::string>
LayoutRegistry::GetNames() const
{
    std::vector<const CompiledLayout*> layers = m_layers;
    EraseIf(layers, [](const CompiledLayout* layer) { return layer->isReplaced; });
    return Transform(layers, &CompiledLayout::GetName);
}

const CompiledLayout*
LayoutRegistry::Find(std::string_view name) const
{
    const auto* found = FindIf(m_layers, [name](const CompiledLayout* layer) {
        return layer->GetName() == name && !layer->isReplaced;
    });
    return found ? *found : nullptr;
}

const CompiledLayout&
LayoutRegistry::Require(std::string_view name) const
{
    if (const CompiledLayout* layer = Find(name))
    {
        return *layer;
    }
    throw Error("unknown layer '" + std::string(name) + "'" + DidYouMean(name, GetNames()));
}

const CompiledLayout*
LayoutRegistry::FindLink(LinkType link) const
{
    const CompiledLayout* optional = nullptr;
    for (const CompiledLayout* layer : m_layers)
    {
        if (layer->definition.link != link)
        {
            continue;
        }
        if (!layer->definition.isOptional)
        {
            return layer;
        }
        optional = layer;
    }
    return optional;
}

const CompiledLayout&
LayoutRegistry::RequireLink(LinkType link) const
{
    if (const CompiledLayout* layer = FindLink(link))
    {
        return *layer;
    }
    throw Error("link type " + std::to_string(static_cast<int>(link)) +
                " has no first layer: register a Layout with OnLink");
}

const CoreLayers&
GetCoreLayers()
{
    static const CoreLayers layers = [] {
        const LayoutRegistry& all = LayoutRegistry::Get();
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
