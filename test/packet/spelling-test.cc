// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/nsunit-layout.h"

namespace ns3::nsunit
{

TEST(Spelling, WiresharksSpellingsMeanWhatOursDo)
{
    const std::pair<const char*, const char*> spellings[] = {
        {"tcp(tcp.seq=1)", "tcp(seq=1)"},
        {"IP(TTL=3) / Tcp(TCP.Flags=SYN|Ack)", "ip(ttl=3) / tcp(flags=syn|ack)"},
        {"ip(ip.flags.df=True, flags.mf=false)", "ip(flags.df=1)"},
        {"tcp(tcp.options.mss_val=5, SACK(LE=1))", "tcp(options.mss_val=5, sack(le=1))"},
        {"ICMP(type=Echo_Reply) / PAYLOAD(TEXT='Hi')", "icmp(type=0) / payload(text='Hi')"},
        {"ipv6.hopopts(ipv6.opt.router_alert=2)", "ipv6.hopopts(opt.router_alert=2)"},
        {"ipv6(hlim=3, ipv6.fraghdr.ident=7, fraghdr.more=TRUE)",
         "ipv6(hlim=3) / ipv6.fraghdr(ident=7, more=1)"},
        {"dhcp(dhcp.ip.your=10.0.0.4)", "dhcp(ip.your=10.0.0.4)"},
    };
    for (const auto& [theirs, ours] : spellings)
    {
        const Frame frame = PacketSpec(ours).Build();
        EXPECT_EQ(ToHex(PacketSpec(theirs).Build()), ToHex(frame)) << theirs;
        EXPECT_EQ(GetCause(theirs, frame), "ok");
    }
    ExpectVerdicts(
        {{"tcp(flags=ack)", "TCP(tcp.flags.syn=true)", "tcp.flags.syn is 0, expected 1"}});
}

TEST(Spelling, WhatHasNoOneMeaningIsAnError)
{
    const LayoutScope scope;
    Layout("TCP")
        .Add(Field::Unsigned("id", 8))
        .Add(Field::Unsigned("ID", 7))
        .Add(Field::Unsigned("on", 1).Values({{"true", 0}}))
        .Register();
    EXPECT_EQ(ToHex({PacketSpec("TCP(id=1, ID=2, ON=TRUE)").BuildData()}), "0104");
    const std::pair<const char*, const char*> mistakes[] = {
        {"Tcp", "unknown layer 'Tcp'"},
        {"TCP(Id=1)", "has no field 'Id'"},
        {"ip(ttl=true)", "ttl takes a number"},
        {"udp(tcp.srcport=1)", "udp has no field 'tcp.srcport'"},
        {"ip(ttl=1, IP.TTL=2)", "ttl is set twice"},
        {"IP(TTL=1, tll=2)", "column 11"},
        {"!udp", "'!' goes before a tag or a repeated part"},
    };
    for (const auto& one : mistakes)
    {
        EXPECT_TRUE(IsRefused([&] { Pattern{one.first}; }, one.second)) << one.first;
    }
}

} // namespace ns3::nsunit
