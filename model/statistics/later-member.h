// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_LATER_MEMBER_H
#define NSUNIT_MODEL_STATISTICS_LATER_MEMBER_H

#include "ns3/type-id.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** What a path will name once its object has appeared. */
struct LaterMember
{
    TypeId type; ///< One that has the member.
    std::string name;
    bool isSource;
};

/**
 * Follows the rest of a path through types alone, from an object that exists. The result is nothing
 * if the first of the segments is not a pointer or a list, which could be filled later. Throws
 * Error if no type that can be there has the next segment or the member.
 */
std::optional<LaterMember> FindLaterMember(TypeId start,
                                           const std::vector<std::string>& segments,
                                           const std::string& member,
                                           bool maybeSource);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_LATER_MEMBER_H
