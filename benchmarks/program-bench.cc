// SPDX-License-Identifier: GPL-2.0-only

// The nsunit program from start to exit: its cost for a file, and how that grows.

#include "run-program.h"

#include <benchmark/benchmark.h>
#include <fstream>

namespace ns3::nsunit::bench
{
namespace
{

constexpr int FILES = 2000;

const std::string EXCHANGE = R"xml(
  <send after="1ms">udp(srcport=4000, dstport=7) / payload(text='hi')</send>
  <expect>udp(dstport=4000) / payload(text='hi')</expect>
)xml";

/** A folder of that many scenarios, each with these steps, written once. */
std::string
GetBattery(const std::string& name, int files, const std::string& steps)
{
    const auto folder = GetScratchFolder() / name;
    if (std::filesystem::create_directory(folder))
    {
        for (int i = 0; i < files; ++i)
        {
            const std::string stem = "echo-" + std::to_string(i);
            std::ofstream(folder / (stem + ".xml")) << "<scenario name='" << stem << R"xml('>
  <node>
    <port address="10.0.0.1/24"/>
    <application type="ns3::UdpEchoServer"><attribute name="Port" value="7"/></application>
  </node>)xml" << steps << "</scenario>\n";
        }
    }
    return folder;
}

void
Measure(benchmark::State& state, const std::vector<std::string>& command)
{
    for ([[maybe_unused]] auto iteration : state)
    {
        state.counters["peak_KiB"] = static_cast<double>(RunProgram(command));
    }
}

void
MeasureRun(benchmark::State& state, const std::string& battery, const char* jobs = "1")
{
    Measure(state, {NSUNIT_PROGRAM, "run", "--jobs", jobs, battery});
}

void
BareFork(benchmark::State& state, const char* parents)
{
    Measure(state, {BARE_FORK_PROGRAM, std::to_string(FILES), parents});
}

void
Files(benchmark::State& state, int files, const char* jobs)
{
    MeasureRun(state, GetBattery("files-" + std::to_string(files), files, EXCHANGE), jobs);
}

void
Steps(benchmark::State& state, int exchanges)
{
    std::string steps;
    for (int i = 0; i < exchanges; ++i)
    {
        steps += EXCHANGE;
    }
    MeasureRun(state, GetBattery("steps-" + std::to_string(exchanges), 1, steps));
}

/** Here the time goes to the simulation, and not to the system's work for a fork. */
void
LongFiles(benchmark::State& state, const char* jobs)
{
    MeasureRun(state,
               GetBattery("long-files", 100, "<repeat times='10000'>" + EXCHANGE + "</repeat>"),
               jobs);
}

/** Half of the model's packets are judged, and half ignored. */
void
Packets(benchmark::State& state, int packets)
{
    const std::string steps = "<ignore>icmp</ignore><repeat times='" + std::to_string(packets / 2) +
                              "'><send>icmp(type=8)</send>" + EXCHANGE + "</repeat>";
    MeasureRun(state, GetBattery("packets-" + std::to_string(packets), 1, steps));
}

void
Once(benchmark::internal::Benchmark* benchmark)
{
    benchmark->Iterations(1)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(BareFork, 1, "1")->Name("files/baseline")->Apply(Once);
BENCHMARK_CAPTURE(BareFork, 2, "2")->Name("files/two-baselines")->Apply(Once);
BENCHMARK_CAPTURE(Files, 1, FILES, "1")->Name("files/nsunit")->Apply(Once);
BENCHMARK_CAPTURE(Files, 2, FILES, "2")->Name("files/two-jobs")->Apply(Once);
BENCHMARK_CAPTURE(LongFiles, 1, "1")->Name("long-files/one-job")->Apply(Once);
BENCHMARK_CAPTURE(LongFiles, 2, "2")->Name("long-files/two-jobs")->Apply(Once);
BENCHMARK_CAPTURE(Files, 3, 400, "1")->Name("scenarios/usual")->Apply(Once);
BENCHMARK_CAPTURE(Files, 4, 4000, "1")->Name("scenarios/tenfold")->Apply(Once);
BENCHMARK_CAPTURE(Steps, 1, 5'000)->Name("steps/usual")->Apply(Once);
BENCHMARK_CAPTURE(Steps, 2, 50'000)->Name("steps/tenfold")->Apply(Once);
BENCHMARK_CAPTURE(Packets, 1, 100'000)->Name("packets/usual")->Apply(Once);
BENCHMARK_CAPTURE(Packets, 2, 1'000'000)->Name("packets/tenfold")->Apply(Once);

} // namespace
} // namespace ns3::nsunit::bench
