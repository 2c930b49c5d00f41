// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/field-listing.h"
#include "support.h"

#include <sys/resource.h>

namespace ns3::nsunit
{

namespace
{

Conversation
MakeConversation()
{
    return {
        {Mac48Address("00:00:00:00:00:02"), Ipv4Address("10.1.0.2"), Ipv6Address("2001:9::2"), 24},
        {Mac48Address("00:00:00:00:00:01"), Ipv4Address("10.1.0.1"), Ipv6Address("2001:9::1"), 24}};
}

/** A conversation that hears both sides. */
class Defaults : public testing::Test
{
  protected:
    void Hear(const PacketSpec& packet)
    {
        m_conversation.Note(packet.Build(), Direction::FROM_MODEL);
    }

    /** Sends the packet, and judges it. */
    std::string Send(const PacketSpec& packet, const Pattern& pattern)
    {
        const Frame frame = packet.Build(m_conversation);
        m_conversation.Note(frame, Direction::TO_MODEL);
        return GetCause(pattern, frame);
    }

    Conversation m_conversation = MakeConversation();
};

long
GetPeakKilobytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss;
}

} // namespace

TEST(Building, GivesTheBytesOfTheStandards)
{
    // The header is the usual worked example of the IPv4 checksum.
    EXPECT_EQ(
        ToHex(
            PacketSpec(
                "ip(flags.df=1, proto=udp, src=192.168.0.1, dst=192.168.0.199) / payload(size=95)")
                .Build())
            .substr(0, 40),
        "45000073000040004011b861c0a80001c0a800c7");
    EXPECT_EQ(ToHex({PacketSpec("ipv6.dstopts(nxt=17)").BuildData()}), "1100010400000000");
    EXPECT_EQ(ToHex({PacketSpec("aodv(type=rrep_ack)").BuildData()}), "0400");
    EXPECT_EQ(ToHex({PacketSpec("payload(size=4, text='a\\n')").BuildData()}), "610a0000");
}

TEST(Building, SendsWhatIsSetHoweverWrong)
{
    EXPECT_EQ(ToHex(PacketSpec("ip(version=5, hdr_len=8, len=1, proto=6, checksum=0xbad) / "
                               "udp(srcport=1, dstport=2, length=3, checksum=4)")
                        .Build()),
              "520000010000000040060bad0a0000020a0000010001000200030004");
}

TEST(Building, SlicesMakeUpTheDatagram)
{
    const std::string rest = ") / udp(dstport=7) / payload(size=40, text='0123456789abc')";
    const Frame first = PacketSpec("ip(slice.size=16" + rest).Build();
    const Frame last = PacketSpec("ip(slice.offset=16" + rest).Build();
    EXPECT_EQ(ToHex(first).substr(40) + ToHex(last).substr(40),
              ToHex(PacketSpec("ip(" + rest).Build()).substr(40));
    const ChecksumsOn on;
    EXPECT_EQ(GetCause("ip(flags.mf=1, frag_offset=0) / udp(length=48)", first), "ok");
    EXPECT_EQ(GetCause("ip(flags.mf=0, frag_offset=2, proto=17) / payload(size=32)", last), "ok");
    EXPECT_EQ(GetCause("udp", last),
              "expected udp, but the packet is a later fragment, which has only a payload");
}

TEST(Building, RefusesWhatCannotBeSent)
{
    const std::pair<const char*, const char*> mistakes[] = {
        {"", "blank"},
        {"ip(ttl=1..3)", "needs one value for ttl"},
        {"ip(ttl=?x)", "needs one value for ttl"},
        {"ip(ttl=$x)", "$x is not bound"},
        {"rip(entry.count=2)", "is for patterns"},
        {"rip(entry[1])", "an index is for patterns"},
        {"udp / payload(size=70000)", "udp.length cannot stand for 70008 bytes"},
        {"tcp(len=3) / payload(size=4)", "tcp.len is 3, but the payload has 4 bytes"},
        {"tcp(sack, sack, sack, sack, sack)", "tcp.hdr_len cannot stand for 64 bytes"},
        {"ip(slice.offset=3) / udp", "multiple of 8"},
        {"ip(slice.size=16) / udp", "past the 8 bytes"},
    };
    for (const auto& one : mistakes)
    {
        EXPECT_TRUE(IsRefused([&] { PacketSpec(one.first).Build(); }, one.second)) << one.first;
    }
}

TEST(Building, AGiantPayloadIsNeverFlattened)
{
    const long before = GetPeakKilobytes();
    const Frame frame = PacketSpec("payload(size=2147483647)").Build();
    EXPECT_EQ(frame.protocol, Frame::BARE);
    EXPECT_EQ(GetCause("payload(size=2147483647)", frame), "ok");
    EXPECT_EQ(GetCause("payload(size=5)", frame), "payload.size is 2147483647, expected 5");
    EXPECT_NE(GetCause("payload(text='hi')", frame), "ok");
    EXPECT_EQ(Dissection(frame).Summarize(), "payload(size=2147483647)");
    const std::string headed = "payload(size=300000000, text='hi')";
    EXPECT_EQ(Dissection(PacketSpec(headed).Build()).ToString(), headed);
    EXPECT_LT(GetPeakKilobytes() - before, 100000);
}

TEST_F(Defaults, ComeFromTheEndpoints)
{
    const std::pair<const char*, const char*> defaults[] = {
        {"payload(size=1)",
         "eth(src=00:00:00:00:00:02, dst=00:00:00:00:00:01) / ip(src=10.1.0.2, dst=10.1.0.1) / udp "
         "/ payload(size=1)"},
        {"ip(dst=255.255.255.255) / udp", "eth(dst=ff:ff:ff:ff:ff:ff)"},
        {"ip(dst=10.1.0.255) / udp", "eth(dst=ff:ff:ff:ff:ff:ff)"},
        {"ip(dst=10.1.1.255) / udp", "eth(dst=00:00:00:00:00:01)"},
        {"ip(dst=224.0.0.9) / rip", "eth(dst=01:00:5e:00:00:09) / udp(srcport=520, dstport=520)"},
        {"arp", "eth(type=0x0806, dst=ff:ff:ff:ff:ff:ff) / arp(opcode=1, dst.proto_ipv4=10.1.0.1)"},
        {"arp(opcode=reply)", "eth(dst=00:00:00:00:00:01) / arp(dst.hw_mac=00:00:00:00:00:01)"},
        {"icmpv6(type=135, opt.src_linkaddr)",
         "eth(dst=33:33:ff:00:00:01) / ipv6(hlim=255, dst=ff02::1:ff00:1) / "
         "icmpv6(nd.ns.target_address=2001:9::1, opt.linkaddr=00:00:00:00:00:02)"},
        {"icmpv6(type=136, opt.linkaddr=00:00:00:00:00:07)",
         "icmpv6(nd.na.target_address=2001:9::2, opt.target_linkaddr=00:00:00:00:00:07)"},
        {"icmpv6(type=134)", "ipv6(src=fe80::200:ff:fe00:2, dst=ff02::1)"},
        {"ripng", "ipv6(hlim=255, src=fe80::/10, dst=ff02::9) / udp(dstport=521)"},
        {"dhcp(option.dhcp=discover)",
         "ip(src=0.0.0.0) / udp(srcport=68, dstport=67) / dhcp(type=1, option.end)"},
        {"dhcp(option.dhcp=ack, option.dhcp_server_id)",
         "udp(dstport=68) / dhcp(type=2, hw.mac_addr=00:00:00:00:00:01, "
         "option.dhcp_server_id=10.1.0.2)"},
        {"aodv(lifetime=5)", "aodv(type=rrep, dest_ip=10.1.0.2, orig_ip=10.1.0.1)"},
        {"olsr(hello, tc)", "olsr(hello(ttl=1, origin_addr=10.1.0.2), tc(ttl=255))"},
        {"icmp(type=3) / udp", "ip(src=10.1.0.2) / icmp / ip(src=10.1.0.1) / udp"},
    };
    for (const auto& [packet, pattern] : defaults)
    {
        EXPECT_EQ(Send(packet, pattern), "ok") << packet;
    }
}

TEST_F(Defaults, AKeptPacketFollowsTheConversation)
{
    const PacketSpec reply("payload(text='x')");
    Hear("udp(srcport=1, dstport=2)");
    EXPECT_EQ(Send(reply, "ip / udp(srcport=2, dstport=1)"), "ok");
    Hear("udp(srcport=3, dstport=4)");
    EXPECT_EQ(Send(reply, "ip / udp(srcport=4, dstport=3)"), "ok");
    const Conversation copy = m_conversation;
    Hear("ipv6 / udp(srcport=5, dstport=6)");
    EXPECT_EQ(Send(reply, "ipv6 / udp(srcport=6, dstport=5)"), "ok");
    EXPECT_EQ(GetCause("ip / udp(srcport=4)", reply.Build(copy)), "ok");
    EXPECT_EQ(reply.Build().protocol, Frame::BARE);
    EXPECT_NE(reply.Build().packet->GetUid(), reply.Build().packet->GetUid());
}

TEST_F(Defaults, TcpFollowsAConnectionThatTheModelOpens)
{
    const std::string model = "tcp(srcport=1000, dstport=80, ";
    const PacketSpec next("tcp");
    Hear(model + "flags=syn, seq=4294967290, options.timestamp(tsval=77))");
    EXPECT_EQ(Send("tcp(options.timestamp)",
                   "tcp(srcport=80, dstport=1000, flags=syn|ack, seq=0, ack=4294967291, tsecr=77)"),
              "ok");
    Hear(model + "flags=ack, seq=4294967291, ack=1, window_size_value=1000, len=10)");
    Hear(model + "flags=ack, seq=100, ack=1, window_size_value=1000, len=10)");
    EXPECT_EQ(Send("tcp(len=100)", "tcp(flags=ack, seq=1, ack=5)"), "ok");
    EXPECT_EQ(Send("tcp(seq=201, len=100)", "tcp"), "ok");
    EXPECT_EQ(Send(next, "tcp(seq=301)"), "ok");
    EXPECT_EQ(Send("tcp(seq=1, len=100)", "tcp"), "ok");
    EXPECT_EQ(Send("tcp(seq=1001, len=100)", "tcp"), "ok");
    EXPECT_EQ(Send("tcp(flags=fin|ack)", "tcp(seq=301)"), "ok");
    EXPECT_EQ(Send(next, "tcp(seq=302)"), "ok");
}

TEST_F(Defaults, TcpKeepsConnectionsApart)
{
    EXPECT_EQ(Send("tcp(srcport=1, dstport=80, seq=100)", "tcp(flags=syn, ack=0)"), "ok");
    Hear("tcp(srcport=80, dstport=1, flags=syn|ack, seq=500, ack=101)");
    EXPECT_EQ(Send("tcp(srcport=2)", "tcp(dstport=80, flags=syn, seq=0)"), "ok");
    EXPECT_EQ(Send("tcp(srcport=1)", "tcp(flags=ack, seq=101, ack=501)"), "ok");
    EXPECT_EQ(Send("tcp(flags=syn)", "tcp(srcport=1, seq=100, ack=0)"), "ok");

    EXPECT_EQ(Send("tcp(flags=rst)", "tcp(seq=101, ack=0)"), "ok");
    EXPECT_EQ(Send("tcp(flags=syn, seq=9000)", "tcp(srcport=1)"), "ok");
    Hear("tcp(srcport=80, dstport=1, flags=syn|ack, seq=500, ack=9001)");
    EXPECT_EQ(Send("tcp", "tcp(seq=9001, ack=501)"), "ok");
}

} // namespace ns3::nsunit
