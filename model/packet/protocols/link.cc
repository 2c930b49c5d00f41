// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t ARP_REQUEST = 1;

void
CompleteEthernet(PacketBuilder& packet, size_t index)
{
    if (packet.linkGroup)
    {
        packet.layers[index].SetIfUnset("dst", *packet.linkGroup);
    }
}

Layout
MakeEthernet()
{
    Layout eth("eth");
    eth.Edit().complete = CompleteEthernet;
    return eth.Title("Ethernet II: the EtherType and the link addresses")
        .OnLink(LinkType::ETHERNET)
        .Add(Field::Mac("dst").Default("model"))
        .Add(Field::Mac("src").Default("peer"))
        .Add(Alias(Hex(Number("type", 16)
                           .NextProtocol()
                           .Default(Frame::BARE)
                           .Values({{"ip", 0x0800}, {"arp", 0x0806}, {"ipv6", 0x86dd}})),
                   "len"));
}

Layout
MakePpp()
{
    return OptionalLayer("ppp", "the Point-to-Point Protocol, as ns-3 frames it (RFC 1661)")
        .OnLink(LinkType::PPP)
        .Add(Hex(Number("protocol", 16)
                     .NextProtocol()
                     .Default(0x21)
                     .Values({{"ip", 0x21}, {"ipv6", 0x57}})))
        .Carries("ip", 0x21)
        .Carries("ipv6", 0x57);
}

Layout
MakeVlan(const std::string& name, const std::string& title, uint64_t etherType)
{
    return OptionalLayer(name, title)
        .On("eth", etherType)
        .Add(Quiet(Number("priority", 3)))
        .Add(Alias(Quiet(Number("dei", 1)), "cfi"))
        .Add(Number("id", 12))
        .Add(Alias(Number("etype", 16).NextProtocolOf("eth"), "len"));
}

Layout
MakeLlc()
{
    // The EtherType for LLC data that is too long for the length field.
    constexpr uint64_t JUMBO_LLC = 0x8870;

    Layout llc = OptionalLayer("llc", "IEEE 802.2 LLC with a SNAP header (RFC 1042)");
    llc.Edit().followsLength = true;
    return llc.On("eth", JUMBO_LLC)
        .Add(Hex(Number("dsap", 8).Constant(0xaa)))
        .Add(Hex(Number("ssap", 8).Constant(0xaa)))
        .Add(Hex(Number("control", 8).Constant(3)))
        .Add(Quiet(Hex(Number("oui", 24))))
        .Add(Alias(Number("type", 16).NextProtocolOf("eth"), "pid"));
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
    packet.linkGroup = ToValue(Mac48Address::GetBroadcast());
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
    return {MakeEthernet(),
            MakePayload(),
            MakeArp(),
            MakeVlan("vlan", "VLAN tag (IEEE 802.1Q)", 0x8100),
            MakeVlan("ieee8021ad", "service VLAN tag (IEEE 802.1ad)", 0x88a8),
            MakeLlc()};
}

std::vector<Layout>
MakePppLayouts()
{
    return {MakePpp()};
}

} // namespace ns3::nsunit::wire
