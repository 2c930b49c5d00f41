// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/containers.h"
#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

using detail::Filling;

constexpr uint64_t SERVER_PORT = 67;
constexpr uint64_t CLIENT_PORT = 68;
constexpr uint64_t BOOT_REQUEST = 1;
constexpr uint64_t BOOT_REPLY = 2;
constexpr uint64_t OFFER = 2;
constexpr uint64_t ACK = 5;
constexpr uint64_t NAK = 6;

bool
IsServerMessage(const LayerBuilder& dhcp)
{
    const auto* option = FindIf(dhcp.parts, [](const auto& one) { return one.Is("option.dhcp"); });
    const uint64_t type = option ? option->Get("option.dhcp").number : 0;
    return type == OFFER || type == ACK || type == NAK;
}

/** The peer is the server when it sends a reply, and otherwise the client. */
void
CompleteDhcp(PacketBuilder& packet, size_t index)
{
    LayerBuilder& dhcp = packet.layers[index];
    dhcp.SetIfUnset("type", IsServerMessage(dhcp) ? BOOT_REPLY : BOOT_REQUEST);
    const bool isReply = dhcp.Get("type").number == BOOT_REPLY;
    dhcp.SetIfUnset("hw.mac_addr", ToValue((isReply ? packet.model : packet.peer).mac));
    for (LayerBuilder& option : dhcp.parts)
    {
        option.SetIfUnset("option.dhcp_server_id",
                          ToValue(*(isReply ? packet.peer : packet.model).ipv4));
    }
    if (LayerBuilder* udp = packet.FindOuter(index, "udp"))
    {
        udp->SetIfUnset("srcport", isReply ? SERVER_PORT : CLIENT_PORT);
        udp->SetIfUnset("dstport", isReply ? CLIENT_PORT : SERVER_PORT);
    }
    if (LayerBuilder* ip = packet.FindOuter(index, "ip"))
    {
        ip->SetIfUnset("src", isReply ? ToValue(*packet.peer.ipv4) : dhcp.Get("ip.client"));
        ip->SetIfUnset("dst", ToValue(Ipv4Address::GetBroadcast()));
    }
}

Layout
MakeOption()
{
    const Field length = Number("option.length", 8).HeaderLength(1, 2);
    Layout option = FlatPart("option");
    option.Edit().needsEnd = true;
    option.Add(Number("option.type", 8)).Switch("option.type");
    auto addValue = [&](uint64_t type, const Field& value) {
        option.Case(value.GetDefinition().name, {type}).Add(length).Add(value);
    };
    auto addList = [&](uint64_t type, const std::string& part, const Field& item) {
        option.Case(item.GetDefinition().name, {type}).Add(length).Repeat(FlatPart(part).Add(item));
    };

    SetFilling(option.Case("option.pad", {0}), Filling::PADS);
    addValue(1, Field::Ipv4("option.subnet_mask").Default("255.255.255.0"));
    addList(3, "router", Field::Ipv4("option.router"));
    addList(6, "name_server", Field::Ipv4("option.domain_name_server"));
    addValue(12, Field::Text("option.hostname"));
    addValue(15, Field::Text("option.domain_name"));
    addValue(28, Field::Ipv4("option.broadcast_address"));
    addValue(50, Field::Ipv4("option.requested_ip_address"));
    addValue(51, Number("option.ip_address_lease_time", 32));
    addValue(53,
             Number("option.dhcp", 8)
                 .Default(1)
                 .Values({{"discover", 1},
                          {"offer", OFFER},
                          {"request", 3},
                          {"decline", 4},
                          {"ack", ACK},
                          {"nak", NAK},
                          {"release", 7},
                          {"inform", 8}}));
    addValue(54, Contextual(Field::Ipv4("option.dhcp_server_id")));
    addList(55, "request_item", Number("option.request_list_item", 8));
    addValue(56, Field::Text("option.message"));
    addValue(57, Number("option.dhcp_max_message_size", 16).Default(576));
    addValue(58, Number("option.renewal_time_value", 32));
    addValue(59, Number("option.rebinding_time_value", 32));
    SetFilling(option.Case("option.end", {255}).Add(Quiet(Field::Bytes("option.padding"))),
               Filling::ENDS);
    return option.Case("option.unknown", {}).Add(length).Add(Quiet(Field::Bytes("option.value")));
}

} // namespace

std::vector<Layout>
MakeDhcpLayouts()
{
    Layout dhcp("dhcp");
    dhcp.Title("Dynamic Host Configuration Protocol (RFC 2131, RFC 2132)")
        .On("udp", SERVER_PORT)
        .On("udp", CLIENT_PORT)
        .Add(Contextual(
            Number("type", 8).Values({{"request", BOOT_REQUEST}, {"reply", BOOT_REPLY}})))
        .Add(Quiet(Number("hw.type", 8).Default(1)))
        .Add(Quiet(Number("hw.len", 8).Default(6)))
        .Add(Quiet(Number("hops", 8)))
        .Add(Hex(Number("id", 32)))
        .Add(Quiet(Number("secs", 16)))
        .Add(Quiet(Hex(Number("flags", 16))))
        .Add(Field::Bits("flags.bc", 15))
        .Add(Quiet(Field::Ipv4("ip.client")))
        .Add(Quiet(Field::Ipv4("ip.your")))
        .Add(Quiet(Field::Ipv4("ip.server")))
        .Add(Quiet(Field::Ipv4("ip.relay")))
        .Add(Contextual(Field::Mac("hw.mac_addr")))
        .Add(Quiet(Field::Bytes("hw.addr_padding", 10)))
        .Add(Quiet(Field::Text("server", 64)))
        .Add(Quiet(Field::Text("file", 128)))
        .Add(Quiet(Field::Ipv4("cookie").Default("99.130.83.99")))
        .Repeat(MakeOption());
    detail::LayoutDefinition& definition = dhcp.Edit();
    definition.family = "ip";
    definition.isFinal = true;
    definition.partBytesName = "options";
    definition.complete = CompleteDhcp;
    return {dhcp};
}

} // namespace ns3::nsunit::wire
