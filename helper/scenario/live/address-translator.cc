// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/address-translator.h"

#include "helper/scenario/mirror/black-box.h"
#include "model/base/ether-types.h"
#include "model/packet/notation/notation-parser.h"
#include "model/packet/resolve/spelling.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-packet-spec.h"

#include <set>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr uint32_t UDP_HEADER_SIZE = 8;
constexpr uint64_t UDP_PROTOCOL = 17;
constexpr const char* ADVICE =
    "; only UDP's data passes, unless the binding has ,carry=frames or --system has no port";

void
RequireOnlyAddresses(Notation layers)
{
    if (!TakeTags(layers).empty())
    {
        throw Error("a tag would be neither sent nor judged: tags exist only inside ns-3");
    }
    static const std::set<std::string> headers = {"eth", "ip", "ipv6", "udp"};
    static const std::set<std::string> kept = {"src", "dst", "srcport", "dstport", "length"};
    for (const Term& layer : layers)
    {
        for (const Term& field : layer.terms)
        {
            if (headers.count(layer.name) != 0 && kept.count(field.name) == 0)
            {
                throw Error(layer.name + "." + field.name + " would be neither sent nor judged" +
                            ADVICE);
            }
        }
    }
}

std::string
FormatHeaders(const FlowAddresses& flow)
{
    const auto& [from, sourcePort] = flow.source;
    const auto& [to, destinationPort] = flow.destination;
    return flow.layer + (from.empty() ? "(" : "(src=" + from + ", ") + "dst=" + to +
           ") / udp(srcport=" + std::to_string(sourcePort.value_or(0)) +
           ", dstport=" + std::to_string(destinationPort.value_or(0)) + ") / ";
}

} // namespace

std::optional<FlowAddresses>
ReadFlow(const Frame& frame)
{
    if (frame.protocol != ETHER_IPV4 && frame.protocol != ETHER_IPV6)
    {
        return std::nullopt;
    }
    const Dissection packet(frame);
    const std::string layer = frame.protocol == ETHER_IPV4 ? "ip" : "ipv6";
    try
    {
        FlowAddresses flow{layer,
                           {packet.GetText(layer + ".src")},
                           {packet.GetText(layer + ".dst")}};
        if (packet.GetNumber(frame.protocol == ETHER_IPV4 ? "ip.proto" : "ipv6.nxt") ==
                UDP_PROTOCOL &&
            packet.Find("udp"))
        {
            flow.source.port = packet.GetNumber("udp.srcport");
            flow.destination.port = packet.GetNumber("udp.dstport");
        }
        return flow;
    }
    catch (const Failure&)
    {
        return std::nullopt;
    }
}

AddressTranslator::AddressTranslator(const Scenario& scenario, size_t link)
{
    const auto links = ListLinks(scenario);
    m_ends = MakeEnds(links.at(link), link);
    ReadSteps(scenario.steps, links, link);
}

std::vector<uint8_t>
AddressTranslator::Unwrap(const Frame& frame)
{
    Ptr<const Packet> data = frame.packet;
    if (frame.protocol != Frame::BARE)
    {
        const Dissection packet(frame);
        const auto flow = ReadFlow(frame);
        const auto udp = flow && flow->source.port ? packet.Find("udp") : std::nullopt;
        if (!udp || udp->size < UDP_HEADER_SIZE)
        {
            throw Error("this packet is not UDP: " + packet.Summarize() + ADVICE);
        }
        data = data->CreateFragment(udp->offset + UDP_HEADER_SIZE, udp->size - UDP_HEADER_SIZE);
    }
    std::vector<uint8_t> bytes(data->GetSize());
    data->CopyData(bytes.data(), bytes.size());
    return bytes;
}

void
AddressTranslator::Note(const Frame& frame, Direction direction)
{
    m_flow = ReadFlow(frame);
    if (m_flow && direction == Direction::FROM_MODEL)
    {
        std::swap(m_flow->source, m_flow->destination);
    }
}

Frame
AddressTranslator::Wrap(const std::vector<uint8_t>& data, Direction direction) const
{
    const bool isInput = direction == Direction::TO_MODEL;
    std::optional<FlowAddresses> flow = m_flow;
    if (flow && !isInput)
    {
        // What was sent to a group is answered from the model's own address.
        std::swap(flow->source, flow->destination);
        flow->source.address.clear();
    }
    const std::string bytes(data.begin(), data.end());
    return PacketSpec((flow ? FormatHeaders(*flow) : "") + "payload(text=" + QuoteBytes(bytes) +
                      ")")
        .Build(isInput ? m_ends : Conversation(m_ends.GetModel(), m_ends.GetPeer()));
}

void
AddressTranslator::ReadSteps(const std::vector<Step>& steps,
                             const std::vector<PortSetup>& links,
                             size_t link)
{
    for (const Step& step : steps)
    {
        const StepTraits::Role role = GetTraits(step).role;
        const bool isOnAll =
            step.port.empty() && role != StepTraits::INPUT && role != StepTraits::PACKET_CHECK;
        if (!step.packet.empty() &&
            (isOnAll || links[link].name == (step.port.empty() ? links[0].name : step.port)))
        {
            Locate(step.location, [&] {
                const Notation layers = NormalizeSpelling(ParseNotation(step.packet));
                RequireOnlyAddresses(layers);
                if (step.kind == Step::SEND && ListVariables(layers).used.empty())
                {
                    const Frame frame = PacketSpec(step.packet).Build(m_ends);
                    Unwrap(frame);
                    m_flow = m_flow ? m_flow : ReadFlow(frame);
                }
            });
        }
        ReadSteps(step.steps, links, link);
    }
}

} // namespace ns3::nsunit
