// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H
#define NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H

#include "ns3/map-scheduler.h"
#include "ns3/nstime.h"

#include <chrono>
#include <optional>
#include <random>

namespace ns3::nsunit
{

/** ns-3 has no single step. This scheduler makes one, by stopping the run as it gives an event. */
class PausingScheduler : public MapScheduler
{
  public:
    static TypeId GetTypeId();

    /** Makes one the simulator's scheduler. */
    static Ptr<PausingScheduler> Install();

    PausingScheduler();

    /** Runs the next event, which must exist. False when it had been cancelled. */
    bool RunOne();

    /** True or false with equal chance while shuffling; otherwise false. */
    bool DrawRandomBool();

    /** Under the real-time simulator: the real time since simulated time left zero. */
    static Time GetWallTime();

    Event PeekNext() const override;
    Event RemoveNext() override;

    /** While this is set, the events of one instant run in a random order. */
    std::optional<std::mt19937_64> shuffler;

  private:
    Event RemoveAnyOfNextInstant();

    bool m_isRealTime = false;
    std::chrono::steady_clock::time_point m_wallOrigin;
    bool m_stopAfterNext = false;
    bool m_didRun = false;
    Time m_runStart; ///< The wall time when the present run began.
    EventImpl* m_currentEvent = nullptr;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H
