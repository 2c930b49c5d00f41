// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_STEPPER_H
#define NSUNIT_MODEL_KERNEL_STEPPER_H

#include "ns3/nstime.h"
#include "ns3/ptr.h"

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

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
    class Listener
    {
      public:
        /** A call that runs events begins. It may throw, and OnRunEnd is then not called. */
        virtual void OnRunBegin() = 0;
        virtual void OnRunEnd() = 0;

        /** The test is about to act on the model. */
        virtual void OnAction() = 0;

        /** An event or an action has run. It may throw, to end the run. */
        virtual void OnEventEnd() = 0;

        /** The event that has just run called Simulator::Stop. */
        virtual void OnStop() = 0;

        /** A limit was passed. It must throw. */
        virtual void OnOverrun(const std::string& cause) = 0;

      protected:
        ~Listener() = default;
    };

    explicit Stepper(Listener& listener);
    ~Stepper();

    /** Sets the most events that may run at one instant, and in one call. */
    void SetLimits(uint64_t perInstant, uint64_t perRun);

    /** From now on, runs the events of one instant in a random order. */
    void Shuffle(uint64_t seed);

    /**
     * Sets a function that is called before the clock moves, with the time to which it will move.
     * The function may wait, and may schedule an event up to that time.
     */
    void SetPacer(std::function<void(Time next)> pacer);

    /** Whether the caller is inside an event, where nothing more can be run. */
    bool IsRunning() const;

    /** Now plus the delay. Throws Error if the delay is negative or the sum overflows. */
    static Time GetTimeAfter(Time delay);

    /** Runs one event that was not cancelled. False when there is none. */
    bool Step();

    /**
     * Runs until the condition holds, and returns true. Otherwise runs all events up to and
     * including those at the deadline, and returns false.
     */
    bool Run(Time deadline, const Condition& condition = {});

    /**
     * Runs up to that time, so that the test can act. All events of that instant run first. While
     * shuffling, only a random number of them do.
     */
    void RunToActionPoint(Time time);

    /** Runs an action now, as an event in that context (a node's id). */
    void RunAction(uint32_t context, const Action& action);

    /** Schedules an action, to run after the model's own events at that time. */
    void ScheduleAction(Time time, uint32_t context, Action action);

    /** Calls the function when set-up is over: before the next event runs, or else in Release. */
    void AddLastSetUp(Action function);

    /** Runs the function as an event in that context, just before time next advances. */
    void RunAtEndOfInstant(uint32_t context, Action function);

    /** The time of the first action from ScheduleAction that has not run, or null. */
    const Time* GetNextActionTime() const;

    /** The time of the model's next event, if it has one, though perhaps a cancelled one. */
    std::optional<Time> GetNextEventTime() const;

    /** Drops the scheduled actions and releases the scheduler. Nothing can run after this. */
    void Release();

  private:
    struct Pending
    {
        uint32_t context;
        Action action;
    };

    class RunScope;

    /**
     * Runs the next event or action that is due by the deadline, or moves the clock. Returns false
     * if nothing is left to do. didRun is false if it only moved the clock or met a cancelled
     * event.
     */
    bool Advance(Time deadline, bool& didRun);

    void FinishSetUp();
    bool RunEvent();
    void RunInContext(uint32_t context, const Action& action);

    /** Tells the listener, and counts the event against the limits. */
    void FinishEvent();

    Listener& m_listener;
    Ptr<PausingScheduler> m_scheduler;
    std::multimap<Time, Pending> m_actions;
    std::function<void(Time)> m_pacer;
    std::vector<Action> m_lastSetUp;
    std::vector<Pending> m_endOfInstant;
    uint64_t m_instantLimit = 1'000'000;
    uint64_t m_runLimit = 50'000'000;
    uint64_t m_instantEvents = 0;
    uint64_t m_runEvents = 0;
    Time m_instant;
    bool m_running = false;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_STEPPER_H
