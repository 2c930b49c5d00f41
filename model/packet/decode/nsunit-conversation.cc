// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-conversation.h"

#include "model/packet/decode/decoded-packet.h"
#include "model/packet/decode/flow-state.h"
#include "model/packet/decode/pseudo-header.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>
#include <vector>

namespace ns3::nsunit
{

namespace
{

using namespace wire;
using detail::FlowState;
using detail::HostPair;
using detail::PortPair;
using detail::TcpConnection;
using detail::TcpSide;

constexpr size_t MAX_CONNECTIONS = 256;
constexpr uint8_t MAX_WINDOW_SCALE = 14;

struct TcpSegment
{
    uint32_t seq;
    uint32_t length; ///< In sequence numbers, so with SYN and FIN.
    bool isSyn;
    std::optional<uint32_t> ack;
    uint32_t window;
    std::optional<uint32_t> timestamp = {};
    std::optional<uint8_t> windowScale = {};
};

bool
IsBefore(uint32_t a, uint32_t b)
{
    return static_cast<int32_t>(a - b) < 0;
}

TcpSegment
ReadSegment(const DecodedHeader& tcp)
{
    static const CompiledLayout& layout = *GetCoreLayers().tcp;
    static const auto& seq = *layout.Find("seq");
    static const auto& ack = *layout.Find("ack");
    static const auto& flagsField = *layout.Find("flags");
    static const uint32_t synShift = *layout.Find("flags.syn")->shift;
    static const uint32_t finShift = *layout.Find("flags.fin")->shift;
    static const uint32_t ackShift = *layout.Find("flags.ack")->shift;
    static const auto& window = *layout.Find("window_size_value");
    static const auto& timestamp = *layout.variants[0].part->Find("options.timestamp.tsval");
    static const auto& scale = *layout.variants[0].part->Find("options.wscale.shift");

    auto get = [&](const CompiledField& field) {
        return static_cast<uint32_t>(tcp.GetNumber(field));
    };
    const auto bit = [flags = get(flagsField)](uint32_t shift) { return flags >> shift & 1; };
    TcpSegment segment{get(seq),
                       tcp.end - tcp.headerEnd + bit(synShift) + bit(finShift),
                       bit(synShift) != 0,
                       bit(ackShift) != 0 ? std::optional(get(ack)) : std::nullopt,
                       get(window)};
    ForEachPart(tcp, [&](const DecodedHeader& option) {
        if (option.Has(timestamp))
        {
            segment.timestamp = option.GetNumber(timestamp);
        }
        if (option.Has(scale))
        {
            segment.windowScale = std::min<uint8_t>(option.GetNumber(scale), MAX_WINDOW_SCALE);
        }
    });
    return segment;
}

void
ResetToSyn(TcpSide& side, const TcpSegment& syn)
{
    side = {syn.seq, syn.seq + syn.length, {}, syn.windowScale, {}};
}

/** The peer's `next` follows all that it has sent, except segments beyond the model's window. */
void
NoteFromPeer(TcpConnection& connection, const TcpSegment& segment)
{
    TcpSide& peer = connection.peer;
    const auto& windowEnd = connection.model.windowEnd;
    const uint32_t end = segment.seq + segment.length;
    if (segment.isSyn && (!peer.next || !connection.model.next))
    {
        ResetToSyn(peer, segment);
    }
    else if (!peer.next || (segment.length != 0 && !segment.isSyn && IsBefore(*peer.next, end) &&
                            (!windowEnd || IsBefore(segment.seq, *windowEnd))))
    {
        peer.next = end;
    }
    peer.timestamp = segment.timestamp ? segment.timestamp : peer.timestamp;
}

/** The model's `next` follows the data that it has sent without a gap. */
void
NoteFromModel(TcpConnection& connection, const TcpSegment& segment)
{
    TcpSide& model = connection.model;
    TcpSide& peer = connection.peer;
    const uint32_t end = segment.seq + segment.length;
    const bool hasAdvanced =
        (model.next && *model.next != end) || (segment.ack && peer.initial != *segment.ack - 1);
    if (segment.isSyn && (model.initial != segment.seq || hasAdvanced))
    {
        // A new connection, perhaps on the ports of an old one.
        if (segment.ack)
        {
            peer.initial = *segment.ack - 1;
            peer.next = segment.ack;
        }
        else if (model.initial)
        {
            peer = {};
        }
        ResetToSyn(model, segment);
    }
    else if (model.next ? !IsBefore(*model.next, segment.seq) && IsBefore(*model.next, end)
                        : segment.length != 0)
    {
        model.next = end;
    }
    if (segment.ack)
    {
        const bool isScaled = !segment.isSyn && model.windowScale && peer.windowScale;
        model.windowEnd =
            model.initial ? std::optional(*segment.ack +
                                          (segment.window << (isScaled ? *model.windowScale : 0)))
                          : std::nullopt;
    }
    model.timestamp = segment.timestamp ? segment.timestamp : model.timestamp;
}

/** Finds or adds the connection between those ends, and makes it the most recently used. */
TcpConnection&
UseConnection(std::vector<TcpConnection>& connections, PortPair ports, const HostPair& hosts)
{
    auto found =
        std::find_if(connections.rbegin(), connections.rend(), [&](const TcpConnection& one) {
            return one.ports == ports && one.hosts == hosts;
        });
    if (found != connections.rend())
    {
        std::rotate(connections.rbegin(), found, found + 1);
        return connections.back();
    }
    if (connections.size() == MAX_CONNECTIONS)
    {
        connections.erase(connections.begin());
    }
    return connections.emplace_back(TcpConnection{ports, hosts});
}

HostPair
ReadHosts(const DecodedPacket& decoded, size_t layer, const Conversation& conversation)
{
    const EndAddresses ends = FindEndAddresses(decoded, layer);
    const uint8_t* bytes = decoded[layer].bytes->Get(0, decoded[layer].offset);
    return {bytes + ends.source,
            bytes + ends.destination,
            ends.size,
            conversation.GetPeer(),
            conversation.GetModel()};
}

} // namespace

Conversation::Conversation(const Endpoint& peer, const Endpoint& model, LinkType link)
    : m_peer(peer),
      m_model(model),
      m_link(link)
{
}

LinkType
Conversation::GetLinkType() const
{
    return m_link;
}

const Endpoint&
Conversation::GetPeer() const
{
    return m_peer;
}

const Endpoint&
Conversation::GetModel() const
{
    return m_model;
}

const FlowState&
Conversation::GetFlows() const
{
    static const FlowState none;
    return m_flows ? *m_flows : none;
}

FlowState&
Conversation::EditFlows()
{
    if (m_flows.use_count() != 1)
    {
        m_flows = std::make_shared<FlowState>(GetFlows());
    }
    return *m_flows;
}

void
Conversation::Note(const Frame& frame, Direction direction)
{
    if (frame.link == LinkType::ETHERNET && frame.protocol == Frame::BARE)
    {
        return;
    }
    const CoreLayers& core = GetCoreLayers();
    DecodedPacket decoded(frame, true);
    if (const auto note = decoded[0].layout->definition.note; note && !decoded[0].isBroken)
    {
        note(decoded[0], direction, EditFlows().link);
    }
    size_t index = 1;
    const CompiledLayout* outermostIp = nullptr;
    for (; index < decoded.GetSize() ||
           (decoded[index - 1].layout->mayHideLayers && decoded.ReadOptional());
         ++index)
    {
        const CompiledLayout* layout = decoded[index].layout;
        if (layout == core.udp || layout == core.tcp)
        {
            break;
        }
        outermostIp = !outermostIp && core.IsIp(layout) ? layout : outermostIp;
    }
    if (index == decoded.GetSize() || decoded[index].isBroken)
    {
        return;
    }
    EditFlows();
    const DecodedHeader& header = decoded[index];
    const uint16_t source = *header.FindNumber(Role::SOURCE_PORT);
    const uint16_t destination = *header.FindNumber(Role::DESTINATION_PORT);
    const bool isFromPeer = direction == Direction::TO_MODEL;
    const PortPair ports =
        isFromPeer ? PortPair{source, destination} : PortPair{destination, source};
    m_flows->isIpv6 = outermostIp == core.ipv6;
    if (header.layout == core.udp)
    {
        m_flows->datagram = ports;
        return;
    }
    (isFromPeer ? NoteFromPeer : NoteFromModel)(
        UseConnection(m_flows->connections, ports, ReadHosts(decoded, index, *this)),
        ReadSegment(header));
}

} // namespace ns3::nsunit
