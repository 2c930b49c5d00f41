// SPDX-License-Identifier: GPL-2.0-only

// Runs the benchmarks, and closes with each one's ratio to its baseline in the same run.

#include <algorithm>
#include <benchmark/benchmark.h>
#include <cstdio>
#include <map>

namespace
{

struct Ratio
{
    const char* what;
    const char* numerator;
    const char* denominator;
    const char* target;
};

const Ratio RATIOS[] = {
    {"a request and its reply", "exchange/nsunit_us", "exchange/baseline_us", "at most 1.5"},
    {"set-up, exchange, teardown", "whole-test/nsunit_us", "whole-test/baseline_us", "at most 1.5"},
    {"a Wi-Fi frame and its Ack", "wifi/nsunit_us", "wifi/baseline_us", "at most 1.3"},
    {"2,000 files, one job", "files/nsunit", "files/baseline", "at most 1.5"},
    {"speed-up with two jobs", "files/nsunit", "files/two-jobs", "at least 1.7"},
    {"the same for the baseline",
     "files/baseline",
     "files/two-baselines",
     "none: what the machine gives"},
    {"the same for 100 long files", "long-files/one-job", "long-files/two-jobs", "at least 1.7"},
    {"compiling one test", "compile/nsunit", "compile/baseline", "at most 1.1"},
    {"ten times the scenarios", "scenarios/tenfold", "scenarios/usual", "at most 11"},
    {"ten times the steps", "steps/tenfold", "steps/usual", "at most 11"},
    {"ten times the packets", "packets/tenfold", "packets/usual", "at most 11"},
};

/** Prints the medians of the wall time and of the counters, and keeps them. */
class RatioReporter : public benchmark::ConsoleReporter
{
  public:
    RatioReporter()
        : ConsoleReporter(OO_None)
    {
    }

    void ReportRuns(const std::vector<Run>& runs) override
    {
        for (const Run& run : runs)
        {
            if (run.aggregate_name == "median" || run.repetitions == 1)
            {
                m_times[run.run_name.function_name] = run.GetAdjustedRealTime();
                for (const auto& [name, counter] : run.counters)
                {
                    m_times[run.run_name.function_name + "/" + name] = counter;
                }
                ConsoleReporter::ReportRuns({run});
            }
        }
    }

    void Finalize() override
    {
        std::printf("\n%-30s %8s   %s\n", "work", "ratio", "target");
        for (const Ratio& ratio : RATIOS)
        {
            if (m_times.count(ratio.numerator) != 0 && m_times.count(ratio.denominator) != 0)
            {
                std::printf("%-30s %8.2f   %s\n",
                            ratio.what,
                            m_times[ratio.numerator] / m_times[ratio.denominator],
                            ratio.target);
            }
        }
    }

  private:
    std::map<std::string, double> m_times;
};

} // namespace

int
main(int argc, char* argv[])
{
    benchmark::Initialize(&argc, argv);
    if (benchmark::ReportUnrecognizedArguments(argc, argv))
    {
        return 2;
    }
    RatioReporter reporter;
    benchmark::RunSpecifiedBenchmarks(&reporter);
    benchmark::Shutdown();
    return 0;
}
