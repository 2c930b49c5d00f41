// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_TAG_MATCHER_H
#define NSUNIT_MODEL_PACKET_MATCH_TAG_MATCHER_H

#include "model/packet/decode/tag-reader.h"
#include "model/packet/match/matcher.h"

#include <vector>

namespace ns3::nsunit::wire
{

/**
 * Whether the frame's tags and signal meet each of the terms. The matcher has and keeps the
 * variables. If `differences` is not null, all differences are added to it.
 */
bool MatchTags(const std::vector<TagTerm>& terms,
               const Frame& frame,
               Matcher& matcher,
               std::vector<Difference>* differences);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_MATCH_TAG_MATCHER_H
