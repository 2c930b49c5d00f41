// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/pattern-warnings.h"
#include "model/packet/layout/layout-registry.h"
#include "support.h"

#include "ns3/nsunit-layout.h"

// Built-in layers inside a user's header, IP in IP, and the connections that they carry.

namespace ns3::nsunit
{

namespace
{

class Nesting : public testing::Test
{
  protected:
    Nesting()
    {
        Layout("carrier")
            .On("ip", 200)
            .On("ipv6", 200)
            .Add(Field::Unsigned("next", 8).NextProtocolOf("ip"))
            .Register();
        Layout("label")
            .On("eth", 0x9000)
            .Add(Field::Unsigned("type", 16).NextProtocolOf("eth"))
            .Register();
        Layout("shim").On("ip").Add(Field::Unsigned("hops", 24)).Register();
    }

    /** Builds the packet as the conversation's next, and notes it. */
    Frame Send(const char* packet, Direction direction = Direction::TO_MODEL)
    {
        const Frame frame = PacketSpec(packet).Build(m_conversation);
        m_conversation.Note(frame, direction);
        return frame;
    }

    LayoutScope m_scope;
    ChecksumsOn m_checksums;
    Conversation m_conversation;
};

uint64_t
GetUdpChecksum(const std::string& packet)
{
    return Dissection(PacketSpec(packet).Build()).GetNumber("udp.checksum");
}

/** The warning for a check on an IPv4 link, or "none". */
std::string
Warn(const Pattern& pattern, std::vector<Pattern> ignored = {})
{
    const PortTraffic traffic{false,
                              true,
                              {{wire::GetCoreLayers().ipv6, "it has no IPv6 address"}}};
    return ExplainNoMatch(pattern, {{"link", traffic, std::move(ignored)}}).value_or("none");
}

} // namespace

TEST_F(Nesting, AHeaderWithTheNumbersOfIpOrEthCarriesWhatTheyDo)
{
    ExpectVerdicts({
        {"carrier / udp(dstport=9)", "ip(proto=200) / carrier(next=udp) / udp(dstport=9)", "ok"},
        {"carrier / udp(dstport=9)", "udp(dstport=7)", "udp.dstport is 9, expected 7"},
        {"carrier / tcp", "udp", "expected udp, but the packet is ip / carrier / tcp"},
        {"carrier / rip", "rip", "ok"},
        {"carrier / icmpv6", "ipv6 / carrier(next=58) / icmpv6", "ok"},
        {"carrier / carrier / icmp", "icmp", "ok"},
        {"carrier / ipv6 / udp", "ip / carrier(next=41) / ipv6 / udp", "ok"},
        {"carrier / payload(size=1)", "carrier(next=253)", "ok"},
        {"carrier(next=17)",
         "carrier",
         "malformed packet: udp header is truncated: it has 0 of 8 bytes"},
        {"label / udp", "eth(type=0x9000) / label(type=ip) / ip / udp", "ok"},
        {"label / arp", "eth(dst=ff:ff:ff:ff:ff:ff) / arp", "ok"},
    });
    EXPECT_EQ(GetUdpChecksum("carrier / udp"), GetUdpChecksum("udp"));
    EXPECT_NE(GetCause("udp", PacketSpec("carrier / udp(checksum=1)").Build()).find("should be"),
              std::string::npos);
    EXPECT_TRUE(IsRefused([] { PacketSpec("carrier / arp"); }, "carrier does not carry arp"));
    EXPECT_TRUE(
        IsRefused([] { Field::Unsigned("n", 8).NextProtocolOf("udp"); }, "'ip' or of 'eth'"));
    Layout("own").On("ip", 202).Add(Field::Unsigned("next", 8).NextProtocol()).Register();
    EXPECT_TRUE(IsRefused([] { PacketSpec("own / udp"); }, "numbers=\"ip\""));
}

TEST_F(Nesting, AShimLeavesTheNumberToTheLayerAfterIt)
{
    Layout("second").On("shim").Add(Field::Unsigned("x", 8)).Register();
    Layout("anywhere").Add(Field::Unsigned("x", 8)).Register();
    Layout("numbered").On("ip", 203).Add(Field::Unsigned("x", 8)).Register();
    ExpectVerdicts({
        {"shim(hops=3) / udp(dstport=7)", "ip(proto=17) / shim(hops=3) / udp(dstport=7)", "ok"},
        {"ip(proto=17) / shim / udp", "shim / udp / payload(size=0)", "ok"},
        {"shim / udp", "shim(hops=1) / udp", "shim.hops is 0, expected 1"},
        {"shim / udp", "shim / udp(dstport=7)", "udp.dstport is 9, expected 7"},
        {"shim / tcp", "ip(proto=6) / shim / tcp", "ok"},
        {"shim / rip", "shim / rip", "ok"},
        {"shim / second(x=2) / icmp", "ip(proto=1) / shim / second(x=2) / icmp", "ok"},
        {"ip / anywhere(x=2) / udp", "ip(proto=17) / anywhere(x=2) / udp", "ok"},
        {"numbered / udp", "ip(proto=203) / numbered / udp", "ok"},
        {"ip(proto=99) / shim / udp", "ip(proto=99) / shim / udp", "ok"},
        {"ip(proto=99) / shim / udp",
         "shim / udp",
         "expected udp within shim, but the packet is ip"},
    });
    EXPECT_FALSE(Pattern("shim / udp").Selects(PacketSpec("shim / tcp").Build()));
    EXPECT_NE(
        GetCause("shim / udp", PacketSpec("shim / udp(checksum=1)").Build()).find("should be"),
        std::string::npos);
}

TEST_F(Nesting, AShimWithNoNumberIsFoundWhereTheLayerAfterItWouldBeMalformed)
{
    const Frame frame = PacketSpec("shim(hops=3) / udp(dstport=7) / payload(size=4)").Build();
    EXPECT_TRUE(Pattern("udp(dstport=7)").Selects(frame));
    EXPECT_NE(Dissection(frame).Summarize().find("shim(hops=3"), std::string::npos);
    ExpectVerdicts({
        {"udp(dstport=7) / payload(size=40)", "udp(dstport=7) / payload(size=40)", "ok"},
        {"udp(length=8, checksum=0, trailer='00')", "udp(length=8, trailer='00')", "ok"},
    });
}

TEST_F(Nesting, AShimOnTheNumbersOfUdpAndTcpNeedsNoNaming)
{
    Layout("position").On("ip", 17).On("ip", 6).Add(Field::Unsigned("x", 32)).Register();
    ExpectVerdicts({
        {"position(x=5) / udp(dstport=7)", "udp(dstport=7)", "ok"},
        {"position(x=7) / udp(dstport=9)", "udp(dstport=7)", "udp.dstport is 9, expected 7"},
        {"position / tcp", "ip(proto=6) / position / tcp", "ok"},
        {"udp(dstport=7)", "udp(dstport=7)", "ok"},
    });
    const Frame first = Send("position / tcp(seq=100)");
    EXPECT_EQ(ToHex(PacketSpec(Dissection(first).ToString()).Build()), ToHex(first));
    EXPECT_EQ(GetCause("tcp(seq=101)", Send("position / tcp(flags=ack)")), "ok");
}

TEST_F(Nesting, AConversationIsFollowedThroughOtherLayers)
{
    for (const std::string outer : {"carrier", "vlan", "ip / ip", "ip / ipv6", "dsr"})
    {
        m_conversation = {};
        Send((outer + " / tcp(srcport=5, dstport=6, seq=100)").c_str());
        EXPECT_EQ(GetCause(outer + " / tcp(srcport=5, dstport=6, seq=101)",
                           Send((outer + " / tcp(flags=ack)").c_str())),
                  "ok");
        Send((outer + " / udp(srcport=7, dstport=8)").c_str());
        EXPECT_EQ(GetCause("ip / udp(srcport=7, dstport=8)", Send("udp")), "ok") << outer;
    }
}

TEST_F(Nesting, AConnectionIsKnownByItsAddressesToo)
{
    for (const std::string host : {"ip(src=10.0.0.", "ipv6(src=2001:1::"})
    {
        const auto from = [&](const char* rest) { return Send((host + rest).c_str()); };
        from("2) / tcp(srcport=5, dstport=80, seq=100)");
        from("3) / tcp(srcport=5, dstport=80, seq=900)");
        EXPECT_EQ(GetCause("tcp(seq=101)", from("2) / tcp(srcport=5, flags=ack)")), "ok");
        EXPECT_EQ(GetCause("tcp(seq=901)", from("3) / tcp(srcport=5, flags=ack)")), "ok");
        EXPECT_EQ(GetCause("tcp(dstport=80, flags=syn, seq=0)", from("4) / tcp(srcport=5)")), "ok");
    }
    Send("ip(src=10.0.0.1, dst=10.0.0.3) / tcp(srcport=80, dstport=5, flags=syn|ack, seq=70, "
         "ack=901)",
         Direction::FROM_MODEL);
    EXPECT_EQ(GetCause("tcp(flags=ack, ack=71)", Send("ip(src=10.0.0.3) / tcp")), "ok");
    EXPECT_EQ(GetCause("tcp(seq=101, ack=0)", Send("ip / tcp(flags=ack)")), "ok");
    EXPECT_EQ(GetCause("tcp(flags=syn, seq=0)", Send("ip(src=10.0.0.3, dst=10.0.0.7) / tcp")),
              "ok");
}

TEST_F(Nesting, IpCarriesIpOfEitherVersion)
{
    for (const std::string outer : {"ip(proto=", "ipv6(nxt="})
    {
        for (const std::string inner : {"ip(dst=10.9.9.9)", "ipv6(dst=2001:9::9)"})
        {
            const std::string udp = inner + " / udp(srcport=1, dstport=2)";
            const std::string packet = outer.substr(0, outer.find('(')) + " / " + udp;
            const Frame frame = PacketSpec(packet).Build();
            EXPECT_EQ(GetCause(packet, frame), "ok");
            EXPECT_EQ(GetCause(outer + (inner[2] == '(' ? "4) / " : "41) / ") + udp, frame), "ok");
            EXPECT_EQ(GetUdpChecksum(packet), GetUdpChecksum(udp));
            EXPECT_NE(Dissection(frame).Summarize().find("9) / udp(srcport=1"), std::string::npos);
        }
    }
    ExpectVerdicts({
        {"ip / ip(ttl=3)", "ip / ip(ttl=4)", "ip.ttl is 3, expected 4"},
        {"udp", "ip / ip", "expected ip within ip, but the packet is ip / udp"},
        {"ipv6.hopopts / ipv6 / ip / icmp", "ipv6 / ipv6 / ip / icmp", "ok"},
        {"ip / ip(len=99)", "ip / ip", "malformed packet: ip.len is 99, but there are 20 bytes"},
        {"ip / ip / udp",
         "udp",
         "expected udp, but the packet is ip / ip / udp; to match what a "
         "tunnel carries, write each IP layer"},
    });
    EXPECT_FALSE(Pattern("ipv6").Selects(PacketSpec("ip / ipv6").Build()));
    EXPECT_FALSE(Pattern("eth / ipv6").Selects(PacketSpec("ip / ipv6").Build()));
}

TEST(NestingWarnings, AreGivenOnlyWhereNoPacketCanMatch)
{
    for (const char* pattern : {"ip / ipv6 / udp",
                                "ip(proto=41) / ipv6",
                                "ip(proto=1..9) / ip",
                                "ip(proto=40..50) / dsr",
                                "eth(type=..1500) / llc",
                                "dsr / udp"})
    {
        EXPECT_EQ(Warn(pattern), "none") << pattern;
    }
    EXPECT_EQ(Warn("ip / ip / udp", {"udp"}), "none");
    EXPECT_EQ(Warn("vlan(id=1) / vlan(id=2)", {"vlan(id=2)"}), "none");
    EXPECT_EQ(Warn("udp", {"tag(type='FlowIdTag')", "udp / tag(type='FlowIdTag')"}), "none");
    EXPECT_NE(Warn("ip / ip", {"ip"}).find("is ignored"), std::string::npos);
    EXPECT_NE(Warn("ipv6 / ip").find("never carries ipv6"), std::string::npos);
    EXPECT_NE(Warn("ip(proto=6) / ip").find("does not carry ip"), std::string::npos);
    EXPECT_NE(Warn("dsr(nexthdr=6) / udp").find("does not carry udp"), std::string::npos);

    const LayoutScope scope;
    Layout("shim").On("ip").Add(Field::Unsigned("x", 8)).Register();
    Layout("gre").On("ip", 47).Add(Field::Unsigned("type", 16).NextProtocolOf("eth")).Register();
    EXPECT_EQ(Warn("ip(proto=17) / shim / udp", {"udp"}), "none");
    EXPECT_EQ(Warn("icmpv6"), "none");
}

} // namespace ns3::nsunit
