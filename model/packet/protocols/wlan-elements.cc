// SPDX-License-Identifier: GPL-2.0-only

// The information elements of IEEE 802.11's management frames.

#include "model/packet/protocols/builtin-layouts.h"

namespace ns3::nsunit::wire
{

namespace
{

Field
Hidden(const Field& field)
{
    return Brief(detail::Brevity::HIDDEN, field);
}

Layout
MakeRate(const std::string& part, const std::string& field)
{
    return FlatPart(part).Add(Hidden(Hex(Number(field, 8))));
}

Layout
MakeAccessCategory()
{
    const auto field = [](const std::string& name, uint32_t bits) {
        return Alias(Number("wfa.ie.wme.acp." + name, bits), name);
    };
    Layout category = LowBitFirstPart("acp");
    category.Edit().isFlat = false;
    return category.Add(Hidden(field("aifsn", 4)))
        .Add(Quiet(field("acm", 1)))
        .Add(field("aci", 2))
        .Add(Reserved("wfa.ie.wme.acp.reserved", 1))
        .Add(field("ecw.min", 4))
        .Add(field("ecw.max", 4))
        .Add(field("txop_limit", 16));
}

void
AddHighThroughputElements(Layout& element)
{
    element.Case("ht_capabilities", {45})
        .Add(Hidden(Hex(Number("ht.capabilities", 16))))
        .Add(Quiet(Hex(Number("ht.ampduparam", 8).Default(3))))
        .Add(Quiet(Hex(Number("ht.mcsset.rxbitmask.0to7", 8).Default(0xff))))
        .Add(Quiet(Hex(Number("ht.mcsset.rxbitmask.8to15", 8))))
        .Add(Hidden(Quiet(Field::Bytes("ht.mcsset.rest", 14))))
        .Add(Quiet(Hex(Number("htex.capabilities", 16))))
        .Add(Quiet(Hex(Number("txbf", 32))))
        .Add(Quiet(Hex(Number("asel", 8))));
    element.Case("ht_operation", {61})
        .Add(Number("ht.info.primarychannel", 8))
        .Add(Hidden(Quiet(Hex(Number("ht.info.delim1", 8)))))
        .Add(Hidden(Quiet(Hex(Number("ht.info.delim2", 16)))))
        .Add(Hidden(Quiet(Hex(Number("ht.info.delim3", 16)))))
        .Add(Hidden(Quiet(Field::Bytes("ht.info.basic_mcs", 16))));
    element.Case("extended_capabilities", {127}).Add(Hidden(Quiet(Field::Bytes("extcap.data"))));
    element.Case("vht_capabilities", {191})
        .Add(Hidden(Hex(Number("vht.capabilities", 32))))
        .Add(Quiet(Hex(Number("vht.mcsset.rxmcsmap", 16).Default(0xfffe))))
        .Add(Hidden(Quiet(Number("vht.mcsset.rxhighestlonggirate", 13))))
        .Add(Quiet(Number("vht.mcsset.max_nsts_total", 3)))
        .Add(Quiet(Hex(Number("vht.mcsset.txmcsmap", 16).Default(0xfffe))))
        .Add(Hidden(Quiet(Number("vht.mcsset.txhighestlonggirate", 13))))
        .Add(Reserved("vht.mcsset.reserved", 3));
    element.Case("vht_operation", {192})
        .Add(Number("vht.op.channelwidth", 8))
        .Add(Quiet(Number("vht.op.channelcenter0", 8)))
        .Add(Quiet(Number("vht.op.channelcenter1", 8)))
        .Add(Quiet(Hex(Number("vht.op.basicmcsmap", 16))));
    element.Case("extension", {255})
        .Add(Number("ext_tag.number", 8).Values({{"he_capabilities", 35}, {"he_operation", 36}}))
        .Add(Hidden(Quiet(Field::Bytes("ext_tag.data"))));
}

} // namespace

/** The cases are in the order that the elements have in a frame, which building relies on. */
Layout
MakeWlanElement()
{
    Layout element = LowBitFirstPart("tag");
    element.Add(Number("tag.number", 8))
        .Add(Number("tag.length", 8).HeaderLength(1, 2))
        .Switch("tag.number");
    element.Case("ssid", {0}).Add(Field::Text("ssid"));
    element.Case("rates", {1}).Repeat(MakeRate("rate", "supported_rates"));
    element.Case("ds", {3}).Add(Number("ds.current_channel", 8).Default(1));
    element.Case("tim", {5})
        .Add(Number("tim.dtim_count", 8))
        .Add(Number("tim.dtim_period", 8).Default(1))
        .Add(Quiet(Number("tim.bmapctl.multicast", 1)))
        .Add(Quiet(Number("tim.bmapctl.offset", 7)))
        .Add(Field::Bytes("tim.partial_virtual_bitmap").Default("00"));
    element.Case("country", {7})
        .Add(Field::Text("country_info.code", 2).Default("US"))
        .Add(Quiet(Number("country_info.environment", 8).Default(' ')))
        .Add(Quiet(Field::Bytes("country_info.triplets").Default("240417")));
    element.Case("erp", {42}).Add(Hex(Number("erp_info", 8)));
    element.Case("extended_rates", {50})
        .Repeat(MakeRate("extended_rate", "extended_supported_rates"));
    element.Case("edca", {12})
        .Add(Quiet(Hex(Number("wfa.ie.wme.qos_info", 8))))
        .Add(Reserved("wfa.ie.wme.reserved", 8))
        .Repeat(MakeAccessCategory());
    AddHighThroughputElements(element);
    return element.Case("unknown", {}).Add(Field::Bytes("tag.data"));
}

} // namespace ns3::nsunit::wire
