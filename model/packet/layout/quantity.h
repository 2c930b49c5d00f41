// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_QUANTITY_H
#define NSUNIT_MODEL_PACKET_LAYOUT_QUANTITY_H

#include "model/packet/layout/layout-definition.h"

#include <cstdint>
#include <optional>
#include <string>

// Numbers that the notation writes with a unit, or as a 64-bit address.

namespace ns3::nsunit::wire
{

/** Nothing if the word is not such a quantity. A sign is not part of the word. */
std::optional<uint64_t> ParseQuantity(detail::Quantity quantity, const std::string& word);

std::string FormatQuantity(detail::Quantity quantity, uint64_t number);

/** What to write, for an error: "a time such as 44us". */
std::string DescribeQuantity(detail::Quantity quantity);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_QUANTITY_H
