// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t ON_LINK_HOP_LIMIT = 255;

/** Starts the case of an error message, whose payload quotes the packet that caused it. */
Layout&
ErrorCase(Layout& layout, const std::string& name, std::vector<uint64_t> types)
{
    layout.Case(name, std::move(types)).Edit().cases.back().quotes = true;
    return layout;
}

Layout
MakeIcmp()
{
    const Field ident = Number("ident", 16);
    const Field seq = Number("seq", 16);
    Layout icmp("icmp");
    icmp.Edit().family = "ip";
    icmp.Title("Internet Control Message Protocol (RFC 792)")
        .On("ip", 1)
        .Add(Number("type", 8).Default(8).Values({{"echo_reply", 0},
                                                  {"echo_request", 8},
                                                  {"timestamp_request", 13},
                                                  {"timestamp_reply", 14}}))
        .Add(Number("code", 8))
        .Add(Checksum(ChecksumScope::ALL))
        .Switch("type");
    icmp.Case("echo", {8, 0}).Add(ident).Add(seq);
    ErrorCase(icmp, "unreachable", {3}).Add(Reserved("reserved", 16)).Add(Quiet(Number("mtu", 16)));
    ErrorCase(icmp, "time_exceeded", {11}).Add(Reserved("unused", 32));
    ErrorCase(icmp, "source_quench", {4}).Add(Reserved("unused", 32));
    ErrorCase(icmp, "redirect", {5}).Add(Field::Ipv4("redir_gw"));
    ErrorCase(icmp, "parameter_problem", {12})
        .Add(Number("pointer", 8))
        .Add(Reserved("length", 8))
        .Add(Reserved("reserved", 16));
    return icmp.Case("timestamp", {13, 14})
        .Add(ident)
        .Add(seq)
        .Add(Number("originate_timestamp", 32))
        .Add(Number("receive_timestamp", 32))
        .Add(Number("transmit_timestamp", 32));
}

Layout
MakeDiscoveryOption()
{
    const Field address = Field::Mac("opt.linkaddr").Default("peer");
    const Field padding = Quiet(Field::Bytes("opt.padding"));
    Layout option = FlatPart("opt");
    option.Add(Number("opt.type", 8))
        .Add(Number("opt.length", 8).HeaderLength(8))
        .Switch("opt.type");
    option.Case("opt.src_linkaddr", {1})
        .Add(address)
        .Add(Synonym(Field::Mac("opt.src_linkaddr")))
        .Add(padding);
    option.Case("opt.target_linkaddr", {2})
        .Add(address)
        .Add(Synonym(Field::Mac("opt.target_linkaddr")))
        .Add(padding);
    option.Case("opt.prefix", {3})
        .Add(Number("opt.prefix.length", 8).Default(64))
        .Add(Hex(Number("opt.prefix.flag", 8).Default(0xc0)))
        .Add(Field::Bits("opt.prefix.flag.l", 7))
        .Add(Field::Bits("opt.prefix.flag.a", 6))
        .Add(Field::Bits("opt.prefix.flag.r", 5))
        .Add(Number("opt.prefix.valid_lifetime", 32).Default(2592000))
        .Add(Number("opt.prefix.preferred_lifetime", 32).Default(604800))
        .Add(Reserved("opt.prefix.reserved", 32))
        .Add(Field::Ipv6("opt.prefix"));
    option.Case("opt.redirected_packet", {4})
        .Add(Reserved("opt.redirected_packet.reserved", 48))
        .Add(Field::Bytes("opt.redirected_packet"));
    option.Case("opt.mtu", {5})
        .Add(Reserved("opt.reserved", 16))
        .Add(Number("opt.mtu", 32).Default(1500));
    return option.Case("opt.unknown", {}).Add(Field::Bytes("opt.data"));
}

/** Sets the addresses and the hop limit that RFC 4861 requires for each message. */
void
CompleteDiscovery(PacketBuilder& packet, size_t index)
{
    LayerBuilder& icmp = packet.layers[index];
    for (LayerBuilder& option : icmp.parts)
    {
        if (option.IsSet("opt.linkaddr") &&
            (icmp.Is("neighbor_advertisement") || icmp.Is("redirect")))
        {
            option.Prefer("opt.target_linkaddr");
        }
    }
    LayerBuilder* ip = packet.FindOuter(index, "ipv6");
    if (!ip || !icmp.GetVariant().part)
    {
        return;
    }
    ip->SetIfUnset("hlim", ON_LINK_HOP_LIMIT);
    if (icmp.Is("neighbor_solicitation"))
    {
        icmp.SetIfUnset("nd.ns.target_address", ToValue(*packet.model.ipv6));
        ip->SetIfUnset(
            "dst",
            ToValue(Ipv6Address::MakeSolicitedAddress(ToIpv6(icmp.Get("nd.ns.target_address")))));
    }
    else if (!icmp.Is("neighbor_advertisement"))
    {
        ip->SetIfUnset("src", GetLinkLocal(packet.peer));
    }
    if (icmp.Is("router_solicitation") || icmp.Is("router_advertisement"))
    {
        ip->SetIfUnset("dst",
                       ToValue(icmp.Is("router_solicitation")
                                   ? Ipv6Address::GetAllRoutersMulticast()
                                   : Ipv6Address::GetAllNodesMulticast()));
    }
}

void
AddDiscovery(Layout& icmp)
{
    const Field reserved = Reserved("reserved", 32);
    const Layout option = MakeDiscoveryOption();
    icmp.Case("neighbor_solicitation", {135})
        .Add(reserved)
        .Add(Field::Ipv6("nd.ns.target_address").Default("model"))
        .Repeat(option);
    icmp.Case("neighbor_advertisement", {136})
        .Add(Hex(Number("nd.na.flag", 32).Default(0x60000000)))
        .Add(Field::Bits("nd.na.flag.r", 31))
        .Add(Field::Bits("nd.na.flag.s", 30))
        .Add(Field::Bits("nd.na.flag.o", 29))
        .Add(Field::Ipv6("nd.na.target_address").Default("peer"))
        .Repeat(option);
    icmp.Case("router_advertisement", {134})
        .Add(Number("nd.ra.cur_hop_limit", 8).Default(64))
        .Add(Quiet(Hex(Number("nd.ra.flag", 8))))
        .Add(Field::Bits("nd.ra.flag.m", 7))
        .Add(Field::Bits("nd.ra.flag.o", 6))
        .Add(Field::Bits("nd.ra.flag.h", 5))
        .Add(Field::Bits("nd.ra.flag.prf", 3, 2))
        .Add(Number("nd.ra.router_lifetime", 16).Default(1800))
        .Add(Quiet(Number("nd.ra.reachable_time", 32)))
        .Add(Quiet(Number("nd.ra.retrans_timer", 32)))
        .Repeat(option);
    icmp.Case("router_solicitation", {133}).Add(reserved).Repeat(option);
    icmp.Case("redirect", {137})
        .Add(reserved)
        .Add(Field::Ipv6("nd.rd.target_address"))
        .Add(Field::Ipv6("rd.na.destination_address"))
        .Repeat(option);
    icmp.Edit().partBytesName = "options";
    icmp.Edit().complete = CompleteDiscovery;
}

Layout
MakeIcmpv6()
{
    Layout icmp("icmpv6");
    icmp.Edit().family = "ipv6";
    icmp.Edit().selectsInner = true;
    icmp.Title("ICMP for IPv6 (RFC 4443), with neighbour discovery (RFC 4861)")
        .On("ipv6", 58)
        .Add(Number("type", 8).Default(128).Values({{"echo_request", 128}, {"echo_reply", 129}}))
        .Add(Number("code", 8))
        .Add(Checksum(ChecksumScope::PSEUDO))
        .Switch("type");
    icmp.Case("echo", {128, 129})
        .Add(Number("echo.identifier", 16))
        .Add(Number("echo.sequence_number", 16));
    ErrorCase(icmp, "unreachable", {1}).Add(Reserved("reserved", 32));
    ErrorCase(icmp, "packet_too_big", {2}).Add(Number("mtu", 32).Default(1280));
    ErrorCase(icmp, "time_exceeded", {3}).Add(Reserved("reserved", 32));
    ErrorCase(icmp, "parameter_problem", {4}).Add(Number("pointer", 32));
    AddDiscovery(icmp);
    return icmp;
}

} // namespace

std::vector<Layout>
MakeIcmpLayouts()
{
    return {MakeIcmp(), MakeIcmpv6()};
}

} // namespace ns3::nsunit::wire
