// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_BOUNDARIES_H
#define NSUNIT_TOOL_EXPLORE_BOUNDARIES_H

#include "model/packet/decode/field-listing.h"

namespace ns3::nsunit
{

/**
 * Values at which code that reads the field tends to break, as the notation writes them: the ends
 * and the middle of its range, its named values, and the neighbours of its value in the packet.
 */
std::vector<std::string> ListBoundaryValues(const std::string& layer,
                                            const FieldInfo& field,
                                            const std::vector<DecodedField>& packet);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_BOUNDARIES_H
