// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

Layout
MakeRouting(const std::string& name, const std::string& family, uint64_t port)
{
    Layout layout(name);
    layout.Edit().family = family;
    layout.Edit().isFinal = true;
    return layout.On("udp", port);
}

Field
RipCommand(const std::string& name)
{
    return Number(name, 8).Default(2).Values({{"request", 1}, {"response", 2}});
}

Layout
MakeRip()
{
    Layout entry("entry");
    entry.Add(Quiet(Number("family", 16).Default(2))).Switch("family");
    entry.Edit().trailerMark = 0xffff0001; // RFC 4822: a digest, which may be over 16 bytes long.
    entry.Case("auth", {0xffff})
        .Add(Number("auth.type", 16).Default(2))
        .Add(Field::Text("auth.passwd", 16));
    entry.Case("route", {})
        .Add(Quiet(Number("route_tag", 16)))
        .Add(Field::Ipv4("ip"))
        .Add(Field::Ipv4("netmask"))
        .Add(Quiet(Field::Ipv4("next_hop")))
        .Add(Number("metric", 32).Default(1));
    return MakeRouting("rip", "ip", 520)
        .Title("Routing Information Protocol version 2 (RFC 2453)")
        .Add(RipCommand("command"))
        .Add(Quiet(Number("version", 8).Default(2)))
        .Add(Reserved("routing_domain", 16))
        .Repeat(entry);
}

void
CompleteRipng(PacketBuilder& packet, size_t index)
{
    if (LayerBuilder* ip = packet.FindOuter(index, "ipv6"))
    {
        ip->SetIfUnset("hlim", 255);
        ip->SetIfUnset("src", GetLinkLocal(packet.peer));
        ip->SetIfUnset("dst", ToValue(Ipv6Address("ff02::9")));
    }
}

Layout
MakeRipng()
{
    Layout entry("rte");
    entry.Add(Alias(Field::Ipv6("rte.ipv6_prefix"), "ipv6_prefix"))
        .Add(Alias(Quiet(Number("rte.route_tag", 16)), "route_tag"))
        .Add(Alias(Number("rte.prefix_length", 8), "prefix_length"))
        .Add(Alias(Number("rte.metric", 8).Default(1), "metric"));
    Layout ripng = MakeRouting("ripng", "ipv6", 521);
    ripng.Edit().complete = CompleteRipng;
    return ripng.Title("RIP for IPv6 (RFC 2080)")
        .Add(RipCommand("cmd"))
        .Add(Quiet(Number("version", 8).Default(1)))
        .Add(Reserved("reserved", 16))
        .Repeat(entry);
}

Layout
MakeAodv()
{
    const Field flags = Quiet(Hex(Number("flags", 16)));
    const Field hopCount = Number("hopcount", 8);
    const Field destination = Contextual(Field::Ipv4("dest_ip"));
    const Field destinationNumber = Number("dest_seqno", 32);
    const Field origin = Contextual(Field::Ipv4("orig_ip"));
    Layout aodv = MakeRouting("aodv", "ip", 654);
    aodv.Title("Ad hoc On-Demand Distance Vector routing (RFC 3561)")
        .Add(Number("type", 8).Default(1))
        .Switch("type");
    aodv.Case("rreq", {1})
        .Add(flags)
        .Add(Field::Bits("flags.rreq_join", 15))
        .Add(Field::Bits("flags.rreq_repair", 14))
        .Add(Field::Bits("flags.rreq_gratuitous", 13))
        .Add(Field::Bits("flags.rreq_destinationonly", 12))
        .Add(Field::Bits("flags.rreq_unknown", 11))
        .Add(hopCount)
        .Add(Number("rreq_id", 32))
        .Add(destination)
        .Add(destinationNumber)
        .Add(origin)
        .Add(Number("orig_seqno", 32));
    aodv.Case("rrep", {2})
        .Add(flags)
        .Add(Field::Bits("flags.rrep_repair", 15))
        .Add(Field::Bits("flags.rrep_ack", 14))
        .Add(Field::Bits("prefix_sz", 0, 5))
        .Add(hopCount)
        .Add(destination)
        .Add(destinationNumber)
        .Add(origin)
        .Add(Number("lifetime", 32).Default(6000));
    aodv.Case("rerr", {3})
        .Add(flags)
        .Add(Field::Bits("flags.rerr_nodelete", 15))
        .Add(Number("destcount", 8).Count())
        .Repeat(Layout("unreach")
                    .Add(Alias(Field::Ipv4("unreach_dest_ip"), "ip"))
                    .Add(destinationNumber));
    aodv.Case("rrep_ack", {4}).Add(Reserved("reserved", 8));

    // A request asks for a route to the model, and a reply offers a route to the peer.
    aodv.Edit().complete = [](PacketBuilder& packet, size_t index) {
        LayerBuilder& message = packet.layers[index];
        const bool isRequest = message.Is("rreq");
        message.SetIfUnset("orig_ip", ToValue(*(isRequest ? packet.peer : packet.model).ipv4));
        message.SetIfUnset("dest_ip", ToValue(*(isRequest ? packet.model : packet.peer).ipv4));
    };
    return aodv;
}

Layout
MakeOlsrMessage()
{
    // Times have a mantissa and an exponent in one byte (RFC 3626, section 18.3).
    constexpr uint64_t TWO_SECONDS = 0x05;
    constexpr uint64_t SIX_SECONDS = 0x86;

    const Layout neighbor = FlatPart("neighbor").Add(Field::Ipv4("neighbor_addr"));
    Layout link("link");
    link.Add(Number("link_type", 8)
                 .Default(6)
                 .Values({{"asym", 1}, {"lost", 3}, {"sym", 6}, {"mpr", 10}}))
        .Add(Reserved("link_reserved", 8))
        .Add(Number("link_message_size", 16).HeaderLength())
        .Repeat(neighbor);

    Layout message("message");
    message.Add(Number("message_type", 8).Default(1))
        .Add(Hex(Number("vtime", 8).Default(SIX_SECONDS)))
        .Add(Number("message_size", 16).HeaderLength())
        .Add(Field::Ipv4("origin_addr").Default("peer"))
        .Add(Contextual(Number("ttl", 8).Default(255)))
        .Add(Number("hop_count", 8))
        .Add(Number("message_seq_num", 16))
        .Switch("message_type");
    message.Case("hello", {1})
        .Add(Reserved("reserved", 16))
        .Add(Hex(Number("htime", 8).Default(TWO_SECONDS)))
        .Add(Number("willingness", 8).Default(3))
        .Repeat(link);
    message.Case("tc", {2}).Add(Number("ansn", 16)).Add(Reserved("reserved", 16)).Repeat(neighbor);
    message.Case("mid", {3}).Repeat(FlatPart("interface").Add(Field::Ipv4("interface_addr")));
    message.Case("hna", {4})
        .Repeat(Layout("network").Add(Field::Ipv4("network_addr")).Add(Field::Ipv4("netmask")));
    return message.Case("unknown", {}).Add(Quiet(Field::Bytes("data")));
}

Layout
MakeOlsr()
{
    Layout olsr = MakeRouting("olsr", "ip", 698);
    olsr.Edit().complete = [](PacketBuilder& packet, size_t index) {
        for (LayerBuilder& message : packet.layers[index].parts)
        {
            if (message.Is("hello"))
            {
                message.SetIfUnset("ttl", 1);
            }
        }
    };
    return olsr.Title("Optimized Link State Routing (RFC 3626)")
        .Add(Number("packet_len", 16).TotalLength())
        .Add(Number("packet_seq_num", 16))
        .Repeat(MakeOlsrMessage());
}

Layout
MakeDsdv()
{
    Layout dsdv = MakeRouting("dsdv", "ip", 269);
    dsdv.Edit().isOptional = true;
    return dsdv.Title("Destination-Sequenced Distance Vector routing, in ns-3's format")
        .Repeat(
            Layout("route").Add(Field::Ipv4("dst")).Add(Number("hops", 32)).Add(Number("seq", 32)));
}

} // namespace

std::vector<Layout>
MakeRoutingLayouts()
{
    return {MakeRip(), MakeRipng(), MakeAodv(), MakeOlsr(), MakeDsdv()};
}

} // namespace ns3::nsunit::wire
