// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/protocols/wlan-defaults.h"

#include "model/base/containers.h"

#include <algorithm>
#include <string>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

using detail::LinkState;

constexpr uint16_t WLAN_SEQUENCES = 4096;
constexpr size_t NO_TID = 16;

/** The fields that every frame with a sequence number needs, looked up once. */
struct WlanFields
{
    explicit WlanFields(const CompiledLayout& layout)
        : type(*layout.Find("fc.type_subtype")),
          retry(*layout.Find("fc.retry")),
          receiver(*layout.Find("ra")),
          third(*layout.Find("addr3")),
          fragment(*layout.Find("frag")),
          sequence(*layout.Find("seq")),
          tid(*layout.Find("qos.tid"))
    {
    }

    const CompiledField& type;
    const CompiledField& retry;
    const CompiledField& receiver;
    const CompiledField& third;
    const CompiledField& fragment;
    const CompiledField& sequence;
    const CompiledField& tid;
};

const WlanFields&
GetWlanFields(const CompiledLayout& layout)
{
    static const WlanFields fields(layout);
    return fields;
}

/** The elements of a peer that knows nothing of the model: no SSID, and the rates of 802.11a. */
const std::vector<std::string>&
GetPlainElements()
{
    static const auto& elements =
        *new std::vector<std::string>{{'\0', '\0'}, "\x01\x08\x8c\x12\x98\x24\xb0\x48\x60\x6c"};
    return elements;
}

/**
 * Adds the peer's elements that the frame does not mention, each at its usual place. A frame that
 * mentions its rates is taken to describe the peer by itself, and gets only an SSID.
 */
void
AddElements(LayerBuilder& wlan, uint64_t type, const LinkState& link)
{
    const Variant& frame = wlan.GetVariant();
    VariantSet mentioned = wlan.absentParts;
    for (const LayerBuilder& part : wlan.parts)
    {
        mentioned |= part.GetVariant().GetBit();
    }
    const bool isFromAccessPoint =
        type != WLAN_ASSOC_REQ && type != WLAN_REASSOC_REQ && type != WLAN_PROBE_REQ;
    const bool hasRates = (mentioned & frame.part->GetVariantOf(1).GetBit()) != 0;
    for (const std::string& bytes : link.elements ? *link.elements : GetPlainElements())
    {
        const Variant& kind = frame.part->GetVariantOf(static_cast<uint8_t>(bytes[0]));
        const bool isWanted =
            (frame.usualParts & kind.GetBit()) != 0 ||
            (!hasRates && kind.name != "ssid" && (kind.name != "edca" || isFromAccessPoint));
        if (isWanted && (mentioned & kind.GetBit()) == 0)
        {
            const auto later =
                std::find_if(wlan.parts.begin(), wlan.parts.end(), [&](const LayerBuilder& part) {
                    return part.GetVariant().index > kind.index;
                });
            wlan.parts.emplace(later, *frame.part, kind.GetBit())->ownBytes = bytes;
        }
    }
}

void
CompleteManagement(PacketBuilder& packet, LayerBuilder& wlan, uint64_t type, const LinkState& link)
{
    const WlanFields& fields = GetWlanFields(wlan.GetLayout());
    const FieldValue all = ToValue(Mac48Address::GetBroadcast());
    if (type == WLAN_BEACON || type == WLAN_PROBE_REQ)
    {
        wlan.SetIfUnset(fields.receiver, all);
    }
    const Endpoint& bss = link.modelRole == LinkState::ACCESS_POINT ? packet.model : packet.peer;
    const bool isPeersOwn = type == WLAN_BEACON || type == WLAN_PROBE_RESP;
    wlan.SetIfUnset(fields.third,
                    type == WLAN_PROBE_REQ ? all : ToValue(isPeersOwn ? packet.peer.mac : bss.mac));
    if (wlan.GetVariant().usualParts != 0 && !wlan.IsSet("tag.bytes"))
    {
        AddElements(wlan, type, link);
    }
}

void
CompleteData(PacketBuilder& packet, LayerBuilder& wlan, const LinkState& link)
{
    constexpr uint64_t TO_DS = 1;
    constexpr uint64_t FROM_DS = 2;
    if (link.modelRole != LinkState::AD_HOC)
    {
        wlan.ChooseBy("fc.ds", link.modelRole == LinkState::ACCESS_POINT ? TO_DS : FROM_DS);
    }
    const WlanFields& fields = GetWlanFields(wlan.GetLayout());
    const FieldValue destination = packet.linkGroup.value_or(ToValue(packet.model.mac));
    const bool isToDs = (wlan.Get("fc.ds").number & TO_DS) != 0;
    wlan.SetIfUnset(isToDs ? fields.third : fields.receiver, destination);
    wlan.SetIfUnset(fields.third, ToValue(packet.peer.mac));
}

/** How a frame gets its sequence number. */
struct Numbering
{
    uint64_t counter = NO_TID;
    bool repeats = false;

    uint64_t GetNext(const LinkState& link) const
    {
        return (link.nextSequence[counter] + WLAN_SEQUENCES - (repeats ? 1 : 0)) % WLAN_SEQUENCES;
    }
};

/** A frame that is sent again differs only in its sequence number, unless that is written. */
RefreshBytes
MakeRefresh(const LinkState& before, std::optional<Numbering> numbering)
{
    return [role = before.modelRole,
            elements = before.elements,
            numbering](std::vector<uint8_t>& bytes, const LinkState& link) {
        constexpr size_t SEQUENCE_CONTROL = 22; // Its low four bits are the fragment's number.
        if (link.modelRole != role || link.elements != elements ||
            bytes.size() < SEQUENCE_CONTROL + 2)
        {
            return false;
        }
        if (numbering)
        {
            const uint64_t control = numbering->GetNext(link) << 4 | (bytes[SEQUENCE_CONTROL] & 15);
            bytes[SEQUENCE_CONTROL] = static_cast<uint8_t>(control);
            bytes[SEQUENCE_CONTROL + 1] = static_cast<uint8_t>(control >> 8);
        }
        return true;
    };
}

} // namespace

void
CompleteWlan(PacketBuilder& packet, size_t index)
{
    LayerBuilder& wlan = packet.layers[index];
    const WlanFields& fields = GetWlanFields(wlan.GetLayout());
    const uint64_t type = wlan.Get(fields.type).number;
    if (type == WLAN_CF_END || type == WLAN_CF_END_ACK)
    {
        wlan.SetIfUnset(fields.receiver, ToValue(Mac48Address::GetBroadcast()));
    }
    if ((fields.sequence.variants & wlan.GetVariant().GetBit()) == 0)
    {
        return;
    }
    const LinkState& link = index == 0 ? packet.GetLink() : packet.UseLink();
    type >= WLAN_DATA ? CompleteData(packet, wlan, link)
                      : CompleteManagement(packet, wlan, type, link);
    const bool repeats =
        wlan.Get(fields.retry).number != 0 || wlan.Get(fields.fragment).number != 0;
    const Numbering numbering{type >= WLAN_QOS_DATA ? wlan.Get(fields.tid).number : NO_TID,
                              repeats};
    if (index == 0)
    {
        packet.refresh =
            MakeRefresh(link, wlan.IsSet("seq") ? std::nullopt : std::optional(numbering));
    }
    wlan.SetIfUnset(fields.sequence, ToValue(numbering.GetNext(link)));
}

void
NoteWlan(const DecodedHeader& header, Direction direction, LinkState& link)
{
    const WlanFields& fields = GetWlanFields(*header.layout);
    if (direction == Direction::TO_MODEL && header.Has(fields.sequence))
    {
        link.nextSequence[header.Has(fields.tid) ? header.GetNumber(fields.tid) : NO_TID] =
            (header.GetNumber(fields.sequence) + 1) % WLAN_SEQUENCES;
    }
}

} // namespace ns3::nsunit::wire
