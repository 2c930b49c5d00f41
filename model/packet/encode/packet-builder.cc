// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/packet-builder.h"

#include "model/base/containers.h"
#include "model/packet/layout/layer-nesting.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

/** The first of the protocol numbers that are set aside for experiments (RFC 3692). */
constexpr uint64_t EXPERIMENTAL = 253;

/** A value of the switch's field that selects the variant. */
uint64_t
GetSelectorValue(const CompiledLayout& layout, const Variant& variant)
{
    const uint64_t usual = layout.selector->defaultValue.number;
    const bool isUsual = &layout.GetVariantOf(usual) == &variant;
    if (isUsual || !variant.values.empty())
    {
        return isUsual ? usual : variant.values[0];
    }
    uint64_t value = EXPERIMENTAL;
    while (&layout.GetVariantOf(Wrap(*layout.selector, value)) != &variant && value < UINT16_MAX)
    {
        ++value;
    }
    return Wrap(*layout.selector, value);
}

FieldValue
GetAddress(const Endpoint& end, const CompiledField& field)
{
    if (field.kind == FieldKind::IPV4 || field.kind == FieldKind::IPV6)
    {
        return field.kind == FieldKind::IPV4 ? ToValue(*end.ipv4) : ToValue(*end.ipv6);
    }
    if (field.kind == FieldKind::MAC)
    {
        return ToValue(end.mac);
    }
    uint8_t bytes[Address::MAX_SIZE];
    const uint32_t size =
        (end.linkAddress.IsInvalid() ? Address(end.mac) : end.linkAddress).CopyTo(bytes);
    return ToValue(Wrap(field, ReadInteger(bytes, size)));
}

void
AddDefaultAddresses(Endpoint& endpoint, const Endpoint& placeholders)
{
    endpoint.ipv4 = endpoint.ipv4 ? endpoint.ipv4 : placeholders.ipv4;
    endpoint.ipv6 = endpoint.ipv6 ? endpoint.ipv6 : placeholders.ipv6;
}

/** Replaces the address by the last of the builder's source route, if it has one. */
void
FindRouteEnd(const LayerBuilder& builder, const FieldValue*& address)
{
    if (const CompiledField* field = builder.GetVariant().Get(Role::ROUTE_ADDRESS);
        field && (field->kind == FieldKind::IPV6) == !address->bytes.empty())
    {
        address = &builder.Get(*field);
    }
    for (const LayerBuilder& part : builder.parts)
    {
        FindRouteEnd(part, address);
    }
}

} // namespace

FieldValue
Evaluate(const FieldTerm& term, const Variables& variables)
{
    FieldValue value = term.low->constant;
    for (const FieldExpression::Variable& variable : term.low->variables)
    {
        Accumulate(*term.field, value, variable, variables.GetValue(variable.name));
    }
    return value;
}

LayerBuilder::LayerBuilder(const CompiledLayout& layout, VariantSet variants)
    : m_layout(&layout),
      m_variants(variants),
      m_values(layout.fields.size())
{
    ChooseVariant();
}

LayerBuilder::LayerBuilder(const HeaderTerm& term, const Variables& variables)
    : m_layout(term.layout),
      m_variants(term.variants),
      m_values(term.layout->fields.size())
{
    const bool keepsWritten = m_layout->HasRequirements();
    for (const FieldTerm& field : term.fields)
    {
        if (keepsWritten)
        {
            m_written.emplace_back(field.field, Evaluate(field, variables));
        }
        else if (!field.field->IsView())
        {
            m_values[field.field->index] = Evaluate(field, variables);
        }
    }
    ChooseVariant();
    for (const FieldTerm& field : term.fields)
    {
        if (field.field->IsView() && !keepsWritten)
        {
            Set(*field.field, Evaluate(field, variables));
        }
    }
    for (const HeaderTerm& part : term.parts)
    {
        if (part.layout != m_variant->part)
        {
            throw Error("this " + m_layout->GetName() + " cannot have " + part.text + "; set " +
                        m_layout->selector->name + " to a number or a name");
        }
        if (part.isAbsent)
        {
            absentParts |= part.variants;
            continue;
        }
        parts.emplace_back(part, variables);
    }
}

void
LayerBuilder::ChooseVariant()
{
    if (m_layout->HasRequirements())
    {
        if (!ChooseByRequirements())
        {
            throw Error("no " + m_layout->GetName() + " frame has all these fields and values");
        }
        return;
    }
    const CompiledField* selector = m_layout->selector;
    m_variant = selector ? &m_layout->GetVariantOf(Get(*selector).number) : &m_layout->variants[0];
    if (!selector)
    {
        return;
    }
    const bool isAllowed = (m_variants & m_variant->GetBit()) != 0;
    if (IsSet(*selector))
    {
        if (!isAllowed)
        {
            throw Error("with " + selector->name + "=" + FormatValue(*selector, Get(*selector)) +
                        ", " + m_layout->GetName() + " does not have all the fields that are set");
        }
        m_variants = m_variant->GetBit();
        m_isSelectorWritten = true;
        return;
    }
    if (!isAllowed || selector->defaultText.empty())
    {
        m_variant = &m_layout->GetFirstVariant(m_variants);
    }
    Set(*selector, ToValue(GetSelectorValue(*m_layout, *m_variant)));
}

bool
LayerBuilder::ChooseByRequirements()
{
    const Variant* chosen = ChooseVariantFor(*m_layout, m_variants, m_written);
    if (!chosen)
    {
        return false;
    }
    if (std::exchange(m_variant, chosen) != nullptr)
    {
        std::fill(m_values.begin(), m_values.end(), std::nullopt);
    }
    for (const bool isView : {false, true})
    {
        for (const auto& [field, value] : m_written)
        {
            if (field->IsView() == isView)
            {
                Set(*field, value);
            }
        }
    }
    for (const Requirement& requirement : chosen->requirements)
    {
        Set(*requirement.field, ToValue(*ChooseValue(*chosen, requirement, m_written)));
    }
    return true;
}

void
LayerBuilder::ChooseBy(std::string_view name, uint64_t value)
{
    const CompiledField* whole = m_layout->Find(name);
    const auto hasItsBits = [&](const auto& written) {
        const CompiledField* field = written.first;
        return field == whole ||
               (field->IsView() && field->positions[m_variant->index].parent == whole->index);
    };
    if (Get(*whole).number == value || AnyOf(m_written, hasItsBits))
    {
        return;
    }
    const VariantSet before = m_variants;
    m_variants &= whole->variants;
    m_written.emplace_back(whole, ToValue(value));
    if (!ChooseByRequirements())
    {
        m_written.pop_back();
        m_variants = before;
    }
}

void
LayerBuilder::DropBody()
{
    const VariantSet before = m_variants;
    // The fields that chose the variant with the body go on choosing the kind of frame.
    const CompiledField& kind = *m_variant->requirements[0].field;
    m_written.emplace_back(&kind, Get(kind));
    for (const Variant& variant : m_layout->variants)
    {
        m_variants &= variant.hasBody ? ~variant.GetBit() : m_variants;
    }
    if (!ChooseByRequirements())
    {
        m_variants = before;
    }
}

void
LayerBuilder::Prefer(std::string_view name)
{
    for (const Variant& variant : m_layout->variants)
    {
        if (variant.name == name && (m_variants & variant.GetBit()) != 0 && &variant != m_variant)
        {
            m_variant = &variant;
            Set(*m_layout->selector, ToValue(GetSelectorValue(*m_layout, variant)));
        }
    }
}

void
LayerBuilder::SelectIfUnwritten(uint64_t value)
{
    if (!m_isSelectorWritten)
    {
        m_variant = &m_layout->GetVariantOf(value);
        Set(*m_layout->selector, ToValue(value));
    }
}

void
LayerBuilder::Set(const CompiledField& field, const FieldValue& value)
{
    m_values[field.index] = value;
    if (field.IsView())
    {
        const CompiledField& parent = m_layout->fields[field.positions[m_variant->index].parent];
        FieldValue whole = Get(parent);
        whole.number =
            (whole.number & ~(GetMask(field.bits) << *field.shift)) | value.number << *field.shift;
        m_values[parent.index] = whole;
    }
}

bool
LayerBuilder::IsSet(std::string_view field) const
{
    return IsSet(*m_layout->Find(field));
}

const FieldValue&
LayerBuilder::Get(const CompiledField& field) const
{
    return IsSet(field) ? *m_values[field.index] : field.defaultValue;
}

const FieldValue&
LayerBuilder::Get(std::string_view field) const
{
    return Get(*m_layout->Find(field));
}

void
LayerBuilder::SetIfUnset(const CompiledField& field, const FieldValue& value)
{
    if (!IsSet(field))
    {
        Set(field, value);
    }
}

void
LayerBuilder::SetIfUnset(std::string_view field, const FieldValue& value)
{
    SetIfUnset(*m_layout->Find(field), value);
}

void
LayerBuilder::SetIfUnset(std::string_view field, uint64_t number)
{
    SetIfUnset(field, ToValue(number));
}

PacketBuilder::PacketBuilder(const Conversation& conversation)
    : peer(conversation.GetPeer()),
      model(conversation.GetModel()),
      m_flows(conversation.GetFlows())
{
    static const Endpoint placeholders[] = {detail::GetPlaceholders(1), detail::GetPlaceholders(2)};
    AddDefaultAddresses(model, placeholders[0]);
    AddDefaultAddresses(peer, placeholders[1]);
}

void
PacketBuilder::Complete()
{
    for (size_t index = layers.size(); index-- > 0;)
    {
        LayerBuilder& layer = layers[index];
        if (layer.GetVariant().hasBody && index + 1 < layers.size())
        {
            layer.DropBody();
        }
        const CompiledField* next = layer.GetVariant().Get(Role::NEXT_PROTOCOL);
        if (const auto number = next ? GetInnerNumber(index) : std::nullopt)
        {
            layer.SetIfUnset(*next, ToValue(*number));
        }
        if (const auto complete = layer.GetLayout().definition.complete)
        {
            complete(*this, index);
        }
        FillAddresses(layer, IsQuoted(index));
    }
}

void
PacketBuilder::FillAddresses(LayerBuilder& builder, bool isQuoted) const
{
    for (const CompiledField* field : builder.GetVariant().fields)
    {
        if (field->defaultAddress != DefaultAddress::NONE && !builder.IsSet(*field))
        {
            const Endpoint& end =
                (field->defaultAddress == DefaultAddress::PEER) != isQuoted ? peer : model;
            builder.SetIfUnset(*field, GetAddress(end, *field));
        }
    }
    for (LayerBuilder& part : builder.parts)
    {
        FillAddresses(part, isQuoted);
    }
}

LayerBuilder*
PacketBuilder::FindOuter(size_t index, std::string_view name)
{
    while (index-- > 0)
    {
        if (layers[index].GetLayout().GetName() == name)
        {
            return &layers[index];
        }
    }
    return nullptr;
}

std::optional<uint64_t>
PacketBuilder::GetInnerNumber(size_t index) const
{
    if (index + 1 == layers.size())
    {
        return std::nullopt;
    }
    const CompiledLayout& inner = layers[index + 1].GetLayout();
    const Encapsulation* own = inner.FindEncapsulation(layers[index].GetLayout());
    if (const auto passed = inner.canBeShim ? GetNumberAfterShims(index) : std::nullopt)
    {
        const auto hasIt = [&](const Encapsulation& one) { return one.number == passed; };
        if (!own || !own->number || AnyOf(inner.outerLayers, hasIt))
        {
            return passed;
        }
    }
    return own && !own->IsByLength() ? own->number : std::nullopt;
}

std::optional<uint64_t>
PacketBuilder::GetNumberAfterShims(size_t index) const
{
    for (size_t i = index + 1; i + 1 < layers.size() && layers[i].GetLayout().canBeShim; ++i)
    {
        if (const CompiledLayout& next = layers[i + 1].GetLayout();
            FollowsShim(layers[i].GetLayout(), next))
        {
            const Encapsulation* encapsulation = next.FindEncapsulation(layers[index].GetLayout());
            return encapsulation ? encapsulation->number : std::nullopt;
        }
    }
    return std::nullopt;
}

detail::HostPair
PacketBuilder::GetHosts(size_t index)
{
    for (size_t i = index; i-- > 0;)
    {
        if (layers[i].GetVariant().Get(Role::SOURCE_ADDRESS))
        {
            FillAddresses(layers[i], IsQuoted(i));
            break;
        }
    }
    const auto [source, destination] = GetEndAddresses(layers, index);
    if (!source)
    {
        return {};
    }
    if (!source->bytes.empty())
    {
        return {reinterpret_cast<const uint8_t*>(source->bytes.data()),
                reinterpret_cast<const uint8_t*>(destination->bytes.data()),
                source->bytes.size(),
                peer,
                model};
    }
    uint8_t bytes[8];
    WriteInteger(bytes, sizeof bytes, source->number << 32 | destination->number);
    return {bytes, bytes + 4, 4, peer, model};
}

bool
PacketBuilder::IsQuoted(size_t index) const
{
    return std::any_of(layers.begin(), layers.begin() + index, [](const LayerBuilder& layer) {
        return layer.GetVariant().quotes;
    });
}

std::optional<detail::PortPair>
PacketBuilder::UseDatagram()
{
    usesDatagram = true;
    return m_flows.datagram;
}

const std::vector<detail::TcpConnection>&
PacketBuilder::UseConnections()
{
    usesConnections = true;
    return m_flows.connections;
}

const detail::LinkState&
PacketBuilder::UseLink()
{
    usesConnections = true;
    return m_flows.link;
}

const detail::LinkState&
PacketBuilder::GetLink() const
{
    return m_flows.link;
}

std::pair<const FieldValue*, const FieldValue*>
GetEndAddresses(const std::vector<LayerBuilder>& layers, size_t index)
{
    for (size_t ip = index; ip-- > 0;)
    {
        const CompiledField* source = layers[ip].GetVariant().Get(Role::SOURCE_ADDRESS);
        if (!source)
        {
            continue;
        }
        const FieldValue* destination = &layers[ip].Get(*(source + 1));
        for (size_t i = ip + 1; i < index; ++i)
        {
            const LayerBuilder& layer = layers[i];
            const CompiledField* left = layer.GetVariant().Get(Role::SEGMENTS_LEFT);
            if (layer.GetLayout().definition.hasRoute &&
                !(left && layer.IsSet(*left) && layer.Get(*left).number == 0))
            {
                FindRouteEnd(layer, destination);
            }
        }
        return {&layers[ip].Get(*source), destination};
    }
    return {};
}

} // namespace ns3::nsunit::wire
