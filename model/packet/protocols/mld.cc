// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

// Multicast Listener Discovery. These layers start after the checksum of icmpv6, whose type tells
// the kind of message.

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t MLD_QUERY = 130;
constexpr uint64_t MLD_REPORT = 131;
constexpr uint64_t MLD_DONE = 132;
constexpr uint64_t MLD_REPORT_V2 = 143;

FieldValue
GetMldDestination(uint64_t type, const LayerBuilder& mld)
{
    if (mld.GetLayout().GetName() == "icmpv6.mldr")
    {
        return ToValue(Ipv6Address("ff02::16"));
    }
    if (type == MLD_DONE)
    {
        return ToValue(Ipv6Address::GetAllRoutersMulticast());
    }
    const Ipv6Address group = ToIpv6(mld.Get("multicast_address"));
    return ToValue(group.IsAny() ? Ipv6Address::GetAllNodesMulticast() : group);
}

/** Sets the type, and the addresses and the hop limit that MLD requires. */
void
CompleteMld(PacketBuilder& packet, size_t index)
{
    LayerBuilder* icmp = packet.FindOuter(index, "icmpv6");
    LayerBuilder* ip = packet.FindOuter(index, "ipv6");
    if (!ip || index == 0 || icmp != &packet.layers[index - 1])
    {
        return;
    }
    icmp->SelectIfUnwritten(*packet.GetInnerNumber(index - 1));
    ip->SetIfUnset("hlim", 1);
    ip->SetIfUnset("src", GetLinkLocal(packet.peer));
    ip->SetIfUnset("dst", GetMldDestination(icmp->Get("type").number, packet.layers[index]));
}

Layout
StartMld(const std::string& name, const std::string& title)
{
    Layout mld = OptionalLayer(name, title);
    mld.Edit().family = "ipv6";
    mld.Edit().isFinal = true;
    mld.Edit().complete = CompleteMld;
    return mld;
}

Layout
MakeMld()
{
    Layout version2("v2");
    version2.Add(Quiet(Hex(Number("flag", 8))))
        .Add(Field::Bits("flag.s", 3))
        .Add(Field::Bits("flag.qrv", 0, 3))
        .Add(Number("qqi", 8))
        .Add(Number("nb_sources", 16).Count())
        .Repeat(FlatPart("source").Add(Field::Ipv6("source_address")));
    return StartMld("icmpv6.mld", "MLD query, report or done (RFC 2710), or MLDv2 query (RFC 3810)")
        .On("icmpv6", MLD_QUERY)
        .On("icmpv6", MLD_REPORT)
        .On("icmpv6", MLD_DONE)
        .Add(Alias(Number("maximum_response_delay", 16), "maximum_response_code"))
        .Add(Reserved("reserved", 16))
        .Add(Field::Ipv6("multicast_address"))
        .Repeat(version2);
}

Layout
MakeMldReport()
{
    Layout record("mar");
    record
        .Add(Alias(Number("mar.record_type", 8)
                       .Default(2)
                       .Values({{"is_include", 1},
                                {"is_exclude", 2},
                                {"to_include", 3},
                                {"to_exclude", 4},
                                {"allow", 5},
                                {"block", 6}}),
                   "record_type"))
        .Add(Alias(Reserved("mar.aux_data_len", 8), "aux_data_len"))
        .Add(Alias(Number("mar.nb_sources", 16).Count(), "nb_sources"))
        .Add(Alias(Field::Ipv6("mar.multicast_address"), "multicast_address"))
        .Repeat(FlatPart("source").Add(Alias(Field::Ipv6("mar.source_address"), "source_address")));
    return StartMld("icmpv6.mldr", "MLDv2 report (RFC 3810)")
        .On("icmpv6", MLD_REPORT_V2)
        .Add(Reserved("reserved", 16))
        .Add(Number("nb_mcast_records", 16).Count())
        .Repeat(record);
}

} // namespace

std::vector<Layout>
MakeMldLayouts()
{
    return {MakeMld(), MakeMldReport()};
}

} // namespace ns3::nsunit::wire
