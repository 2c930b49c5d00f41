// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_PARSER_H
#define NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_PARSER_H

#include "model/packet/layout/field-value.h"

#include <optional>
#include <string>
#include <utility>

namespace ns3::nsunit::wire
{

/** Throws Error when the value is not of the field's kind or does not fit it. */
FieldExpression ParseExpression(const detail::FieldDefinition& field, const TermValue& value);

/** Parses a field's default. Bytes and text need no quotes. */
FieldValue ParseDefault(const detail::FieldDefinition& field, const std::string& text);

/** The first and last address of a prefix such as 10.0.0.0/24. Nothing for any other value. */
std::optional<std::pair<FieldValue, FieldValue>> ParsePrefix(const detail::FieldDefinition& field,
                                                             const TermValue& value);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_FIELD_VALUE_PARSER_H
