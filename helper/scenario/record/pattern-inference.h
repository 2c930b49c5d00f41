// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RECORD_PATTERN_INFERENCE_H
#define NSUNIT_HELPER_SCENARIO_RECORD_PATTERN_INFERENCE_H

#include "ns3/nsunit-frame.h"

#include <string>
#include <vector>

// Patterns from packets that were seen.

namespace ns3::nsunit
{

/** A pattern for the kind of packet: its layers, and the innermost header's type or flags. */
std::string DescribeKind(const Frame& frame);

/**
 * As DescribeKind, with the repeated parts of the innermost header, such as RIP's entries, as far
 * as all the packets have them in common. They are of one kind.
 */
std::string DescribeKindAndParts(const std::vector<const Frame*>& frames);

/** A pattern with the fields that all the packets have in common. They are of one kind. */
std::string DescribeCommon(const std::vector<const Frame*>& frames);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RECORD_PATTERN_INFERENCE_H
