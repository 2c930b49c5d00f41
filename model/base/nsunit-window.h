// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H
#define NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H

#include "ns3/nstime.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/** When a packet must come. Both ends are inclusive. The default is the next second. */
struct Window
{
    Time after = {};                 ///< No sooner than this after the check starts.
    std::optional<Time> within = {}; ///< No later than this after it starts; else 1 s past after.
    std::optional<Time> at = {};     ///< Exactly at this absolute time, in place of the two above.

    /** Widens both ends, for a real clock. It admits nothing that came before the check started. */
    Time tolerance = {};

    /** The last time in the window, for a check that started at start. Error if it is empty. */
    Time GetEnd(Time start) const;

    /** Nothing when time is in the window; otherwise how early or late it is. */
    std::optional<std::string> Judge(Time start, Time time) const;

    /** "at 1s" or "between 1s and 2s". */
    std::string Describe(Time start) const;
};

Window Within(Time delay);
Window Between(Time after, Time within);
Window At(Time time);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H
