// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/aodv-helper.h"
#include "ns3/bridge-helper.h"
#include "ns3/packet-sink.h"
#include "ns3/ripng.h"

namespace ns3::nsunit
{

using Models = HarnessTest;

TEST_F(Models, AnApplicationGoesInByTypeWithAttributesAsText)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    const auto sink =
        DynamicCast<PacketSink>(harness.AddApplication("ns3::PacketSink", "Local", ":9"));
    link.Send("udp(dstport=9) / payload(size=12)");
    EXPECT_EQ(sink->GetTotalRx(), 12);
}

TEST_F(Models, SetUpMistakesAreErrors)
{
    EXPECT_ERROR(harness.AddApplication("ns3::UdpEchoServr"), "did you mean 'ns3::UdpEchoServer'");
    EXPECT_ERROR(harness.AddApplication("ns3::UdpEchoServer", "Prot", "7"), "did you mean 'Port'");
    EXPECT_ERROR(harness.AddSocket("udp"), "first add a port");
    EXPECT_ERROR(harness.AddPort("10.0.0.1"), "prefix length");
    EXPECT_ERROR(harness.AddPort(PortConfig("10.0.0.1/24").SetPeer("2001:1::2")), "IP version");
    EXPECT_ERROR(harness.AddPort(PortConfig("2001:1::1/64").SetMtu(576)), "1280");
    EXPECT_ERROR(harness.SetRouting("adov"), "did you mean 'aodv'");
    EXPECT_ERROR(harness.SetRouting("ns3::Node"), "not a routing protocol");
    harness.AddPort("10.0.0.1/24");
    EXPECT_ERROR(harness.SetRouting("olsr"), "before adding the first port");
    EXPECT_ERROR(harness.AddPort(PortConfig().SetName("eth0")), "already a port");
    EXPECT_ERROR(harness.GetPort("eht0"), "did you mean 'eth0'");
    EXPECT_ERROR(harness.AddSocket("upd"), "'udp'");
    EXPECT_ERROR(harness.AddSocket("udp").Connect("[2001:1::2]:9"), "IP version");
    EXPECT_ERROR(harness.SetActor(CreateObject<Puppet>()), "internet stack");
    harness.SetRouting("ripng");
    EXPECT_ERROR(harness.Finish(), "never ran");
}

TEST_F(Models, BothIpVersionsServeOneNode)
{
    auto& four = harness.AddPort("10.0.0.1/24");
    auto& six = harness.AddPort("2001:1::1/64");
    six.Ignore("icmpv6(type=133..135)");
    auto& socket = harness.AddSocket("udp");
    socket.Bind("[::]:9");
    harness.RunFor(Seconds(2));

    six.Send("udp(srcport=5, dstport=9) / payload(text='six')");
    socket.Expect("payload(text='six')");
    EXPECT_EQ(socket.GetLastSender(), "[2001:1::2]:5");
    four.Send("icmp(type=8)");
    four.Expect("icmp(type=0)");
}

TEST_F(Models, SocketCallsReturnWhatTheSocketSaid)
{
    harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("udp");
    EXPECT_EQ(socket.Write("payload(size=1)").GetErrorName(), "ERROR_NOTCONN");
    EXPECT_EQ(socket.Bind(":9").returns, 0);
    EXPECT_EQ(harness.AddSocket("udp", "t").Bind(":9").error, Socket::ERROR_ADDRINUSE);
    EXPECT_THAT(harness.GetTranscript(), testing::HasSubstr("refused: ERROR_ADDRINUSE"));
}

TEST_F(Models, ASocketThatIsNotReadKeepsItsData)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("udp");
    socket.Bind(":9");
    socket.SetReading(false);
    link.Send("udp(dstport=9)");
    socket.ExpectNothing(Seconds(1));
    socket.SetReading(true);
    socket.Expect("payload(size=0)");
}

TEST_F(Models, APatternForAHeaderThatTheSocketRemovesIsAnError)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("udp");
    socket.Bind(":9");
    link.Send("udp(dstport=9) / payload(size=1)");
    EXPECT_ERROR(socket.Never("udp"), "has no udp header", "payload(...)");
    EXPECT_ERROR(socket.ExpectNothing(Seconds(1), "udp"), "has no udp header");
    EXPECT_FAILURE(link.Expect("udp"), "a packet waits on another port, s");
    EXPECT_ERROR(socket.Expect("udp(dstport=9)"), "has no udp header");
}

TEST_F(Models, ARawSocketReadsTheIpHeaderToo)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& raw = harness.AddSocket("raw");
    harness.Set("s/Protocol", "253");
    link.Send("ip(proto=253) / payload(size=8)");
    raw.Expect("payload(size=28)");
    raw.Write("payload(text='x')", "10.0.0.2");
    link.Expect("ip(proto=253) / payload(text='x')");
}

TEST_F(Models, TcpTakesAnyCongestionControl)
{
    harness.SetDefault("ns3::TcpL4Protocol::SocketType", "ns3::TcpVegas");
    harness.AddPort("10.0.0.1/24");
    harness.AddSocket("tcp");
    harness.ExpectValue("s/CongestionOps/Alpha", "2");
}

TEST_F(Models, RoutingGoesInByHelper)
{
    harness.SetRouting(AodvHelper());
    auto& link = harness.AddPort("10.0.0.1/24");
    link.Expect("aodv(type=2, dest_ip=10.0.0.1)", Within(Seconds(2)));
    EXPECT_ERROR(harness.AddRoute("10.9.0.0/16", "10.0.0.2"), "learns its own routes");
}

TEST_F(Models, RoutingGoesInByObject)
{
    harness.SetRouting(CreateObject<RipNg>());
    auto& link = harness.AddPort("2001:1::1/64");
    link.Ignore("icmpv6");
    link.Expect("ripng(cmd=1)", Within(Seconds(2)));
    harness.Ignore();
}

TEST_F(Models, RipThatNeverRanIsTakenDown)
{
    harness.SetRouting("rip");
    harness.SetRouting("ripng");
    harness.AddPort("10.0.0.1/24 2001:1::1/64");
    EXPECT_NO_THROW(harness.Abandon());
}

TEST_F(Models, RoutesChooseThePortAndTheGateway)
{
    harness.SetRouting("global");
    auto& first = harness.AddPort("10.0.0.1/24");
    auto& second = harness.AddPort(PortConfig("10.0.1.1/24").SetLink(Link::BROADCAST));
    harness.AddRoute("10.9.0.0/16", "10.0.1.7", &second);
    first.Send("ip(dst=10.9.1.1) / udp");
    second.Expect("arp(dst.proto_ipv4=10.0.1.7)");
    EXPECT_ERROR(harness.AddRoute("2001:2::/64", "fe80::2"), "same IP version");
}

TEST_F(Models, ArpNeedsABroadcastLink)
{
    auto& direct = harness.AddPort("10.0.0.1/24");
    auto& shared = harness.AddPort(PortConfig("10.0.1.1/24").SetLink(Link::BROADCAST));
    EXPECT_ERROR(direct.Send("arp"), "make the port's link 'broadcast'");
    shared.Send("arp");
    shared.Expect("arp(opcode=reply)");
}

TEST_F(Models, ALinkOrInterfaceThatIsDownTakesNothing)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    link.SetCarrier(false);
    link.Send("icmp(type=8, seq=1)");
    link.SetCarrier(true);
    link.SetInterface(false);
    link.Send("icmp(type=8, seq=2)");
    link.SetInterface(true);
    link.Send("icmp(type=8, seq=3)");
    link.Expect("icmp(type=0, seq=3)");
}

TEST_F(Models, ABroadcastLinkFiltersByAddress)
{
    auto& link = harness.AddPort(PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST));
    link.Send("eth(dst=00:00:00:00:00:77) / arp(opcode=1)");
    link.ExpectNothing(Seconds(1));
    link.Send("arp(opcode=1)");
    EXPECT_EQ(link.Expect("arp(opcode=2)").GetFrame().destination,
              link.GetConversation().GetPeer().mac);
}

TEST_F(Models, AQueueDiscDrainsAtTheLinksRateOrByHand)
{
    auto& queue = harness.AddQueueDisc("ns3::FqCoDelQueueDisc");
    queue.SetRate(DataRate("8kbps"));
    for (int i = 0; i < 3; ++i)
    {
        queue.Send("ip / udp / payload(size=72)");
    }
    queue.Expect("ip(len=100)", At(Time()));
    queue.Expect("ip(len=100)", At(MilliSeconds(100)));
    queue.SetCarrier(false);
    queue.ExpectNothing(Seconds(1));
    EXPECT_TRUE(queue.Dequeue());
    EXPECT_FALSE(queue.Dequeue());
    queue.Expect("ip(len=100)");
}

TEST_F(Models, AQueueDiscThatWakesItselfIsHeard)
{
    auto& queue = harness.AddQueueDisc("ns3::TbfQueueDisc", {{"Burst", "1500"}, {"Rate", "8kbps"}});
    queue.Send("payload(size=1500)");
    queue.Send("payload(size=500)");
    queue.Expect("payload(size=1500)", At(Time()));
    queue.Expect("payload(size=500)", At(MilliSeconds(500)));
}

TEST_F(Models, SixLowPanCompressesAndRestores)
{
    auto& link = harness.AddPort(PortConfig().SetLink(Link::BROADCAST));
    const Attributes withEtherType = {{"ForceEtherType", "true"}}; // From 3.41 it always has one.
    auto& upper = harness.AddDevice("ns3::SixLowPanNetDevice",
                                    NSUNIT_NS3_MINOR < 41 ? withEtherType : Attributes(),
                                    "2001:1::1/64");

    upper.Send("ipv6 / udp(srcport=1, dstport=2) / payload(text='hi')");
    const Frame compressed = link.Next().GetFrame();
    EXPECT_LT(compressed.packet->GetSize(), 50);

    link.Send(compressed.packet, compressed.protocol);
    upper.Expect("ipv6(src=2001:1::1) / udp(dstport=2) / payload(text='hi')");
}

TEST_F(Models, ABridgeFloodsUntilItHasLearnt)
{
    NetDeviceContainer devices;
    for (const char* name : {"a", "b", "c"})
    {
        devices.Add(
            harness.AddPort(PortConfig().SetName(name).SetLink(Link::BROADCAST)).GetDevice());
    }
    harness.AddDevice(BridgeHelper().Install(harness.GetNode(), devices).Get(0));

    harness.GetPort("a").Send(
        "eth(src=00:00:00:00:00:0a, dst=00:00:00:00:00:0b) / payload(size=1)");
    harness.GetPort("b").Expect("eth(src=00:00:00:00:00:0a)");
    harness.GetPort("c").Expect("eth(src=00:00:00:00:00:0a)");
    harness.GetPort("b").Send(
        "eth(src=00:00:00:00:00:0b, dst=00:00:00:00:00:0a) / payload(size=1)");
    harness.GetPort("a").Expect("eth(src=00:00:00:00:00:0b)");
    harness.ExpectNothing(Seconds(1));
}

TEST_F(Models, ADeviceByTypeNeedsAnInstaller)
{
    EXPECT_ERROR(harness.AddDevice("ns3::BridgeNetDevice"), "needs a port");
    harness.AddPort();
    EXPECT_ERROR(harness.AddDevice("ns3::SimpleNetDevice"), "RegisterInstaller");
}

} // namespace ns3::nsunit
