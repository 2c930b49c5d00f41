// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-packet-spec.h"

#include "model/packet/decode/flow-state.h"
#include "model/packet/decode/frame-bytes.h"
#include "model/packet/encode/encoder.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"

namespace ns3::nsunit
{

namespace
{

using namespace wire;

/** Up to this size a payload is real bytes, which are quicker to copy than to append. */
constexpr uint64_t MAX_FLAT_SIZE = 65536;

bool
IsSame(const Endpoint& a, const Endpoint& b)
{
    return a.mac == b.mac && a.ipv4 == b.ipv4 && a.ipv6 == b.ipv6 &&
           a.ipv4PrefixLength == b.ipv4PrefixLength && a.linkAddress == b.linkAddress;
}

/** The IP layer that the conversation speaks, or null when it has no addresses. */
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

/** The layers that were written, with those that go around and between them. */
class LayerFiller
{
  public:
    LayerFiller(const std::vector<HeaderTerm>& terms, const CompiledLayout* family, LinkType link)
        : m_terms(terms),
          m_link(link),
          m_hasAddresses(family != nullptr),
          m_family(family)
    {
        for (auto term = terms.rbegin(); term != terms.rend(); ++term)
        {
            m_family = term->layout->family ? term->layout->family : m_family;
        }
    }

    /** first gets the place of the first layer that was written. */
    std::vector<LayerBuilder> Fill(const Variables& variables, bool needsOuterLayers, size_t& first)
    {
        if (needsOuterLayers && !m_terms[0].layout->IsLink())
        {
            AddOuterLayers(*m_terms[0].layout);
        }
        first = m_layers.size();
        for (const HeaderTerm& term : m_terms)
        {
            if (&term != &m_terms[0] && !term.isForced)
            {
                AddLayersBefore(*term.layout);
            }
            m_layers.emplace_back(term, variables);
        }
        return std::move(m_layers);
    }

  private:
    void Add(const CompiledLayout& layout)
    {
        m_layers.emplace_back(layout, layout.GetAllVariants());
    }

    void AddLayersBefore(const CompiledLayout& layout)
    {
        const auto between = FindLayersBetween(m_layers.back().GetLayout(), layout, m_family);
        for (const CompiledLayout* missing : *between)
        {
            Add(*missing);
        }
    }

    void AddOuterLayers(const CompiledLayout& layout)
    {
        const CoreLayers& core = GetCoreLayers();
        const CompiledLayout* root = &layout;
        while (!root->outerLayers.empty())
        {
            root = root->outerLayers[0].outer;
        }
        // A layer that the conversation's link cannot carry gets a link of its own.
        const CompiledLayout& link = LayoutRegistry::Get().RequireLink(m_link);
        Add(FindLayersBetween(link, layout, m_family) ? link : *root);
        if (!root->IsLink() && &link == core.eth && m_hasAddresses)
        {
            AddLayersBefore(*core.udp);
            Add(*core.udp);
        }
        AddLayersBefore(layout);
    }

    const std::vector<HeaderTerm>& m_terms;
    LinkType m_link;
    bool m_hasAddresses;
    const CompiledLayout* m_family;
    std::vector<LayerBuilder> m_layers;
};

bool
NeedsPseudoHeader(const std::vector<HeaderTerm>& terms)
{
    const CompiledLayout& layout = *terms[0].layout;
    const CompiledField* checksum = layout.Find(Role::CHECKSUM);
    return layout.definition.extendsFamily ||
           (checksum && checksum->scope >= ChecksumScope::PSEUDO);
}

} // namespace

/** A packet's bytes, and all that they depended on. */
struct BuiltPacket
{
    Encoding encoding;
    LinkType link = LinkType::ETHERNET;
    bool isReusable = false;
    LinkType conversationLink = LinkType::ETHERNET;
    Endpoint peer = {};
    Endpoint model = {};
    const CompiledLayout* family = nullptr;
    bool hasAskedDatagram = false;
    std::optional<detail::PortPair> datagram = {};

    bool Suits(const Conversation& conversation) const
    {
        return isReusable && conversationLink == conversation.GetLinkType() &&
               IsSame(peer, conversation.GetPeer()) && IsSame(model, conversation.GetModel()) &&
               family == GetFamily(conversation) &&
               (!hasAskedDatagram || datagram == conversation.GetFlows().datagram);
    }
};

struct PacketSpec::Parsed : ResolvedNotation
{
    BuiltPacket frame = {};
    BuiltPacket data = {};

    const BuiltPacket& Get(const Conversation& conversation,
                           const Variables& variables,
                           bool isData)
    {
        BuiltPacket& built = isData ? data : frame;
        if (built.Suits(conversation))
        {
            return built;
        }
        const CompiledLayout* family = GetFamily(conversation);
        size_t first = 0;
        PacketBuilder packet(LayerFiller(layers, family, conversation.GetLinkType())
                                 .Fill(variables, !isData || NeedsPseudoHeader(layers), first),
                             conversation);
        packet.Complete();
        built = {Encode(packet.GetLayers(), isData ? first : 0),
                 packet[0].GetLayout().definition.link.value_or(LinkType::ETHERNET),
                 ResolvedNotation::variables.used.empty() && !packet.HasAskedConnections(),
                 conversation.GetLinkType(),
                 conversation.GetPeer(),
                 conversation.GetModel(),
                 family,
                 packet.HasAskedDatagram(),
                 conversation.GetFlows().datagram};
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
        throw Error("the packet to send is blank; an empty one is payload(size=0)");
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
    return MakeFrame(built.link, encoding.bytes.data(), encoding.bytes.size(), encoding.zeros);
}

Ptr<Packet>
PacketSpec::BuildData(const Conversation& conversation, const Variables& variables) const
{
    const Encoding& encoding = m_parsed->Get(conversation, variables, true).encoding;
    return MakePacket(encoding.bytes.data(), encoding.bytes.size(), encoding.zeros);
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
