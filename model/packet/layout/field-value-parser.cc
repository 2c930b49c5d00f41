// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/field-value-parser.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/packet/layout/quantity.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cctype>
#include <cstdint>
#include <iterator>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

using detail::FieldDefinition;
using Operand = TermValue::Operand;

[[noreturn]] void
Refuse(const FieldDefinition& field, const std::string& text, const std::string& expected)
{
    throw Error(field.name + " takes " + expected + ", not " + QuoteBytes(text.substr(0, 60)));
}

uint64_t
ParseWord(const FieldDefinition& field, const std::string& word)
{
    if (field.quantity != detail::Quantity::NUMBER && !FindNamedValue(field, word))
    {
        if (const auto number = ParseQuantity(field.quantity, word))
        {
            return *number;
        }
        Refuse(field, word, DescribeQuantity(field.quantity));
    }
    if (!IsNotationName(word))
    {
        try
        {
            return ParseUnsigned(word);
        }
        catch (const Error&)
        {
            Refuse(field, word, "a whole number of " + std::to_string(field.bits) + " bits");
        }
    }
    if (auto value = FindNamedValue(field, word))
    {
        return *value;
    }
    if (field.names.empty())
    {
        Refuse(field, word, "a number, or a variable after '$'");
    }

    throw Error(field.name + " has no " + (field.areFlags ? "flag" : "value") + " named '" + word +
                "'" + DidYouMean(word, ListKeys(field.names)));
}

uint64_t
ParseInteger(const FieldDefinition& field, const std::string& text)
{
    if (!field.areFlags && text.find('|') != std::string::npos)
    {
        throw Error("'|' joins flags, and " + field.name + " has none");
    }
    uint64_t number = 0;
    for (size_t start = 0; start <= text.size();)
    {
        const size_t end = std::min(text.find('|', start), text.size());
        number |= ParseWord(field, text.substr(start, end - start));
        start = end + 1;
    }
    return number;
}

/** An address and its prefix length. */
std::pair<FieldValue, std::optional<uint8_t>>
ParseIp(const FieldDefinition& field, const std::string& text)
{
    const bool isIpv4 = field.kind == FieldKind::IPV4;
    IpPrefix prefix;
    try
    {
        prefix = ParseIpPrefix(text);
    }
    catch (const Error&)
    {
        // The check below throws an Error that names the field.
    }
    if (isIpv4 ? !prefix.v4 : !prefix.v6)
    {
        Refuse(field, text, isIpv4 ? "an IPv4 address" : "an IPv6 address");
    }
    return {isIpv4 ? ToValue(*prefix.v4) : ToValue(*prefix.v6), prefix.length};
}

std::string
ParseHex(const FieldDefinition& field, const std::string& text)
{
    std::string digits;
    std::copy_if(text.begin(), text.end(), std::back_inserter(digits), [](unsigned char c) {
        return !std::isspace(c) && c != ':';
    });
    if (digits.size() % 2 != 0 ||
        digits.find_first_not_of("0123456789abcdefABCDEF") != std::string::npos)
    {
        Refuse(field, text, "pairs of hex digits");
    }
    std::string bytes;
    for (size_t i = 0; i < digits.size(); i += 2)
    {
        bytes.push_back(static_cast<char>(std::stoi(digits.substr(i, 2), nullptr, 16)));
    }
    return bytes;
}

FieldValue
ParseString(const FieldDefinition& field, const Operand& operand)
{
    if (!operand.isQuoted)
    {
        Refuse(field,
               operand.text,
               field.kind == FieldKind::TEXT ? "text in quotes" : "hex digits in quotes");
    }
    std::string bytes =
        field.kind == FieldKind::TEXT ? operand.text : ParseHex(field, operand.text);
    if (field.bits != 0 && bytes.size() > field.bits / 8)
    {
        Refuse(field, operand.text, "at most " + std::to_string(field.bits / 8) + " bytes");
    }
    bytes.resize(std::max<size_t>(bytes.size(), field.bits / 8));
    return {field.kind, 0, bytes};
}

FieldValue
ParseLiteral(const FieldDefinition& field, const Operand& operand)
{
    if (field.kind >= FieldKind::BYTES)
    {
        return ParseString(field, operand);
    }
    if (field.kind == FieldKind::MAC)
    {
        const std::vector<uint8_t> bytes = ParseColonBytes(operand.text);
        if (bytes.size() != 6)
        {
            Refuse(field, operand.text, "a MAC address such as 00:00:00:00:00:01");
        }
        return {field.kind, ReadInteger(bytes.data(), 6)};
    }
    if (field.kind >= FieldKind::IPV4)
    {
        const auto [address, length] = ParseIp(field, operand.text);
        if (length)
        {
            Refuse(field, operand.text, "one address here");
        }
        return address;
    }
    if (operand.isQuoted)
    {
        throw Error(field.name + " takes a number, with no quotes");
    }
    return {field.kind, ParseInteger(field, operand.text)};
}

void
ValidateFits(const FieldDefinition& field, const TermValue& value, uint64_t number)
{
    const Operand& first = value.operands[0];
    const bool isSigned = field.kind == FieldKind::SIGNED;
    const bool isLoneNumber =
        value.operands.size() == 1 && !IsNotationName(first.text) && number != 0;
    const bool isNegative = isSigned && static_cast<int64_t>(number) < 0;
    if (Wrap(field, number) == number && (!isLoneNumber || isNegative == first.isSubtracted))
    {
        return;
    }
    const uint64_t most = GetMask(field.bits - (isSigned ? 1 : 0)) << field.scale;
    throw Error(FormatCondition({TermCondition::EQUAL, false, value}) + " does not fit " +
                field.name + ", which holds " + (isSigned ? "-" + std::to_string(most + 1) : "0") +
                " to " + std::to_string(most));
}

} // namespace

FieldExpression
ParseExpression(const FieldDefinition& field, const TermValue& value)
{
    const auto& operands = value.operands;
    if (field.kind > FieldKind::MAC && (operands.size() > 1 || operands[0].isSubtracted))
    {
        throw Error(field.name + " is not a number, so it takes no '+' or '-'");
    }
    FieldExpression expression{{field.kind}};
    for (const Operand& operand : operands)
    {
        if (operand.isVariable)
        {
            expression.variables.push_back({operand.text, operand.isSubtracted});
            continue;
        }
        const bool isAddressOffset = field.kind >= FieldKind::IPV4 && &operand != &operands[0];
        FieldValue literal = isAddressOffset ? ToValue(ParseWord(field, operand.text))
                                             : ParseLiteral(field, operand);
        expression.constant.number += operand.isSubtracted ? 0 - literal.number : literal.number;
        expression.constant.bytes = std::move(literal.bytes);
    }
    if (expression.variables.empty() && field.kind <= FieldKind::MAC)
    {
        ValidateFits(field, value, expression.constant.number);
    }
    return expression;
}

FieldValue
ParseDefault(const FieldDefinition& field, const std::string& text)
{
    const bool needsQuotes = field.kind >= FieldKind::BYTES && text[0] != '\'' && text[0] != '"';
    const TermCondition condition = ParseCondition(needsQuotes ? QuoteBytes(text) : text);
    if (condition.kind == TermCondition::EQUAL && !condition.isNegated)
    {
        if (FieldExpression expression = ParseExpression(field, condition.low);
            expression.variables.empty())
        {
            return expression.constant;
        }
    }
    Refuse(field, text, "one value as its default");
}

std::optional<std::pair<FieldValue, FieldValue>>
ParsePrefix(const FieldDefinition& field, const TermValue& value)
{
    const bool isIp = field.kind == FieldKind::IPV4 || field.kind == FieldKind::IPV6;
    if (!isIp || value.operands.size() != 1 || value.operands[0].isSubtracted ||
        value.operands[0].text.find('/') == std::string::npos)
    {
        return std::nullopt;
    }
    auto [low, length] = ParseIp(field, value.operands[0].text);
    FieldValue high = low;
    const uint32_t hostBits = field.bits - length.value_or(field.bits);
    if (field.kind == FieldKind::IPV4)
    {
        low.number &= ~GetMask(hostBits);
        high.number |= GetMask(hostBits);
    }
    for (size_t i = 0; i < low.bytes.size() && i * 8 < hostBits; ++i)
    {
        const auto mask = static_cast<char>(GetMask(std::min<uint32_t>(hostBits - i * 8, 8)));
        low.bytes[15 - i] &= static_cast<char>(~mask);
        high.bytes[15 - i] |= mask;
    }
    return std::pair(low, high);
}

} // namespace ns3::nsunit::wire
