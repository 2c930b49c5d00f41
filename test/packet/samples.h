// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_PACKET_SAMPLES_H
#define NSUNIT_TEST_PACKET_SAMPLES_H

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Well-formed packets that, between them, set every field of every shipped layout. */
// NOLINTBEGIN(bugprone-suspicious-missing-comma): a long packet is split over lines.
inline const std::vector<std::string> SAMPLES = {
    "eth(dst=02:00:00:00:00:0a, src=02:00:00:00:00:0b, type=0x88b6) / payload(text='x')",
    "arp(opcode=reply, src.hw_mac=02:00:00:00:00:01, src.proto_ipv4=10.1.1.1, "
    "dst.hw_mac=02:00:00:00:00:02, dst.proto_ipv4=10.1.1.2)",
    "ip(dsfield.dscp=46, dsfield.ecn=ect0, id=4660, flags.df=1, ttl=9, src=10.1.1.1, dst=10.1.1.2) "
    "/ udp(srcport=40001, dstport=40002) / payload(text='odd')",
    "ip(flags.mf=1, frag_offset=185, proto=17) / payload(size=8)",
    "ip(opt.ra=3, opt.nop, opt.record_route(opt.ptr=12, rec_rt=10.2.0.1, rec_rt=10.2.0.2)) / "
    "icmp(type=8, ident=258, seq=772) / payload(text='ping')",
    "icmp(type=3, code=4, mtu=1400) / ip / udp",
    "icmp(type=11, code=1) / ip / udp",
    "icmp(type=5, code=1, redir_gw=10.0.0.9) / ip / udp",
    "icmp(type=12, pointer=20) / ip / udp",
    "icmp(type=14, ident=1, seq=2, originate_timestamp=3, receive_timestamp=4, "
    "transmit_timestamp=5)",
    "ipv6(tclass.dscp=10, tclass.ecn=ce, flow=74565, hlim=7, src=2001:a::1, dst=2001:b::2) / "
    "udp(srcport=40001, dstport=40002) / payload(hex='e7e6')",
    "ipv6.hopopts(opt.router_alert=2) / ipv6.dstopts(opt(opt.type=27, opt.unknown='0102')) / "
    "icmpv6(type=128, echo.identifier=5, echo.sequence_number=6)",
    "ipv6.hopopts(opt.jumbo=70000)",
    "ipv6.fraghdr(nxt=17, offset=181, more=1, ident=305419896) / payload(size=8)",
    "icmpv6(type=1, code=4) / ipv6 / udp",
    "icmpv6(type=2, mtu=1400) / ipv6 / udp",
    "icmpv6(type=4, code=1, pointer=40) / ipv6 / udp",
    "icmpv6(type=133, opt.src_linkaddr=02:00:00:00:00:01)",
    "icmpv6(nd.ra.cur_hop_limit=33, nd.ra.flag.m=1, nd.ra.flag.h=1, nd.ra.flag.prf=1, "
    "nd.ra.router_lifetime=900, nd.ra.reachable_time=30000, nd.ra.retrans_timer=1500, "
    "opt.mtu=1400, opt.prefix=2001:5::, opt.prefix.length=56, opt.prefix.flag.a=0, "
    "opt.prefix.valid_lifetime=77, opt.prefix.preferred_lifetime=66)",
    "icmpv6(nd.ra.flag.o=1, opt.prefix.flag.r=1, opt.prefix.flag.l=0)",
    "icmpv6(nd.ns.target_address=2001:1::77, opt.src_linkaddr=02:00:00:00:00:01)",
    "icmpv6(nd.na.flag.r=1, nd.na.flag.s=0, nd.na.target_address=2001:1::78, "
    "opt.target_linkaddr=02:00:00:00:00:02)",
    "icmpv6(nd.na.flag.o=0)",
    "icmpv6(nd.rd.target_address=fe80::9, rd.na.destination_address=2001:9::9)",
    "tcp(srcport=40001, dstport=40002, seq=4294967295, ack=0, flags=syn|ece|cwr, "
    "window_size_value=1234, options.mss_val=536, options.sack_perm, options.nop, "
    "options.wscale.shift=7, options.timestamp(tsval=11, tsecr=12))",
    "ipv6 / tcp(seq=1, ack=2, flags=ack|psh|urg|fin, urgent_pointer=3, sack(le=10, re=20), "
    "sack(le=30, re=40)) / payload(text='abc')",
    "tcp(flags=rst|cwr|psh|fin)",
    "tcp(flags=rst|ack|ece|fin, option(option_kind=99, options.unknown.payload='0102'))",
    "dhcp(hops=1, id=0x11223344, secs=0x0505, flags.bc=1, ip.client=10.0.0.3, ip.your=10.0.0.4, "
    "ip.server=10.0.0.5, ip.relay=10.0.0.6, hw.mac_addr=02:00:00:00:00:07, server='srv', "
    "file='boot', option.dhcp=offer, option.subnet_mask=255.255.0.0, option.router=10.0.0.8, "
    "option.router=10.0.0.9, option.domain_name_server=10.0.0.10, option.domain_name='lab', "
    "option.broadcast_address=10.0.255.255, option.ip_address_lease_time=30, "
    "option.dhcp_server_id=10.0.0.11, option.message='hi', option.renewal_time_value=15, "
    "option.rebinding_time_value=25)",
    "dhcp(option.dhcp=request, option.hostname='host', option.requested_ip_address=10.0.0.4, "
    "option.request_list_item=1, option.request_list_item=3, option.dhcp_max_message_size=1000)",
    "rip(command=response, entry(route_tag=7, ip=10.1.0.0, netmask=255.255.0.0, next_hop=10.0.0.9, "
    "metric=3), entry(ip=10.2.0.0, metric=16))",
    "rip(command=request, auth.passwd='secret')",
    "ripng(cmd=response, rte(ipv6_prefix=2001:7::, route_tag=9, prefix_length=48, metric=4), "
    "rte(ipv6_prefix=2001:8::, prefix_length=64, metric=16))",
    "aodv(flags.rreq_join=1, flags.rreq_gratuitous=1, flags.rreq_unknown=1, hopcount=2, rreq_id=3, "
    "dest_ip=10.0.0.4, dest_seqno=5, orig_ip=10.0.0.6, orig_seqno=7)",
    "aodv(flags.rreq_repair=1, flags.rreq_gratuitous=1)",
    "aodv(flags.rreq_destinationonly=1, flags.rreq_unknown=1)",
    "aodv(flags.rrep_ack=1, prefix_sz=24, hopcount=2, dest_ip=10.0.0.4, dest_seqno=5, "
    "orig_ip=10.0.0.6, lifetime=7)",
    "aodv(flags.rerr_nodelete=1, unreach(ip=10.0.0.4, dest_seqno=5), unreach(ip=10.0.0.6, "
    "dest_seqno=7))",
    "aodv(type=rrep_ack)",
    "olsr(packet_seq_num=1, hello(vtime=0x47, origin_addr=10.0.0.3, hop_count=4, "
    "message_seq_num=5, htime=0x06, willingness=6, link(link_type=mpr, neighbor_addr=10.0.0.7, "
    "neighbor_addr=10.0.0.8), link(link_type=asym, neighbor_addr=10.0.0.9)), tc(ttl=17, ansn=10, "
    "neighbor_addr=10.0.0.11))",
    "olsr(mid(interface_addr=10.0.1.2), hna(network(network_addr=10.9.0.0, netmask=255.255.0.0)))",
    "vlan(priority=5, dei=1, id=100) / udp(srcport=40001, dstport=40002)",
    "ieee8021ad(priority=3, dei=1, id=7) / vlan(id=8) / vlan(id=9) / arp",
    "llc / udp(srcport=40001, dstport=40002) / payload(size=30)",
    "ip(dst=10.0.0.7) / ip(dst=10.1.1.2) / udp(srcport=40001, dstport=40002)",
    "ip / ipv6(dst=2001:b::2) / tcp(srcport=40001, dstport=40002)",
    "ipv6 / ip(dst=10.1.1.2) / udp(srcport=40001, dstport=40002)",
    "ipv6 / ipv6(dst=2001:b::2) / icmpv6",
    "ipv6.routing(src.addr=2001:a::1, src.addr=2001:b::2) / udp(srcport=40001, dstport=40002)",
    "ipv6.routing(segleft=0, src.addr=2001:a::1) / tcp(srcport=40001, dstport=40002)",
    "ipv6.routing(mipv6.home_address=2001:a::1) / icmpv6",
    "ipv6.routing(type=200, segleft=0, unknown_data='01020304')",
    "ipv6.hopopts(opt.router_alert=0) / icmpv6.mld(maximum_response_delay=1000)",
    "icmpv6(type=131) / icmpv6.mld(multicast_address=ff05::3)",
    "icmpv6.mld(multicast_address=ff05::3, flag.s=1, flag.qrv=2, qqi=125, "
    "source_address=2001:a::1, source_address=2001:a::2)",
    "icmpv6.mldr(mar(record_type=to_exclude, multicast_address=ff05::3), mar(record_type=allow, "
    "multicast_address=ff05::4, source_address=2001:a::1))",
};

/** Packets in formats of ns-3's own, which Wireshark does not read. */
inline const std::vector<std::string> NS3_SAMPLES = {
    "dsdv(route(dst=10.0.0.9, hops=2, seq=2), route(dst=10.0.0.8, hops=1, seq=4))",
    "dsr(rreq.id=1, rreq.targetaddress=10.0.0.9, rreq.address=10.0.0.2, rreq.address=10.0.0.3)",
    "dsr(rrep.address=10.0.0.1, rrep.address=10.0.0.2, ack(ack.id=3), pad1, padn)",
    "dsr(err.unreachablenode=10.0.0.4, srcrt.address=10.0.0.2, srcrt.address=10.0.0.1)",
    "dsr(srcrt.address=10.0.0.2, srcrt.address=10.0.0.1, srcrt.address=10.0.0.9, ackreq.id=2) / "
    "udp / payload(text='hi')",
};
// NOLINTEND(bugprone-suspicious-missing-comma)

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_PACKET_SAMPLES_H
