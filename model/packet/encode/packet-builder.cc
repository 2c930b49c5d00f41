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
    for (const Formula::Variable& variable : term.low->variables)
    {
        Accumulate(*term.field, value, variable, variables.GetValue(variable.name));
    }
    return value;
}

/** A value of the selector that leads to the form. */
uint64_t
GetSelectorValue(const CompiledLayout& layout, const Form& form)
{
    const uint64_t usual = layout.selector->defaultValue.number;
    if (&layout.GetFormOf(usual) == &form || !form.values.empty())
    {
        return &layout.GetFormOf(usual) == &form ? usual : form.values[0];
    }
    uint64_t value = EXPERIMENTAL;
    while (&layout.GetFormOf(Wrap(*layout.selector, value)) != &form && value < UINT16_MAX)
    {
        ++value;
    }
    return Wrap(*layout.selector, value);
}

void
AddStandIns(Endpoint& endpoint, uint32_t host)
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

Draft::Draft(const CompiledLayout& layout, FormSet forms)
    : m_layout(&layout),
      m_forms(forms),
      m_values(layout.fields.size())
{
    ChooseForm();
}

Draft::Draft(const RecordTerm& term, const Variables& variables)
    : m_layout(term.layout),
      m_forms(term.forms),
      m_values(term.layout->fields.size())
{
    for (const FieldTerm& field : term.fields)
    {
        if (!field.field->IsView())
        {
            m_values[field.field->index] = Evaluate(field, variables);
        }
    }
    ChooseForm();
    for (const FieldTerm& field : term.fields)
    {
        if (field.field->IsView())
        {
            Set(*field.field, Evaluate(field, variables));
        }
    }
    for (const RecordTerm& part : term.parts)
    {
        if (part.layout != m_form->part)
        {
            throw Error("this " + m_layout->GetName() + " cannot have " + part.text + "; set " +
                        m_layout->selector->name + " to a number or a name");
        }
        if (part.isAbsent)
        {
            m_refusedParts |= part.forms;
            continue;
        }
        m_parts.emplace_back(part, variables);
    }
}

void
Draft::ChooseForm()
{
    const CompiledField* selector = m_layout->selector;
    m_form = selector ? &m_layout->GetFormOf(Get(*selector).number) : &m_layout->forms[0];
    const bool isAllowed = (m_forms & m_form->GetBit()) != 0;
    if (!selector)
    {
        return;
    }
    if (IsSet(*selector))
    {
        if (!isAllowed)
        {
            throw Error("with " + selector->name + "=" + FormatValue(*selector, Get(*selector)) +
                        ", " + m_layout->GetName() + " does not have all the fields that are set");
        }
        m_forms = m_form->GetBit();
        return;
    }
    if (!isAllowed || selector->defaultText.empty())
    {
        m_form = &m_layout->GetFirstForm(m_forms);
    }
    Set(*selector, ToValue(GetSelectorValue(*m_layout, *m_form)));
}

void
Draft::Prefer(std::string_view name)
{
    for (const Form& form : m_layout->forms)
    {
        if (form.name == name && (m_forms & form.GetBit()) != 0 && &form != m_form)
        {
            m_form = &form;
            Set(*m_layout->selector, ToValue(GetSelectorValue(*m_layout, form)));
        }
    }
}

void
Draft::Set(const CompiledField& field, const FieldValue& value)
{
    m_values[field.index] = value;
    if (field.IsView())
    {
        const CompiledField& parent = m_layout->fields[field.places[m_form->index].parent];
        FieldValue whole = Get(parent);
        whole.number =
            (whole.number & ~(GetMask(field.bits) << *field.shift)) | value.number << *field.shift;
        m_values[parent.index] = whole;
    }
}

bool
Draft::IsSet(std::string_view field) const
{
    return IsSet(*m_layout->Find(field));
}

const FieldValue&
Draft::Get(const CompiledField& field) const
{
    return IsSet(field) ? *m_values[field.index] : field.defaultValue;
}

const FieldValue&
Draft::Get(std::string_view field) const
{
    return Get(*m_layout->Find(field));
}

void
Draft::Suggest(const CompiledField& field, const FieldValue& value)
{
    if (!IsSet(field))
    {
        Set(field, value);
    }
}

void
Draft::Suggest(std::string_view field, const FieldValue& value)
{
    Suggest(*m_layout->Find(field), value);
}

void
Draft::Suggest(std::string_view field, uint64_t number)
{
    Suggest(field, ToValue(number));
}

Stack::Stack(std::vector<Draft> layers, const Conversation& conversation)
    : m_layers(std::move(layers)),
      m_flows(conversation.GetFlows()),
      m_peer(conversation.GetPeer()),
      m_model(conversation.GetModel())
{
    AddStandIns(m_peer, 2);
    AddStandIns(m_model, 1);
}

void
Stack::Complete()
{
    for (size_t index = m_layers.size(); index-- > 0;)
    {
        Draft& layer = m_layers[index];
        const CompiledField* next = layer.GetForm().Get(Role::NEXT_PROTOCOL);
        if (const auto number = next ? GetRiderNumber(index) : std::nullopt)
        {
            layer.Suggest(*next, ToValue(*number));
        }
        if (const auto complete = layer.GetLayout().plan.complete)
        {
            complete(*this, index);
        }
        FillAddresses(layer, IsQuoted(index));
    }
}

void
Stack::FillAddresses(Draft& draft, bool isQuoted) const
{
    for (const CompiledField* field : draft.GetForm().fields)
    {
        if (field->owner != Owner::NOBODY && !draft.IsSet(*field))
        {
            const Endpoint& end = (field->owner == Owner::PEER) != isQuoted ? m_peer : m_model;
            draft.Suggest(*field,
                          field->kind == FieldKind::MAC    ? ToValue(end.mac)
                          : field->kind == FieldKind::IPV4 ? ToValue(*end.ipv4)
                                                           : ToValue(*end.ipv6));
        }
    }
    for (Draft& part : draft.GetParts())
    {
        FillAddresses(part, isQuoted);
    }
}

Draft*
Stack::FindOuter(size_t index, std::string_view name)
{
    while (index-- > 0)
    {
        if (m_layers[index].GetLayout().GetName() == name)
        {
            return &m_layers[index];
        }
    }
    return nullptr;
}

std::optional<uint64_t>
Stack::GetRiderNumber(size_t index) const
{
    const Binding* binding =
        index + 1 < m_layers.size()
            ? m_layers[index + 1].GetLayout().FindBinding(m_layers[index].GetLayout())
            : nullptr;
    return binding ? binding->number : std::nullopt;
}

bool
Stack::IsQuoted(size_t index) const
{
    return std::any_of(m_layers.begin(), m_layers.begin() + index, [](const Draft& layer) {
        return layer.GetForm().quotes;
    });
}

const detail::Flows&
Stack::AskDatagram()
{
    m_hasAskedDatagram = true;
    return m_flows;
}

const detail::Flows&
Stack::AskConnections()
{
    m_hasAskedConnections = true;
    return m_flows;
}

} // namespace ns3::nsunit::wire
