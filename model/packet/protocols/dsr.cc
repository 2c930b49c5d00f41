// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/builtin-layouts.h"

#include <algorithm>

// Dynamic Source Routing as ns-3 sends it, which differs from RFC 4728. The fixed header has eight
// bytes, some numbers are little-endian, and a route lists both of its ends.

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t DSR_CONTROL = 1;
constexpr uint64_t DSR_DATA = 2;

/** A field of an option, with Wireshark's name, which can be written without "option.". */
Field
InOption(const Field& field)
{
    detail::FieldDefinition definition = field.GetDefinition();
    definition.alias = definition.name;
    definition.name = "option." + definition.name;
    return Field(definition);
}

Field
LittleEndian(const std::string& name)
{
    return Number(name, 16).Order(ByteOrder::LITTLE);
}

Layout
MakeDsrOption()
{
    const Field length = Number("option.len", 8).HeaderLength(1, 2);
    Layout option = FlatPart("option");
    option.Add(Number("option.type", 8)).Switch("option.type");
    option.Case("rreq", {1})
        .Add(length)
        .Add(InOption(Number("rreq.id", 16)))
        .Add(InOption(Field::Ipv4("rreq.targetaddress").Default("model")))
        .Repeat(RoutePart("rreq.hop", InOption(Field::Ipv4("rreq.address"))));
    option.Case("rrep", {2})
        .Add(length)
        .Add(InOption(Reserved("rrep.reserved", 16)))
        .Repeat(RoutePart("rrep.hop", InOption(Field::Ipv4("rrep.address"))));
    option.Case("err", {3})
        .Add(length)
        .Add(InOption(Number("err.type", 8).Default(1).Values({{"unreachable", 1}})))
        .Add(InOption(Quiet(Number("err.salvage", 8))))
        .Add(InOption(Field::Ipv4("err.src").Default("peer")))
        .Add(InOption(Field::Ipv4("err.dest").Default("model")))
        .Add(InOption(Field::Ipv4("err.unreachablenode")))
        .Add(InOption(Field::Ipv4("err.originaldest")));
    option.Case("ack", {32})
        .Add(length)
        .Add(InOption(LittleEndian("ack.id")))
        .Add(InOption(Field::Ipv4("ack.source")))
        .Add(InOption(Field::Ipv4("ack.dest")));
    option.Case("srcrt", {96})
        .Add(length)
        .Add(InOption(Quiet(Number("srcrt.salvage", 8))))
        .Add(InOption(Contextual(Number("srcrt.segsleft", 8))))
        .Repeat(RoutePart("srcrt.hop",
                          As(Role::ROUTE_ADDRESS, InOption(Field::Ipv4("srcrt.address")))));
    option.Case("ackreq", {160}).Add(length).Add(InOption(LittleEndian("ackreq.id")));
    SetFilling(option.Case("pad1", {224}), detail::Filling::PADS);
    SetFilling(option.Case("padn", {0}).Add(length).Add(Quiet(Field::Bytes("option.padding"))),
               detail::Filling::PADS);
    return option.Case("unknown", {}).Add(length).Add(Quiet(Field::Bytes("option.data")));
}

void
CompleteDsr(PacketBuilder& packet, size_t index)
{
    constexpr uint64_t UDP_NUMBER = 17;
    LayerBuilder& dsr = packet.layers[index];
    const bool hasData = index + 1 < packet.layers.size();
    dsr.SetIfUnset("type", hasData ? DSR_DATA : DSR_CONTROL);
    if (!hasData)
    {
        // ns-3 gives this number to the data that has waited for a route reply.
        dsr.SetIfUnset("nexthdr", UDP_NUMBER);
    }
    for (LayerBuilder& option : dsr.parts)
    {
        if (option.Is("srcrt"))
        {
            option.SetIfUnset("srcrt.segsleft", std::max<size_t>(option.parts.size(), 2) - 2);
        }
    }
}

} // namespace

std::vector<Layout>
MakeDsrLayouts()
{
    Layout dsr = OptionalLayer("dsr", "Dynamic Source Routing, in ns-3's format");
    dsr.Edit().mayBeEmpty = true;
    dsr.Edit().hasRoute = true;
    dsr.Edit().partBytesName = "options";
    dsr.Edit().complete = CompleteDsr;
    return {dsr.On("ip", 48)
                .Add(Number("nexthdr", 8).NextProtocolOf("ip"))
                .Add(Contextual(
                    Number("type", 8).Values({{"control", DSR_CONTROL}, {"data", DSR_DATA}})))
                .Add(LittleEndian("source_id"))
                .Add(LittleEndian("dest_id"))
                .Add(LittleEndian("len").HeaderLength(1, 8))
                .Repeat(MakeDsrOption())};
}

} // namespace ns3::nsunit::wire
