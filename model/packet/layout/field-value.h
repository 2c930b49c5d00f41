// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_H
#define NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_H

#include "model/packet/layout/compiled-layout.h"
#include "model/packet/notation/notation-tree.h"

#include "ns3/ipv4-address.h"
#include "ns3/ipv6-address.h"
#include "ns3/mac48-address.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Reading, writing and printing one field's value. A signed number is sign-extended to 64 bits.

namespace ns3::nsunit::wire
{

inline uint64_t
GetMask(uint32_t bits)
{
    return bits >= 64 ? ~uint64_t{0} : (uint64_t{1} << bits) - 1;
}

/** The number cut to the field's width, and sign-extended if the field is signed. */
inline uint64_t
Wrap(const detail::FieldDefinition& field, uint64_t number)
{
    const uint64_t mask = GetMask(field.bits + field.scale);
    const bool isNegative = field.kind == FieldKind::SIGNED && (number & (mask ^ (mask >> 1))) != 0;
    return isNegative ? number | ~mask : number & mask;
}

inline uint64_t
ReadInteger(const uint8_t* bytes, uint32_t size, bool isLittle = false)
{
    if (size == 1 || (size == 2 && !isLittle)) // Most fields, and much faster than the loop.
    {
        return size == 1 ? bytes[0] : bytes[0] << 8 | bytes[1];
    }
    uint64_t number = 0;
    for (uint32_t i = 0; i < size; ++i)
    {
        number = number << 8 | bytes[isLittle ? size - 1 - i : i];
    }
    return number;
}

void WriteInteger(uint8_t* bytes, uint32_t size, uint64_t number, bool isLittle = false);

/** The number's lowest bits, rotated right. */
inline uint64_t
RotateRight(uint64_t number, uint32_t bits, uint32_t places)
{
    number &= GetMask(bits);
    return (number >> places | number << (bits - places)) & GetMask(bits);
}

inline uint64_t
ReadNumber(const uint8_t* header, const CompiledField& field, const FieldPosition& position)
{
    const uint64_t bits =
        ReadInteger(header + position.offset, position.size, position.isLittle) >> position.shift;
    return field.rotation != 0 ? RotateRight(bits, field.bits, field.rotation)
                               : Wrap(field, bits << field.scale);
}

void WriteNumber(uint8_t* header,
                 const CompiledField& field,
                 const FieldPosition& position,
                 uint64_t number);

/** Whether a comes before b in the order of the field's values. */
bool IsLess(const CompiledField& field, const FieldValue& a, const FieldValue& b);

FieldValue ToValue(uint64_t number);
FieldValue ToValue(Ipv4Address address);
FieldValue ToValue(Ipv6Address address);
FieldValue ToValue(Mac48Address address);
Mac48Address ToMac(uint64_t number);
Ipv6Address ToIpv6(const FieldValue& value);

/** "unsigned", "ipv4" and so on. */
const char* GetKindName(FieldKind kind);

std::optional<uint64_t> FindNamedValue(const detail::FieldDefinition& field, std::string_view name);

/** A constant and some variables, such as `$iss+1`. They are added when the variables are known. */
struct FieldExpression
{
    struct Variable
    {
        std::string name;
        bool isSubtracted;
    };

    FieldValue constant;
    std::vector<Variable> variables = {};
};

/** Adds a variable's value to an expression's sum. Throws Error if it does not suit the field. */
void Accumulate(const detail::FieldDefinition& field,
                FieldValue& sum,
                const FieldExpression::Variable& variable,
                const FieldValue& value);

/** The value as the notation writes it. */
TermValue ToTermValue(const detail::FieldDefinition& field, const FieldValue& value);
std::string FormatValue(const detail::FieldDefinition& field, const FieldValue& value);

/** The value for a message, such as "8 (echo_request)". Long data is cut short. */
std::string ExplainValue(const detail::FieldDefinition& field, const FieldValue& value);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_H
