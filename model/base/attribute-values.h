// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_ATTRIBUTE_VALUES_H
#define NSUNIT_MODEL_BASE_ATTRIBUTE_VALUES_H

#include "ns3/attribute.h"

#include <string>

namespace ns3::nsunit
{

/**
 * Converts a value to one that the checker accepts, or throws Error. The value is typed, or is a
 * StringValue such as "10 ms", "10.0.0.2:9", "5Mbps" or "ns3::ConstantRandomVariable[Constant=1]".
 * The name is used only in messages.
 */
Ptr<AttributeValue> MakeAttributeValue(const std::string& name,
                                       const AttributeChecker& checker,
                                       const AttributeValue& value);

/** The value as people write it. MakeAttributeValue reads it back. */
std::string FormatAttributeValue(const AttributeValue& value, Ptr<const AttributeChecker> checker);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_ATTRIBUTE_VALUES_H
