// SPDX-License-Identifier: GPL-2.0-only

// The frames of IEEE 802.15.4-2006.

#include "model/packet/protocols/wpan.h"

#include "model/base/containers.h"
#include "model/packet/decode/decoded-header.h"
#include "model/packet/protocols/builtin-layouts.h"

#include <utility>

namespace ns3::nsunit::wire
{

namespace
{

constexpr uint64_t WPAN_EVERYONE = 0xffff;

/** The address fields that a frame has. */
struct WpanAddressing
{
    WpanAddressMode destination;
    WpanAddressMode source;
    bool hasSourcePan = false;
};

WpanAddressing
GetUsualAddressing(uint64_t type, uint64_t command)
{
    if (type != WPAN_COMMAND)
    {
        return type == WPAN_ACK      ? WpanAddressing{WPAN_NO_ADDRESS, WPAN_NO_ADDRESS}
               : type == WPAN_BEACON ? WpanAddressing{WPAN_NO_ADDRESS, WPAN_SHORT, true}
                                     : WpanAddressing{WPAN_SHORT, WPAN_SHORT};
    }
    switch (command)
    {
    case WPAN_ASSOC_REQ:
        return {WPAN_SHORT, WPAN_EXTENDED, true};
    case WPAN_DATA_REQ:
    case WPAN_ORPHAN:
        return {WPAN_SHORT, WPAN_EXTENDED};
    case WPAN_BEACON_REQ:
        return {WPAN_SHORT, WPAN_NO_ADDRESS};
    case WPAN_REALIGN:
        return {WPAN_EXTENDED, WPAN_EXTENDED, true};
    case WPAN_GTS_REQ:
        return {WPAN_NO_ADDRESS, WPAN_SHORT, true};
    default:
        return {WPAN_EXTENDED, WPAN_EXTENDED};
    }
}

void
CompleteCommand(LayerBuilder& wpan, uint64_t command)
{
    const bool isForAll = command == WPAN_BEACON_REQ || command == WPAN_ORPHAN;
    wpan.SetIfUnset("ack_request", isForAll ? 0 : 1);
    if (isForAll)
    {
        wpan.SetIfUnset("dst16", WPAN_EVERYONE);
    }
    if (isForAll || command == WPAN_REALIGN)
    {
        wpan.SetIfUnset("dst_pan", WPAN_EVERYONE);
    }
    if (command == WPAN_ASSOC_REQ)
    {
        wpan.SetIfUnset("src_pan", WPAN_EVERYONE);
    }
}

void
CompleteWpan(PacketBuilder& packet, size_t index)
{
    LayerBuilder& wpan = packet.layers[index];
    const uint64_t type = wpan.Get("frame_type").number;
    const uint64_t command = wpan.parts.empty() ? 0 : wpan.parts[0].Get("cmd").number;
    const WpanAddressing usual = GetUsualAddressing(type, command);
    wpan.ChooseBy("dst_addr_mode", usual.destination);
    wpan.ChooseBy("src_addr_mode", usual.source);
    const bool hasBoth = wpan.Get("dst_addr_mode").number >= WPAN_SHORT &&
                         wpan.Get("src_addr_mode").number >= WPAN_SHORT;
    wpan.ChooseBy("pan_id_compression", hasBoth && !usual.hasSourcePan ? 1 : 0);
    if (!wpan.parts.empty())
    {
        CompleteCommand(wpan, command);
    }
    if (packet.linkGroup)
    {
        wpan.SetIfUnset("dst16", WPAN_EVERYONE);
    }
    const detail::LinkState& link = packet.UseLink();
    if (type == WPAN_ACK)
    {
        wpan.SetIfUnset("seq_no", link.modelSequence);
    }
    else if (link.getWpanModel)
    {
        constexpr uint16_t NO_SHORT_ADDRESS = 0xfffe;
        const auto [pan, address] = link.getWpanModel();
        if (pan != WPAN_EVERYONE)
        {
            wpan.SetIfUnset("dst_pan", pan);
            wpan.SetIfUnset("src_pan", pan);
        }
        if (address < NO_SHORT_ADDRESS)
        {
            wpan.SetIfUnset("dst16", address);
        }
    }
}

void
NoteWpan(const DecodedHeader& header, Direction direction, detail::LinkState& link)
{
    static const CompiledField& asksForAck = *header.layout->Find("ack_request");
    static const CompiledField& sequence = *header.layout->Find("seq_no");
    if (direction == Direction::FROM_MODEL && header.GetNumber(asksForAck) != 0)
    {
        link.modelSequence = header.GetNumber(sequence);
    }
}

Layout
MakeWpanCommand()
{
    Layout command = LowBitFirstPart("command");
    command.Add(Number("cmd", 8)).Switch("cmd");
    const auto add = [&](const char* name, uint64_t number, const std::vector<Field>& fields) {
        command.Case(name, {number});
        for (const Field& field : fields)
        {
            command.Add(field);
        }
        command.Add(Quiet(Field::Bytes("cmd.rest")));
    };
    add("assoc_req",
        WPAN_ASSOC_REQ,
        {Quiet(Number("cinfo.alt_coord", 1)),
         Quiet(Number("cinfo.device_type", 1)),
         Quiet(Number("cinfo.power_src", 1)),
         Quiet(Number("cinfo.idle_rx", 1)),
         Reserved("cinfo.reserved", 2),
         Quiet(Number("cinfo.sec_capable", 1)),
         Number("cinfo.alloc_addr", 1).Default(1)});
    add("assoc_resp",
        WPAN_ASSOC_RESP,
        {Hex(Number("asoc.addr", 16).Default(WPAN_MODEL_SHORT)),
         Number("assoc.status", 8).Values({{"success", 0}, {"pan_full", 1}, {"denied", 2}})});
    add("disassoc", WPAN_DISASSOC, {Number("disassoc.reason", 8).Default(1)});
    add("data_req", WPAN_DATA_REQ, {});
    add("pan_conflict", WPAN_PAN_CONFLICT, {});
    add("orphan", WPAN_ORPHAN, {});
    add("beacon_req", WPAN_BEACON_REQ, {});
    add("realign",
        WPAN_REALIGN,
        {Hex(Number("realign.pan", 16).Default(WPAN_PAN)),
         Hex(Number("realign.coordinator", 16).Default(WPAN_PEER_SHORT)),
         Number("realign.channel", 8).Default(11),
         Hex(Number("realign.addr", 16).Default(WPAN_MODEL_SHORT))});
    add("gts_req",
        WPAN_GTS_REQ,
        {Number("gtsreq.length", 4).Default(1),
         Number("gtsreq.direction", 1),
         Number("gtsreq.type", 1).Default(1),
         Reserved("gtsreq.reserved", 2)});
    return command.Case("unknown", {}).Add(Quiet(Field::Bytes("cmd.rest")));
}

/** Adds the frames that have that addressing. */
class WpanCases
{
  public:
    explicit WpanCases(Layout& wpan)
        : m_wpan(wpan)
    {
    }

    void Add(const WpanAddressing& addressing)
    {
        m_addressing = addressing;
        Start("beacon", {WPAN_BEACON}, {{"security", {0}}, {"gts.count", {0}}});
        AddAll(m_superframe);
        AddAll(m_pending);
        Start("beacon", {WPAN_BEACON}, {{"security", {0}}, {"gts.count", ListRange(1, 7)}});
        AddAll(m_superframe);
        Start("cmd", {WPAN_COMMAND}, {{"security", {0}}});
        m_wpan.Repeat(m_command);
        Start("other frames", ListRange(0, 7), {});
    }

  private:
    void Start(const char* name,
               std::vector<uint64_t> types,
               const std::vector<detail::CaseRequirement>& ofBody)
    {
        const auto listModes = [](WpanAddressMode mode) {
            // Mode 1 is reserved, and has no address either.
            return mode == WPAN_NO_ADDRESS ? ListRange(0, 1) : ListRange(mode, mode);
        };
        const auto [destination, source, hasSourcePan] = m_addressing;
        const uint64_t compression = hasSourcePan ? 0 : 1;
        detail::CaseDefinition& added = AddCase(
            m_wpan,
            name,
            {{"frame_type", std::move(types)},
             {"dst_addr_mode", listModes(destination)},
             {"src_addr_mode", listModes(source)},
             {"pan_id_compression",
              source == WPAN_NO_ADDRESS ? ListRange(0, 1) : ListRange(compression, compression)}});
        Append(added.requirements, ofBody);
        added.hasBody = !ofBody.empty();
        if (destination != WPAN_NO_ADDRESS)
        {
            m_wpan.Add(m_destinationPan).Add(m_destinations[destination - WPAN_SHORT]);
        }
        if (hasSourcePan)
        {
            m_wpan.Add(m_sourcePan);
        }
        if (source != WPAN_NO_ADDRESS)
        {
            m_wpan.Add(m_sources[source - WPAN_SHORT]);
        }
    }

    void AddAll(const std::vector<Field>& fields)
    {
        for (const Field& field : fields)
        {
            m_wpan.Add(field);
        }
    }

    static Field MakeShort(const char* name, uint16_t usual)
    {
        return Contextual(Hex(Number(name, 16).Default(usual)));
    }

    Layout& m_wpan;
    WpanAddressing m_addressing{};
    const Layout m_command = MakeWpanCommand();
    const Field m_destinationPan = MakeShort("dst_pan", WPAN_PAN);
    const Field m_sourcePan = MakeShort("src_pan", WPAN_PAN);
    const Field m_destinations[2] = {MakeShort("dst16", WPAN_MODEL_SHORT),
                                     Eui64("dst64").Default(WPAN_MODEL_EXTENDED)};
    const Field m_sources[2] = {MakeShort("src16", WPAN_PEER_SHORT),
                                Eui64("src64").Default(WPAN_PEER_EXTENDED)};
    const std::vector<Field> m_superframe = {Number("beacon_order", 4).Default(15),
                                             Number("superframe_order", 4).Default(15),
                                             Quiet(Number("cap", 4).Default(15)),
                                             Quiet(Number("battery_ext", 1)),
                                             Reserved("superframe.reserved", 1),
                                             Number("bcn_coord", 1).Default(1),
                                             Number("assoc_permit", 1).Default(1),
                                             Quiet(Number("gts.count", 3)),
                                             Reserved("gts.reserved", 4),
                                             Quiet(Number("gts.permit", 1))};
    const std::vector<Field> m_pending = {Quiet(Number("pending16.count", 3)),
                                          Reserved("pending16.reserved", 1),
                                          Quiet(Number("pending64.count", 3)),
                                          Reserved("pending64.reserved", 1)};
};

void
AddWpanFrameControl(Layout& wpan)
{
    using detail::Brevity;
    const auto mode = [](const char* name) {
        const Field::Names names = {{"none", 0},
                                    {"short", WPAN_SHORT},
                                    {"extended", WPAN_EXTENDED}};
        return Brief(Brevity::HIDDEN,
                     Contextual(Number(name, 2).Default(WPAN_SHORT).Values(names)));
    };
    wpan.Add(Kind(Number("frame_type", 3))
                 .Default(WPAN_DATA)
                 .Values({{"beacon", WPAN_BEACON},
                          {"data", WPAN_DATA},
                          {"ack", WPAN_ACK},
                          {"cmd", WPAN_COMMAND}}))
        .Add(Quiet(Number("security", 1)))
        .Add(Quiet(Number("pending", 1)))
        .Add(Brief(Brevity::HIDDEN_AT_DEFAULT, Contextual(Number("ack_request", 1))))
        .Add(Brief(Brevity::HIDDEN, Contextual(Number("pan_id_compression", 1).Default(1))))
        .Add(Reserved("fcf.reserved", 1))
        .Add(Quiet(Number("seqno_suppression", 1)))
        .Add(Quiet(Number("ie_present", 1)))
        .Add(mode("dst_addr_mode"))
        .Add(Quiet(Number("version", 2)))
        .Add(mode("src_addr_mode"))
        .Add(Contextual(Number("seq_no", 8)));
}

Layout
MakeWpan()
{
    Layout wpan = OptionalLayer("wpan", "an IEEE 802.15.4 frame, without its FCS");
    wpan.OnLink(LinkType::WPAN);
    wpan.Edit().isLowBitFirst = true;
    wpan.Edit().carriesBareIp = true;
    wpan.Edit().complete = CompleteWpan;
    wpan.Edit().note = NoteWpan;
    AddWpanFrameControl(wpan);
    WpanCases cases(wpan);
    for (const WpanAddressMode destination : {WPAN_SHORT, WPAN_NO_ADDRESS, WPAN_EXTENDED})
    {
        cases.Add({destination, WPAN_SHORT});
        cases.Add({destination, WPAN_NO_ADDRESS});
        cases.Add({destination, WPAN_EXTENDED});
        cases.Add({destination, WPAN_SHORT, true});
        cases.Add({destination, WPAN_EXTENDED, true});
    }
    return wpan;
}

} // namespace

std::vector<Layout>
MakeWpanLayouts()
{
    return {MakeWpan()};
}

} // namespace ns3::nsunit::wire
