// SPDX-License-Identifier: GPL-2.0-only

// What the GoogleTest fixture adds to compiling a file with one test.

#include "run-program.h"

#include <benchmark/benchmark.h>
#include <fstream>

namespace ns3::nsunit::bench
{
namespace
{

const char* const WITH_FIXTURE = R"cc(
#include "ns3/nsunit-gtest.h"
using namespace ns3;
using namespace ns3::nsunit;
TEST_F(HarnessTest, Echoes)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    harness.AddApplication("ns3::UdpEchoServer", "Port", "7");
    link.Send("udp(srcport=4000, dstport=7) / payload(text='hi')");
    EXPECT_THAT(link.Next(), IsPacket("udp(dstport=4000) / payload(text='hi')"));
}
)cc";

const char* const WITH_MODULES = R"cc(
#include "ns3/core-module.h"
#include "ns3/internet-module.h"
#include "ns3/network-module.h"
#include <gmock/gmock.h>
TEST(Packet, IsEmpty)
{
    EXPECT_THAT(ns3::Create<ns3::Packet>()->GetSize(), testing::Eq(0U));
}
)cc";

void
Compile(benchmark::State& state, const char* source)
{
    const auto file = GetScratchFolder() / "one-test.cc";
    std::ofstream(file) << source;
    for ([[maybe_unused]] auto iteration : state)
    {
        RunProgram({COMPILER,
                    std::string("@") + COMPILER_FLAGS_FILE,
                    "-c",
                    file,
                    "-o",
                    GetScratchFolder() / "one-test.o"});
    }
}

BENCHMARK_CAPTURE(Compile, 1, WITH_MODULES)
    ->Name("compile/baseline")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(Compile, 2, WITH_FIXTURE)
    ->Name("compile/nsunit")
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ns3::nsunit::bench
