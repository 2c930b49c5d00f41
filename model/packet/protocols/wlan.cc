// SPDX-License-Identifier: GPL-2.0-only

// The frames of IEEE 802.11.

#include "model/base/containers.h"
#include "model/packet/protocols/builtin-layouts.h"
#include "model/packet/protocols/wlan-defaults.h"

#include <array>
#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

using detail::Brevity;
using WlanTypes = std::vector<uint64_t>;

/** A field of a management frame's body. It can be written without "fixed.". */
Field
Fixed(const std::string& name, uint32_t bits)
{
    return Alias(Number("fixed." + name, bits), name);
}

Field
MakeTypeField()
{
    detail::FieldDefinition type = Kind(Number("fc.type_subtype", 6)).GetDefinition();
    type.rotation = 2; // The frame has the type in the low bits, and Wireshark in the high ones.
    return Field(type).Default(WLAN_DATA).Values({{"assoc_req", WLAN_ASSOC_REQ},
                                                  {"assoc_resp", WLAN_ASSOC_RESP},
                                                  {"reassoc_req", WLAN_REASSOC_REQ},
                                                  {"reassoc_resp", WLAN_REASSOC_RESP},
                                                  {"probe_req", WLAN_PROBE_REQ},
                                                  {"probe_resp", WLAN_PROBE_RESP},
                                                  {"beacon", WLAN_BEACON},
                                                  {"disassoc", WLAN_DISASSOC},
                                                  {"auth", WLAN_AUTH},
                                                  {"deauth", WLAN_DEAUTH},
                                                  {"action", WLAN_ACTION},
                                                  {"action_no_ack", WLAN_ACTION_NO_ACK},
                                                  {"trigger", WLAN_TRIGGER},
                                                  {"block_ack_req", WLAN_BLOCK_ACK_REQ},
                                                  {"block_ack", WLAN_BLOCK_ACK},
                                                  {"ps_poll", WLAN_PS_POLL},
                                                  {"rts", WLAN_RTS},
                                                  {"cts", WLAN_CTS},
                                                  {"ack", WLAN_ACK},
                                                  {"cf_end", WLAN_CF_END},
                                                  {"cf_end_ack", WLAN_CF_END_ACK},
                                                  {"data", WLAN_DATA},
                                                  {"null", WLAN_NULL},
                                                  {"qos_data", WLAN_QOS_DATA},
                                                  {"qos_null", WLAN_QOS_NULL}});
}

void
AddFrameControl(Layout& wlan)
{
    const Field direction =
        Number("fc.ds", 2).Values({{"none", 0}, {"to_ds", 1}, {"from_ds", 2}, {"both", 3}});
    wlan.Add(Quiet(Number("fc.version", 2)))
        .Add(MakeTypeField())
        .Add(Field::Bits("fc.type", 4, 2).Values({{"management", 0}, {"control", 1}, {"data", 2}}))
        .Add(Field::Bits("fc.subtype", 0, 4))
        .Add(Brief(Brevity::HIDDEN_AT_DEFAULT, Contextual(direction)))
        .Add(Field::Bits("fc.tods", 0, 1))
        .Add(Field::Bits("fc.fromds", 1, 1))
        .Add(Quiet(As(Role::MORE_FRAGMENTS, Number("fc.frag", 1))));
    for (const char* flag : {"fc.retry", "fc.pwrmgt", "fc.moredata", "fc.protected", "fc.order"})
    {
        wlan.Add(Quiet(Number(flag, 1)));
    }
}

/** Adds an address, and the name that it has by its meaning in this frame, if it has one. */
void
AddAddress(Layout& wlan, const Field& address, const std::string& meaning)
{
    wlan.Add(address);
    if (!meaning.empty())
    {
        wlan.Add(Synonym(Field::Mac(meaning)));
    }
}

void
AddReceiver(Layout& wlan, const std::string& meaning = "")
{
    wlan.Add(Number("duration", 16));
    AddAddress(wlan, Field::Mac("ra").Default("model"), meaning);
}

void
AddTransmitter(Layout& wlan, const std::string& meaning = "")
{
    AddAddress(wlan, Field::Mac("ta").Default("peer"), meaning);
}

/** The header of a data or management frame, with the meanings of its three addresses. */
void
AddLongHeader(Layout& wlan, const std::array<const char*, 3>& meanings)
{
    AddReceiver(wlan, meanings[0]);
    AddTransmitter(wlan, meanings[1]);
    AddAddress(wlan, Contextual(Field::Mac("addr3")), meanings[2]);
    wlan.Add(Quiet(As(Role::FRAGMENT_OFFSET, Number("frag", 4))))
        .Add(Contextual(Number("seq", 12)));
}

void
AddDataFrames(Layout& wlan, bool hasQos)
{
    constexpr std::array<const char*, 3> MEANINGS[] = {{"da", "sa", "bssid"},
                                                       {"bssid", "sa", "da"},
                                                       {"da", "bssid", "sa"},
                                                       {"", "", "da"}};
    const uint64_t first = hasQos ? WLAN_QOS_DATA : WLAN_DATA;
    for (uint64_t ds = 0; ds < 4; ++ds)
    {
        AddCase(wlan,
                hasQos ? "qos_data" : "data",
                {{"fc.type_subtype", ListRange(first, first + 7)}, {"fc.ds", {ds}}});
        AddLongHeader(wlan, MEANINGS[ds]);
        if (ds == 3)
        {
            AddAddress(wlan, Field::Mac("addr4").Default("peer"), "sa");
        }
        if (hasQos)
        {
            wlan.Add(Number("qos.tid", 4))
                .Add(Quiet(Alias(Number("qos.eosp", 1), "qos.bit4")))
                .Add(Quiet(
                    Number("qos.ack", 2)
                        .Values({{"normal", 0}, {"no_ack", 1}, {"no_explicit", 2}, {"block", 3}})))
                .Add(Quiet(Number("qos.amsdupresent", 1)))
                .Add(Quiet(Alias(Number("qos.txop_limit", 8), "qos.queue_size")));
        }
    }
}

void
AddStartingSequence(Layout& wlan)
{
    wlan.Add(Quiet(Fixed("ssc.fragment", 4))).Add(Fixed("ssc.sequence", 12));
}

void
AddControlFrames(Layout& wlan)
{
    AddCase(wlan, "ack", {{"fc.type_subtype", {WLAN_ACK}}});
    AddReceiver(wlan);
    AddCase(wlan, "cts", {{"fc.type_subtype", {WLAN_CTS}}});
    AddReceiver(wlan);
    AddCase(wlan, "rts", {{"fc.type_subtype", {WLAN_RTS}}});
    AddReceiver(wlan);
    AddTransmitter(wlan);
    AddCase(wlan, "ps_poll", {{"fc.type_subtype", {WLAN_PS_POLL}}});
    wlan.Add(Number("aid", 14).Default(1)).Add(Quiet(Number("aid.marker", 2).Default(3)));
    AddAddress(wlan, Field::Mac("ra").Default("model"), "bssid");
    AddTransmitter(wlan);
    for (const uint64_t type : {WLAN_BLOCK_ACK, WLAN_BLOCK_ACK_REQ})
    {
        const bool isRequest = type == WLAN_BLOCK_ACK_REQ;
        AddCase(wlan, isRequest ? "block_ack_req" : "block_ack", {{"fc.type_subtype", {type}}})
            .hasBody = true;
        AddReceiver(wlan);
        AddTransmitter(wlan);
        wlan.Add(Quiet(Number("ba.control.ackpolicy", 1)))
            .Add(Quiet(Number("ba.control.ba_type", 4)
                           .Default(2)
                           .Values({{"basic", 0}, {"compressed", 2}, {"multi_sta", 11}})))
            .Add(Reserved("ba.control.reserved", 7))
            .Add(Number("ba.basic.tidinfo", 4));
        AddStartingSequence(wlan);
        if (!isRequest)
        {
            wlan.Add(Field::Bytes("ba.bm", 8)).Add(Quiet(Field::Bytes("ba.bm.rest")));
        }
    }
    AddCase(wlan,
            "other control frames",
            {{"fc.type_subtype",
              {WLAN_CF_END, WLAN_CF_END_ACK, WLAN_TRIGGER, WLAN_BLOCK_ACK, WLAN_BLOCK_ACK_REQ}}});
    AddReceiver(wlan);
    AddTransmitter(wlan);
}

detail::CaseDefinition&
StartManagement(Layout& wlan,
                const std::string& name,
                WlanTypes types,
                const std::vector<detail::CaseRequirement>& more = {})
{
    detail::CaseDefinition& added = AddCase(wlan, name, {{"fc.type_subtype", std::move(types)}});
    Append(added.requirements, more);
    added.hasBody = true;
    AddLongHeader(wlan, {"da", "sa", "bssid"});
    return added;
}

void
AddCapabilities(Layout& wlan)
{
    wlan.Add(Quiet(Hex(Fixed("capabilities", 16).Default(1))));
    for (const auto& [name, bit] : {std::pair{"ess", 0},
                                    {"ibss", 1},
                                    {"privacy", 4},
                                    {"short_preamble", 5},
                                    {"qos", 9},
                                    {"short_slot_time", 10}})
    {
        const std::string alias = std::string("capabilities.") + name;
        wlan.Add(Alias(Field::Bits("fixed." + alias, bit, 1), alias));
    }
}

void
AddFramesWithElements(Layout& wlan)
{
    const Layout element = MakeWlanElement();
    const std::vector<std::string> both = {"ssid", "rates"};
    for (const auto& [name, type] :
         {std::pair{"beacon", WLAN_BEACON}, {"probe_resp", WLAN_PROBE_RESP}})
    {
        StartManagement(wlan, name, {type}).usualParts = both;
        wlan.Add(Fixed("timestamp", 64)).Add(Fixed("beacon", 16).Default(100));
        AddCapabilities(wlan);
        wlan.Repeat(element);
    }
    StartManagement(wlan, "probe_req", {WLAN_PROBE_REQ}).usualParts = both;
    wlan.Repeat(element);
    for (const auto& [name, type] :
         {std::pair{"assoc_req", WLAN_ASSOC_REQ}, {"reassoc_req", WLAN_REASSOC_REQ}})
    {
        StartManagement(wlan, name, {type}).usualParts = both;
        AddCapabilities(wlan);
        wlan.Add(Quiet(Fixed("listen_ival", 16)));
        if (type == WLAN_REASSOC_REQ)
        {
            wlan.Add(Alias(Field::Mac("fixed.current_ap").Default("model"), "current_ap"));
        }
        wlan.Repeat(element);
    }
    StartManagement(wlan, "assoc_resp", {WLAN_ASSOC_RESP, WLAN_REASSOC_RESP}).usualParts = {
        "rates"};
    AddCapabilities(wlan);
    wlan.Add(Fixed("status_code", 16))
        .Add(Number("fixed.aid", 14).Default(1))
        .Add(Reserved("fixed.aid.marker", 2))
        .Repeat(element);
    StartManagement(wlan, "auth", {WLAN_AUTH});
    wlan.Add(Fixed("auth.alg", 16))
        .Add(Fixed("auth_seq", 16).Default(1))
        .Add(Fixed("status_code", 16))
        .Repeat(element);
    StartManagement(wlan, "disassoc", {WLAN_DISASSOC, WLAN_DEAUTH});
    wlan.Add(Fixed("reason_code", 16).Default(1)).Repeat(element);
}

void
AddBlockAckParameters(Layout& wlan)
{
    wlan.Add(Quiet(Fixed("baparams.amsdu", 1)))
        .Add(Quiet(Fixed("baparams.policy", 1).Default(1)))
        .Add(Fixed("baparams.tid", 4))
        .Add(Fixed("baparams.buffersize", 10).Default(64))
        .Add(Quiet(Fixed("batimeout", 16)));
}

void
AddActionFrames(Layout& wlan)
{
    constexpr uint64_t BLOCK_ACK_CATEGORY = 3;
    const WlanTypes types = {WLAN_ACTION, WLAN_ACTION_NO_ACK};
    const Field category = Kind(Fixed("category_code", 8))
                               .Default(BLOCK_ACK_CATEGORY)
                               .Values({{"block_ack", BLOCK_ACK_CATEGORY}});
    const Field action =
        Kind(Fixed("action_code", 8)).Values({{"addba_req", 0}, {"addba_resp", 1}, {"delba", 2}});
    const auto start = [&](const char* name, uint64_t code) {
        StartManagement(
            wlan,
            name,
            types,
            {{"fixed.category_code", {BLOCK_ACK_CATEGORY}}, {"fixed.action_code", {code}}});
        wlan.Add(category).Add(action);
    };
    const Layout element = MakeWlanElement();
    start("addba_req", 0);
    wlan.Add(Fixed("dialog_token", 8).Default(1));
    AddBlockAckParameters(wlan);
    AddStartingSequence(wlan);
    wlan.Repeat(element);
    start("addba_resp", 1);
    wlan.Add(Fixed("dialog_token", 8).Default(1)).Add(Fixed("status_code", 16));
    AddBlockAckParameters(wlan);
    wlan.Repeat(element);
    start("delba", 2);
    wlan.Add(Reserved("fixed.delba.param.reserved", 11))
        .Add(Fixed("delba.param.initiator", 1).Default(1))
        .Add(Fixed("delba.param.tid", 4))
        .Add(Fixed("reason_code", 16).Default(1))
        .Repeat(element);
    std::vector<uint64_t> others = ListRange(0, UINT8_MAX);
    StartManagement(wlan,
                    "other action frames",
                    types,
                    {{"fixed.category_code", {BLOCK_ACK_CATEGORY}},
                     {"fixed.action_code", ListRange(3, UINT8_MAX)}});
    wlan.Add(category).Add(action);
    others.erase(others.begin() + BLOCK_ACK_CATEGORY);
    StartManagement(wlan, "other action frames", types, {{"fixed.category_code", others}});
    wlan.Add(category).Add(action);
}

Layout
MakeWlan()
{
    Layout wlan = OptionalLayer("wlan", "an IEEE 802.11 frame, without its FCS");
    wlan.OnLink(LinkType::WLAN);
    wlan.Edit().isLowBitFirst = true;
    wlan.Edit().impliedInner = "llc";
    wlan.Edit().complete = CompleteWlan;
    wlan.Edit().note = NoteWlan;
    AddFrameControl(wlan);
    AddDataFrames(wlan, false);
    AddDataFrames(wlan, true);
    AddControlFrames(wlan);
    AddFramesWithElements(wlan);
    AddActionFrames(wlan);
    StartManagement(wlan, "other management frames", ListRange(0, WLAN_FIRST_CONTROL - 1)).hasBody =
        false;
    WlanTypes others = {0x10, 0x11, 0x13, 0x14, 0x15, 0x16, 0x17};
    Append(others, ListRange(WLAN_FIRST_EXTENSION, 0x3f));
    AddCase(wlan, "other frames", {{"fc.type_subtype", others}});
    AddReceiver(wlan);
    return wlan;
}

} // namespace

std::vector<Layout>
MakeWlanLayouts()
{
    return {MakeWlan()};
}

} // namespace ns3::nsunit::wire
