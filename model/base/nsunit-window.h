// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H
#define NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H

/**
 * @file
 * The time interval in which an expected packet must come.
 */

#include "ns3/nstime.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/**
 * The time interval in which an expected packet must come. Both ends are included. The default is
 * the next second. Within(), Between() and At() make the other windows.
 *
 * Both `after` and `within` count from the start of the check. For a check that starts at 10 s,
 * after = 1 s and within = 3 s give the window from 11 s to 13 s, not to 14 s. A packet that came
 * before the check started is too early, unless `at` names its time.
 */
struct Window
{
    /** The earliest time, counted from the start of the check. */
    Time after = {};

    /** The latest time, counted from the start of the check. If not set, it is `after` plus 1 s. */
    std::optional<Time> within = {};

    /** An exact simulation time. If it is set, `after` and `within` must not be. */
    std::optional<Time> at = {};

    /**
     * Widens both ends, for a system with a real clock. It does not move the beginning of the
     * window to before the start of the check.
     */
    Time tolerance = {};

    /**
     * Computes the end of the window.
     * @param start The time at which the check started.
     * @return The last simulation time in the window, including the tolerance.
     * @throws Error If `at` is set together with `after` or `within`, `after` is negative, `within`
     *     is less than `after`, or the end is past the greatest Time.
     */
    Time GetEnd(Time start) const;

    /**
     * Checks whether a packet came in the window.
     * @param start The time at which the check started.
     * @param time The time at which the packet came.
     * @return Nothing if it came in the window. Otherwise a message that says how early or late it
     *     was.
     * @throws Error If the window is not valid; see GetEnd.
     */
    std::optional<std::string> Judge(Time start, Time time) const;

    /**
     * Describes the window in simulation times, for a message.
     * @param start The time at which the check started.
     * @return Text such as "at 1s" or "between 1s and 2s".
     * @throws Error If the window is not valid; see GetEnd.
     */
    std::string Describe(Time start) const;
};

/**
 * Makes a window that begins when the check starts.
 * @param delay The latest time, counted from the start of the check.
 * @return The window.
 */
Window Within(Time delay);

/**
 * Makes a window that begins some time after the check starts.
 * @param after The earliest time, counted from the start of the check.
 * @param within The latest time, also counted from the start of the check.
 * @return The window.
 */
Window Between(Time after, Time within);

/**
 * Makes a window of one instant.
 * @param time The simulation time. It does not depend on when the check starts.
 * @return The window.
 */
Window At(Time time);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_WINDOW_H
