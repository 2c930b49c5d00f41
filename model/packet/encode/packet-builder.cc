// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/encode/packet-builder.h"

#include <algorithm>

namespace ns3::nsunit::wire
{

namespace
{

/** The first of the protocol numbers that are set aside for experiments (RFC 3692). */
constexpr uint64_t EXPERIMENTAL = 253;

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
AddDefaultAddresses(Endpoint& endpoint, uint32_t host)
{
    if (!endpoint.ipv4)
    {
        endpoint.ipv4 = Ipv4Address(0x0a000000 + host);
    }
    if (!endpoint.ipv6)
    {
        const uint8_t bytes[16] =
            {0x20, 0x01, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, static_cast<uint8_t>(host)};
        endpoint.ipv6 = Ipv6Address::Deserialize(bytes);
    }
}

} // namespace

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
    for (const FieldTerm& field : term.fields)
    {
        if (!field.field->IsView())
        {
            m_values[field.field->index] = Evaluate(field, variables);
        }
    }
    ChooseVariant();
    for (const FieldTerm& field : term.fields)
    {
        if (field.field->IsView())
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
        return;
    }
    if (!isAllowed || selector->defaultText.empty())
    {
        m_variant = &m_layout->GetFirstVariant(m_variants);
    }
    Set(*selector, ToValue(GetSelectorValue(*m_layout, *m_variant)));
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
    AddDefaultAddresses(peer, 2);
    AddDefaultAddresses(model, 1);
}

void
PacketBuilder::Complete()
{
    for (size_t index = layers.size(); index-- > 0;)
    {
        LayerBuilder& layer = layers[index];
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
    const Encapsulation* encapsulation =
        index + 1 < layers.size()
            ? layers[index + 1].GetLayout().FindEncapsulation(layers[index].GetLayout())
            : nullptr;
    return encapsulation ? encapsulation->number : std::nullopt;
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

} // namespace ns3::nsunit::wire
