// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/pausing-scheduler.h"

#include "ns3/event-impl.h"
#include "ns3/object-factory.h"
#include "ns3/simulator-impl.h"
#include "ns3/simulator.h"

#include <utility>
#include <vector>

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(PausingScheduler);

namespace
{

/** The newest scheduler. The simulator creates it from a factory, and has no getter for it. */
PausingScheduler* g_latest = nullptr;

/** Shuffling picks among at most this many events of one instant. */
constexpr size_t MAX_TIES = 16;

/**
 * Wraps an event that shuffling runs early. ns-3 decides from the order of events whether one has
 * expired, so it would take this event for pending. The wrapper marks it as cancelled, which counts
 * as expired, and then runs it.
 */
class EarlyEvent : public EventImpl
{
  public:
    explicit EarlyEvent(EventImpl* event)
        : m_event(event, false)
    {
    }

  protected:
    void Notify() override
    {
        struct Notifier : EventImpl
        {
            using EventImpl::Notify;
        };

        if (!m_event->IsCancelled())
        {
            m_event->Cancel();
            (*m_event.*&Notifier::Notify)();
        }
    }

  private:
    Ptr<EventImpl> m_event;
};

} // namespace

TypeId
PausingScheduler::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::PausingScheduler")
                            .SetParent<MapScheduler>()
                            .SetGroupName("Nsunit")
                            .AddConstructor<PausingScheduler>();
    return tid;
}

Ptr<PausingScheduler>
PausingScheduler::Install()
{
    SteppedSimulator* simulator = SteppedSimulator::Install();
    Simulator::SetScheduler(ObjectFactory(GetTypeId().GetName()));
    g_latest->m_simulator = simulator;
    g_latest->m_isRealTime = Simulator::GetImplementation()->GetInstanceTypeId().GetName() ==
                             "ns3::RealtimeSimulatorImpl";
    return g_latest;
}

PausingScheduler::PausingScheduler()
{
    g_latest = this;
}

bool
PausingScheduler::RunOne()
{
    if (m_isRealTime)
    {
        m_wallOrigin = Simulator::Now().IsZero() ? std::chrono::steady_clock::now() : m_wallOrigin;
        m_runStart = GetWallTime();
    }
    m_stopAfterNext = true;
    try
    {
        Simulator::Run();
    }
    catch (...)
    {
        m_currentEvent->Unref(); // The exception skipped the simulator's own Unref.
        throw;
    }
    return m_didRun;
}

bool
PausingScheduler::TakeStop()
{
    return m_simulator && std::exchange(m_simulator->isFinished, false);
}

void
PausingScheduler::Finish()
{
    if (m_simulator)
    {
        m_simulator->isFinished = true;
    }
}

bool
PausingScheduler::DrawRandomBool()
{
    return shuffler && (*shuffler)() % 2 == 0;
}

Time
PausingScheduler::GetWallTime()
{
    const std::chrono::nanoseconds elapsed =
        std::chrono::steady_clock::now() - g_latest->m_wallOrigin;
    return NanoSeconds(elapsed.count());
}

/**
 * At each Simulator::Run, the real-time simulator resets its wall clock to zero and waits for the
 * time of the next event. Each event has a run of its own here, so we subtract the wall time that
 * has already passed.
 */
Scheduler::Event
PausingScheduler::PeekNext() const
{
    Event event = MapScheduler::PeekNext();
    if (m_isRealTime && m_stopAfterNext)
    {
        event.key.m_ts -= std::min<uint64_t>(event.key.m_ts, m_runStart.GetTimeStep());
    }
    return event;
}

Scheduler::Event
PausingScheduler::RemoveNext()
{
    if (!m_stopAfterNext)
    {
        return MapScheduler::RemoveNext();
    }
    m_stopAfterNext = false;
    m_simulator ? m_simulator->Pause() : Simulator::Stop();
    const Event event = shuffler ? RemoveAnyOfNextInstant() : MapScheduler::RemoveNext();
    m_currentEvent = event.impl;
    m_didRun = !event.impl->IsCancelled();
    return event;
}

Scheduler::Event
PausingScheduler::RemoveAnyOfNextInstant()
{
    std::vector<Event> ties{MapScheduler::RemoveNext()};
    while (ties.size() < MAX_TIES && !IsEmpty() && PeekNext().key.m_ts == ties[0].key.m_ts)
    {
        ties.push_back(MapScheduler::RemoveNext());
    }
    const size_t pick = (*shuffler)() % ties.size();
    for (size_t i = 0; i < ties.size(); ++i)
    {
        if (i != pick)
        {
            Insert(ties[i]);
        }
    }
    Event event = ties[pick];
    if (pick != 0)
    {
        event.impl = new EarlyEvent(event.impl);
        event.key.m_uid = ties[0].key.m_uid - 1; // The events that it overtook stay pending.
    }
    return event;
}

} // namespace ns3::nsunit
