// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

using detail::Filling;
using detail::PortPair;
using detail::TcpConnection;
using detail::TcpSide;

/** The first ephemeral port, and the discard service's. */
constexpr PortPair FIRST_PORTS = {49152, 9};

constexpr uint64_t SYN_FLAG = 0x02;
constexpr uint64_t ACK_FLAG = 0x10;

/** The fields that hold the peer's port and the model's. In a quoted packet they are swapped. */
struct PortFields
{
    const CompiledField& peer;
    const CompiledField& model;

    PortFields(const Variant& variant, bool isQuoted)
        : peer(*variant.Get(isQuoted ? Role::DESTINATION_PORT : Role::SOURCE_PORT)),
          model(*variant.Get(isQuoted ? Role::SOURCE_PORT : Role::DESTINATION_PORT))
    {
    }

    bool Allow(const LayerBuilder& layer, PortPair ports) const
    {
        return (!layer.IsSet(peer) || layer.Get(peer).number == ports.peer) &&
               (!layer.IsSet(model) || layer.Get(model).number == ports.model);
    }

    void SetIfUnset(LayerBuilder& layer, PortPair ports) const
    {
        layer.SetIfUnset(peer, ToValue(ports.peer));
        layer.SetIfUnset(model, ToValue(ports.model));
    }
};

Layout
MakeTransport(const std::string& name, uint64_t protocol)
{
    return Layout(name)
        .On("ip", protocol)
        .On("ipv6", protocol)
        .Add(As(Role::SOURCE_PORT, Contextual(Number("srcport", 16))))
        .Add(As(Role::DESTINATION_PORT, Contextual(Number("dstport", 16))));
}

void
CompleteUdp(PacketBuilder& packet, size_t index)
{
    LayerBuilder& udp = packet.layers[index];
    const PortFields fields(udp.GetVariant(), packet.IsQuoted(index));
    if (udp.IsSet(fields.peer) && udp.IsSet(fields.model))
    {
        return;
    }
    PortPair ports = packet.UseDatagram().value_or(FIRST_PORTS);
    if (const auto wellKnown = packet.GetInnerNumber(index); wellKnown && *wellKnown != ports.peer)
    {
        ports.peer = ports.model = static_cast<uint16_t>(*wellKnown);
    }
    fields.SetIfUnset(udp, ports);
}

Layout
MakeUdp()
{
    Layout udp = MakeTransport("udp", 17);
    udp.Edit().complete = CompleteUdp;
    return udp.Title("User Datagram Protocol (RFC 768)")
        .Add(Number("length", 16).TotalLength())
        .Add(Checksum(ChecksumScope::PSEUDO_OPTIONAL));
}

/**
 * The latest connection between the packet's addresses that fits the ports that are set. If there
 * is none, a new connection. Its unset ports default to those of the latest one that fits between
 * other addresses, or else of the latest of all.
 */
TcpConnection
ChooseConnection(PacketBuilder& packet, size_t index, const PortFields& fields)
{
    const auto& connections = packet.UseConnections();
    const detail::HostPair hosts = packet.GetHosts(index);
    const TcpConnection* ofOtherHosts = nullptr;
    for (auto one = connections.rbegin(); one != connections.rend(); ++one)
    {
        if (!fields.Allow(packet.layers[index], one->ports))
        {
            continue;
        }
        if (one->hosts == hosts)
        {
            return *one;
        }
        ofOtherHosts = ofOtherHosts ? ofOtherHosts : &*one;
    }
    if (ofOtherHosts)
    {
        return {ofOtherHosts->ports, hosts};
    }
    PortPair ports = connections.empty() ? FIRST_PORTS : connections.back().ports;
    ports.model = static_cast<uint16_t>(packet.GetInnerNumber(index).value_or(ports.model));
    return {ports, hosts};
}

void
CompleteTcp(PacketBuilder& packet, size_t index)
{
    LayerBuilder& tcp = packet.layers[index];
    const bool isQuoted = packet.IsQuoted(index);
    const PortFields fields(tcp.GetVariant(), isQuoted);
    const TcpConnection connection = ChooseConnection(packet, index, fields);
    const TcpSide& sender = isQuoted ? connection.model : connection.peer;
    const TcpSide& receiver = isQuoted ? connection.peer : connection.model;
    fields.SetIfUnset(tcp, connection.ports);

    tcp.SetIfUnset("flags",
                   (sender.next && receiver.next ? 0 : SYN_FLAG) | (receiver.next ? ACK_FLAG : 0));
    const uint64_t flags = tcp.Get("flags").number;
    tcp.SetIfUnset("seq", ((flags & SYN_FLAG) != 0 ? sender.initial : sender.next).value_or(0));
    tcp.SetIfUnset("ack", (flags & ACK_FLAG) != 0 ? receiver.next.value_or(0) : 0);
    for (LayerBuilder& option : tcp.parts)
    {
        if (option.Is("options.timestamp"))
        {
            option.SetIfUnset("tsval", sender.timestamp.value_or(1));
            option.SetIfUnset("tsecr",
                              (flags & ACK_FLAG) != 0 ? receiver.timestamp.value_or(0) : 0);
        }
    }
}

Layout
MakeTcpOption()
{
    Layout block("sack");
    block.Add(Alias(Number("options.sack_le", 32), "le"))
        .Add(Alias(Number("options.sack_re", 32), "re"))
        .Edit()
        .isOrdered = true;
    block.Edit().countAlias = "options.sack.count";

    const Field length = Number("option_len", 8).HeaderLength();
    Layout option = FlatPart("option");
    option.Add(Number("option_kind", 8).Default(1)).Switch("option_kind");
    SetFilling(option.Case("options.eol", {0}).Add(Quiet(Field::Bytes("options.padding"))),
               Filling::ENDS);
    SetFilling(option.Case("options.nop", {1}), Filling::PADS);
    option.Case("options.mss", {2}).Add(length).Add(Number("options.mss_val", 16).Default(1460));
    option.Case("options.wscale", {3}).Add(length).Add(Number("options.wscale.shift", 8));
    option.Case("options.sack_perm", {4}).Add(length);
    option.Case("options.sack", {5}).Add(length).Repeat(block);
    option.Case("options.timestamp", {8})
        .Add(length)
        .Add(Alias(Contextual(Number("options.timestamp.tsval", 32)), "tsval"))
        .Add(Alias(Contextual(Number("options.timestamp.tsecr", 32)), "tsecr"));
    return option.Case("options.unknown", {})
        .Add(length)
        .Add(Quiet(Field::Bytes("options.unknown.payload")));
}

Layout
MakeTcp()
{
    Layout tcp = MakeTransport("tcp", 6);
    tcp.Edit().partBytesName = "options";
    tcp.Edit().complete = CompleteTcp;
    return tcp.Title("Transmission Control Protocol (RFC 9293)")
        .Add(Alias(Contextual(Number("seq", 32)), "seq_raw"))
        .Add(Alias(Contextual(Number("ack", 32)), "ack_raw"))
        .Add(HeaderWords("hdr_len"))
        .Add(Contextual(Number("flags", 12)
                            .Flags({{"fin", 0x01},
                                    {"syn", SYN_FLAG},
                                    {"rst", 0x04},
                                    {"psh", 0x08},
                                    {"ack", ACK_FLAG},
                                    {"urg", 0x20},
                                    {"ece", 0x40},
                                    {"cwr", 0x80}})))
        .Add(Field::Bits("flags.fin", 0))
        .Add(Field::Bits("flags.syn", 1))
        .Add(Alias(Field::Bits("flags.reset", 2), "flags.rst"))
        .Add(Alias(Field::Bits("flags.push", 3), "flags.psh"))
        .Add(Field::Bits("flags.ack", 4))
        .Add(Field::Bits("flags.urg", 5))
        .Add(Alias(Field::Bits("flags.ece", 6), "flags.ecn"))
        .Add(Field::Bits("flags.cwr", 7))
        .Add(Field::Bits("flags.ae", 8))
        .Add(Number("window_size_value", 16).Default(65535))
        .Add(Checksum(ChecksumScope::PSEUDO))
        .Add(Quiet(Number("urgent_pointer", 16)))
        .Add(As(Role::PAYLOAD_SIZE, Number("len", 31)))
        .Repeat(MakeTcpOption());
}

} // namespace

std::vector<Layout>
MakeTransportLayouts()
{
    return {MakeUdp(), MakeTcp()};
}

} // namespace ns3::nsunit::wire
