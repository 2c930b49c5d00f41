// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/decode/decoded-header.h"
#include "model/packet/encode/group-address.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/protocols/builtin-layouts.h"

#include <optional>

namespace ns3::nsunit::wire
{

namespace
{

using detail::Filling;

constexpr uint64_t EXPERIMENTAL_PROTOCOL = 253;
constexpr uint64_t NO_NEXT_HEADER = 59;

Field
NextProtocol(const std::string& name, uint64_t unknown)
{
    return Number(name, 8).NextProtocol().Default(unknown).Values({{"hopopts", 0},
                                                                   {"icmp", 1},
                                                                   {"tcp", 6},
                                                                   {"udp", 17},
                                                                   {"fraghdr", 44},
                                                                   {"icmpv6", 58},
                                                                   {"dstopts", 60}});
}

void
AddTrafficClass(Layout& layout, const std::string& name)
{
    layout.Add(Quiet(Hex(Number(name, 8))))
        .Add(Field::Bits(name + ".dscp", 2, 6))
        .Add(Field::Bits(name + ".ecn", 0, 2)
                 .Values({{"not_ect", 0}, {"ect1", 1}, {"ect0", 2}, {"ce", 3}}));
}

void
AddSlice(Layout& layout)
{
    layout.Add(As(Role::SLICE_OFFSET, Number("slice.offset", 16)))
        .Add(As(Role::SLICE_SIZE, Number("slice.size", 16)));
}

/** The multicast or broadcast MAC address for an IP destination, as FindGroupMac gives it. */
std::optional<Mac48Address>
FindLinkGroup(const FieldValue& to, const Endpoint& member)
{
    if (to.bytes.empty())
    {
        return FindGroupMac(Ipv4Address(static_cast<uint32_t>(to.number)), member);
    }
    return FindGroupMac(ToIpv6(to));
}

bool
IsForGroup(const DecodedHeader& ip)
{
    return FindLinkGroup(ip.GetValue(*ip.layout->Find("dst")), {}).has_value();
}

void
CompleteIp(PacketBuilder& packet, size_t index)
{
    size_t first = index;
    while (first > 1 && packet.layers[first - 1].GetLayout().HasNumbersOf(*GetCoreLayers().eth))
    {
        --first;
    }
    for (const Endpoint* member : {&packet.peer, &packet.model})
    {
        if (const auto group =
                first == 1 ? FindLinkGroup(packet.layers[index].Get("dst"), *member) : std::nullopt)
        {
            packet.linkGroup = ToValue(*group);
        }
    }
}

Layout
MakeIpv4Option()
{
    const Field length = Number("opt.len", 8).HeaderLength();
    Layout option = FlatPart("opt");
    option.Add(Number("opt.type", 8).Default(1)).Switch("opt.type");
    SetFilling(option.Case("opt.eol", {0}).Add(Quiet(Field::Bytes("opt.padding"))), Filling::ENDS);
    SetFilling(option.Case("opt.nop", {1}), Filling::PADS);
    option.Case("opt.record_route", {7})
        .Add(length)
        .Add(Number("opt.ptr", 8).Default(4))
        .Repeat(FlatPart("hop").Add(Field::Ipv4("rec_rt")));
    option.Case("opt.router_alert", {148}).Add(length).Add(Number("opt.ra", 16));
    return option.Case("opt.unknown", {}).Add(length).Add(Quiet(Field::Bytes("opt.data")));
}

Layout
MakeIpv4()
{
    Layout ip("ip");
    ip.Title("Internet Protocol version 4 (RFC 791)")
        .On("eth", 0x0800)
        .Add(Number("version", 4).Constant(4))
        .Add(HeaderWords("hdr_len"));
    AddTrafficClass(ip, "dsfield");
    ip.Add(Number("len", 16).TotalLength())
        .Add(Quiet(Number("id", 16)))
        .Add(Quiet(Number("flags", 3)))
        .Add(Field::Bits("flags.rb", 2))
        .Add(Field::Bits("flags.df", 1))
        .Add(As(Role::MORE_FRAGMENTS, Field::Bits("flags.mf", 0)))
        .Add(As(Role::FRAGMENT_OFFSET, Quiet(Number("frag_offset", 13))))
        .Add(Number("ttl", 8).Default(64))
        .Add(NextProtocol("proto", EXPERIMENTAL_PROTOCOL))
        .Add(Checksum(ChecksumScope::HEADER))
        .Add(As(Role::SOURCE_ADDRESS, Field::Ipv4("src").Default("peer")))
        .Add(Field::Ipv4("dst").Default("model"));
    AddSlice(ip);
    ip.Edit().partBytesName = "options";
    ip.Edit().complete = CompleteIp;
    ip.Edit().mayGoToGroup = IsForGroup;
    return ip.Repeat(MakeIpv4Option());
}

Layout
MakeIpv6()
{
    Layout ip("ipv6");
    ip.Title("Internet Protocol version 6 (RFC 8200)")
        .On("eth", 0x86dd)
        .Add(Number("version", 4).Constant(6));
    AddTrafficClass(ip, "tclass");
    ip.Edit().complete = CompleteIp;
    ip.Edit().mayGoToGroup = IsForGroup;
    return ip.Add(Quiet(Number("flow", 20)))
        .Add(Number("plen", 16).PayloadLength())
        .Add(NextProtocol("nxt", NO_NEXT_HEADER))
        .Add(Contextual(Number("hlim", 8).Default(64)))
        .Add(As(Role::SOURCE_ADDRESS, Field::Ipv6("src").Default("peer")))
        .Add(Field::Ipv6("dst").Default("model"));
}

/** One byte of padding is a Pad1 option, which is zero. More bytes are a PadN option. */
void
PadIpv6Options(uint8_t* bytes, size_t size)
{
    if (size >= 2)
    {
        bytes[0] = 1;
        bytes[1] = size - 2;
    }
}

Layout
MakeIpv6Option()
{
    const Field length = Number("opt.length", 8).HeaderLength(1, 2);
    Layout option = FlatPart("opt");
    option.Edit().pad = PadIpv6Options;
    option.Add(Number("opt.type", 8)).Switch("opt.type");
    SetFilling(option.Case("opt.pad1", {0}), Filling::PADS);
    SetFilling(option.Case("opt.padn", {1}).Add(length).Add(Quiet(Field::Bytes("opt.padn"))),
               Filling::PADS);
    option.Case("opt.router_alert", {5}).Add(length).Add(Number("opt.router_alert", 16));
    option.Case("opt.jumbo", {194}).Add(length).Add(Number("opt.jumbo", 32));
    return option.Case("opt.unknown", {}).Add(length).Add(Quiet(Field::Bytes("opt.unknown")));
}

Layout
MakeExtension(const std::string& name, const std::string& title, uint64_t number)
{
    Layout header(name);
    header.Edit().family = "ipv6";
    header.Edit().extendsFamily = true;
    return header.Title(title).On("ipv6", number).Add(NextProtocol("nxt", NO_NEXT_HEADER));
}

Layout
MakeOptionsHeader(const std::string& name, const std::string& title, uint64_t number)
{
    Layout header = MakeExtension(name, title, number);
    header.Edit().partBytesName = "options";
    return header.Add(Number("len", 8).HeaderLength(8, 1)).Repeat(MakeIpv6Option());
}

Layout
MakeFragmentHeader()
{
    Layout header = MakeExtension("ipv6.fraghdr", "IPv6 Fragment header (RFC 8200)", 44);
    header.Add(Reserved("reserved_octet", 8))
        .Add(As(Role::FRAGMENT_OFFSET, Number("offset", 13)))
        .Add(Reserved("reserved_bits", 2))
        .Add(As(Role::MORE_FRAGMENTS, Number("more", 1)))
        .Add(Number("ident", 32));
    AddSlice(header);
    return header;
}

void
CompleteRoutingHeader(PacketBuilder& packet, size_t index)
{
    LayerBuilder& header = packet.layers[index];
    header.SetIfUnset("segleft", header.Is("mobile") ? 1 : header.parts.size());
}

Layout
MakeRoutingHeader()
{
    Layout header = MakeExtension("ipv6.routing", "IPv6 Routing header (RFC 8200)", 43);
    header.Edit().isOptional = true;
    header.Edit().hasRoute = true;
    header.Edit().complete = CompleteRoutingHeader;
    header.Add(Number("len", 8).HeaderLength(8, 1))
        .Add(Number("type", 8).Default(0))
        .Add(As(Role::SEGMENTS_LEFT, Contextual(Number("segleft", 8))))
        .Switch("type");
    header.Case("source_route", {0})
        .Add(Quiet(Field::Bytes("src.reserved", 4)))
        .Repeat(RoutePart("hop", As(Role::ROUTE_ADDRESS, Field::Ipv6("src.addr"))));
    header.Case("mobile", {2})
        .Add(Quiet(Field::Bytes("mipv6.reserved", 4)))
        .Add(As(Role::ROUTE_ADDRESS, Field::Ipv6("mipv6.home_address")));
    return header.Case("unknown", {}).Add(Field::Bytes("unknown_data"));
}

} // namespace

std::vector<Layout>
MakeIpLayouts()
{
    return {MakeIpv4(),
            MakeIpv6(),
            MakeOptionsHeader("ipv6.hopopts", "IPv6 Hop-by-Hop Options header (RFC 8200)", 0),
            MakeOptionsHeader("ipv6.dstopts", "IPv6 Destination Options header (RFC 8200)", 60),
            MakeFragmentHeader(),
            MakeRoutingHeader()};
}

} // namespace ns3::nsunit::wire
