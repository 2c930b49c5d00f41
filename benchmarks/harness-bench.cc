// SPDX-License-Identifier: GPL-2.0-only

// The harness in one process, beside the same work by hand.

#include "by-hand.h"

#include "ns3/nsunit-harness.h"
#include "ns3/uinteger.h"

#include <benchmark/benchmark.h>
#include <chrono>

namespace ns3::nsunit::bench
{
namespace
{

class ByHarness
{
  public:
    ByHarness()
    {
        m_harness.AddApplication("ns3::UdpEchoServer", "Port", UintegerValue(7));
    }

    void Exchange()
    {
        static const PacketSpec request("udp(srcport=4000, dstport=7) / payload(text='hi')");
        static const Pattern reply("udp(dstport=4000) / payload(text='hi')");
        m_link.Send(request);
        m_link.Expect(reply);
    }

  private:
    Harness m_harness;
    LinkPort& m_link = m_harness.AddPort("10.0.0.1/24");
};

/** The microseconds that one call takes, over a few milliseconds of them. */
template <class Work>
double
TimeCalls(int calls, const Work& work)
{
    const auto start = std::chrono::steady_clock::now();
    for (int i = 0; i < calls; ++i)
    {
        work();
    }
    const std::chrono::duration<double, std::micro> taken =
        std::chrono::steady_clock::now() - start;
    return taken.count() / calls;
}

template <class Test>
double
TimeExchange()
{
    Test test;
    test.Exchange();
    return TimeCalls(1000, [&] { test.Exchange(); });
}

template <class Test>
double
TimeWholeTest()
{
    return TimeCalls(50, [] { Test().Exchange(); });
}

/** A shared core changes speed from second to second. Short turns give both sides the same share.
 */
void
TakeTurns(benchmark::State& state, double (*baseline)(), double (*nsunit)())
{
    double baselineSum = 0;
    double nsunitSum = 0;
    for ([[maybe_unused]] auto iteration : state)
    {
        baselineSum += baseline();
        nsunitSum += nsunit();
    }
    state.counters["baseline_us"] = {baselineSum, benchmark::Counter::kAvgIterations};
    state.counters["nsunit_us"] = {nsunitSum, benchmark::Counter::kAvgIterations};
}

BENCHMARK_CAPTURE(TakeTurns, 1, TimeExchange<ByHand>, TimeExchange<ByHarness>)
    ->Name("exchange")
    ->MinTime(2);
BENCHMARK_CAPTURE(TakeTurns, 2, TimeWholeTest<ByHand>, TimeWholeTest<ByHarness>)
    ->Name("whole-test")
    ->MinTime(2);

} // namespace
} // namespace ns3::nsunit::bench
