// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_STEPPER_H
#define NSUNIT_MODEL_KERNEL_STEPPER_H

#include "ns3/nstime.h"
#include "ns3/ptr.h"

#include <functional>
#include <map>

namespace ns3::nsunit
{

class PausingScheduler;

/** Runs ns-3's simulator an event at a time, within limits. */
class Stepper
{
  public:
    using Action = std::function<void()>;
    using Condition = std::function<bool()>;

    /** What the stepper tells its owner. */
    struct Hooks
    {
        Action afterEvent;                               ///< May throw, to end the run.
        std::function<void(const std::string&)> overrun; ///< Throws: a limit was passed.
    };

    explicit Stepper(Hooks hooks);
    ~Stepper();

    void SetLimits(uint64_t perInstant, uint64_t perRun);
    void Shuffle(uint64_t seed);

    /** Whether the caller is inside an event, where nothing more can be run. */
    bool IsRunning() const;

    /** The time that delay from now. Throws Error when it is negative or past the end of time. */
    static Time GetTimeAfter(Time delay);

    /** Runs one event that was not cancelled. False when there is none. */
    bool Step();

    /** Runs until the condition, if any, holds, or else until the deadline has settled. */
    bool Run(Time deadline, const Condition& condition = {});

    /**
     * Runs to where the test can act at that time: the end of the instant or, while shuffling, any
     * point in it.
     */
    void Reach(Time time);

    /** Runs an action now, as an event in that context. */
    void Act(uint32_t context, const Action& action);

    /** Runs an action once the model's own events at that time have run. */
    void ActAt(Time time, uint32_t context, Action action);

    /** When the first action that has not run is due. */
    const Time* GetNextActionTime() const;

    /** Forgets the actions, and lets go of the simulator. */
    void Release();

  private:
    struct Pending
    {
        uint32_t context;
        Action action;
    };

    class RunScope;

    bool Advance(Time deadline, bool& didRun);
    bool RunEvent();
    void RunInContext(uint32_t context, const Action& action);
    void FinishEvent();

    Hooks m_hooks;
    Ptr<PausingScheduler> m_scheduler;
    std::multimap<Time, Pending> m_actions;
    uint64_t m_instantLimit = 1'000'000;
    uint64_t m_runLimit = 50'000'000;
    uint64_t m_instantEvents = 0;
    uint64_t m_runEvents = 0;
    Time m_instant;
    bool m_running = false;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_STEPPER_H
