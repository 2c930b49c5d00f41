// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/nsunit-layout.h"

namespace ns3::nsunit
{

TEST(OptionalLayers, AreFoundByAPatternThatNamesThemOrWhatTheyCarry)
{
    const ChecksumsOn on;
    ExpectVerdicts({
        {"vlan(id=5) / udp", "udp", "ok"},
        {"vlan(id=5) / udp", "vlan(id=6)", "vlan.id is 5, expected 6"},
        {"udp", "vlan", "expected vlan, but the packet is ip / udp"},
        {"ieee8021ad(id=1) / vlan(id=2) / vlan(id=3) / rip", "vlan(id=2) / vlan(id=3) / rip", "ok"},
        {"vlan / ip(dst=224.0.0.9)", "eth(dst=01:00:5e:00:00:09, type=0x8100)", "ok"},
        {"vlan / ip(trailer='0000')", "ip", "ok"},
        {"vlan / ip(len=99)", "ip", "malformed packet: ip.len is 99, but there are 20 bytes"},
        {"llc / udp", "eth(len=36) / llc(type=ip) / udp", "ok"},
        {"vlan / llc / arp", "vlan(len=36) / llc / arp", "ok"},
        {"llc / udp / payload(size=2000)", "eth(type=0x8870) / udp", "ok"},
        {"eth(len=99) / llc / udp",
         "llc",
         "malformed packet: eth.type is 0x0063, a length of 99 bytes, but there are 36 bytes"},
        {"ipv6.hopopts / ipv6.routing(src.addr=2001:9::9) / udp", "udp", "ok"},
        {"ipv6.routing(src.addr=2001:9::9)",
         "ipv6.routing(segleft=0)",
         "ipv6.routing.segleft is 1, expected 0"},
        {"icmpv6.mld", "ipv6(hlim=1, dst=ff02::1) / icmpv6(type=130) / icmpv6.mld(!v2)", "ok"},
        {"icmpv6(type=131, mld.multicast_address=ff05::3)", "ipv6(dst=ff05::3) / icmpv6.mld", "ok"},
        {"icmpv6(type=132) / icmpv6.mld", "ipv6(dst=ff02::2)", "ok"},
        {"icmpv6.mldr(mar)", "ipv6(dst=ff02::16) / icmpv6(type=143)", "ok"},
        {"icmpv6", "icmpv6.mld", "expected icmpv6.mld, but the packet is ipv6 / icmpv6"},
        {"dsdv(route(dst=10.0.0.9, hops=2, seq=2))",
         "udp(dstport=269) / dsdv(route(hops=3))",
         "dsdv.hops is 2, expected 3"},
        {"udp(dstport=269) / payload(size=5)",
         "dsdv",
         "malformed packet: dsdv's route is truncated: it has 5 of 12 bytes"},
        {"dsr(rreq)", "dsr(nexthdr=17, type=control)", "ok"},
        {"dsr(srcrt.address=10.0.0.9) / icmp", "dsr(type=data) / icmp", "ok"},
        {"dsr(srcrt.address=10.0.0.9) / dsdv(route)", "dsdv", "ok"},
        {"dsr(rrep.address=10.0.0.8, srcrt.address=10.0.0.9)",
         "dsr(srcrt.address=10.0.0.9, rrep.address=10.0.0.8)",
         "ok"},
    });
    EXPECT_FALSE(
        Pattern("dsr(rrep.address=10.0.0.2, rrep.address=10.0.0.1)")
            .Selects(PacketSpec("dsr(rrep.address=10.0.0.1, rrep.address=10.0.0.2)").Build()));
    EXPECT_TRUE(
        IsRefused([] { Pattern("icmpv6(type=128) / icmpv6.mld"); }, "does not carry icmpv6.mld"));
}

TEST(OptionalLayers, TheEndOfASourceRouteIsInThePseudoHeader)
{
    const auto sum = [](const char* packet) {
        return Dissection(PacketSpec(packet).Build()).GetNumber("udp.checksum");
    };
    EXPECT_EQ(sum("ipv6.routing(src.addr=2001:8::8, src.addr=2001:9::9) / udp"),
              sum("ipv6(dst=2001:9::9) / udp"));
    EXPECT_EQ(sum("ipv6.routing(segleft=0, src.addr=2001:9::9) / udp"), sum("ipv6 / udp"));
    EXPECT_EQ(sum("dsr(srcrt.address=10.0.0.2, srcrt.address=10.0.0.9) / udp"),
              sum("ip(dst=10.0.0.9) / udp"));
}

TEST(OptionalLayers, TheirBytesAreAPayloadToAnyOtherPattern)
{
    const ChecksumsOn on;
    for (const std::string outer : {"ip(proto=4)",
                                    "ip(proto=41)",
                                    "ipv6(nxt=4)",
                                    "ipv6(nxt=41)",
                                    "ipv6(nxt=43)",
                                    "ip(proto=48)",
                                    "udp(dstport=269)",
                                    "eth(type=0x8100)",
                                    "eth(type=0x88a8)",
                                    "eth(type=0x8870)",
                                    "eth(type=8)",
                                    "icmpv6(type=130)",
                                    "icmpv6(type=143)"})
    {
        for (const std::string payload : {"payload(size=0)",
                                          "payload(size=3)",
                                          "payload(size=8)",
                                          "payload(size=24)",
                                          "payload(size=24, hex='45')",
                                          "payload(size=9, hex='00010800')",
                                          "payload(size=9, hex='aaaa030000000800')"})
        {
            const std::string packet = outer + " / " + payload;
            const Frame frame = PacketSpec(packet).Build();
            for (const std::string& pattern : {packet, outer, payload, std::string()})
            {
                EXPECT_EQ(GetCause(pattern, frame), "ok") << packet << " against " << pattern;
            }
            EXPECT_TRUE(Dissection(frame).GetFaults().empty()) << packet;
        }
    }
    EXPECT_EQ(Dissection(PacketSpec("ip(proto=4) / payload(size=8)").Build()).Summarize(),
              "ip(ttl=64, proto=4, src=10.0.0.2, dst=10.0.0.1) / payload(size=8)");
}

TEST(OptionalLayers, AUsersLayoutTakesTheirNameUntilItsScopeEnds)
{
    for (const std::string name : {"vlan",
                                   "ieee8021ad",
                                   "llc",
                                   "dsr",
                                   "dsdv",
                                   "tag",
                                   "byte_tag",
                                   "ipv6.routing",
                                   "icmpv6.mld",
                                   "icmpv6.mldr"})
    {
        {
            const LayoutScope scope;
            const Layout mine = Layout(name).On("udp", 4000).Add(Field::Unsigned("mine", 8));
            mine.Register();
            mine.Register();
            const Frame frame = PacketSpec(name + "(mine=1)").Build();
            EXPECT_EQ(GetCause("udp(dstport=4000) / " + name + "(mine=1)", frame), "ok");
            EXPECT_TRUE(IsRefused([&] { Layout(name).Add(Field::Unsigned("b", 8)).Register(); },
                                  "already has this name"));
        }
        EXPECT_TRUE(IsRefused([&] { Pattern(name + "(mine=1)"); }, "has no field 'mine'"));
    }
}

TEST(OptionalLayers, AUsersLayoutTakesTheirNumber)
{
    const LayoutScope scope;
    const Frame tagged = PacketSpec("vlan / udp").Build();
    Layout("vlan").On("udp", 4000).Add(Field::Unsigned("x", 8)).Register();
    EXPECT_EQ(Dissection(tagged).Summarize().find("eth(type=0x8100) / payload"), 0U);

    Layout("mine").On("udp", 269).On("ip", 48).On("ip", 4).Add(Field::Unsigned("x", 8)).Register();
    Layout("loose").On("ipv6").Add(Field::Unsigned("x", 8)).Register();
    for (const char* packet : {"dsdv(route)", "dsr", "ip / ip"})
    {
        EXPECT_NE(Dissection(PacketSpec(packet).Build()).Summarize().find("/ mine("),
                  std::string::npos)
            << packet;
    }
    ExpectVerdicts({{"ipv6.routing", "loose(x=59)", "ok"}});
}

} // namespace ns3::nsunit
