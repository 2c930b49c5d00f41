// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t ARP_REQUEST = 1;

Layout
MakeEthernet()
{
    return Layout("eth")
        .Title("Ethernet II: the EtherType and the link addresses")
        .OnLink(LinkType::ETHERNET)
        .Add(Field::Mac("dst").Default("model"))
        .Add(Field::Mac("src").Default("peer"))
        .Add(Hex(Number("type", 16)
                     .NextProtocol()
                     .Default(Frame::BARE)
                     .Values({{"ip", 0x0800}, {"arp", 0x0806}, {"ipv6", 0x86dd}})));
}

Layout
MakePayload()
{
    Layout payload("payload");
    payload.Title("what the layer before it carries, as bytes")
        .Add(As(Role::PAYLOAD_SIZE, Number("size", 31)))
        .Add(As(Role::CONTENT, Field::Text("text")))
        .Add(As(Role::CONTENT, Field::Bytes("hex")));
    payload.Edit().isFinal = true;
    return payload;
}

void
CompleteArp(PacketBuilder& packet, size_t index)
{
    LayerBuilder& arp = packet.layers[index];
    if (arp.Get("opcode").number != ARP_REQUEST)
    {
        return;
    }
    arp.SetIfUnset("dst.hw_mac", 0);
    if (LayerBuilder* eth = packet.FindOuter(index, "eth"))
    {
        eth->SetIfUnset("dst", ToValue(Mac48Address::GetBroadcast()));
    }
}

Layout
MakeArp()
{
    Layout arp("arp");
    arp.Title("Address Resolution Protocol, for IPv4 over Ethernet (RFC 826)")
        .On("eth", 0x0806)
        .Add(Quiet(Number("hw.type", 16).Default(1)))
        .Add(Quiet(Hex(Number("proto.type", 16).Default(0x0800))))
        .Add(Number("hw.size", 8).Constant(6))
        .Add(Number("proto.size", 8).Constant(4))
        .Add(Number("opcode", 16).Default(ARP_REQUEST).Values({{"request", 1}, {"reply", 2}}))
        .Add(Field::Mac("src.hw_mac").Default("peer"))
        .Add(Field::Ipv4("src.proto_ipv4").Default("peer"))
        .Add(Field::Mac("dst.hw_mac").Default("model"))
        .Add(Field::Ipv4("dst.proto_ipv4").Default("model"));
    arp.Edit().isFinal = true;
    arp.Edit().complete = CompleteArp;
    arp.Edit().mayGoToGroup = [](const DecodedHeader&) { return true; };
    return arp;
}

} // namespace

std::vector<Layout>
MakeLinkLayouts()
{
    return {MakeEthernet(), MakePayload(), MakeArp()};
}

} // namespace ns3::nsunit::wire
