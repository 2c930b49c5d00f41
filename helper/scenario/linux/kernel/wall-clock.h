// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_WALL_CLOCK_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_WALL_CLOCK_H

#include "ns3/nstime.h"

#include <chrono>
#include <optional>
#include <string>

namespace ns3::nsunit
{

/** Keeps the simulation's time behind the wall clock, and notes when the machine is too slow. */
class WallClock
{
  public:
    /** The descriptor is readable while the kernel has something new. */
    WallClock(int descriptor, Time tolerance);

    /** Makes this moment time zero. */
    void Start();

    /** Waits until that time. If the kernel has something new before, gives the time it came. */
    std::optional<Time> WaitUntil(Time time);

    /** Call it just before an input. Throws Error if that is later than the tolerance allows. */
    void NoteInput();

    /** How the machine's slowness may have changed the run, if it may have. */
    std::optional<std::string> DescribeDisturbance() const;

  private:
    Time Read() const;
    bool Poll(Time timeout) const;

    /** Notes how far the wall clock is past that time, and returns it. */
    Time NoteLag(Time planned, bool hasNews);

    int m_descriptor;
    Time m_tolerance;
    std::chrono::steady_clock::time_point m_start;
    Time m_worstLag;
    bool m_isOrderUnknown = false; ///< The kernel acted while the test was late for something.
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_WALL_CLOCK_H
