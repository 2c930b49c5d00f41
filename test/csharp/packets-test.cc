// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/csma-helper.h"
#include "ns3/point-to-point-helper.h"
#include "ns3/simple-net-device-helper.h"

#include <malloc.h>

namespace ns3::nsunit
{

namespace
{

using testing::HasSubstr;

NodeContainer
Pair(Ptr<Node> a, Ptr<Node> b)
{
    return {NodeContainer(a), NodeContainer(b)};
}

size_t
Count(const std::string& text, const std::string& part)
{
    const size_t at = text.find(part);
    return at == std::string::npos ? 0 : 1 + Count(text.substr(at + 1), part);
}

TEST_F(CSharpTest, BuildsHeadersByFieldName)
{
    Port& port = Start("Checks");
    actor->Call("SendTcp", "') / \\ é");
    port.Expect("ip(src=10.0.0.1, dst=10.0.0.2, flags.df=1) / tcp(flags=syn|ack, seq=0xffffffff) / "
                "payload(hex='2729202f205c20c3a9')");
    actor->Call("SendRip");
    port.Expect(
        "udp(dstport=520) / rip(command=response, entry.count=2, entry(ip=10.2.0.0, metric=2))");
    EXPECT_THAT([&] { actor->Call("BuildWith", "dstprt"); }, Says<Failure>("'dstport'"));
    EXPECT_THAT([&] { actor->Call("BuildWith", "dstport=1, srcport"); },
                Says<Failure>("not a name"));
}

TEST_F(CSharpTest, ReadsHeadersByFieldName)
{
    Start("Checks");
    const std::string udp =
        "ip(dst=10.0.0.7) / udp(srcport=1, dstport=2, checksum=0) / payload(text='a\\'b')";
    EXPECT_EQ(actor->Call("ReadText", udp, "ip.dst"), "10.0.0.7");
    EXPECT_EQ(actor->Call("ReadText", udp, "payload.text"), "a'b");
    EXPECT_EQ(actor->Call<int>("ReadNumber", "aodv(type=rreq, hopcount=3)", "aodv.hopcount"), 3);
    EXPECT_EQ(actor->Call("ReadLayer", udp, "udp"), "00010002000b0000612762");
    EXPECT_EQ(actor->Call("ReadLayer", udp, "tcp"), "null");
    EXPECT_EQ(actor->Call("ReadPayload", udp), "612762");
    EXPECT_EQ(actor->Call("ReadPayload", "udp"), "");
    EXPECT_THAT([&] { actor->Call("ReadNumber", udp, "tcp.seq"); }, Says<Failure>("no tcp.seq"));
    EXPECT_THAT([&] { actor->Call("ReadNumber", udp, "ip.tll"); }, Says<Failure>("'ttl'"));
}

TEST_F(CSharpTest, ChangesOneFieldAndKeepsThePacketWellFormed)
{
    Port& port = Start("Keeper");
    port.Send("ip(src=10.0.0.2, dst=10.0.0.9, ttl=4, id=77) / udp(dstport=9) / payload(size=300)");
    actor->Call("Route", 0);
    port.Expect(
        "ip(src=10.0.0.2, dst=10.0.0.9, ttl=3, id=77) / udp(dstport=9) / payload(size=300)");
    actor->Call("SendTo", 0, "02:00:00:00:00:09");
    port.Expect("eth(dst=02:00:00:00:00:09) / ip(ttl=4)");
    actor->Call("Release", 0);
    port.Expect("eth(dst=ff:ff:ff:ff:ff:ff) / ip(ttl=4)");

    harness.SetActor(actor = Make("Checks"));
    actor->Call("SendWith", "tcp(flags=syn, seq=5)", "tcp.flags.ack", 1);
    port.Expect("tcp(flags=syn|ack, seq=5)");
    actor->Call("SendWith", "udp / payload(text='abc')", "payload.size", 9);
    port.Expect("udp(length=17)");
    EXPECT_THAT([&] { actor->Call("SendWith", "udp", "tcp.seq", 1); }, Says<Failure>("no tcp.seq"));
    EXPECT_THAT([&] { actor->Call("SendWith", "udp", "ip.ttl", 256); },
                Says<Failure>("does not fit"));
}

TEST_F(CSharpTest, APacketThatWasGivenUpThrowsAndHarmsNoOther)
{
    Port& port = Start("Checks");
    const std::string sent = "ObjectDisposedException: The packet was already sent";
    EXPECT_EQ(Count(actor->Call("UseAfter", "send"), sent), 5U);
    port.Expect("payload(size=4)");
    port.Expect("payload(size=7)");
    EXPECT_EQ(Count(actor->Call("UseAfter", "raise"), sent), 5U);
    port.Expect("payload(size=7)");
    EXPECT_EQ(Count(actor->Call("UseAfter", "dispose"), "The packet was disposed of"), 5U);
    port.Expect("payload(size=7)");
}

TEST_F(CSharpTest, TwoWrappersOfOnePacketAreEqual)
{
    Port& port = Start("Keeper");
    Interrupt interrupt;
    interrupt.frame.packet = Create<Packet>(INT_MAX);
    harness.GetNode()->Deliver(interrupt);
    harness.GetNode()->Deliver(interrupt);
    interrupt.frame.packet = interrupt.frame.packet->Copy();
    harness.GetNode()->Deliver(interrupt);
    actor->Call("KeepCopy", 0);
    EXPECT_TRUE(actor->Call<bool>("AreEqual", 0, 1));
    EXPECT_FALSE(actor->Call<bool>("AreEqual", 0, 2));
    EXPECT_FALSE(actor->Call<bool>("AreEqual", 0, 3));
    EXPECT_EQ(actor->Call<int>("SizeOf", 1), INT_MAX);
    EXPECT_THAT(port.Next(), IsNothing());
}

TEST_F(CSharpTest, AFinishedActorGivesBackWhatItReceived)
{
    Start("Keeper").Send("payload(size=5)");
    actor->Call("KeepCopy", 0);
    harness.Finish(); // Would find an ownership fault.
    EXPECT_THAT([&] { actor->Call("SizeOf", 0); }, Says<Failure>("has finished"));
    EXPECT_EQ(actor->Call<int>("SizeOf", 1), 5);
}

TEST_F(CSharpTest, TheCollectorTakesNothingThatIsStillHeld)
{
    Port& port = Start("Keeper");
    port.Send("payload(text='kept')");
    port.Send("payload(text='sent')");
    actor->Call("Release", 1);
    const auto other = Make("Careless");
    const Ptr<ActorNode> node = harness.AddActor("other", other);
    harness.Settle();
    Interrupt litter;
    litter.frame.packet = Create<Packet>(1);
    for (int i = 0; i < 5000; ++i)
    {
        node->Deliver(litter);
    }
    other->Call("Collect");
    EXPECT_LT(litter.frame.packet->GetReferenceCount(), 2500U);
    actor->Call("Release", 0);
    port.Expect("payload(text='sent')");
    port.Expect("payload(text='kept')");
}

TEST_F(CSharpTest, TheObjectGoesWithItsActor)
{
    const auto meter = Make("Careless");
    const auto before = meter->Call<int64_t>("Collect");
    for (int i = 0; i < 200; ++i)
    {
        Make("Careless");
    }
    EXPECT_LT(meter->Call<int64_t>("Collect") - before, 20 * meter->Get<int>("Ballast"));
}

TEST_F(CSharpTest, AMillionMessagesLeakNoMemory)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "mallinfo2 does not see the sanitizer's allocator";
#endif
    constexpr int MESSAGES = 1000000;
    const auto a = Make("Careless");
    const auto b = Make("Careless");
    SimpleNetDeviceHelper().Install(Pair(harness.AddActor("a", a), harness.AddActor("b", b)));
    harness.SetEventLimits(UINT64_MAX, UINT64_MAX);
    harness.Settle();
    const auto play = [&](int messages) {
        a->Set("Left", messages / 2);
        b->Set("Left", messages);
        a->Call("Serve");
        harness.Settle();
        EXPECT_EQ(a->Get<int>("Left"), 0);
        const auto managed = a->Call<int64_t>("Collect");
        return std::pair(managed, static_cast<int64_t>(mallinfo2().uordblks + mallinfo2().hblkhd));
    };
    const auto before = play(10000);
    const auto after = play(MESSAGES);
    // A managed object has at least 16 bytes, and Mono may keep a few megabytes of dead ones.
    EXPECT_LT(after.first - before.first, 8 * MESSAGES);
    EXPECT_LT(after.second - before.second, MESSAGES);
}

void
ExpectEverything(Ptr<CSharpActor> actor)
{
    const std::vector<std::pair<std::string, std::string>> fields = {
        {"Flag", "true"},
        {"Letter", "é"},
        {"Tiny", "-5"},
        {"Least", "-9223372036854775808"},
        {"Most", "18446744073709551615"},
        {"Single", "0.1"},
        {"Double", "-1E+300"},
        {"Price", "1.25"},
        {"Colour", "Red"},
        {"Some", "7"},
        {"None", "null"},
        {"When", "1.500000001s"},
        {"Span", "-2s"},
        {"Address", "2001:1::2"},
        {"Bytes", "01ff"},
        {"Words", "[naïve, null, ]"},
        {"Table.Keys", "[a]"},
        {"Table.Values", "[[1, 2]]"},
        {"Set", "[4]"},
        {"Inner", "Tests.Memo"},
        {"Inner.Text", "memo"},
        {"Inner.Secret", "42"},
        {"Local", "null"},
    };
    ASSERT_EQ(actor->Get("Received"), "Tests.Everything");
    for (const auto& [name, value] : fields)
    {
        EXPECT_EQ(actor->Get("Received." + name), value) << name;
    }
}

TEST_F(CSharpTest, AMessageCrossesRealChannelsAsItsOwnType)
{
    for (const std::string kind : {"csma", "p2p"})
    {
        const auto sender = Make("Checks");
        const auto receiver = Make("Checks");
        const NodeContainer nodes =
            Pair(harness.AddActor(kind + "1", sender), harness.AddActor(kind + "2", receiver));
        kind == "csma" ? CsmaHelper().Install(nodes) : PointToPointHelper().Install(nodes);
        harness.Settle();
        sender->Call("SendEverything");
        harness.RunFor(Seconds(1));
        ExpectEverything(receiver);
        sender->Call("SendInUdp", "short"); // Ethernet may pad it.
        harness.RunFor(Seconds(1));
        EXPECT_EQ(receiver->Get("Received.Text"), "short");
    }
}

TEST_F(CSharpTest, ACopyOfAMessageIsIndependent)
{
    Start("Checks");
    actor->Call("CopyAndChange");
    EXPECT_EQ(actor->Get("Original.Bytes"), "09ff");
    ExpectEverything(actor);
}

TEST_F(CSharpTest, AMessageThatCannotTravelNamesItsField)
{
    Start("Checks");
    EXPECT_THAT(actor->Call("Refuse", "cycle"), HasSubstr("Tests.Link.Next cannot travel"));
    EXPECT_THAT(actor->Call("Refuse", "delegate"),
                HasSubstr("Tests.Holder.Callback cannot travel"));
    EXPECT_THAT(actor->Call("Refuse", "derived"), HasSubstr("would arrive as a Tests.Base"));
}

TEST_F(CSharpTest, BytesBecomeOnlyWholeMessages)
{
    Port& port = Start("Checks");
    const std::string note = "000a54657374732e4e6f7465"; // Tests.Note
    const std::string base = "000a54657374732e42617365"; // Tests.Base, which is no message.
    EXPECT_EQ(actor->Call("Decode", note + "01000000026869"), "Note");
    EXPECT_EQ(actor->Call("Decode", base), "null");
    EXPECT_THAT([&] { actor->Call("Decode", note + "0000"); }, Says<Failure>("1 byte(s) follow"));
    EXPECT_THAT([&] { actor->Call("Decode", note + "01ffffffff"); },
                Says<Failure>("past their end"));
    EXPECT_GT(actor->Call<int>("DecodeDamaged", 2000), 500);

    const Statistic& log = harness.Watch("actor/Log");
    port.Send("payload(text='noise')");
    EXPECT_THAT(log.GetLast().text, HasSubstr("dropped a packet that is no message"));
}

} // namespace

} // namespace ns3::nsunit
