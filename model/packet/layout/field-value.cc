// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/field-value.h"

#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/packet/layout/quantity.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cstdio>

namespace ns3::nsunit::wire
{

namespace
{

using detail::FieldDefinition;
using NameAndNumber = Field::Names::value_type;

constexpr size_t MAX_EXPLAINED_BYTES = 64;

std::string
FormatHex(uint64_t number, uint32_t bits)
{
    char text[24];
    std::snprintf(text,
                  sizeof text,
                  "0x%0*llx",
                  static_cast<int>(std::min(bits + 3, 64U) / 4),
                  static_cast<unsigned long long>(number));
    return text;
}

std::string
FormatFlags(const FieldDefinition& field, uint64_t number)
{
    std::string text;
    for (const auto& [name, bits] : field.names)
    {
        if ((number & bits) == bits)
        {
            text += "|" + name;
            number &= ~bits;
        }
    }
    text += number == 0 ? "" : "|" + FormatHex(number, field.bits);
    return text.empty() ? "0" : text.substr(1);
}

std::string
FormatDigits(const FieldDefinition& field, uint64_t number)
{
    if (field.quantity != detail::Quantity::NUMBER)
    {
        return FormatQuantity(field.quantity, number);
    }
    if (field.kind == FieldKind::SIGNED)
    {
        return std::to_string(static_cast<int64_t>(number));
    }
    return field.isHex ? FormatHex(number, field.bits) : std::to_string(number);
}

const std::string*
FindName(const FieldDefinition& field, uint64_t number)
{
    const NameAndNumber* found = FindBy(field.names, &NameAndNumber::second, number);
    return found ? &found->first : nullptr;
}

std::string
FormatInteger(const FieldDefinition& field, uint64_t number)
{
    if (field.areFlags)
    {
        return FormatFlags(field, number);
    }
    const std::string* name = field.role == Role::NEXT_PROTOCOL ? nullptr : FindName(field, number);
    return name ? *name : FormatDigits(field, number);
}

std::string
FormatUnquoted(const FieldDefinition& field, const FieldValue& value)
{
    switch (field.kind)
    {
    case FieldKind::IPV4:
        return FormatAddress(Ipv4Address(static_cast<uint32_t>(value.number)));
    case FieldKind::IPV6:
        return FormatAddress(ToIpv6(value));
    case FieldKind::MAC:
        return FormatAddress(ToMac(value.number));
    case FieldKind::BYTES:
        return FormatBytes(value.bytes);
    case FieldKind::TEXT:
        return field.bits == 0 ? value.bytes
                               : value.bytes.substr(0, value.bytes.find_last_not_of('\0') + 1);
    default:
        return FormatInteger(field, value.number);
    }
}

} // namespace

void
WriteInteger(uint8_t* bytes, uint32_t size, uint64_t number, bool isLittle)
{
    for (uint32_t i = 0; i < size; ++i, number >>= 8)
    {
        bytes[isLittle ? i : size - 1 - i] = static_cast<uint8_t>(number);
    }
}

void
WriteNumber(uint8_t* header,
            const CompiledField& field,
            const FieldPosition& position,
            uint64_t number)
{
    if (field.rotation != 0)
    {
        number = RotateRight(number, field.bits, field.bits - field.rotation);
    }
    uint8_t* bytes = header + position.offset;
    const uint64_t mask = GetMask(field.bits) << position.shift;
    const uint64_t others = ReadInteger(bytes, position.size, position.isLittle) & ~mask;
    WriteInteger(bytes,
                 position.size,
                 others | (number >> field.scale << position.shift & mask),
                 position.isLittle);
}

bool
IsLess(const CompiledField& field, const FieldValue& a, const FieldValue& b)
{
    if (field.kind == FieldKind::SIGNED)
    {
        return static_cast<int64_t>(a.number) < static_cast<int64_t>(b.number);
    }
    return field.IsNumber() ? a.number < b.number : a.bytes < b.bytes;
}

FieldValue
ToValue(uint64_t number)
{
    return {FieldKind::UNSIGNED, number};
}

FieldValue
ToValue(Ipv4Address address)
{
    return {FieldKind::IPV4, address.Get()};
}

FieldValue
ToValue(Ipv6Address address)
{
    uint8_t bytes[16];
    address.Serialize(bytes);
    return {FieldKind::IPV6, 0, std::string(bytes, bytes + sizeof bytes)};
}

FieldValue
ToValue(Mac48Address address)
{
    uint8_t bytes[6];
    address.CopyTo(bytes);
    return {FieldKind::MAC, ReadInteger(bytes, sizeof bytes)};
}

Mac48Address
ToMac(uint64_t number)
{
    uint8_t bytes[6];
    WriteInteger(bytes, sizeof bytes, number);
    Mac48Address address;
    address.CopyFrom(bytes);
    return address;
}

Ipv6Address
ToIpv6(const FieldValue& value)
{
    return Ipv6Address::Deserialize(reinterpret_cast<const uint8_t*>(value.bytes.data()));
}

const char*
GetKindName(FieldKind kind)
{
    static const char* const names[] =
        {"unsigned", "signed", "ipv4", "mac", "ipv6", "bytes", "text"};
    return names[static_cast<size_t>(kind)];
}

std::optional<uint64_t>
FindNamedValue(const FieldDefinition& field, std::string_view name)
{
    const NameAndNumber* found = FindBy(field.names, &NameAndNumber::first, name);
    return found ? std::optional(found->second) : std::nullopt;
}

void
Accumulate(const FieldDefinition& field,
           FieldValue& sum,
           const FieldExpression::Variable& variable,
           const FieldValue& value)
{
    const auto [low, high] = std::minmax(field.kind, value.kind);
    const bool areNumbers = low <= FieldKind::SIGNED && high <= FieldKind::MAC;
    if (low != high && !areNumbers && low < FieldKind::BYTES)
    {
        throw Error("$" + variable.name + " is of type " + GetKindName(value.kind) + ", but " +
                    field.name + " is of type " + GetKindName(field.kind));
    }
    if (field.kind <= FieldKind::MAC)
    {
        sum.number =
            Wrap(field,
                 variable.isSubtracted ? sum.number - value.number : sum.number + value.number);
        return;
    }
    if (field.bits != 0 && value.bytes.size() > field.bits / 8)
    {
        throw Error("$" + variable.name + " is too long for " + field.name);
    }
    sum.bytes = value.bytes;
    sum.bytes.resize(std::max<size_t>(sum.bytes.size(), field.bits / 8));
}

TermValue
ToTermValue(const FieldDefinition& field, const FieldValue& value)
{
    TermValue::Operand operand{FormatUnquoted(field, value)};
    operand.isQuoted = field.kind >= FieldKind::BYTES;
    operand.isSubtracted = !operand.isQuoted && operand.text[0] == '-';
    operand.text.erase(0, operand.isSubtracted ? 1 : 0);
    return {{operand}};
}

std::string
FormatValue(const FieldDefinition& field, const FieldValue& value)
{
    const std::string text = FormatUnquoted(field, value);
    return field.kind >= FieldKind::BYTES ? QuoteBytes(text) : text;
}

std::string
ExplainValue(const FieldDefinition& field, const FieldValue& value)
{
    if (field.bits == 0 && value.bytes.size() > MAX_EXPLAINED_BYTES)
    {
        return FormatValue(field, {value.kind, 0, value.bytes.substr(0, MAX_EXPLAINED_BYTES)}) +
               "...";
    }
    const std::string* name = field.areFlags ? nullptr : FindName(field, value.number);
    return name ? FormatDigits(field, value.number) + " (" + *name + ")"
                : FormatValue(field, value);
}

} // namespace ns3::nsunit::wire
