// SPDX-License-Identifier: GPL-2.0-only

#include "stock-traffic.h"

#include "ns3/nsunit-harness.h"

namespace ns3::nsunit
{

namespace
{

/** Runs a script against ns-3's own models, and keeps what they send on their links. */
void
Capture(std::vector<Frame>& frames, void (*script)(Harness&))
{
    Harness harness;
    harness.SetGlobal("ChecksumEnabled", "true");
    harness.OnPacket([&frames](const Observation& packet) {
        if (packet.GetFrame().protocol != Frame::BARE)
        {
            frames.push_back(packet.GetFrame());
        }
    });
    script(harness);
    harness.Abandon();
}

void
TalkIpv4(Harness& harness)
{
    auto& link = harness.AddPort(PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST));
    link.Send("icmp(type=8, seq=1) / payload(size=2000)");
    link.Expect("arp(opcode=request)");
    link.Send("arp(opcode=reply)");
    link.Expect("ip(flags.mf=1) / icmp(type=0, seq=1)");
    link.Expect("ip(frag_offset=185)");
    link.Send("ip(slice.offset=16) / udp(dstport=7) / payload(size=20, text='sliced')");
    link.Send("ip(slice.size=16) / udp(dstport=7) / payload(size=20, text='sliced')");
    link.Expect("icmp(type=3, code=3) / udp(dstport=7)");
    link.Send("ip(dst=10.0.0.3, ttl=1) / udp");
    link.Expect("icmp(type=11) / ip(dst=10.0.0.3)");
}

void
TalkTcp(Harness& harness)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("tcp");
    socket.Connect("10.0.0.2:40000");
    link.Expect("tcp(flags=syn, options.sack_perm, options.wscale, options.timestamp)");
    link.Send("tcp(options.sack_perm, options.timestamp)");
    link.Expect("tcp(flags=ack, ack=1)");
    link.Send("tcp(seq=101, len=100, options.timestamp)");
    link.Expect("tcp(ack=1, sack(le=101, re=201))");
    socket.Send("payload(text='odd')");
    link.Expect("tcp / payload(text='odd')");
}

void
TalkIpv6(Harness& harness)
{
    auto& link = harness.AddPort(PortConfig("2001:1::1/64").SetLink(Link::BROADCAST));
    harness.RunFor(Seconds(3));
    link.TakeAll();
    link.Ignore("icmpv6(type=133)");
    link.Send("icmpv6(type=135, opt.src_linkaddr)");
    link.Expect("icmpv6(nd.na.target_address=2001:1::1, opt.target_linkaddr)");
    link.Send("udp(dstport=7)");
    link.Expect("icmpv6(type=1, code=4) / udp(dstport=7)");
    link.Send("icmpv6(type=128) / payload(size=2000)");
    link.Expect("ipv6.fraghdr(offset=0, more=1) / icmpv6(type=129)");
}

void
TalkRip(Harness& harness)
{
    harness.SetRouting("rip");
    auto& link = harness.AddPort("10.0.0.1/24");
    harness.AddPort("10.0.1.1/24").Ignore();
    link.Expect("rip(command=request)");
    link.Send("rip(entry(ip=10.9.0.0, netmask=255.255.0.0))");
    link.Ignore("rip(!entry(ip=10.9.0.0))");
    link.Expect("rip(entry(ip=10.9.0.0, metric=16))", Within(Seconds(60)));
}

void
TalkRipng(Harness& harness)
{
    harness.SetRouting("ripng");
    harness.SetForwarding(true);
    auto& link = harness.AddPort("2001:1::1/64");
    link.Ignore("icmpv6");
    link.Expect("ripng(cmd=request)", Within(Seconds(2)));
    link.Send("ripng(rte(ipv6_prefix=2001:9::, prefix_length=64))");
    link.Ignore("ripng(!rte(ipv6_prefix=2001:9::))");
    link.Expect("ripng(rte(ipv6_prefix=2001:9::, metric=16))", Within(Seconds(60)));
}

void
TalkAodv(Harness& harness)
{
    harness.SetRouting("aodv", "EnableHello", "false");
    auto& link = harness.AddPort("10.0.0.1/24");
    harness.RunFor(Seconds(1));
    link.Send("aodv(type=rreq, rreq_id=1)");
    link.Expect("aodv(type=rrep, dest_ip=10.0.0.1)");
    link.Send("ip(dst=10.0.0.7) / udp");
    link.Expect("aodv(unreach_dest_ip=10.0.0.7)");
    harness.AddSocket("udp").Write("payload(size=1)", "10.0.0.8:9");
    link.Expect("aodv(type=rreq, dest_ip=10.0.0.8, flags.rreq_unknown=1)");
}

void
TalkOlsr(Harness& harness)
{
    harness.SetRouting("olsr");
    auto& link = harness.AddPort("10.0.0.1/24");
    link.Ignore("olsr(!tc)");
    harness.RunFor(Seconds(1));
    link.Send("olsr(hello(vtime=0x88, link(link_type=mpr, neighbor_addr=10.0.0.1)))");
    link.Expect("olsr(tc(neighbor_addr=10.0.0.2))", Within(Seconds(10)));
}

#ifdef NSUNIT_HAVE_DHCP
void
TalkDhcp(Harness& harness)
{
    auto& link =
        harness.AddPort(PortConfig("0.0.0.0").SetPeer("10.0.0.2").SetLink(Link::BROADCAST));
    harness.AddApplication("ns3::DhcpClient");
    link.Expect("dhcp(option.dhcp=discover, id=?xid)");
    link.Send("dhcp(id=$xid, ip.your=10.0.0.9, option.dhcp=offer, option.subnet_mask, "
              "option.dhcp_server_id, option.ip_address_lease_time=30)");
    link.Ignore("dhcp(option.dhcp=discover)");
    link.Expect("dhcp(option.dhcp=request, option.requested_ip_address=10.0.0.9)",
                Within(Seconds(10)));
}
#endif

#ifdef NSUNIT_HAVE_WIFI
void
TalkWifi(Harness& harness)
{
    auto& air = harness.AddMedium("802.11ac", "ns3::ApWifiMac");
    air.Expect("wlan(fc.type_subtype=beacon)");
    air.Ignore("wlan(fc.type_subtype=beacon)");
    air.Ignore("wlan(fc.type_subtype=cf_end)");
    air.Send("wlan(fc.type_subtype=assoc_req)");
    air.Expect("wlan(fc.type_subtype=ack)");
    air.Expect("wlan(fc.type_subtype=assoc_resp, status_code=0)");
    harness.RunFor(MilliSeconds(1));
    air.GetUpperPort().Send("udp(dstport=40002)");
    air.Expect("wlan(action_code=addba_req)");
}
#endif

#ifdef NSUNIT_HAVE_LRWPAN
void
TalkLrWpan(Harness& harness)
{
    auto& air = harness.AddMedium("802.15.4", "ns3::LrWpanNetDevice");
    harness.RunFor(MilliSeconds(1));
    air.Send("wpan(ack_request=1) / payload(hex='00')");
    air.Expect("wpan(frame_type=ack)");
    air.GetUpperPort().Call("mcps-data", "size=1");
    air.Expect("wpan(frame_type=data)");
}
#endif

} // namespace

std::vector<Frame>
CaptureStockTraffic()
{
    std::vector<Frame> frames;
    for (auto script : {TalkIpv4, TalkTcp, TalkIpv6, TalkRip, TalkRipng, TalkAodv, TalkOlsr})
    {
        Capture(frames, script);
    }
#ifdef NSUNIT_HAVE_DHCP
    Capture(frames, TalkDhcp);
#endif
#ifdef NSUNIT_HAVE_WIFI
    Capture(frames, TalkWifi);
#endif
#ifdef NSUNIT_HAVE_LRWPAN
    Capture(frames, TalkLrWpan);
#endif
    return frames;
}

} // namespace ns3::nsunit
