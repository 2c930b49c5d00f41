// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/isolation/watchdog.h"

#include "helper/scenario/isolation/child-process.h"

#include "ns3/simulator-impl.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <csignal>
#include <ctime>
#include <execinfo.h>
#include <sys/time.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr double TICK = 0.05;
constexpr double SAMPLE_TICK = 0.0002;
constexpr int SAMPLES = 200;

/**
 * Finds the function in which an event is stuck. A single sample of the stack also shows whatever
 * the loop was calling at that moment. Over many samples, only the calls that never return stay the
 * same.
 */
class LoopFinder
{
  public:
    /** Samples the stack. Returns true once there are enough samples. */
    bool Sample()
    {
        Frames now;
        const int depth = backtrace(now.data(), now.size());
        // In code with no unwind table, such as some linkers' stubs, a sample stops short.
        const auto hasSameRoot = [&] {
            return depth > 0 && m_depth > 0 && now[depth - 1] == m_frames[m_depth - 1];
        };
        if (m_samples++ == 0 || (!hasSameRoot() && depth > m_depth))
        {
            m_frames = now;
            m_depth = m_commonDepth = depth;
        }
        else if (hasSameRoot())
        {
            int same = 0;
            while (same < std::min(m_commonDepth, depth) &&
                   now[depth - 1 - same] == m_frames[m_depth - 1 - same])
            {
                ++same;
            }
            m_commonDepth = same;
        }
        return m_samples == SAMPLES;
    }

    /**
     * Reports the stack from the loop outwards. The loop is in the outermost frame that changes.
     */
    [[noreturn]] void Abort() const
    {
        const int count = std::min(m_commonDepth + 1, m_depth);
        AbortWithStack(m_frames.data() + m_depth - count, count);
    }

  private:
    using Frames = std::array<void*, 256>;

    Frames m_frames = {}; ///< The first sample, innermost first.
    int m_depth = 0;
    int m_commonDepth = 0; ///< How many of its outermost frames all samples have.
    int m_samples = 0;
};

struct Watchdog
{
    Ptr<SimulatorImpl> simulator;
    SharedRunLog* runLog = nullptr;
    EventLimit limit;
    uint64_t events = UINT64_MAX;
    double processorStart = 0;
    double waited = 0;
    LoopFinder loopFinder = {};
} g_watchdog;

std::atomic<bool> g_isFed = false;

double
GetProcessorSeconds()
{
    timespec now{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

/** The timer fires only once, so the model gets time between two ticks even if a tick is slow. */
void
SetTimer(double seconds)
{
    itimerval timer{{}, {0, static_cast<suseconds_t>(seconds * 1e6)}};
    setitimer(ITIMER_REAL, &timer, nullptr);
}

void
Tick(int)
{
    Watchdog& watchdog = g_watchdog;
    uint64_t events = watchdog.simulator->GetEventCount();
    const bool isFed = g_isFed.exchange(false);
    if (std::exchange(watchdog.events, events) != events || isFed)
    {
        watchdog.processorStart = GetProcessorSeconds();
        watchdog.waited = 0;
        watchdog.loopFinder = {};
    }
    watchdog.waited += TICK;
    const bool isOver =
        GetProcessorSeconds() - watchdog.processorStart > watchdog.limit.processor ||
        watchdog.waited > watchdog.limit.wall;
    if (isOver && watchdog.loopFinder.Sample())
    {
        watchdog.runLog->SetStuck();
        watchdog.loopFinder.Abort();
    }
    SetTimer(isOver ? SAMPLE_TICK : TICK);
}

} // namespace

void
StartWatchdog(const EventLimit& limit, SharedRunLog& runLog)
{
    StopWatchdog();
    g_watchdog = {Simulator::GetImplementation(), &runLog, limit};
    struct sigaction action = {};
    action.sa_handler = Tick;
    action.sa_flags = SA_RESTART;
    sigaction(SIGALRM, &action, nullptr);
    SetTimer(TICK);
}

void
FeedWatchdog()
{
    g_isFed.store(true, std::memory_order_relaxed);
}

void
StopWatchdog()
{
    if (g_watchdog.simulator)
    {
        std::signal(SIGALRM, SIG_IGN); // A last tick would set the timer again.
        SetTimer(0);
        g_watchdog = {};
    }
}

} // namespace ns3::nsunit
