// SPDX-License-Identifier: GPL-2.0-only

// Measures a packet through an actor that sends it back, in C# and in C++. The two alternate, so
// that a change in the machine's load affects both. The counter "ratio" is the time in C# divided
// by that in C++.

#include "ns3/nsunit-csharp.h"
#include "ns3/nsunit-harness.h"
#include "ns3/simple-net-device-helper.h"
#include "ns3/simulator.h"

#include <benchmark/benchmark.h>
#include <ctime>

namespace
{

using namespace ns3;
using namespace ns3::nsunit;

constexpr int BATCH = 10000;
constexpr uint32_t PACKET_SIZE = 64;

class Echo : public Actor
{
    void OnInterrupt(const Interrupt& interrupt) override
    {
        Send(interrupt.port, interrupt.frame.packet->Copy());
    }
};

/** Nanoseconds of processor time for each call, that of the collector's threads included. */
template <class Exchange>
double
Measure(const Exchange& exchange)
{
    exchange(); // Mono compiles a method when it first runs.
    const std::clock_t start = std::clock();
    for (int i = 0; i < BATCH; ++i)
    {
        exchange();
    }
    return static_cast<double>(std::clock() - start) * 1e9 / CLOCKS_PER_SEC / BATCH;
}

/** As in a test: inject a packet, and take the answer. */
double
InHarness(Ptr<Actor> actor)
{
    Harness harness;
    harness.SetActor(actor);
    auto& port = harness.AddPort();
    const Frame frame = port.Make(std::vector<uint8_t>(PACKET_SIZE));
    return Measure([&] {
        port.Send(frame);
        port.Expect({});
    });
}

/** As in a script: there and back over the cheapest channel that ns-3 has, with no harness. */
double
OnChannel(Ptr<Actor> actor)
{
    const auto node = CreateObject<ActorNode>();
    node->SetActor(actor);
    NodeContainer nodes(CreateObject<Node>());
    nodes.Add(node);
    const auto peer = SimpleNetDeviceHelper().Install(nodes).Get(0);
    const auto packet = Create<Packet>(PACKET_SIZE);
    const double time = Measure([&] {
        peer->Send(packet->Copy(), peer->GetBroadcast(), Frame::BARE);
        Simulator::Run();
    });
    Simulator::Destroy();
    return time;
}

void
PacketThroughActor(benchmark::State& state, double (*run)(Ptr<Actor>))
{
    Plugin::AddSearchFolder(ASSEMBLIES);
    double native = 0;
    double managed = 0;
    for ([[maybe_unused]] auto turn : state)
    {
        native += run(CreateObject<Echo>());
        managed += run(CSharpActor::Create("BenchActors", "Echo"));
    }
    state.counters["cpp_ns"] = {native, benchmark::Counter::kAvgIterations};
    state.counters["csharp_ns"] = {managed, benchmark::Counter::kAvgIterations};
    state.counters["ratio"] = managed / native;
}

BENCHMARK_CAPTURE(PacketThroughActor, InHarness, InHarness)
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(PacketThroughActor, OnChannel, OnChannel)
    ->Iterations(20)
    ->Unit(benchmark::kMillisecond);

} // namespace
