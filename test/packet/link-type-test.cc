// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/mac64-address.h"
#include "ns3/nsunit-layout.h"

#include <random>

namespace ns3::nsunit
{

namespace
{

constexpr LinkType BUS{147};

/** A made-up link with addresses of 8 and 64 bits, a length and a checksum. */
class LinkTypes : public testing::Test
{
  protected:
    LinkTypes()
    {
        Layout("bus")
            .OnLink(BUS)
            .Add(Field::Unsigned("magic", 8).Constant(0x7e))
            .Add(Field::Unsigned("dst", 8).Default("model"))
            .Add(Field::Unsigned("src", 64).Default("peer"))
            .Add(Field::Unsigned("kind", 8).NextProtocol())
            .Add(Field::Unsigned("len", 8).PayloadLength())
            .Add(Field::Unsigned("sum", 16).Checksum())
            .Register();
        Layout("poll").On("bus", 3).Add(Field::Unsigned("slot", 8)).Register();
        Layout("both").On("udp", 4000).On("bus", 4).Add(Field::Unsigned("x", 8)).Register();
        Layout("loose").Add(Field::Unsigned("y", 8)).Register();
    }

    static Frame FromBytes(const std::vector<uint8_t>& bytes)
    {
        Frame frame{bytes.empty() ? Create<Packet>() : Create<Packet>(bytes.data(), bytes.size())};
        frame.link = BUS;
        return frame;
    }

    Frame Build(const char* text) const
    {
        return PacketSpec(text).Build(conversation);
    }

    LayoutScope scope;
    Conversation conversation{{Mac48Address("00:00:00:00:00:02")},
                              {Mac48Address("00:00:00:00:00:01")},
                              BUS};
};

TEST_F(LinkTypes, TheDefaultIsEthernet)
{
    EXPECT_EQ(Frame().link, LinkType::ETHERNET);
    EXPECT_EQ(Conversation().GetLinkType(), LinkType::ETHERNET);
    EXPECT_EQ(PacketSpec("payload(size=1)").Build().link, LinkType::ETHERNET);
}

TEST_F(LinkTypes, ThePacketStartsWithTheLinkHeader)
{
    const Frame frame = Build("poll(slot=9)");
    EXPECT_EQ(frame.link, BUS);
    const std::vector<uint8_t> bytes = {0x7e, 1, 0, 0, 0, 0, 0, 0, 0, 2, 3, 1, 0x75, 0xfb, 9};
    EXPECT_EQ(ToBytes(frame), bytes);
    EXPECT_EQ(frame.packet->GetSize(), bytes.size());

    const Dissection dissection(frame);
    EXPECT_EQ(dissection.Summarize(), "bus(dst=1, src=2) / poll(slot=9)");
    EXPECT_EQ(dissection.Find("bus")->offset, 0U);
    EXPECT_EQ(dissection.Find("poll")->offset, 14U);
    EXPECT_FALSE(dissection.Find("eth"));
}

TEST_F(LinkTypes, DataHasNoLinkHeader)
{
    const PacketSpec spec("poll");
    for (int round = 0; round < 2; ++round)
    {
        EXPECT_EQ(spec.Build(conversation).packet->GetSize(), 15U);
        EXPECT_EQ(spec.BuildData(conversation)->GetSize(), 1U);
    }
}

TEST_F(LinkTypes, AddressesHaveAnyWidth)
{
    const PacketSpec spec("bus");
    EXPECT_EQ(Dissection(spec.Build(conversation)).GetNumber("bus.src"), 2U);
    Endpoint peer = conversation.GetPeer();
    peer.linkAddress = Mac64Address("f1:02:03:04:05:06:07:08");
    const Frame frame = spec.Build({peer, conversation.GetModel(), BUS});
    EXPECT_EQ(Dissection(frame).GetNumber("bus.src"), 0xf102030405060708U);
}

TEST_F(LinkTypes, OneTextFollowsEachConversationThatCanCarryIt)
{
    const PacketSpec spec("both(x=1)");
    for (const LinkType link : {LinkType::ETHERNET, BUS, LinkType::ETHERNET})
    {
        const Frame frame = spec.Build({conversation.GetPeer(), conversation.GetModel(), link});
        EXPECT_EQ(frame.link, link);
        EXPECT_EQ(GetCause("both(x=1)", frame), "ok");
    }
    EXPECT_EQ(PacketSpec("poll").Build().link, BUS);
    EXPECT_EQ(Build("udp").link, LinkType::ETHERNET);
}

TEST_F(LinkTypes, ATextFollowsALinkTypeThatGetsAnotherLayout)
{
    const PacketSpec spec("payload(size=1)");
    for (const uint32_t bits : {8, 16})
    {
        const LayoutScope inner;
        Layout("other").OnLink(LinkType{148}).Add(Field::Unsigned("a", bits)).Register();
        EXPECT_EQ(spec.Build({{}, {}, LinkType{148}}).packet->GetSize(), bits / 8 + 1);
    }
}

TEST_F(LinkTypes, PatternsJudgeTheLinkHeaderAndWhatItCarries)
{
    EXPECT_EQ(GetCause("bus(dst=1) / poll(slot=9)", Build("poll(slot=9)")), "ok");
    EXPECT_EQ(GetCause("loose(y=4)", Build("loose(y=4)")), "ok");
    EXPECT_EQ(GetCause("payload(text='hi')", Build("payload(text='hi')")), "ok");
    EXPECT_EQ(GetCause("bus(dst=5)", Build("poll")), "bus.dst is 1, expected 5");
    EXPECT_EQ(GetCause("eth", Build("poll")), "expected eth, but the packet is bus / poll");
    EXPECT_EQ(GetCause("bus", Build("udp")), "expected bus, but the packet is ip / udp");
}

TEST_F(LinkTypes, BuiltInLayersFollowANumberThatIsSet)
{
    const Frame frame = Build("bus(kind=1) / ip / udp(dstport=7)");
    EXPECT_EQ(GetCause("bus(kind=1) / ip / udp(dstport=7)", frame), "ok");
    EXPECT_EQ(GetCause("bus(kind=1) / ip / udp(dstport=8)", frame), "udp.dstport is 7, expected 8");
}

TEST_F(LinkTypes, ALinkCarriesTheBuiltInLayersThatItNames)
{
    constexpr LinkType PPP{9};
    const Layout ppp = Layout("ppp")
                           .OnLink(PPP)
                           .Add(Field::Unsigned("protocol", 16).NextProtocol())
                           .Carries("ip", 0x21)
                           .Carries("ipv6", 0x57);
    for (int round = 0; round < 2; ++round) // The second round registers it again.
    {
        const LayoutScope inner;
        ppp.Register();
        Conversation link({}, {}, PPP);
        const Frame frame = PacketSpec("udp(srcport=1, dstport=7)").Build(link);
        EXPECT_EQ(frame.link, PPP);
        EXPECT_EQ(Dissection(frame).ToString(),
                  "ppp / ip(ttl=64, src=10.0.0.2, dst=10.0.0.1) / udp(srcport=1, dstport=7)");
        EXPECT_EQ(Dissection(frame).GetNumber("ppp.protocol"), 0x21U);
        EXPECT_TRUE(Pattern("udp").Selects(frame));
        EXPECT_EQ(GetCause("udp(dstport=8)", frame), "udp.dstport is 7, expected 8");
        EXPECT_EQ(Dissection(PacketSpec("icmpv6").Build(link)).GetNumber("ppp.protocol"), 0x57U);
        EXPECT_EQ(PacketSpec("arp").Build(link).link, LinkType::ETHERNET);
        EXPECT_EQ(PacketSpec("udp").Build().link, LinkType::ETHERNET);

        const PacketSpec segment("tcp(flags=ack, len=100)");
        link.Note(segment.Build(link), Direction::TO_MODEL);
        EXPECT_EQ(Dissection(segment.Build(link)).GetNumber("tcp.seq"), 100U);
    }
}

TEST_F(LinkTypes, AMalformedLinkHeaderFails)
{
    const ChecksumsOn on;
    const auto cause = [](const Frame& frame) { return GetCause("", frame); };
    EXPECT_EQ(cause(Build("poll")), "ok");
    EXPECT_EQ(cause(FromBytes({0x7e, 1})),
              "malformed packet: bus header is truncated: it has 2 of 14 bytes");
    EXPECT_EQ(cause(Build("bus(magic=1)")), "malformed packet: bus.magic is 1, but must be 126");
    EXPECT_EQ(cause(Build("bus(len=2) / poll")),
              "malformed packet: bus.len is 2, but there is 1 byte");
    EXPECT_EQ(cause(Build("bus(sum=1)")),
              "malformed packet: bus.sum is 0x0001, but should be 0x81fc");
    EXPECT_EQ(GetCause("payload", FromBytes({0x7e})),
              "malformed packet: bus header is truncated: it has 1 of 14 bytes");
}

TEST_F(LinkTypes, OnlyEthernetPadsShortFrames)
{
    Layout("sized").On("bus", 5).Add(Field::Unsigned("n", 8).TotalLength()).Register();
    EXPECT_EQ(GetCause("sized", Build("sized(trailer='00')")),
              "malformed packet: sized.n is 1, but there are 2 bytes");
}

TEST_F(LinkTypes, AnyBytesPrintAndAWholeHeaderBuildsThemAgain)
{
    std::mt19937 random(1);
    for (int round = 0; round < 2000; ++round)
    {
        std::vector<uint8_t> bytes(random() % 24);
        for (uint8_t& byte : bytes)
        {
            byte = random() % 2 == 0 ? random() % 6 : random();
        }
        const Dissection dissection(FromBytes(bytes));
        EXPECT_EQ(dissection.Summarize().substr(0, 3), "bus");
        const std::string text = dissection.ToString();
        if (bytes.size() >= 14)
        {
            ASSERT_EQ(ToBytes(PacketSpec(text).Build()), bytes) << text;
        }
    }
}

TEST_F(LinkTypes, MistakesAreErrors)
{
    const auto named = [](const char* name) { return Layout(name).Add(Field::Unsigned("a", 8)); };
    EXPECT_TRUE(
        IsRefused([&] { named("x").OnLink(BUS).Register(); }, "bus is already the first layer"));
    EXPECT_TRUE(
        IsRefused([&] { named("x").OnLink(LinkType::ETHERNET).Register(); }, "eth is already"));
    EXPECT_TRUE(IsRefused([&] { named("x").OnLink(LinkType{148}).On("udp").Register(); },
                          "no other layer can carry"));
    EXPECT_TRUE(
        IsRefused([&] { named("x").Repeat(named("y").OnLink(BUS)).Register(); }, "or repeat it"));
    const Layout link =
        named("x").OnLink(LinkType{148}).Add(Field::Unsigned("n", 8).NextProtocol());
    EXPECT_TRUE(IsRefused([&] { named("x").Carries("ip", 1).Register(); }, "needs OnLink"));
    EXPECT_TRUE(IsRefused([&] { named("x").OnLink(LinkType{148}).Carries("ip", 1).Register(); },
                          "no next-protocol"));
    EXPECT_TRUE(IsRefused([&] { Layout(link).Carries("ip", 256).Register(); }, "too wide"));
    EXPECT_TRUE(IsRefused([&] { Layout(link).Carries("udp", 1).Register(); }, "and not udp"));
    EXPECT_TRUE(IsRefused([&] { Layout(link).Carries("pi", 1).Register(); }, "unknown layer"));
    EXPECT_TRUE(IsRefused([] { PacketSpec("udp / bus"); }, "bus must be the first layer"));
    EXPECT_TRUE(IsRefused([] { PacketSpec("bus / udp"); }, "bus does not carry udp"));

    Frame unknown = FromBytes({1, 2});
    unknown.link = LinkType{148};
    EXPECT_TRUE(
        IsRefused([&] { Pattern("bus").Selects(unknown); }, "link type 148 has no first layer"));
    EXPECT_EQ(Dissection(unknown).Summarize(), "2 bytes of an unknown link type");
}

} // namespace

} // namespace ns3::nsunit
