// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-packet-spec.h"

#include "model/base/containers.h"
#include "model/packet/decode/frame-bytes.h"
#include "model/packet/encode/encoder.h"
#include "model/packet/encode/tag-writer.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"

#include <cstdint>
#include <optional>
#include <vector>

namespace ns3::nsunit
{

namespace
{

using namespace wire;

/** Up to this many zeros are stored as bytes, because copying is faster than appending them. */
constexpr uint64_t MAX_FLAT_SIZE = 65536;

/** Room for eth, ip and udp. */
constexpr size_t USUAL_OUTER_LAYERS = 3;

bool
IsSame(const Endpoint& a, const Endpoint& b)
{
    return a.mac == b.mac && a.ipv4 == b.ipv4 && a.ipv6 == b.ipv6 &&
           a.ipv4PrefixLength == b.ipv4PrefixLength && a.linkAddress == b.linkAddress;
}

/** The IP layer that the conversation uses, or null if it has no IP addresses. */
const CompiledLayout*
GetFamily(const Conversation& conversation)
{
    const Endpoint& peer = conversation.GetPeer();
    const Endpoint& model = conversation.GetModel();
    const bool hasIpv4 = peer.ipv4 || model.ipv4;
    const bool hasIpv6 = peer.ipv6 || model.ipv6;
    if (hasIpv4 == hasIpv6)
    {
        return conversation.GetFlows().isIpv6 ? GetCoreLayers().ipv6
               : hasIpv4                      ? GetCoreLayers().ip
                                              : nullptr;
    }
    return hasIpv4 ? GetCoreLayers().ip : GetCoreLayers().ipv6;
}

/**
 * Appends the layers that must go between the last of the layers and the inner one. If the last is
 * a shim, `numberedBy` takes its place in the search.
 */
void
AddLayersBefore(std::vector<LayerBuilder>& layers,
                const CompiledLayout& inner,
                const CompiledLayout* family,
                const CompiledLayout* numberedBy = nullptr)
{
    const auto between =
        FindLayersBetween(numberedBy ? *numberedBy : layers.back().GetLayout(), inner, family);
    for (const CompiledLayout* missing : *between)
    {
        layers.emplace_back(*missing, missing->GetAllVariants());
    }
}

/** Starts a packet with the layers that go around the first written one: eth and ip for udp. */
void
AddOuterLayers(std::vector<LayerBuilder>& layers,
               const CompiledLayout& first,
               const CompiledLayout* family,
               const Conversation& conversation)
{
    const CoreLayers& core = GetCoreLayers();
    const CompiledLayout* root = &first;
    while (!root->outerLayers.empty())
    {
        root = root->outerLayers[0].outer;
    }
    // If the conversation's link cannot carry the layer, the packet starts with a link that can.
    const CompiledLayout& link = LayoutRegistry::Get().RequireLink(conversation.GetLinkType());
    const CompiledLayout& outermost = FindLayersBetween(link, first, family) ? link : *root;
    layers.emplace_back(outermost, outermost.GetAllVariants());
    if (!root->IsLink() && link.definition.isBuiltin && GetFamily(conversation))
    {
        AddLayersBefore(layers, *core.udp, family);
        layers.emplace_back(*core.udp, core.udp->GetAllVariants());
    }
    else if (!root->IsLink() && link.impliedInner)
    {
        layers.emplace_back(*link.impliedInner, link.impliedInner->GetAllVariants());
    }
    AddLayersBefore(layers, first, family);
}

bool
NeedsPseudoHeader(const std::vector<HeaderTerm>& terms)
{
    const CompiledLayout& layout = *terms[0].layout;
    const CompiledField* checksum = layout.Find(Role::CHECKSUM);
    return layout.definition.extendsFamily || terms[0].isShim ||
           layout.HasNumbersOf(*GetCoreLayers().ip) ||
           (checksum && checksum->scope >= ChecksumScope::PSEUDO);
}

} // namespace

/** A packet's bytes, and all that they depend on. They are reused while none of that changes. */
struct BuiltPacket
{
    Encoding encoding;
    LinkType link = LinkType::ETHERNET;
    bool isReusable = false;
    const CompiledLayout* conversationLink = nullptr;
    Endpoint peer = {};
    Endpoint model = {};
    const CompiledLayout* family = nullptr;
    bool usesDatagram = false;
    std::optional<detail::PortPair> datagram = {};
    RefreshBytes refresh = {};

    /** Makes the bytes right for the conversation, if that needs no new build. */
    bool TryReuse(const Conversation& conversation)
    {
        return isReusable &&
               conversationLink == LayoutRegistry::Get().FindLink(conversation.GetLinkType()) &&
               IsSame(peer, conversation.GetPeer()) && IsSame(model, conversation.GetModel()) &&
               family == GetFamily(conversation) &&
               (!usesDatagram || datagram == conversation.GetFlows().datagram) &&
               (!refresh || refresh(encoding.bytes, conversation.GetFlows().link));
    }
};

struct PacketSpec::Parsed : ResolvedNotation
{
    BuiltPacket built = {};
    bool wasData = false; ///< Whether the latest packet was built for BuildData.

    const BuiltPacket& Get(const Conversation& conversation,
                           const Variables& variables,
                           bool isData)
    {
        if (wasData == isData && built.TryReuse(conversation))
        {
            return built;
        }
        const HeaderTerm* withFamily =
            FindIf(layers, [](const HeaderTerm& term) { return term.layout->family; });
        const CompiledLayout* family =
            withFamily ? withFamily->layout->family : GetFamily(conversation);
        PacketBuilder packet(conversation);
        packet.layers.reserve(layers.size() + USUAL_OUTER_LAYERS);
        if ((!isData || NeedsPseudoHeader(layers)) && !layers[0].layout->IsLink())
        {
            AddOuterLayers(packet.layers, *layers[0].layout, family, conversation);
        }
        const size_t firstWritten = packet.layers.size();
        for (const HeaderTerm& term : layers)
        {
            if (&term != &layers[0] && !term.isForced)
            {
                AddLayersBefore(packet.layers, *term.layout, family, term.numberedBy);
            }
            packet.layers.emplace_back(term, variables);
        }
        packet.Complete();
        built = {Encode(packet.layers, isData ? firstWritten : 0),
                 packet.layers[0].GetLayout().definition.link.value_or(LinkType::ETHERNET),
                 ResolvedNotation::variables.used.empty() && !packet.usesConnections,
                 LayoutRegistry::Get().FindLink(conversation.GetLinkType()),
                 conversation.GetPeer(),
                 conversation.GetModel(),
                 GetFamily(conversation),
                 packet.usesDatagram,
                 conversation.GetFlows().datagram,
                 std::move(packet.refresh)};
        wasData = isData;
        const size_t linkHeaderSize = isData ? 0 : GetPrefixSize(built.link);
        if (built.encoding.bytes.size() > linkHeaderSize && built.encoding.zeros <= MAX_FLAT_SIZE)
        {
            built.encoding.Flatten();
        }
        return built;
    }
};

PacketSpec::PacketSpec(const std::string& text)
    : m_parsed(std::make_shared<Parsed>(Parsed{ResolveNotation(text, Purpose::BUILD)}))
{
    if (m_parsed->layers.empty())
    {
        throw Error(m_parsed->tags.empty()
                        ? "the packet to send is blank; an empty one is payload(size=0)"
                        : "a tag needs a packet before it, as in payload(size=1) / tag(...)");
    }
}

PacketSpec::PacketSpec(const char* text)
    : PacketSpec(std::string(text ? text : ""))
{
}

Frame
PacketSpec::Build(const Conversation& conversation, const Variables& variables) const
{
    const BuiltPacket& built = m_parsed->Get(conversation, variables, false);
    const Encoding& encoding = built.encoding;
    Frame frame =
        MakeFrame(built.link, encoding.bytes.data(), encoding.bytes.size(), encoding.zeros);
    for (const TagTerm& tag : m_parsed->tags)
    {
        if (tag.isSignal)
        {
            frame.signal = MakeSignal(tag, variables);
            continue;
        }
        AddTag(*frame.packet, tag, variables);
    }
    return frame;
}

Ptr<Packet>
PacketSpec::BuildData(const Conversation& conversation, const Variables& variables) const
{
    const Encoding& encoding = m_parsed->Get(conversation, variables, true).encoding;
    Ptr<Packet> packet = MakePacket(encoding.bytes.data(), encoding.bytes.size(), encoding.zeros);
    for (const TagTerm& tag : m_parsed->tags)
    {
        if (tag.isSignal)
        {
            throw Error("phy(...) is for a frame on a medium, and not for data");
        }
        AddTag(*packet, tag, variables);
    }
    return packet;
}

const std::string&
PacketSpec::GetText() const
{
    return m_parsed->text;
}

const ResolvedNotation&
PacketSpec::GetResolved() const
{
    return *m_parsed;
}

} // namespace ns3::nsunit
