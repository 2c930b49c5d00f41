// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/captured-traffic.h"

#include "helper/scenario/capture/pcap-reader.h"
#include "helper/scenario/capture/system-identity.h"
#include "helper/scenario/live/live-runner.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/capture/byte-cursor.h"
#include "model/packet/capture/link-decoder.h"
#include "model/packet/match/cut-tag.h"

#include "ns3/nsunit-dissection.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Entry = CapturedTraffic::Entry;

Ptr<Packet>
MakeCapturedPacket(const std::string& bytes, uint32_t missing)
{
    constexpr uint32_t MOST_MISSING = 16 << 20;
    const auto packet =
        Create<Packet>(reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size());
    if (missing != 0)
    {
        packet->AddAtEnd(Create<Packet>(std::min(missing, MOST_MISSING)));
        MarkAsCut(*packet, std::min(missing, MOST_MISSING));
    }
    return packet;
}

Frame
ToFrame(const LinkPacket& packet, bool withShims = true)
{
    return {
        MakeCapturedPacket(withShims ? packet.shims + packet.bytes : packet.bytes, packet.missing),
        withShims ? packet.firstProtocol : packet.protocol,
        packet.source,
        packet.destination};
}

/** Calls the function for a packet. If that finds it unreadable, it is marked so. */
template <class Function>
void
TryReading(LinkPacket& packet, const Function& function)
{
    try
    {
        if (packet.kind == LinkPacket::NETWORK)
        {
            function();
        }
    }
    catch (const UnreadableFrame& error)
    {
        packet.kind = LinkPacket::UNREADABLE;
        packet.reason = error.what();
    }
}

/** Adds the end of a file that is cut off, and puts the entries in order. */
void
FinishEntries(CapturedTraffic& traffic, const CaptureEnd& end)
{
    std::vector<Entry>& entries = traffic.entries;
    std::stable_sort(entries.begin(), entries.end(), [&end](const Entry& a, const Entry& b) {
        return end.hasSeveralInterfaces ? a.time < b.time : a.number < b.number;
    });
    if (end.cutAt)
    {
        entries.push_back(
            {Entry::UNREADABLE, 0, 0, 0, NanoSeconds(*end.cutAt), {}, "the file is cut off there"});
    }
    for (size_t i = 1; i < entries.size(); ++i)
    {
        entries[i].time = std::max(entries[i].time, entries[i - 1].time);
    }
}

void
RequireFrames(const CapturedTraffic& traffic)
{
    if (traffic.counts.frames == 0)
    {
        throw Error("the capture has no packets, or none that pass the filter");
    }
}

std::vector<SystemIdentity>
Identify(std::vector<LinkPacket>& packets,
         const std::vector<PortSetup>& links,
         const std::vector<std::string>& systems)
{
    std::vector<std::string> texts(links.size());
    for (const std::string& system : systems)
    {
        const auto [port, address] = SplitBinding(system);
        texts[FindLink(links, port)] = address;
    }
    std::vector<SystemIdentity> identities;
    for (size_t i = 0; i < links.size(); ++i)
    {
        identities.emplace_back(links[i], i, texts[i]);
    }
    // A harness's MAC addresses tell the sender better than IP addresses do, since a router
    // forwards packets with the addresses of other hosts.
    const bool isFromHarness = !AnyOf(packets, [&](const LinkPacket& packet) {
        const auto ip = packet.kind == LinkPacket::NETWORK ? SummarizeIp(packet) : std::nullopt;
        return !AnyOf(identities,
                      [&](const SystemIdentity& each) { return each.IsFromHarness(packet, ip); });
    });
    for (SystemIdentity& identity : identities)
    {
        isFromHarness ? identity.UseHarnessAddresses() : void();
    }
    for (LinkPacket& packet : packets)
    {
        // What --pcap writes is what the test sent, also if that was malformed on purpose.
        if (isFromHarness && packet.isNsunits)
        {
            packet.kind = LinkPacket::NETWORK;
            continue;
        }
        TryReading(packet, [&packet] { UndoCaptureEffects(packet); });
    }
    if (AnyOf(identities, &SystemIdentity::GetPort))
    {
        ReassembleIp(packets);
    }
    for (SystemIdentity& identity : identities)
    {
        identity.Learn(packets);
    }
    return identities;
}

/** ARP and neighbour discovery, which a scenario about something else need not list as inputs. */
bool
ResolvesAddress(const LinkPacket& packet, const IpSummary& ip)
{
    const bool hasType =
        ip.protocol == IP_PROTOCOL_ICMPV6 && ip.transportOffset < packet.bytes.size();
    const uint32_t type = hasType ? NumberAt(packet.bytes, ip.transportOffset) : 0;
    return !packet.isNsunits && (ip.isArp || type == 135 || type == 136);
}

void
SortPacket(const LinkPacket& packet,
           const std::vector<SystemIdentity>& identities,
           CapturedTraffic& traffic)
{
    Entry entry{Entry::UNREADABLE,
                packet.number,
                packet.frames,
                0,
                NanoSeconds(packet.nanoseconds),
                {},
                packet.reason};
    if (packet.kind != LinkPacket::NETWORK)
    {
        const bool isUnreadable = packet.kind == LinkPacket::UNREADABLE;
        (isUnreadable ? traffic.counts.unreadable : traffic.counts.ofLink) += packet.frames;
        if (isUnreadable &&
            AnyOf(identities, [&](const SystemIdentity& each) { return each.MayOwn(packet); }))
        {
            traffic.entries.push_back(entry);
        }
        return;
    }
    const std::optional<IpSummary> ip = TrySummarizeIp(packet);
    const auto relations =
        Transform(identities, [&](const SystemIdentity& each) { return each.Relate(packet, ip); });
    const auto best = std::max_element(relations.begin(), relations.end());
    entry.link = best - relations.begin();
    if (*best <= SystemIdentity::TO_ALL && traffic.warnings.empty() &&
        identities[entry.link].CannotTell(packet, ip))
    {
        traffic.warnings.push_back(
            entry.Describe() +
            " is from a link-local address or from none, and nothing tells whether "
            "that is the system; name the system by its link address, or leave such packets out "
            "with --capture-filter");
    }
    if (*best == SystemIdentity::OTHERS)
    {
        traffic.counts.ofOthers += packet.frames;
        return;
    }
    entry.kind = *best == SystemIdentity::FROM_SYSTEM ? Entry::OUTPUT
                 : *best == SystemIdentity::TO_ALL || (ip && ResolvesAddress(packet, *ip))
                     ? Entry::OPTIONAL_INPUT
                     : Entry::INPUT;
    entry.frame = ToFrame(packet, /* withShims = */ !traffic.isByPort[entry.link]);
    traffic.entries.push_back(std::move(entry));
}

/** The relation of an Ack or a CTS that names no sender follows from the frame before it. */
std::optional<Entry::Kind>
RelateRadioFrame(const RadioFrame& frame,
                 const std::set<std::string>& own,
                 std::optional<Entry::Kind> before)
{
    if (own.count(frame.sender) != 0 || own.count(frame.receiver) != 0)
    {
        return own.count(frame.sender) != 0 ? Entry::OUTPUT : Entry::INPUT;
    }
    if (frame.isAnswer && frame.sender.empty())
    {
        return before == Entry::INPUT                              ? std::optional(Entry::OUTPUT)
               : before == Entry::OUTPUT && frame.receiver.empty() ? std::optional(Entry::INPUT)
                                                                   : std::nullopt;
    }
    return frame.isToGroup || frame.receiver.empty() ? std::optional(Entry::OPTIONAL_INPUT)
                                                     : std::nullopt;
}

} // namespace

std::string
CapturedTraffic::Entry::Describe() const
{
    return number == 0 ? "the end of the capture"
                       : "packet " + std::to_string(number) + " of the capture";
}

CapturedTraffic
SortCapture(const CaptureSettings& settings, const std::vector<PortSetup>& links)
{
    CapturedTraffic traffic;
    LinkDecoder decoder;
    const CaptureEnd end =
        ReadCapture(settings.file, settings.filter, [&](const CaptureRecord& record) {
            ++traffic.counts.frames;
            decoder.Add(record);
        });
    RequireFrames(traffic);
    std::vector<LinkPacket> packets = decoder.Finish();
    for (LinkPacket& packet : packets)
    {
        TryReading(packet, [&packet] { SummarizeIp(packet); });
    }
    const std::vector<SystemIdentity> identities = Identify(packets, links, settings.systems);
    for (const SystemIdentity& identity : identities)
    {
        traffic.isByPort.push_back(identity.GetPort().has_value());
        traffic.linkAddresses.insert(identity.GetLinkAddresses().begin(),
                                     identity.GetLinkAddresses().end());
    }
    for (const LinkPacket& packet : packets)
    {
        SortPacket(packet, identities, traffic);
    }
    if (!AnyOf(traffic.entries,
               [](const Entry& each) { return each.kind != Entry::OPTIONAL_INPUT; }))
    {
        const LinkPacket* first = FindBy(packets, &LinkPacket::kind, LinkPacket::NETWORK);
        throw Error("none of the capture's " + Count(traffic.counts.frames, "frame") +
                    (first ? " is to or from the system: give its address there with --system. The "
                             "first packet is " +
                                 Dissection(ToFrame(*first)).Summarize()
                           : " carries a packet; to judge a radio's own frames, use a scenario "
                             "with a <device>"));
    }
    FinishEntries(traffic, end);
    return traffic;
}

CapturedTraffic
SortRadioCapture(const CaptureSettings& settings, LinkType link, bool hasAutoAck)
{
    const std::vector<std::string> usual =
        link == LinkType::WLAN ? std::vector<std::string>{"00:00:00:00:00:01"}
                               : std::vector<std::string>{"0x0001", "01:00:00:00:00:00:00:01"};
    CapturedTraffic traffic;
    traffic.isByPort = {false};
    for (const std::string& system : settings.systems.empty() ? usual : settings.systems)
    {
        traffic.linkAddresses.insert(ParseAddressBytes(SplitBinding(system).second));
    }
    std::optional<Entry::Kind> before;
    const CaptureEnd end =
        ReadCapture(settings.file, settings.filter, [&](const CaptureRecord& record) {
            ++traffic.counts.frames;
            Entry entry{Entry::UNREADABLE, record.number, 1, 0, NanoSeconds(record.nanoseconds)};
            try
            {
                const std::optional<RadioFrame> frame = ReadRadioFrame(record);
                const bool isOfLink = frame && frame->link == link;
                const auto kind = isOfLink ? RelateRadioFrame(*frame, traffic.linkAddresses, before)
                                           : std::nullopt;
                before = isOfLink && !frame->isAnswer ? kind : std::nullopt;
                if (isOfLink &&
                    (frame->hasBadFcs || (hasAutoAck && frame->isAnswer && kind == Entry::INPUT)))
                {
                    ++traffic.counts.ofLink;
                    return;
                }
                if (!kind)
                {
                    ++traffic.counts.ofOthers;
                    return;
                }
                entry.kind = *kind;
                entry.frame.packet = MakeCapturedPacket(frame->bytes, frame->missing);
                entry.frame.link = link;
            }
            catch (const UnreadableFrame& error)
            {
                ++traffic.counts.unreadable;
                entry.reason = error.what();
            }
            traffic.entries.push_back(std::move(entry));
        });
    RequireFrames(traffic);
    if (traffic.entries.empty())
    {
        throw Error(
            "none of the capture's " + Count(traffic.counts.frames, "frame") +
            " is of the device's link, and to or from it: give its address there with --system");
    }
    FinishEntries(traffic, end);
    return traffic;
}

} // namespace ns3::nsunit
