// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-layout.h"

#include "model/packet/layout/layout-registry.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit
{

namespace
{

using detail::FieldDefinition;
using detail::FieldKind;
using wire::Role;

Field
MakeString(const std::string& name, FieldKind kind, uint32_t size)
{
    if (size > UINT16_MAX)
    {
        throw Error("field '" + name + "' has more than 65535 bytes");
    }
    return Field(FieldDefinition{name, kind, size * 8});
}

void
SetRole(FieldDefinition& definition, Role role, uint32_t unit = 1, uint32_t bias = 0)
{
    if (definition.role != Role::PLAIN && definition.role != role)
    {
        throw Error("field '" + definition.name + "' can be constant or computed in one way only");
    }
    definition.role = role;
    definition.unit = unit;
    definition.bias = bias;
}

/** Copies the definition if another object shares it, so that it can be changed. */
template <class Definition>
Definition&
Unshare(std::shared_ptr<Definition>& definition)
{
    if (definition.use_count() > 1)
    {
        definition = std::make_shared<Definition>(*definition);
    }
    return *definition;
}

} // namespace

Field::Field(const FieldDefinition& definition)
    : m_definition(std::make_shared<FieldDefinition>(definition))
{
}

const FieldDefinition&
Field::GetDefinition() const
{
    return *m_definition;
}

FieldDefinition&
Field::Edit()
{
    return Unshare(m_definition);
}

Field
Field::Unsigned(const std::string& name, uint32_t bits)
{
    return Field(FieldDefinition{name, FieldKind::UNSIGNED, bits});
}

Field
Field::Signed(const std::string& name, uint32_t bits)
{
    return Field(FieldDefinition{name, FieldKind::SIGNED, bits});
}

Field
Field::Ipv4(const std::string& name)
{
    return Field(FieldDefinition{name, FieldKind::IPV4, 32});
}

Field
Field::Ipv6(const std::string& name)
{
    return Field(FieldDefinition{name, FieldKind::IPV6, 128});
}

Field
Field::Mac(const std::string& name)
{
    return Field(FieldDefinition{name, FieldKind::MAC, 48});
}

Field
Field::Bytes(const std::string& name, uint32_t size)
{
    return MakeString(name, FieldKind::BYTES, size);
}

Field
Field::Text(const std::string& name, uint32_t size)
{
    return MakeString(name, FieldKind::TEXT, size);
}

Field
Field::Bits(const std::string& name, uint32_t shift, uint32_t bits)
{
    Field field = Unsigned(name, bits);
    field.Edit().shift = shift;
    return field;
}

Field&
Field::Default(uint64_t number)
{
    return Default(m_definition->kind == FieldKind::SIGNED
                       ? std::to_string(static_cast<int64_t>(number))
                       : std::to_string(number));
}

Field&
Field::Default(const std::string& text)
{
    Edit().defaultText = text;
    return *this;
}

Field&
Field::Constant(uint64_t number)
{
    SetRole(Edit(), Role::CONSTANT);
    return Default(number);
}

Field&
Field::Values(Names names)
{
    Edit().names = std::move(names);
    Edit().areFlags = false;
    return *this;
}

Field&
Field::Flags(Names names)
{
    Values(std::move(names)).Edit().areFlags = true;
    return *this;
}

Field&
Field::Order(ByteOrder order)
{
    Edit().order = order;
    return *this;
}

Field&
Field::HeaderLength(uint32_t unit, uint32_t bias)
{
    SetRole(Edit(), Role::HEADER_LENGTH, unit, bias);
    return *this;
}

Field&
Field::TotalLength(uint32_t unit, uint32_t bias)
{
    SetRole(Edit(), Role::TOTAL_LENGTH, unit, bias);
    return *this;
}

Field&
Field::PayloadLength(uint32_t unit, uint32_t bias)
{
    SetRole(Edit(), Role::PAYLOAD_LENGTH, unit, bias);
    return *this;
}

Field&
Field::Count()
{
    SetRole(Edit(), Role::COUNT);
    return *this;
}

Field&
Field::NextProtocol()
{
    SetRole(Edit(), Role::NEXT_PROTOCOL);
    return *this;
}

Field&
Field::NextProtocolOf(const std::string& layer)
{
    if (layer != "ip" && layer != "eth")
    {
        throw Error("field '" + m_definition->name +
                    "' can hold the numbers of 'ip' or of 'eth', not of '" + layer + "'");
    }
    NextProtocol().Edit().numbers = layer;
    return *this;
}

Field&
Field::Checksum()
{
    SetRole(Edit(), Role::CHECKSUM);
    Edit().isHex = true;
    return Order(ByteOrder::BIG);
}

Layout::Layout(const std::string& name, ByteOrder order)
    : m_definition(
          std::make_shared<detail::LayoutDefinition>(detail::LayoutDefinition{name, order}))
{
}

const detail::LayoutDefinition&
Layout::GetDefinition() const
{
    return *m_definition;
}

detail::LayoutDefinition&
Layout::Edit()
{
    return Unshare(m_definition);
}

Layout&
Layout::Title(const std::string& title)
{
    Edit().title = title;
    return *this;
}

Layout&
Layout::On(const std::string& outer, std::optional<uint64_t> number)
{
    Edit().outerLayers.emplace_back(outer, number);
    return *this;
}

Layout&
Layout::OnLink(LinkType link)
{
    Edit().link = link;
    return *this;
}

Layout&
Layout::Carries(const std::string& inner, uint64_t number)
{
    Edit().carried.emplace_back(inner, number);
    return *this;
}

Layout&
Layout::Add(const Field& field)
{
    detail::LayoutDefinition& definition = Edit();
    if (definition.cases.empty() ? definition.part : definition.cases.back().part)
    {
        throw Error("layout '" + definition.name + "': field '" + field.GetDefinition().name +
                    "' follows the repeated part, which must come last");
    }
    (definition.cases.empty() ? definition.fields : definition.cases.back().fields)
        .push_back(field.GetDefinition());
    return *this;
}

Layout&
Layout::Switch(const std::string& field)
{
    if (!m_definition->selector.empty() || m_definition->part)
    {
        throw Error("layout '" + m_definition->name +
                    "': there can be one switch, with any repeated parts inside its cases");
    }
    Edit().selector = field;
    return *this;
}

Layout&
Layout::Case(const std::string& name, std::vector<uint64_t> values)
{
    if (m_definition->selector.empty())
    {
        throw Error("layout '" + m_definition->name + "': case '" + name +
                    "' has no switch before it");
    }
    Edit().cases.push_back({name, std::move(values)});
    return *this;
}

Layout&
Layout::Repeat(const Layout& part)
{
    std::shared_ptr<const detail::LayoutDefinition> partDefinition = part.m_definition;
    detail::LayoutDefinition& definition = Edit();
    auto& slot = definition.cases.empty() ? definition.part : definition.cases.back().part;
    if (slot || (definition.cases.empty() && !definition.selector.empty()))
    {
        throw Error("layout '" + definition.name +
                    "': a header or a case ends with one repeated part at most");
    }
    slot = partDefinition;
    return *this;
}

void
Layout::Register() const
{
    wire::LayoutRegistry::Get().Add(*m_definition);
}

LayoutScope::LayoutScope()
    : m_count(wire::LayoutRegistry::Get().GetLayers().size())
{
}

LayoutScope::~LayoutScope()
{
    wire::LayoutRegistry::Get().Truncate(m_count);
}

} // namespace ns3::nsunit
