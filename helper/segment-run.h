// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SEGMENT_RUN_H
#define NSUNIT_HELPER_SEGMENT_RUN_H

#include "ns3/nsunit-groups.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** The pattern, in the notation, of a segment that starts at that sequence number. */
std::string DescribeSegmentAt(const std::string& sequence);

/** ExpectSegments. With mayBeEarly, the time of a segment that came before the call is not judged.
 */
std::vector<Observation> TakeSegments(Harness& harness,
                                      const Expectation& each,
                                      const std::string& sequence,
                                      uint64_t size,
                                      bool mayBeEarly);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SEGMENT_RUN_H
