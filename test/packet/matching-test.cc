// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/field-listing.h"
#include "model/packet/notation/notation-parser.h"
#include "support.h"

namespace ns3::nsunit
{

TEST(Matching, ComparesFields)
{
    ExpectVerdicts({
        {"ip(ttl=5)", "ip(ttl=5)", "ok"},
        {"ip(ttl=5)", "ip(ttl=6)", "ip.ttl is 5, expected 6"},
        {"ip(ttl=5)", "ip(ttl=5..5, ttl=..5, ttl=5.., ttl=!6, ttl=!1..4)", "ok"},
        {"ip(ttl=5)", "ip(ttl=6..)", "ip.ttl is 5, expected 6 or more"},
        {"ip(ttl=5)", "ip(ttl=..4)", "ip.ttl is 5, expected 4 or less"},
        {"ip(ttl=5)", "ip(ttl=!5)", "ip.ttl is 5, expected anything but 5"},
        {"ip", "ip(dst=10.0.0.0/30)", "ok"},
        {"ip", "ip(dst=10.0.0.4/30)", "ip.dst is 10.0.0.1, expected 10.0.0.4 to 10.0.0.7"},
        {"ipv6",
         "ipv6(src=!2001:1::/33)",
         "ipv6.src is 2001:1::2, expected anything but 2001:1:: to "
         "2001:1:7fff:ffff:ffff:ffff:ffff:ffff"},
        {"tcp(flags=syn|ack)", "tcp(flags=syn)", "tcp.flags is syn|ack, expected syn"},
        {"tcp(flags=syn|ack)", "tcp(flags.syn=1, flags.fin=0)", "ok"},
        {"icmp(type=0)", "icmp(type=8)", "icmp.type is 0 (echo_reply), expected 8 (echo_request)"},
        {"icmp(type=3)",
         "icmp(ident=0)",
         "icmp.type is 3 (unreachable), expected echo or timestamp"},
        {"ip(id=9, ttl=10)", "ip(id=?a, ttl=$a+1)", "ok"},
        {"ip(id=9, ttl=9)", "ip(id=?a, ttl=$a+1)", "ip.ttl is 9, expected 10 ($a+1)"},
        {"tcp(seq=4294967295, ack=2)", "tcp(seq=?a, ack=$a+3, ack=$a..$a+5)", "ok"},
        {"tcp(seq=4294967295, ack=9)",
         "tcp(seq=?a, ack=$a..$a+5)",
         "tcp.ack is 9, expected 4294967295 to 4 ($a..$a+5)"},
        {"udp / payload(text='hello')",
         "payload(text='hell')",
         "payload.text is 'hello', expected 'hell'"},
        {"udp / payload(text='hello')", "payload(size=2.., text='hell')", "ok"},
        {"udp / payload(text='hello')",
         "udp(length=9, checksum=1) / payload(size=1)",
         "payload.size is 5, expected 1"},
    });
}

TEST(Matching, FindsLayers)
{
    ExpectVerdicts({
        {"udp", "payload(size=0)", "ok"},
        {"udp", "tcp", "expected tcp, but the packet is ip / udp"},
        {"udp", "ipv6 / udp", "expected ipv6, but the packet is ip / udp"},
        {"udp / payload(size=24)", "aodv", "expected aodv, but the packet is ip / udp"},
        {"aodv", "ip / aodv", "ok"},
        {"aodv", "payload(size=24)", "ok"},
        {"aodv",
         "udp(dstport=654) / rip",
         "expected rip within udp, but the packet is ip / udp / aodv"},
        {"udp(srcport=1, dstport=2) / aodv", "udp(dstport=2) / aodv(type=1)", "ok"},
        {"udp(dstport=520) / payload(text='hi')", "payload(text='hi')", "ok"},
        {"arp", "payload", "expected payload, but the packet is arp"},
        {"ipv6.hopopts / udp", "ipv6 / udp", "ok"},
        {"icmp(type=11) / ip / udp",
         "udp",
         "expected udp, but the packet is ip / icmp, which quotes ip / udp"},
        {"icmp(type=11) / ip / udp", "icmp / payload(size=28)", "ok"},
        {"icmp(type=11) / ip(ttl=1) / udp", "ip(ttl=1)", "ip.ttl is 64, expected 1"},
        {"icmp(type=11) / ip(ttl=1, len=99) / udp(dstport=3, length=79)",
         "icmp / ip(ttl=1) / udp(dstport=3)",
         "ok"},
        {"icmp(type=11) / udp(dstport=3)", "icmp / udp(dstport=4)", "udp.dstport is 3, expected 4"},
        {"icmp(type=11) / udp",
         "icmp / tcp",
         "expected tcp within icmp, but the packet is ip / icmp, which quotes ip / udp"},
        {"ip(proto=4) / ip(ttl=3)", "ip(proto=4) / ip(ttl=3)", "ok"},
        {"eth(type=0xa0ed) / payload(size=3)", "eth(type=0xa0ed)", "ok"},
        {"ipv6", "eth(type=0xa0ed)", "eth.type is 0x86dd (ipv6), expected 0xa0ed"},
    });
}

TEST(Matching, ReadsSocketDataAsThePatternSays)
{
    const Frame raw{PacketSpec("ip / icmp(type=0)").BuildData()};
    EXPECT_EQ(GetCause("icmp(type=0)", raw), "ok");
    EXPECT_EQ(GetCause("payload(size=28)", raw), "ok");
    EXPECT_NE(GetCause("udp", raw), "ok");
    EXPECT_NE(GetCause("aodv", raw), "ok");
    const Frame datagram{PacketSpec("aodv(rreq_id=3)").BuildData()};
    EXPECT_EQ(GetCause("aodv(rreq_id=3)", datagram), "ok");
    for (const char* other : {"ip", "udp", "tcp", "icmp", "arp"})
    {
        EXPECT_FALSE(Pattern(other).Selects(datagram)) << other;
    }
}

TEST(Matching, FindsRepeatedParts)
{
    const char* rip = "rip(entry(ip=10.1.0.0, metric=1), entry(ip=10.2.0.0, metric=3))";
    const char* sack = "tcp(sack(le=5, re=6), sack(le=1, re=2))";
    ExpectVerdicts({
        {rip, "rip(entry(metric=1..), entry(ip=10.1.0.0), entry.count=2)", "ok"},
        {rip, "rip(ip=10.2.0.0, metric=3, ip=10.1.0.0, !entry(metric=16))", "ok"},
        {rip,
         "rip(ip=10.2.0.0, metric=1)",
         "rip has no entry(ip=10.2.0.0, metric=1); in the nearest, rip.metric is 3, expected 1"},
        {rip, "rip(entry(metric=1), entry(metric=1))", "rip has no further entry(metric=1)"},
        {rip, "rip(!entry(metric=3))", "rip has entry(metric=3), expected none"},
        {rip, "rip(entry.count=1)", "rip.entry.count is 2, expected 1"},
        {sack,
         "tcp(options.sack_le=5, options.sack_re=6, options.sack_le=1, options.sack.count=2)",
         "ok"},
        {sack,
         "tcp(sack(le=1), sack(le=5))",
         "tcp has no further sack(le=5) after those written before it"},
        {sack, "tcp(sack[1](le=1), options.sack_re[0]=6)", "ok"},
        {sack,
         "tcp(sack[0](le=1))",
         "tcp has no sack[0](le=1): tcp.options.sack_le is 5, expected 1"},
        {sack, "tcp(!sack)", "tcp has sack, expected none"},
        {"tcp", "tcp(!sack, !options.mss_val, !options.timestamp, sack.count=0)", "ok"},
        {"tcp", "tcp(options.mss_val=!5)", "tcp has no options.mss_val=!5"},
        {"tcp(options.mss_val=536)",
         "tcp(options.mss_val=500)",
         "tcp.options.mss_val is 536, expected 500"},
        {"tcp(options.mss_val=536)",
         "tcp(!options.mss_val)",
         "tcp has options.mss_val, expected none"},
        {"olsr(tc(neighbor_addr=10.0.0.5))", "olsr(neighbor_addr=10.0.0.5)", "ok"},
        {"olsr(tc(neighbor_addr=10.0.0.5))",
         "olsr(message_type=hello, neighbor_addr=10.0.0.5)",
         "olsr has no message(message_type=hello, neighbor_addr=10.0.0.5)"},
        {"olsr(link_type=sym, neighbor_addr=10.0.0.5, link_type=mpr, neighbor_addr=10.0.0.6)",
         "olsr(link_type=mpr, neighbor_addr=10.0.0.6)",
         "ok"},
        {"aodv(unreach_dest_ip=10.0.0.5, dest_seqno=4, unreach_dest_ip=10.0.0.6)",
         "aodv(destcount=2, unreach(ip=10.0.0.5, dest_seqno=4))",
         "ok"},
    });
    EXPECT_FALSE(
        Pattern("olsr(link_type=mpr, neighbor_addr=10.0.0.5)")
            .Selects(
                PacketSpec("olsr(link(link_type=sym, neighbor_addr=10.0.0.5), link(link_type=mpr))")
                    .Build()));
}

TEST(Matching, FailsAMalformedPacketUnlessThePatternAsksForIt)
{
    ExpectVerdicts({
        {"udp(length=30)", "ip", "malformed packet: udp.length is 30, but there are 8 bytes"},
        {"udp(length=30)", "", "malformed packet: udp.length is 30, but there are 8 bytes"},
        {"udp(length=30)",
         "udp(length=?n)",
         "malformed packet: udp.length is 30, but there are 8 bytes"},
        {"udp(length=30)", "udp(length=30)", "ok"},
        {"udp(length=30)", "ip / payload(size=8)", "ok"},
        {"udp(length=8) / payload(size=2)",
         "udp",
         "malformed packet: udp.length is 8, but there are 10 bytes"},
        {"udp(length=3)",
         "udp",
         "malformed packet: udp.length is 3, less than its header's 8 bytes"},
        {"ip(trailer='0000') / udp", "udp", "ok"},
        {"ip(len=20) / payload(size=50)",
         "ip",
         "malformed packet: ip.len is 20, but there are 70 bytes"},
        {"ip(version=6)", "ip", "malformed packet: ip.version is 6, but must be 4"},
        {"ip(proto=6) / payload(hex='0050')",
         "tcp(dstport=1)",
         "malformed packet: tcp header is truncated: it has 2 of 20 bytes"},
        {"tcp(hdr_len=60)", "tcp", "malformed packet: tcp.hdr_len is 60, but there are 20 bytes"},
        {"tcp(options='02030000')",
         "tcp",
         "malformed packet: tcp.option_len of options.mss is 3, but it must be 4 bytes long"},
        {"tcp(options='02030000')", "tcp(option_len=3)", "ok"},
        {"rip(entry.bytes='0002')",
         "rip",
         "malformed packet: rip's route is truncated: it has 2 of 20 bytes"},
        {"aodv(destcount=2, unreach)",
         "aodv",
         "malformed packet: aodv.destcount is 2, but the packet has 1"},
    });
    EXPECT_TRUE(Pattern("tcp(srcport=80)")
                    .Selects(PacketSpec("ip(proto=6) / payload(hex='0050')").Build()));
}

TEST(Matching, ChecksChecksumsOnlyWhileNs3ComputesThem)
{
    ExpectVerdicts({{"ip(checksum=1) / udp(checksum=1)", "udp", "ok"}});
    const ChecksumsOn on;
    ExpectVerdicts({
        {"ip(checksum=1)", "ip", "malformed packet: ip.checksum is 0x0001, but should be 0x65eb"},
        {"ip(checksum=1)", "ip(ttl=1)", "ip.ttl is 64, expected 1"},
        {"ip(checksum=1)", "ip(checksum=1)", "ok"},
        {"udp(checksum=0)", "udp", "ok"},
    });
    for (const char* wrong : {"udp(checksum=1)",
                              "ipv6 / udp(checksum=0)",
                              "tcp(checksum=0)",
                              "icmp(checksum=0)",
                              "icmpv6(checksum=0)"})
    {
        EXPECT_NE(GetCause({}, PacketSpec(wrong).Build()).find("but should be"), std::string::npos)
            << wrong;
    }
}

TEST(Matching, ShowsEachDifferenceThenExpectedAndActual)
{
    Variables variables;
    EXPECT_EQ(Pattern("ip(len=99,\n id=?id) / udp(dstport=7)")
                  .Judge(PacketSpec("udp").Build(), variables)
                  .value_or(""),
              "udp.dstport is 9, expected 7\n"
              "  and:      ip.len is 28, expected 99\n"
              "  expected: ip(len=99, id=?id) / udp(dstport=7)\n"
              "  actual:   ip(ttl=64, src=10.0.0.2, dst=10.0.0.1) / udp(srcport=49152, dstport=9)");
    EXPECT_FALSE(variables.Has("id"));
}

TEST(Matching, VariablesCarryAnyValueToLaterPackets)
{
    Variables variables;
    const Frame frame =
        PacketSpec("ipv6 / tcp(seq=7, options.mss_val=500) / payload(text='hi')").Build();
    ASSERT_FALSE(
        Pattern("ipv6(src=?who) / tcp(seq=?seq, options.mss_val=?mss) / payload(text=?what)")
            .Judge(frame, variables));
    EXPECT_EQ(variables.GetText("who"), "2001:1::2");
    EXPECT_EQ(GetCause("ipv6(dst=2001:1::2) / tcp(ack=506) / payload(hex='6869')",
                       PacketSpec("ipv6(dst=$who) / tcp(ack=$seq+$mss-1) / payload(text=$what)")
                           .Build({}, variables)),
              "ok");
    EXPECT_TRUE(IsRefused([&] { PacketSpec("ip(dst=$who)").Build({}, variables); },
                          "$who is of type ipv6"));
    EXPECT_TRUE(IsRefused([&] { Pattern("tcp(seq=$sqe)").Selects(frame, variables); },
                          "did you mean 'seq'"));
}

TEST(Parsing, NoMistakeBecomesAPatternThatMatchesNothing)
{
    const std::pair<const char*, const char*> mistakes[] = {
        {"ip / upd",
         "unknown layer 'upd'; did you mean 'udp'?\n  at column 6 of the packet:\n    ip / upd\n   "
         "      ^"},
        {"ip(\n  tll=1)", "ip has no field 'tll'; did you mean 'ttl'?\n  at line 2, column 3"},
        {"ip(ip.tll=1)", "did you mean 'ttl'"},
        {"tcp(options.mss=5)",
         "options.mss is a repeated part and takes no value; its fields: option_kind, option_len, "
         "options.mss_val"},
        {"tcp(flags=syn|akc)", "no flag named 'akc'; did you mean 'ack'"},
        {"ip(ttl=256)", "256 does not fit ttl, which holds 0 to 255"},
        {"ip(ttl=-1)", "-1 does not fit"},
        {"ip(ttl=99999999999999999999)", "a whole number"},
        {"ip(ttl=x)", "a variable after '$'"},
        {"ip(ttl=9..3)", "the range is empty"},
        {"ip(ttl=1, ttl=2)", "set twice"},
        {"ip(ttl)", "write ttl=value"},
        {"ip(ttl!=1)", "write ttl=!value"},
        {"ip(ttl=1", "expected ',' or ')', found the end"},
        {"ip(dst=10.0.0.256)", "takes an IPv4 address"},
        {"ipv6(dst=10.0.0.1)", "takes an IPv6 address"},
        {"ip(hdr_len=5)", "in bytes, and a multiple of 4"},
        {"icmp(type=3|11)", "'|' joins flags"},
        {"icmp(type=3, ident=1)",
         "'ident=1' goes with echo or timestamp, but this icmp is unreachable"},
        {"icmp(type=8) / ip", "quotes no packet"},
        {"tcp(flags=ack, flags.syn=1)", "flags.syn contradicts flags"},
        {"udp / ip", "udp does not carry ip"},
        {"ip / icmpv6", "ip does not carry icmpv6"},
        {"payload / udp", "must be the last"},
        {"payload(text=hi)", "text in quotes"},
        {"payload(text='hi)", "never closed"},
        {"payload(hex='abc')", "pairs of hex digits"},
        {"payload(size=1, text='hi')", "longer than its size"},
        {"ip(slice.size=8)", "for packets to send"},
        {"rip(!entry(ip=?a))", "binds nothing"},
        {"rip(entry(metric=?a), entry(metric=$a))", "bound in a repeated part"},
    };
    for (const auto& one : mistakes)
    {
        EXPECT_TRUE(IsRefused([&] { Pattern{one.first}; }, one.second)) << one.first;
    }
}

TEST(Tools, TheTreePrintsBackAndNamesItsVariables)
{
    const std::string text = "tcp(seq=?a, ack=!$a+$b-1.., !sack[0](le=..5), flags=syn|ack) / "
                             "payload(text='it\\'s\\x00')";
    EXPECT_EQ(FormatNotation(ParseNotation(text)), text);
    EXPECT_EQ(ListVariables(ParseNotation(text)).bound, std::vector<std::string>{"a"});
    EXPECT_EQ(ListVariables(ParseNotation(text)).used, std::vector<std::string>{"b"});
}

TEST(Tools, ADissectionGivesFieldsExtentsAndFaults)
{
    const Dissection packet(
        PacketSpec("ipv6.hopopts / tcp(flags=syn, options.mss_val=500, len=3)").Build());
    EXPECT_EQ(packet.GetNumber("tcp.options.mss_val"), 500U);
    EXPECT_EQ(packet.GetNumber("ipv6.hopopts.nxt"), 6U);
    EXPECT_EQ(packet.GetText("tcp.flags"), "syn");
    EXPECT_EQ(packet.Find("tcp")->offset, 48U);
    EXPECT_EQ(packet.Find("payload")->size, 3U);
    EXPECT_FALSE(packet.Find("udp"));
    EXPECT_THROW(packet.GetNumber("udp.srcport"), Failure);
    EXPECT_TRUE(IsRefused([&] { packet.GetNumber("tcp.sqe"); }, "did you mean 'seq'"));
    EXPECT_TRUE(IsRefused([&] { packet.GetNumber("ipv6.src"); }, "not a number"));
    EXPECT_EQ(Dissection(PacketSpec("ip(proto=17) / payload(hex='0007')").Build()).Summarize(),
              "ip(ttl=64, src=10.0.0.2, dst=10.0.0.1) / udp(srcport=7) [udp header is truncated: "
              "it has 2 of 8 bytes]");
}

TEST(Tools, ASummaryReadsAQuoteAndStillMatches)
{
    const Frame frame =
        PacketSpec("icmp(type=11) / ip(len=40, proto=6) / payload(hex='0001000200000003')").Build();
    const std::string summary = Dissection(frame).Summarize();
    EXPECT_EQ(summary.substr(summary.find("icmp")),
              "icmp(type=time_exceeded, code=0) / ip(len=40, ttl=64, src=10.0.0.1, dst=10.0.0.2) / "
              "tcp(srcport=1, dstport=2, seq=3)");
    EXPECT_EQ(GetCause(summary, frame), "ok");
}

TEST(Tools, FieldsSayWhetherTheyCanBeLeftOut)
{
    std::string needed;
    for (const DecodedField& field : ListFields(PacketSpec("ip(ttl=3) / udp(checksum=1)").Build()))
    {
        needed += field.isDefault || field.layer == "eth"
                      ? ""
                      : field.layer + "." + field.info.name + " ";
    }
    EXPECT_EQ(needed,
              "ip.ttl ip.src ip.dst ip.opt.count ip.hop.count udp.srcport udp.dstport udp.checksum "
              "payload.size ");
    EXPECT_NE(DescribeLayer("tcp").find("flags: fin=1, syn=2"), std::string::npos);
    EXPECT_EQ(GetLayerInfo("arp").outerLayers, std::vector<std::string>{"eth 0x0806"});
}

} // namespace ns3::nsunit
