// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/layout-validator.h"

#include "model/packet/layout/field-value.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-error.h"

#include <cstdint>
#include <set>
#include <string_view>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

using detail::FieldDefinition;
using detail::LayoutDefinition;

constexpr size_t MAX_CASES = 63;
constexpr size_t MAX_FIELDS = 1024;

void
Require(bool condition, const char* subject, const std::string& name, const char* cause)
{
    if (!condition)
    {
        throw LayoutError(subject + (" '" + name + "' ") + cause, subject + (" " + name));
    }
}

void
ValidateName(const char* subject, const std::string& name)
{
    Require(IsNotationName(name),
            subject,
            name,
            "needs a name of letters, digits, '_' and '.', with no digit first");
}

void
ValidateField(const FieldDefinition& field, bool isPart)
{
    auto require = [&](bool condition, const char* cause) {
        Require(condition, "field", field.name, cause);
    };
    ValidateName("field", field.name);
    const bool isInteger = field.kind <= FieldKind::SIGNED;
    require(!isInteger || (field.bits >= 1 && field.bits <= 64), "needs 1 to 64 bits");
    require(isInteger || field.names.empty(), "is not a number, so it has no named values");
    require(!field.shift || field.defaultText.empty(),
            "is some bits of another field, which gives it its value");
    std::set<std::string_view> seen;
    for (const auto& [name, value] : field.names)
    {
        ValidateName("value", name);
        Require(seen.insert(name).second, "value", name, "is named twice");
        Require(Wrap(field, value) == value, "value", name, "is too wide for its field");
        Require(!field.areFlags || value != 0, "flag", name, "has no bits");
    }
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
ValidateCases(const LayoutDefinition& definition)
{
    const FieldDefinition* selector = nullptr;
    for (const FieldDefinition& field : definition.fields)
    {
        selector = field.name == definition.selector ? &field : selector;
    }
    Require(selector && selector->kind == FieldKind::UNSIGNED && selector->role == Role::PLAIN &&
                !selector->shift,
            "switch",
            definition.selector,
            "must name a plain unsigned field before it");
    Require(!definition.cases.empty() && definition.cases.size() <= MAX_CASES,
            "switch",
            definition.selector,
            "needs 1 to 63 cases");
    std::set<std::string_view> names;
    std::set<uint64_t> values;
    for (const auto& one : definition.cases)
    {
        auto require = [&](bool condition, const char* cause) {
            Require(condition, "case", one.name, cause);
        };
        ValidateName("case", one.name);
        require(names.insert(one.name).second, "is named twice");
        require(!one.values.empty() || &one == &definition.cases.back(),
                "takes all other values, so it must come last");
        for (uint64_t value : one.values)
        {
            require(Wrap(*selector, value) == value, "has a value too wide for the switch");
            require(values.insert(value).second, "has a value that is already taken");
        }
    }
}

void
AddToSignature(std::string& text, const std::vector<uint64_t>& numbers)
{
    for (uint64_t number : numbers)
    {
        text.append(std::to_string(number)).push_back(',');
    }
}

void
AddToSignature(std::string& text,
               const std::vector<FieldDefinition>& fields,
               const LayoutDefinition* part)
{
    for (const FieldDefinition& field : fields)
    {
        text += GetSignature(field);
    }
    text += "{" + (part ? GetSignature(*part) : "") + "}";
}

} // namespace

void
ValidateLayout(const LayoutDefinition& definition, bool isPart)
{
    const char* subject = isPart ? "part" : "layout";
    auto require = [&](bool condition, const char* cause) {
        Require(condition, subject, definition.name, cause);
    };
    ValidateName(subject, definition.name);
    require(!isPart || definition.outerLayers.empty(), "is repeated, so it has no outer layer");
    require(!definition.link || (!isPart && definition.outerLayers.empty()),
            "is the first layer of a link, so no other layer can carry or repeat it");
    require(definition.link || definition.carried.empty(), "uses Carries, so it needs OnLink");
    require(!definition.fields.empty() || (definition.part && !isPart), "has no fields");
    size_t count = definition.fields.size();
    for (const FieldDefinition& field : definition.fields)
    {
        ValidateField(field, isPart);
    }
    for (const auto& one : definition.cases)
    {
        count += one.fields.size();
        for (const FieldDefinition& field : one.fields)
        {
            ValidateField(field, isPart);
        }
    }
    Require(count <= MAX_FIELDS || definition.isBuiltin,
            "layout",
            definition.name,
            "has more than 1024 fields");
    if (!definition.selector.empty())
    {
        ValidateCases(definition);
    }
}

std::string
GetSignature(const FieldDefinition& definition)
{
    std::string text =
        definition.name + "(" + definition.numbers + QuoteBytes(definition.defaultText);
    AddToSignature(text,
                   {static_cast<uint64_t>(definition.kind),
                    definition.bits,
                    static_cast<uint64_t>(definition.role),
                    definition.unit,
                    definition.bias,
                    definition.areFlags,
                    definition.shift ? *definition.shift + uint64_t{1} : 0,
                    definition.order ? static_cast<uint64_t>(*definition.order) + 1 : 0});
    for (const auto& [name, value] : definition.names)
    {
        text += name + "=";
        AddToSignature(text, {value});
    }
    return text + ")";
}

std::string
GetSignature(const LayoutDefinition& definition)
{
    std::string text = definition.name + QuoteBytes(definition.title) + definition.selector + ":";
    AddToSignature(text,
                   {static_cast<uint64_t>(definition.order),
                    definition.isBuiltin,
                    definition.link ? static_cast<uint64_t>(*definition.link) + 1 : 0});
    for (const auto& [inner, number] : definition.carried)
    {
        text += ">" + inner + "=" + std::to_string(number) + ";";
    }
    for (const auto& [outer, number] : definition.outerLayers)
    {
        text += outer + "=" + (number ? std::to_string(*number) : "") + ";";
    }
    AddToSignature(text, definition.fields, definition.part.get());
    for (const auto& one : definition.cases)
    {
        text += one.name + "=";
        AddToSignature(text, one.values);
        AddToSignature(text, one.fields, one.part.get());
    }
    return text;
}

} // namespace ns3::nsunit::wire
