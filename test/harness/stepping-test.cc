// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include <set>

namespace ns3::nsunit
{

using testing::ElementsAre;

class Stepping : public PuppetTest
{
  protected:
    Stepping()
    {
        puppet->onInterrupt = [this](const Interrupt& in) {
            codes.push_back(in.kind == Interrupt::PACKET ? -1 : in.code);
        };
    }

    void Repeat(Time period)
    {
        puppet->onInterrupt = [this, period](const Interrupt&) { puppet->SetTimer(period); };
        puppet->SetTimer(period);
    }

    std::vector<int64_t> codes;
};

TEST_F(Stepping, StepRunsOneLiveEvent)
{
    Simulator::Schedule(MilliSeconds(1), &Puppet::CancelTimer, puppet, 1).Cancel();
    puppet->SetTimer(Seconds(1), 1);
    puppet->SetTimer(Seconds(1), 2);

    EXPECT_TRUE(harness.Step());
    EXPECT_THAT(codes, ElementsAre(1));
    EXPECT_TRUE(harness.Step());
    EXPECT_FALSE(harness.Step());
    EXPECT_EQ(harness.GetNow(), Seconds(1));
}

TEST_F(Stepping, RunUntilIncludesItsEndAndNothingLater)
{
    puppet->SetTimer(Seconds(1), 1);
    puppet->SetTimer(Seconds(1) + NanoSeconds(1), 2);
    harness.RunUntil(Seconds(1));
    EXPECT_THAT(codes, ElementsAre(1));
    EXPECT_ERROR(harness.RunUntil(MilliSeconds(500)), "in the past");
    EXPECT_ERROR(harness.RunFor(Time::Max()), "end of simulated time");
}

TEST_F(Stepping, SettleRunsWhatThisInstantAdds)
{
    puppet->onInterrupt = [&](const Interrupt& in) {
        codes.push_back(in.code);
        puppet->SetTimer(in.code < 3 ? Time() : Seconds(1), in.code + 1);
    };
    puppet->SetTimer(Time(), 1);
    harness.Settle();
    EXPECT_THAT(codes, ElementsAre(1, 2, 3));
    EXPECT_EQ(harness.GetNow(), Time());
}

TEST_F(Stepping, ARunThatEndsEarlyLeavesNoStopBehind)
{
    EmitAt(Seconds(1), 1);
    EXPECT_THAT(port.Next(Seconds(2)), CameAt(Seconds(1)));
    EmitAt(Seconds(3), 1);
    EXPECT_THAT(port.Next(Seconds(9)), CameAt(Seconds(3)));
}

TEST_F(Stepping, LaterInjectionsComeAfterTheModelsOwnEvents)
{
    const Frame frame = port.Make("payload(size=1)");
    port.SendAt(Seconds(1), frame);
    port.SendAfter(Seconds(2), frame);
    puppet->SetTimer(Seconds(1), 7);
    EXPECT_THAT(codes, ElementsAre());
    harness.RunFor(Seconds(2));
    EXPECT_THAT(codes, ElementsAre(7, -1, -1));
}

TEST_F(Stepping, AnInjectionThatNeverHappensFailsTheTest)
{
    port.SendAt(Seconds(1), "payload(size=1)");
    EXPECT_FAILURE(harness.Finish(), "before the packet that was due at 1s was injected");
}

TEST_F(Stepping, APeriodicTimerCannotHangAWait)
{
    Repeat(MilliSeconds(1));
    EXPECT_FAILURE(harness.RunUntil([] { return false; }, Seconds(2)),
                   "still did not hold at 2s",
                   "transcript");
    harness.SetEventLimits(100, 1000);
    EXPECT_FAILURE(harness.RunFor(Days(1)), "limit of 1000 events", "very short period");
}

TEST_F(Stepping, AZeroDelayLoopFails)
{
    harness.SetEventLimits(1000, 1'000'000);
    Repeat(Time());
    EXPECT_FAILURE(port.Next(), "time stands still at 0s", "1000 events", "zero-delay loop");
    harness.Abandon();
}

TEST_F(Stepping, ObserversMaySendButNotRun)
{
    harness.OnPacket([&](const Observation& packet) {
        port.Send(packet.GetFrame().packet);
        EXPECT_ERROR(harness.Settle(), "inside an event");
    });
    EmitAt(Seconds(1), 1);
    port.Expect("payload(size=1)");
    harness.Settle();
    EXPECT_THAT(codes, ElementsAre(-1));
}

TEST_F(Stepping, TheSimulationIsTheHarnesss)
{
    EXPECT_ERROR(Harness(), "finish the other Harness first");
    harness.Finish();
    EXPECT_ERROR(port.Send("payload(size=1)"), "has finished");
    EXPECT_ERROR(harness.AddPort(), "has finished");
    EXPECT_ERROR(harness.Settle(), "has finished");
}

TEST(ShuffledTies, LetAListenersNameFollowItsConnection)
{
    for (uint64_t seed = 1; seed <= 30; ++seed)
    {
        SCOPED_TRACE(seed);
        Harness harness;
        harness.ShuffleTies(seed);
        auto& link = harness.AddPort("10.0.0.1/24");
        auto& socket = harness.AddSocket("tcp");
        socket.Bind(":80");
        socket.Listen();
        harness.Watch("s/State");

        link.SendAt(MilliSeconds(1), "tcp(dstport=80, flags=syn)");
        link.Expect("tcp(flags=syn|ack)");
        link.Send("tcp(flags=ack)");
        EXPECT_NO_THROW(harness.ExpectValue("s/State", "ESTABLISHED"));
    }
}

TEST(ShuffledTies, GiveEveryOrderAndKeepTimersCancellable)
{
    std::set<std::string> orders;
    for (uint64_t seed = 0; seed < 200; ++seed)
    {
        Harness harness;
        const auto puppet = CreateObject<Puppet>();
        harness.SetActor(puppet);
        auto& port = harness.AddPort();
        harness.ShuffleTies(seed);
        harness.Settle();
        std::string order;
        puppet->onInterrupt = [&](const Interrupt& in) {
            order += in.kind == Interrupt::PACKET ? 'p' : static_cast<char>(in.code);
            puppet->CancelTimer(in.code == 'b' ? 'a' : 0);
        };
        puppet->SetTimer(Seconds(1), 'a');
        puppet->SetTimer(Seconds(1), 'b');
        harness.RunUntil(Seconds(1));
        port.Send("payload(size=1)");
        harness.Finish();
        orders.insert(order);
    }
    EXPECT_THAT(orders, ElementsAre("abp", "apb", "bp", "pab", "pb"));
}

} // namespace ns3::nsunit
