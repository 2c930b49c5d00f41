// SPDX-License-Identifier: GPL-2.0-only

// The harness in one process, beside the same work by hand.

#include "by-hand.h"
#include "take-turns.h"

#include "ns3/nsunit-harness.h"
#include "ns3/uinteger.h"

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

template <class Test>
double
TimeWholeTest()
{
    return TimeCalls(50, [] { Test().Exchange(); });
}

BENCHMARK_CAPTURE(TakeTurns, 1, TimeExchange<ByHand>, TimeExchange<ByHarness>)
    ->Name("exchange")
    ->MinTime(2);
BENCHMARK_CAPTURE(TakeTurns, 2, TimeWholeTest<ByHand>, TimeWholeTest<ByHarness>)
    ->Name("whole-test")
    ->MinTime(2);

} // namespace
} // namespace ns3::nsunit::bench
