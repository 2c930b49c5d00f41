// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_BENCHMARKS_TAKE_TURNS_H
#define NSUNIT_BENCHMARKS_TAKE_TURNS_H

#include <benchmark/benchmark.h>
#include <chrono>

namespace ns3::nsunit::bench
{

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

/** A shared core changes speed by the second. Short turns give both sides the same share. */
inline void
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

} // namespace ns3::nsunit::bench

#endif // NSUNIT_BENCHMARKS_TAKE_TURNS_H
