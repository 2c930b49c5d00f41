// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-validator.h"

#include "model/packet/layout/field-value.h"
#include "model/packet/notation/notation-tree.h"

#include "ns3/nsunit-error.h"

#include <set>

namespace ns3::nsunit::wire
{

namespace
{

using detail::FieldPlan;
using detail::LayoutPlan;

constexpr size_t MAX_CASES = 63;
constexpr size_t MAX_FIELDS = 1024;

void
Require(bool condition, const char* subject, const std::string& name, const char* cause)
{
    if (!condition)
    {
        throw PlanError(subject + (" '" + name + "' ") + cause, subject + (" " + name));
    }
}

void
CheckName(const char* subject, const std::string& name)
{
    Require(IsNotationName(name),
            subject,
            name,
            "needs a name of letters, digits, '_' and '.', with no digit first");
}

void
CheckRole(const FieldPlan& field, bool isPart)
{
    auto require = [&](bool condition, const char* cause) {
        Require(condition, "field", field.name, cause);
    };
    if (field.role == Role::CONSTANT)
    {
        require(field.kind <= FieldKind::SIGNED, "is constant, so it must be a number");
    }
    if (field.role < Role::NEXT_PROTOCOL || field.role > Role::CHECKSUM)
    {
        return;
    }
    require(field.kind == FieldKind::UNSIGNED && field.bits <= 32 && !field.shift,
            "is computed, so it must be an unsigned field of at most 32 bits");
    require(field.role != Role::CHECKSUM || field.bits == 16, "is a checksum, so it has 16 bits");
    require(field.unit >= 1 && field.unit <= UINT16_MAX && field.bias <= UINT16_MAX,
            "needs a unit from 1 to 65535 and a bias of at most 65535");
    require(field.role == Role::NEXT_PROTOCOL || field.defaultText.empty(),
            "is computed, so it has no default");
    require(!isPart || field.role == Role::HEADER_LENGTH || field.role == Role::COUNT,
            "is in a repeated part, which computes only its own header length and count");
}

void
CheckField(const FieldPlan& field, bool isPart)
{
    auto require = [&](bool condition, const char* cause) {
        Require(condition, "field", field.name, cause);
    };
    CheckName("field", field.name);
    const bool isInteger = field.kind <= FieldKind::SIGNED;
    require(!isInteger || (field.bits >= 1 && field.bits <= 64), "needs 1 to 64 bits");
    require(isInteger || field.names.empty(), "is not a number, so it has no named values");
    require(!field.shift || field.defaultText.empty(),
            "is some bits of another field, which gives it its value");
    std::set<std::string_view> seen;
    for (const auto& [name, value] : field.names)
    {
        CheckName("value", name);
        Require(seen.insert(name).second, "value", name, "is named twice");
        Require(Wrap(field, value) == value, "value", name, "is too wide for its field");
        Require(!field.areFlags || value != 0, "flag", name, "has no bits");
    }
    CheckRole(field, isPart);
}

void
CheckCases(const LayoutPlan& plan)
{
    const FieldPlan* selector = nullptr;
    for (const FieldPlan& field : plan.fields)
    {
        selector = field.name == plan.selector ? &field : selector;
    }
    Require(selector && selector->kind == FieldKind::UNSIGNED && selector->role == Role::PLAIN &&
                !selector->shift,
            "switch",
            plan.selector,
            "must name a plain unsigned field before it");
    Require(!plan.cases.empty() && plan.cases.size() <= MAX_CASES,
            "switch",
            plan.selector,
            "needs 1 to 63 cases");
    std::set<std::string_view> names;
    std::set<uint64_t> values;
    for (const auto& one : plan.cases)
    {
        CheckName("case", one.name);
        Require(names.insert(one.name).second, "case", one.name, "is named twice");
        Require(!one.values.empty() || &one == &plan.cases.back(),
                "case",
                one.name,
                "takes all other values, so it must come last");
        for (uint64_t value : one.values)
        {
            Require(Wrap(*selector, value) == value,
                    "case",
                    one.name,
                    "has a value too wide for the switch");
            Require(values.insert(value).second,
                    "case",
                    one.name,
                    "has a value that is already taken");
        }
    }
}

void
Append(std::string& text, std::initializer_list<uint64_t> numbers)
{
    for (uint64_t number : numbers)
    {
        text.append(std::to_string(number)).push_back(',');
    }
}

void
Append(std::string& text, const std::vector<FieldPlan>& fields, const LayoutPlan* part)
{
    for (const FieldPlan& field : fields)
    {
        text += GetSignature(field);
    }
    text += "{" + (part ? GetSignature(*part) : "") + "}";
}

} // namespace

void
CheckPlan(const LayoutPlan& plan, bool isPart)
{
    CheckName(isPart ? "part" : "layout", plan.name);
    Require(!isPart || plan.carriers.empty(),
            "part",
            plan.name,
            "is repeated, so it rides on nothing");
    Require(!plan.fields.empty() || (plan.part && !isPart),
            isPart ? "part" : "layout",
            plan.name,
            "has no fields");
    size_t count = plan.fields.size();
    for (const FieldPlan& field : plan.fields)
    {
        CheckField(field, isPart);
    }
    for (const auto& one : plan.cases)
    {
        count += one.fields.size();
        for (const FieldPlan& field : one.fields)
        {
            CheckField(field, isPart);
        }
    }
    Require(count <= MAX_FIELDS, "layout", plan.name, "has more than 1024 fields");
    if (!plan.selector.empty())
    {
        CheckCases(plan);
    }
}

std::string
GetSignature(const FieldPlan& plan)
{
    std::string text = plan.name + "(" + QuoteBytes(plan.defaultText);
    Append(text,
           {static_cast<uint64_t>(plan.kind),
            plan.bits,
            static_cast<uint64_t>(plan.role),
            plan.unit,
            plan.bias,
            plan.areFlags,
            plan.shift ? *plan.shift + uint64_t{1} : 0,
            plan.order ? static_cast<uint64_t>(*plan.order) + 1 : 0});
    for (const auto& [name, value] : plan.names)
    {
        text += name + "=";
        Append(text, {value});
    }
    return text + ")";
}

std::string
GetSignature(const LayoutPlan& plan)
{
    std::string text = plan.name + QuoteBytes(plan.title) + plan.selector + ":";
    Append(text, {static_cast<uint64_t>(plan.order)});
    for (const auto& [carrier, number] : plan.carriers)
    {
        text += carrier + "=" + (number ? std::to_string(*number) : "") + ";";
    }
    Append(text, plan.fields, plan.part.get());
    for (const auto& one : plan.cases)
    {
        text += one.name + "=";
        for (uint64_t value : one.values)
        {
            Append(text, {value});
        }
        Append(text, one.fields, one.part.get());
    }
    return text;
}

} // namespace ns3::nsunit::wire
