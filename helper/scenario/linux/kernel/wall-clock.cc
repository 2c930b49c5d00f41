// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/wall-clock.h"

#include "model/base/values.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <poll.h>

namespace ns3::nsunit
{

namespace
{

/** Waking this often shows a machine that stalls. */
constexpr int64_t LONGEST_SLEEP_MS = 20;

/** Less than a tick of the kernel's timers, so it does not change what the kernel does. */
constexpr int64_t HARMLESS_LAG_MS = 1;

/** Three times a lag can show in a retransmission timer, so this part of the tolerance is safe. */
constexpr int64_t SAFE_PART_OF_TOLERANCE = 4;

std::string
FormatLag(Time lag)
{
    return FormatTime(MilliSeconds(lag.GetMilliSeconds()));
}

} // namespace

WallClock::WallClock(int descriptor, Time tolerance)
    : m_descriptor(descriptor),
      m_tolerance(tolerance)
{
}

void
WallClock::Start()
{
    m_start = std::chrono::steady_clock::now();
}

std::optional<Time>
WallClock::WaitUntil(Time time)
{
    while (true)
    {
        const Time before = Read();
        const Time planned = std::min(time, before + MilliSeconds(LONGEST_SLEEP_MS));
        const bool hasNews = Poll(std::max(planned - before, Time()));
        NoteLag(planned, hasNews && planned == time);
        const Time now = Read();
        if (hasNews)
        {
            return std::clamp(MicroSeconds(now.GetMicroSeconds()), Simulator::Now(), time);
        }
        if (now >= time)
        {
            return std::nullopt;
        }
    }
}

void
WallClock::NoteInput()
{
    if (const Time lag = NoteLag(Simulator::Now(), Poll(Time())); lag > m_tolerance)
    {
        throw Error("no verdict: this machine was " + FormatLag(lag) +
                    " late with this step, past the tolerance of " + FormatTime(m_tolerance) +
                    "; raise --tolerance, or lower --jobs");
    }
}

std::optional<std::string>
WallClock::DescribeDisturbance() const
{
    if (!m_isOrderUnknown && m_worstLag * SAFE_PART_OF_TOLERANCE <= m_tolerance)
    {
        return std::nullopt;
    }
    return "this machine was up to " + FormatLag(m_worstLag) + " late" +
           (m_isOrderUnknown ? ", and the kernel acted in that time" : "");
}

Time
WallClock::Read() const
{
    const std::chrono::nanoseconds passed = std::chrono::steady_clock::now() - m_start;
    return NanoSeconds(passed.count());
}

bool
WallClock::Poll(Time timeout) const
{
    constexpr int64_t BILLION = 1'000'000'000;
    const timespec length{timeout.GetNanoSeconds() / BILLION, timeout.GetNanoSeconds() % BILLION};
    pollfd watched{m_descriptor, POLLIN, 0};
    return ppoll(&watched, 1, &length, nullptr) > 0;
}

Time
WallClock::NoteLag(Time planned, bool hasNews)
{
    const Time lag = Read() - planned;
    m_worstLag = std::max(m_worstLag, lag);
    m_isOrderUnknown = m_isOrderUnknown || (hasNews && lag > MilliSeconds(HARMLESS_LAG_MS));
    return lag;
}

} // namespace ns3::nsunit
