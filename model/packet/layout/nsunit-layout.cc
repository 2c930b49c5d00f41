// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-registry.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit
{

namespace
{

using detail::FieldKind;
using detail::FieldPlan;
using wire::Role;

Field
MakeString(const std::string& name, FieldKind kind, uint32_t size)
{
    if (size > UINT16_MAX)
    {
        throw Error("field '" + name + "' has more than 65535 bytes");
    }
    return Field(FieldPlan{name, kind, size * 8});
}

void
SetRole(FieldPlan& plan, Role role, uint32_t unit = 1, uint32_t bias = 0)
{
    if (plan.role != Role::PLAIN && plan.role != role)
    {
        throw Error("field '" + plan.name + "' can be constant or computed in one way only");
    }
    plan.role = role;
    plan.unit = unit;
    plan.bias = bias;
}

template <class Plan>
Plan&
Unshare(std::shared_ptr<Plan>& plan)
{
    if (plan.use_count() > 1)
    {
        plan = std::make_shared<Plan>(*plan);
    }
    return *plan;
}

} // namespace

Field::Field(const FieldPlan& plan)
    : m_plan(std::make_shared<FieldPlan>(plan))
{
}

const FieldPlan&
Field::GetPlan() const
{
    return *m_plan;
}

FieldPlan&
Field::Edit()
{
    return Unshare(m_plan);
}

Field
Field::Unsigned(const std::string& name, uint32_t bits)
{
    return Field(FieldPlan{name, FieldKind::UNSIGNED, bits});
}

Field
Field::Signed(const std::string& name, uint32_t bits)
{
    return Field(FieldPlan{name, FieldKind::SIGNED, bits});
}

Field
Field::Ipv4(const std::string& name)
{
    return Field(FieldPlan{name, FieldKind::IPV4, 32});
}

Field
Field::Ipv6(const std::string& name)
{
    return Field(FieldPlan{name, FieldKind::IPV6, 128});
}

Field
Field::Mac(const std::string& name)
{
    return Field(FieldPlan{name, FieldKind::MAC, 48});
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
    return Default(m_plan->kind == FieldKind::SIGNED ? std::to_string(static_cast<int64_t>(number))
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
Field::Checksum()
{
    SetRole(Edit(), Role::CHECKSUM);
    Edit().isHex = true;
    return Order(ByteOrder::BIG);
}

Layout::Layout(const std::string& name, ByteOrder order)
    : m_plan(std::make_shared<detail::LayoutPlan>(detail::LayoutPlan{name, order}))
{
}

const detail::LayoutPlan&
Layout::GetPlan() const
{
    return *m_plan;
}

detail::LayoutPlan&
Layout::Edit()
{
    return Unshare(m_plan);
}

Layout&
Layout::Title(const std::string& title)
{
    Edit().title = title;
    return *this;
}

Layout&
Layout::On(const std::string& carrier, std::optional<uint64_t> number)
{
    Edit().carriers.emplace_back(carrier, number);
    return *this;
}

Layout&
Layout::Add(const Field& field)
{
    detail::LayoutPlan& plan = Edit();
    if (plan.cases.empty() ? plan.part : plan.cases.back().part)
    {
        throw Error("layout '" + plan.name + "': field '" + field.GetPlan().name +
                    "' follows the repeated part, which must come last");
    }
    (plan.cases.empty() ? plan.fields : plan.cases.back().fields).push_back(field.GetPlan());
    return *this;
}

Layout&
Layout::Switch(const std::string& field)
{
    if (!m_plan->selector.empty() || m_plan->part)
    {
        throw Error("layout '" + m_plan->name +
                    "': there can be one switch, with any repeated parts inside its cases");
    }
    Edit().selector = field;
    return *this;
}

Layout&
Layout::Case(const std::string& name, std::vector<uint64_t> values)
{
    if (m_plan->selector.empty())
    {
        throw Error("layout '" + m_plan->name + "': case '" + name + "' has no switch before it");
    }
    Edit().cases.push_back({name, std::move(values)});
    return *this;
}

Layout&
Layout::Repeat(const Layout& part)
{
    std::shared_ptr<const detail::LayoutPlan> partPlan = part.m_plan;
    detail::LayoutPlan& plan = Edit();
    auto& slot = plan.cases.empty() ? plan.part : plan.cases.back().part;
    if (slot || (plan.cases.empty() && !plan.selector.empty()))
    {
        throw Error("layout '" + plan.name +
                    "': a header or a case ends with one repeated part at most");
    }
    slot = partPlan;
    return *this;
}

void
Layout::Register() const
{
    wire::Registry::Get().Add(*m_plan);
}

LayoutScope::LayoutScope()
    : m_count(wire::Registry::Get().GetLayers().size())
{
}

LayoutScope::~LayoutScope()
{
    wire::Registry::Get().Truncate(m_count);
}

} // namespace ns3::nsunit
