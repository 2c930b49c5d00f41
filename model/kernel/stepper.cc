// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/stepper.h"

#include "model/base/values.h"
#include "model/kernel/pausing-scheduler.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

#include <memory>
#include <utility>

namespace ns3::nsunit
{

namespace
{

/** Runs the action and sets the pointer to null, unless the caller has stopped waiting for it. */
void
RunIfAwaited(const std::weak_ptr<const Stepper::Action*>& weak)
{
    if (const auto pending = weak.lock())
    {
        (*std::exchange(*pending, nullptr))();
    }
}

void
RequireNotPast(Time time)
{
    if (time < Simulator::Now())
    {
        throw Error(FormatTime(std::max(time, Time())) + " is in the past: it is now " +
                    FormatTime(Simulator::Now()));
    }
}

} // namespace

/**
 * Lasts for one call that runs events. It checks that the call is allowed and resets the counts.
 */
class Stepper::RunScope
{
  public:
    explicit RunScope(Stepper& stepper)
        : m_stepper(stepper)
    {
        if (stepper.m_running)
        {
            throw Error(
                "the simulation cannot be run from inside an event, an observer or a condition");
        }
        if (!stepper.m_scheduler)
        {
            throw Error("the harness has finished");
        }
        if (stepper.m_scheduler->GetReferenceCount() == 1)
        {
            throw Error("the harness owns the simulation: do not call Simulator::Destroy or "
                        "Simulator::SetScheduler");
        }
        stepper.FinishSetUp();
        stepper.m_scheduler->TakeStop(); // The test may have run the simulator itself.
        stepper.m_listener.OnRunBegin();
        stepper.m_running = true;
        stepper.m_instantEvents = 0;
        stepper.m_runEvents = 0;
    }

    ~RunScope()
    {
        m_stepper.m_running = false;
        m_stepper.m_listener.OnRunEnd();
    }

  private:
    Stepper& m_stepper;
};

Stepper::Stepper(Listener& listener)
    : m_listener(listener),
      m_scheduler(PausingScheduler::Install())
{
}

Stepper::~Stepper() = default;

void
Stepper::SetLimits(uint64_t perInstant, uint64_t perRun)
{
    m_instantLimit = perInstant;
    m_runLimit = perRun;
}

void
Stepper::Shuffle(uint64_t seed)
{
    m_scheduler->shuffler.emplace(seed);
}

void
Stepper::SetPacer(std::function<void(Time next)> pacer)
{
    m_pacer = std::move(pacer);
}

bool
Stepper::IsRunning() const
{
    return m_running;
}

Time
Stepper::GetTimeAfter(Time delay)
{
    const Time now = Simulator::Now();
    if (delay.IsStrictlyNegative())
    {
        throw Error("a delay cannot be negative");
    }
    if (delay > Time::Max() - now)
    {
        throw Error(FormatTime(delay) + " from now is past the end of simulated time");
    }
    return now + delay;
}

bool
Stepper::Step()
{
    const RunScope scope(*this);
    bool didRun = false;
    while (!didRun && (!m_scheduler->IsEmpty() || !m_actions.empty()))
    {
        Advance(Time::Max(), didRun);
    }
    return didRun;
}

bool
Stepper::Run(Time deadline, const Condition& condition)
{
    const RunScope scope(*this);
    RequireNotPast(deadline);
    bool didRun = false;
    while (!(condition && condition()))
    {
        if (!Advance(deadline, didRun))
        {
            return false;
        }
    }
    return true;
}

void
Stepper::RunToActionPoint(Time time)
{
    // Events at time zero set up the model, so they always run before the test's packets.
    if (!m_scheduler || !m_scheduler->shuffler || time.IsZero())
    {
        Run(time);
        return;
    }
    Run(time, [&] { return Simulator::Now() == time && m_scheduler->DrawRandomBool(); });
}

void
Stepper::RunAction(uint32_t context, const Action& action)
{
    const RunScope scope(*this);
    m_listener.OnAction();
    RunInContext(context, action);
}

void
Stepper::ScheduleAction(Time time, uint32_t context, Action action)
{
    RequireNotPast(time);
    m_actions.emplace(time, Pending{context, std::move(action)});
}

void
Stepper::AddLastSetUp(Action function)
{
    m_lastSetUp.push_back(std::move(function));
}

void
Stepper::RunAtEndOfInstant(uint32_t context, Action function)
{
    m_endOfInstant.push_back({context, std::move(function)});
}

void
Stepper::FinishSetUp()
{
    if (m_lastSetUp.empty())
    {
        return;
    }
    for (const Action& function : std::exchange(m_lastSetUp, {}))
    {
        function();
    }
}

const Time*
Stepper::GetNextActionTime() const
{
    return m_actions.empty() ? nullptr : &m_actions.begin()->first;
}

std::optional<Time>
Stepper::GetNextEventTime() const
{
    if (!m_scheduler || m_scheduler->IsEmpty())
    {
        return std::nullopt;
    }
    return TimeStep(m_scheduler->PeekNext().key.m_ts);
}

void
Stepper::Release()
{
    m_actions.clear();
    m_pacer = nullptr;
    m_endOfInstant.clear();
    if (m_scheduler->GetReferenceCount() > 1) // The test may have destroyed the simulator.
    {
        FinishSetUp();
        m_scheduler->Finish();
    }
    m_scheduler = nullptr;
}

bool
Stepper::Advance(Time deadline, bool& didRun)
{
    const bool actionDue = !m_actions.empty() && m_actions.begin()->first <= deadline;
    const Time stop = actionDue ? m_actions.begin()->first : deadline;
    const bool atStop = Simulator::Now() == stop;
    if (m_pacer)
    {
        if (const Time next = std::min(stop, GetNextEventTime().value_or(stop));
            next > Simulator::Now())
        {
            m_pacer(next);
        }
    }
    const bool eventDue = !m_scheduler->IsEmpty() && m_scheduler->PeekNext().key.m_ts <=
                                                         static_cast<uint64_t>(stop.GetTimeStep());

    if (actionDue && atStop && (!eventDue || (!stop.IsZero() && m_scheduler->DrawRandomBool())))
    {
        const Pending pending = std::move(m_actions.extract(m_actions.begin()).mapped());
        m_listener.OnAction();
        RunInContext(pending.context, pending.action);
        didRun = true;
    }
    else if (!m_endOfInstant.empty() && !atStop &&
             (!eventDue || TimeStep(m_scheduler->PeekNext().key.m_ts) > Simulator::Now()))
    {
        for (const Pending& pending : std::exchange(m_endOfInstant, {}))
        {
            RunInContext(pending.context, pending.action);
        }
        didRun = false;
    }
    else if (eventDue && (atStop || !m_scheduler->shuffler ||
                          TimeStep(m_scheduler->PeekNext().key.m_ts) < stop))
    {
        didRun = RunEvent();
    }
    else if (!atStop)
    {
        // Only an event moves the clock, so schedule an empty one. While shuffling, it is ordered
        // at random among the other events at that time.
        void (*const doNothing)() = [] {};
        Simulator::ScheduleWithContext(Simulator::GetContext(), stop - Simulator::Now(), doNothing);
        didRun = RunEvent() && eventDue;
    }
    else
    {
        return false;
    }
    return true;
}

bool
Stepper::RunEvent()
{
    const bool didRun = m_scheduler->RunOne();
    FinishEvent();
    return didRun;
}

void
Stepper::RunInContext(uint32_t context, const Action& action)
{
    if (Simulator::GetContext() == context)
    {
        action();
        FinishEvent();
        return;
    }
    // The event holds a weak pointer, because an exception may end this call before it has run.
    const auto pending = std::make_shared<const Action*>(&action);
    Simulator::ScheduleWithContext(context, Time(), &RunIfAwaited, std::weak_ptr(pending));
    while (*pending)
    {
        RunEvent();
    }
}

void
Stepper::FinishEvent()
{
    if (m_scheduler->TakeStop())
    {
        m_listener.OnStop();
    }
    m_listener.OnEventEnd();
    const Time now = Simulator::Now();
    if (now != m_instant)
    {
        m_instant = now;
        m_instantEvents = 0;
    }
    if (++m_instantEvents > m_instantLimit)
    {
        m_listener.OnOverrun(
            "time stands still at " + FormatTime(now) + ": past the limit of " +
            std::to_string(m_instantLimit) +
            " events at a single instant; the model is probably in a zero-delay loop");
    }
    if (++m_runEvents > m_runLimit)
    {
        m_listener.OnOverrun(
            "still running at " + FormatTime(now) + ", past the limit of " +
            std::to_string(m_runLimit) +
            " events in one step; a timer of the model probably has a very short period");
    }
}

} // namespace ns3::nsunit
