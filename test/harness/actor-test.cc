// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/csma-helper.h"
#include "ns3/point-to-point-helper.h"

namespace ns3::nsunit
{

using testing::ElementsAre;
using Actors = PuppetTest;

TEST_F(Actors, GetPacketsByPortNumber)
{
    auto& second = harness.AddPort();
    puppet->onInterrupt = [&](const Interrupt& in) { puppet->Send(1 - in.port, in.frame); };

    second.Send("payload(text='x')");

    EXPECT_THAT(port.Next(), IsPacket("payload(text='x')"));
    EXPECT_THAT(second.Next(), IsNothing());
}

TEST_F(Actors, TimersFireRestartAndCancel)
{
    std::vector<std::pair<int64_t, Time>> fired;
    puppet->onInterrupt = [&](const Interrupt& in) {
        EXPECT_EQ(in.kind, Interrupt::TIMER);
        fired.emplace_back(in.code, harness.GetNow());
    };
    puppet->SetTimer(Seconds(1), 1);
    puppet->SetTimer(Seconds(2), 2);
    puppet->SetTimer(Seconds(3), 3);
    puppet->SetTimer(Seconds(4), 1);
    puppet->CancelTimer(2);

    harness.RunFor(Seconds(10));

    EXPECT_THAT(fired, ElementsAre(std::pair(3, Seconds(3)), std::pair(1, Seconds(4))));
}

TEST_F(Actors, InterruptOneAnotherAndTheTest)
{
    const auto other = CreateObject<Puppet>();
    harness.AddActor("other", other);
    other->onInterrupt = [&](const Interrupt& in) {
        other->RaiseInterrupt("operator", in.code + 1, in.frame.packet);
    };
    puppet->onInterrupt = [&](const Interrupt& in) {
        EXPECT_EQ(in.from, "test");
        puppet->RaiseInterrupt("other", in.code + 1, in.frame.packet);
    };
    std::vector<int64_t> heard;
    harness.OnInterrupt([&](const Interrupt& in) { heard.push_back(in.code); });

    harness.RaiseInterrupt(1, Create<Packet>(9));

    EXPECT_EQ(harness.NextInterrupt().value().to, "other");
    const Interrupt last = harness.NextInterrupt().value();
    EXPECT_EQ(last.from, "other");
    EXPECT_EQ(last.frame.packet->GetSize(), 9);
    EXPECT_FALSE(harness.NextInterrupt());
    EXPECT_THAT(heard, ElementsAre(2, 3));
    EXPECT_ERROR(harness.RaiseInterrupt(1, nullptr, "othre"), "did you mean 'other'");
}

TEST_F(Actors, AnInterruptThatNobodyTakesFailsTheTest)
{
    puppet->RaiseInterrupt("nobody", 5);
    EXPECT_FAILURE(harness.Finish(), "unexpected interrupt", "raised 5 for 'nobody'");
}

TEST_F(Actors, ASwapFinishesTheOldActorAndKeepsThePorts)
{
    std::string timelineDetail;
    puppet->onFinish = [&] { timelineDetail += "finish "; };
    puppet->onInterrupt = [&](const Interrupt&) { timelineDetail += "old "; };
    puppet->SetTimer(Seconds(1));
    const auto next = CreateObject<Puppet>();
    next->onInitialize = [&] { timelineDetail += "initialize "; };
    next->onInterrupt = [&](const Interrupt&) { timelineDetail += "new"; };

    harness.SetActor(next);
    harness.RunFor(Seconds(2));
    port.Send("payload(size=1)");

    EXPECT_EQ(timelineDetail, "finish initialize new");
    EXPECT_ERROR(puppet->SetTimer(Seconds(1)), "not running");
    EXPECT_ERROR(harness.SetActor(puppet), "make a new one");
}

TEST_F(Actors, MistakesAreErrors)
{
    EXPECT_ERROR(puppet->Send(1, Create<Packet>()), "sent on port 1, but it has 1 port");
    EXPECT_ERROR(puppet->SetTimer(Seconds(-1)), "negative delay");
    EXPECT_ERROR(harness.SetActor("ns3::nsunit::test::Pupet"), "did you mean");
    EXPECT_ERROR(harness.AddActor("actor", CreateObject<Puppet>()), "already taken");
}

TEST_F(Actors, AnExceptionLeavesTheHarnessUsable)
{
    puppet->onInterrupt = [](const Interrupt&) { throw std::logic_error("oops"); };
    puppet->SetTimer(Seconds(1));
    EXPECT_THROW(harness.RunFor(Seconds(2)), std::logic_error);
    harness.RunUntil(Seconds(3));
    EXPECT_EQ(harness.GetNow(), Seconds(3));
}

using JoinedPorts = HarnessTest;

TEST_F(JoinedPorts, LetAnActorTalkToAStockModel)
{
    auto& server = harness.AddPort("10.0.0.1/24");
    harness.AddApplication("ns3::UdpEchoServer", "Port", "7");
    const auto client = CreateObject<Puppet>();
    auto& wire = harness.AddPort({}, harness.AddActor("client", client));
    harness.Join(server, wire, MilliSeconds(5));
    Time answered;
    client->onInitialize = [&] {
        client->Send(0, server.Make("udp(dstport=7) / payload(size=3)"));
    };
    client->onInterrupt = [&](const Interrupt&) { answered = harness.GetNow(); };

    wire.Expect("udp(dstport=7)");
    server.Expect("udp(srcport=7)", At(MilliSeconds(5)));
    harness.RunFor(Seconds(1));

    EXPECT_EQ(answered, MilliSeconds(10));
}

/** An ordinary script, with no harness. */
template <class Helper>
void
CheckRealChannel(Helper helper)
{
    const auto sender = CreateObject<Puppet>();
    const auto receiver = CreateObject<Puppet>();
    NodeContainer nodes;
    for (const auto& actor : {sender, receiver})
    {
        const auto node = CreateObject<ActorNode>();
        node->SetActor(actor);
        nodes.Add(node);
    }
    helper.SetChannelAttribute("Delay", TimeValue(MilliSeconds(2)));
    helper.Install(nodes);
    Frame got;
    Time arrival;
    sender->onInitialize = [&] { sender->Send(0, Create<Packet>(3), 0x9000); };
    receiver->onInterrupt = [&](const Interrupt& in) {
        got = in.frame;
        arrival = Simulator::Now();
    };

    Simulator::Run();
    Simulator::Destroy();

    ASSERT_TRUE(got.packet);
    EXPECT_EQ(got.packet->GetSize(), 3);
    EXPECT_EQ(got.protocol, 0x9000);
    EXPECT_GE(arrival, MilliSeconds(2));
}

TEST(ActorNodes, WorkOnACsmaChannel)
{
    CheckRealChannel(CsmaHelper());
}

TEST(ActorNodes, WorkOnAPointToPointChannel)
{
    CheckRealChannel(PointToPointHelper());
}

} // namespace ns3::nsunit
