// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H
#define NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H

#include "model/kernel/stepped-simulator.h"

#include "ns3/map-scheduler.h"
#include "ns3/nstime.h"

#include <chrono>
#include <optional>
#include <random>

namespace ns3::nsunit
{

/** Lets ns-3 run one event at a time, by pausing the simulator as it hands out an event. */
class PausingScheduler : public MapScheduler
{
  public:
    static TypeId GetTypeId();

    /** Creates the simulator, with a PausingScheduler. */
    static Ptr<PausingScheduler> Install();

    PausingScheduler();

    /** Runs the next event, which must exist. Returns false if it had been cancelled. */
    bool RunOne();

    /** Whether Simulator::Stop was called since this was last asked. */
    bool TakeStop();

    /** Makes Simulator::IsFinished true, as it is when a plain script destroys the simulation. */
    void Finish();

    /** True or false with equal chance while shuffling; otherwise false. */
    bool DrawRandomBool();

    /** With the real-time simulator: the wall-clock time since the simulated time was last zero. */
    static Time GetWallTime();

    Event PeekNext() const override;
    Event RemoveNext() override;

    /** While this is set, the events of one instant run in a random order. */
    std::optional<std::mt19937_64> shuffler;

  private:
    Event RemoveAnyOfNextInstant();

    SteppedSimulator* m_simulator = nullptr; ///< Null for a simulator of an unknown kind.
    bool m_isRealTime = false;
    std::chrono::steady_clock::time_point m_wallOrigin;
    bool m_stopAfterNext = false;
    bool m_didRun = false; ///< The last event had not been cancelled.
    Time m_runStart;       ///< The wall time when the present run began.
    EventImpl* m_currentEvent = nullptr;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_PAUSING_SCHEDULER_H
