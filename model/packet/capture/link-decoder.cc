// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/capture/link-decoder.h"

#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/packet/capture/byte-cursor.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

enum WiredLinkType : uint32_t
{
    BSD_LOOPBACK = 0,
    ETHERNET_LINK = 1,
    PPP_LINK = 9,
    OLD_RAW = 12,
    OPENBSD_RAW = 14,
    PPP_IN_HDLC = 50,
    PPPOE_LINK = 51,
    RAW_IP = 101,
    CISCO_HDLC = 104,
    OPENBSD_LOOPBACK = 108,
    LINUX_COOKED = 113,
    PPP_FROM_PPPD = 166,
    PPP_WITH_DIRECTION = 204,
    RAW_IPV4 = 228,
    RAW_IPV6 = 229,
    LINUX_COOKED_2 = 276,
};

constexpr uint32_t WIRED_LINK_TYPES[] = {BSD_LOOPBACK,
                                         ETHERNET_LINK,
                                         PPP_LINK,
                                         OLD_RAW,
                                         OPENBSD_RAW,
                                         PPP_IN_HDLC,
                                         PPPOE_LINK,
                                         RAW_IP,
                                         CISCO_HDLC,
                                         OPENBSD_LOOPBACK,
                                         LINUX_COOKED,
                                         PPP_FROM_PPPD,
                                         PPP_WITH_DIRECTION,
                                         RAW_IPV4,
                                         RAW_IPV6,
                                         LINUX_COOKED_2};
constexpr uint16_t LONGEST_ETHERNET_LENGTH = 1500;
constexpr uint16_t JUMBO_LLC = 0x8870;
constexpr uint16_t SERVICE_TAG = 0x88a8;
constexpr uint16_t OLD_SERVICE_TAGS[] = {0x9100, 0x9200, 0x9300};
constexpr uint16_t PPPOE_SESSION = 0x8864;
constexpr uint16_t MPLS_TYPES[] = {0x8847, 0x8848};
constexpr size_t SNAP_SIZE = 8;

/** Stands for a link address where a link tells only the direction. */
const char* const CAPTURING_HOST = "the capturing host";
const char* const OTHER_END = "the other end";

Mac48Address
ToMacAddress(std::string_view bytes)
{
    Mac48Address address;
    if (bytes.size() == 6)
    {
        address.CopyFrom(reinterpret_cast<const uint8_t*>(bytes.data()));
    }
    return address;
}

void
SetContent(LinkPacket& packet, uint16_t protocol, std::string_view bytes)
{
    packet.firstProtocol = packet.protocol = protocol;
    packet.bytes = std::string(bytes);
}

void
TakeIpByVersion(ByteCursor in, LinkPacket& packet)
{
    const uint32_t version = NumberAt(in.GetRest(), 0) >> 4;
    SetContent(packet,
               version == 4   ? ETHER_IPV4
               : version == 6 ? ETHER_IPV6
                              : Frame::BARE,
               in.GetRest());
}

void
TakeMpls(ByteCursor in, LinkPacket& packet)
{
    constexpr uint32_t LAST_LABEL = 0x100;
    while ((in.TakeNumber(4) & LAST_LABEL) == 0)
    {
    }
    TakeIpByVersion(in, packet);
}

void
TakePpp(ByteCursor in, LinkPacket& packet)
{
    constexpr uint32_t HDLC_START = 0xff03;
    constexpr uint32_t FIRST_CONTROL_PROTOCOL = 0x8000;
    in.Take(NumberAt(in.GetRest(), 0, 2) == HDLC_START ? 2 : 0);
    const uint32_t protocol = in.TakeNumber((NumberAt(in.GetRest(), 0) & 1) != 0 ? 1 : 2);
    if (protocol >= FIRST_CONTROL_PROTOCOL)
    {
        packet.kind = LinkPacket::LINK_ONLY;
        return;
    }
    if (protocol == 0x281 || protocol == 0x283)
    {
        return TakeMpls(in, packet);
    }
    if (protocol != 0x21 && protocol != 0x57)
    {
        throw UnreadableFrame("PPP carries something in it that is not plain IP");
    }
    SetContent(packet, protocol == 0x21 ? ETHER_IPV4 : ETHER_IPV6, in.GetRest());
}

bool
StartsWithSnap(std::string_view bytes)
{
    constexpr uint32_t BRIDGE_TUNNEL = 0xf8;
    return bytes.size() >= SNAP_SIZE && NumberAt(bytes, 0, 2) == 0xaaaa &&
           (NumberAt(bytes, 3, 3) == 0 || NumberAt(bytes, 3, 3) == BRIDGE_TUNNEL);
}

/** Takes what follows an EtherType or a length. It keeps the shims that a scenario can name. */
void
TakeByEtherType(ByteCursor in, uint16_t type, LinkPacket& packet)
{
    const uint16_t first = type;
    const std::string_view start = in.GetRest();
    bool keepsShims = true;
    while (true)
    {
        if (type == ETHER_VLAN || type == SERVICE_TAG || Contains(OLD_SERVICE_TAGS, type))
        {
            keepsShims = keepsShims && !Contains(OLD_SERVICE_TAGS, type);
            type = in.TakeNumber(4);
            continue;
        }
        if (type <= LONGEST_ETHERNET_LENGTH && type < in.GetRest().size() + packet.missing)
        {
            in = ByteCursor(in.GetRest().substr(0, type));
            packet.missing = type - in.GetRest().size();
        }
        if ((type > LONGEST_ETHERNET_LENGTH && type != JUMBO_LLC) || !StartsWithSnap(in.GetRest()))
        {
            break;
        }
        keepsShims = keepsShims && type != JUMBO_LLC;
        type = NumberAt(in.Take(SNAP_SIZE), 6, 2);
    }
    if (type == PPPOE_SESSION)
    {
        in.Take(6);
        return TakePpp(in, packet);
    }
    if (Contains(MPLS_TYPES, type))
    {
        return TakeMpls(in, packet);
    }
    const std::string shims(start.substr(0, in.GetRest().data() - start.data()));
    SetContent(packet, type, in.GetRest());
    packet.firstProtocol = keepsShims ? first : type;
    packet.shims = keepsShims ? shims : "";
}

/** Takes a body that starts with LLC, and has no EtherType or length before it. */
void
TakeLlc(ByteCursor in, LinkPacket& packet)
{
    if (StartsWithSnap(in.GetRest()))
    {
        const uint16_t type = NumberAt(in.Take(SNAP_SIZE), 6, 2);
        return TakeByEtherType(in, type, packet);
    }
    if (packet.missing != 0 && in.GetRest().size() < SNAP_SIZE)
    {
        throw UnreadableFrame("the capture kept too little of it");
    }
    SetContent(packet, Frame::BARE, in.GetRest());
}

void
TakeEthernet(ByteCursor in, LinkPacket& packet)
{
    packet.receiver = in.Take(6);
    packet.sender = in.Take(6);
    packet.destination = ToMacAddress(packet.receiver);
    packet.source = ToMacAddress(packet.sender);
    packet.isToGroup = packet.destination.IsGroup();
    if (packet.source == Mac48Address()) // A loopback interface has no addresses.
    {
        packet.sender.clear();
        packet.receiver.clear();
    }
    const uint16_t type = in.TakeNumber(2);
    TakeByEtherType(in, type, packet);
}

void
TakeCooked(ByteCursor in, bool isVersion2, LinkPacket& packet)
{
    constexpr uint32_t TO_HOST = 0;
    constexpr uint32_t OUTGOING = 4;
    constexpr uint32_t LOOPBACK_DEVICE = 772;
    constexpr uint32_t NETLINK_DEVICE = 824;
    constexpr uint16_t LLC_PROTOCOL = 4;
    const std::string_view header = in.Take(isVersion2 ? 20 : 16);
    const uint32_t direction = isVersion2 ? NumberAt(header, 10) : NumberAt(header, 0, 2);
    const uint32_t device = NumberAt(header, isVersion2 ? 8 : 2, 2);
    const size_t addressSize =
        std::min(isVersion2 ? NumberAt(header, 11) : NumberAt(header, 4, 2), 8U);
    const uint16_t type = NumberAt(header, isVersion2 ? 0 : 14, 2);
    if (device != LOOPBACK_DEVICE)
    {
        packet.sender = addressSize != 0        ? header.substr(isVersion2 ? 12 : 6, addressSize)
                        : direction == OUTGOING ? CAPTURING_HOST
                                                : OTHER_END;
    }
    packet.source = ToMacAddress(packet.sender);
    packet.isToGroup = direction != TO_HOST && direction < 3;
    packet.destination = packet.isToGroup ? Mac48Address::GetBroadcast() : Mac48Address();
    if (device == NETLINK_DEVICE || (type <= LONGEST_ETHERNET_LENGTH && type != LLC_PROTOCOL))
    {
        packet.kind = LinkPacket::LINK_ONLY;
        return;
    }
    type == LLC_PROTOCOL ? TakeLlc(in, packet) : TakeByEtherType(in, type, packet);
}

void
TakeWired(const CaptureRecord& record, LinkPacket& packet)
{
    const bool dropsFcs = record.hasFcs && record.missing == 0 && record.bytes.size() >= 4;
    ByteCursor in(
        std::string_view(record.bytes).substr(0, record.bytes.size() - (dropsFcs ? 4 : 0)));
    switch (record.linkType)
    {
    case ETHERNET_LINK:
        return TakeEthernet(in, packet);
    case LINUX_COOKED:
    case LINUX_COOKED_2:
        return TakeCooked(in, record.linkType == LINUX_COOKED_2, packet);
    case PPP_WITH_DIRECTION:
    case PPP_FROM_PPPD:
        packet.sender = in.TakeNumber(1) != 0 ? CAPTURING_HOST : OTHER_END;
        in.Take(record.linkType == PPP_FROM_PPPD ? 1 : 0);
        return TakePpp(in, packet);
    case PPPOE_LINK:
        return TakeByEtherType(in, PPPOE_SESSION, packet);
    case PPP_LINK:
    case PPP_IN_HDLC:
    case CISCO_HDLC:
        if (const uint32_t start = NumberAt(record.bytes, 0, 2);
            record.linkType == CISCO_HDLC || start == 0x0f00 || start == 0x8f00)
        {
            const uint16_t type = in.TakeNumber(4);
            return TakeByEtherType(in, type, packet);
        }
        return TakePpp(in, packet);
    case BSD_LOOPBACK:
    case OPENBSD_LOOPBACK:
        in.Take(4);
        return TakeIpByVersion(in, packet);
    default:
        return TakeIpByVersion(in, packet);
    }
}

/** A mesh network puts a header of 6, 12 or 18 bytes before LLC. */
void
TakeWlanBody(std::string_view body, LinkPacket& packet)
{
    const size_t meshSize = body.empty() ? 0 : 6 + 6 * (NumberAt(body, 0) & 3);
    const bool hasMesh =
        body.size() > meshSize && NumberAt(body, 0) < 4 && StartsWithSnap(body.substr(meshSize));
    TakeLlc(ByteCursor(body.substr(hasMesh ? meshSize : 0)), packet);
}

} // namespace

const char* const LinkDecoder::KNOWN_LINKS =
    "Ethernet, raw IP, loopback, Linux cooked, PPP, Cisco HDLC, 802.11 and 802.15.4";

bool
LinkDecoder::Reads(uint32_t linkType)
{
    return Contains(WIRED_LINK_TYPES, linkType) || IsRadioLinkType(linkType);
}

void
LinkDecoder::Add(const CaptureRecord& record)
{
    LinkPacket packet;
    packet.number = record.number;
    packet.nanoseconds = record.nanoseconds;
    packet.missing = record.missing;
    packet.isNsunits = record.isNsunits;
    try
    {
        if (!Reads(record.linkType))
        {
            throw UnreadableFrame("its interface has the link type " +
                                  std::to_string(record.linkType));
        }
        if (const std::optional<RadioFrame> frame = ReadRadioFrame(record))
        {
            packet.missing = frame->missing;
            packet.sender = frame->sender;
            packet.receiver = frame->receiver;
            packet.isToGroup = frame->isToGroup;
            packet.isRadio = true;
            if (!(frame->link == LinkType::WLAN ? DecodeWlan(*frame, packet)
                                                : DecodeWpan(*frame, packet)))
            {
                return;
            }
        }
        else
        {
            TakeWired(record, packet);
        }
    }
    catch (const UnreadableFrame& error)
    {
        packet.kind = LinkPacket::UNREADABLE;
        packet.reason = error.what();
    }
    m_packets.push_back(std::move(packet));
    Append(m_packets, std::exchange(m_laterSubframes, {}));
}

std::vector<LinkPacket>
LinkDecoder::Finish()
{
    Append(m_packets, m_sixLowPan.TakeIncomplete());
    for (const auto& [flow, fragments] : std::exchange(m_wlanFragments, {}))
    {
        m_packets.push_back(fragments);
    }
    return std::move(m_packets);
}

bool
LinkDecoder::DecodeWlan(const RadioFrame& frame, LinkPacket& packet)
{
    constexpr uint32_t DATA_WITH_BODY = 0x08; // Of the type, and the subtype's bit for no body.
    const std::string_view bytes = frame.bytes;
    if (frame.hasBadFcs || (NumberAt(bytes, 0) & 0x4c) != DATA_WITH_BODY)
    {
        packet.kind = LinkPacket::LINK_ONLY;
        return true;
    }
    ByteCursor in(bytes);
    const std::string_view header = in.Take(frame.headerSize);
    const uint32_t flags = NumberAt(header, 1);
    const bool isToDs = (flags & 1) != 0;
    const bool isFromDs = (flags & 2) != 0;
    const uint32_t qos =
        NumberAt(header, 0) >> 7 != 0 ? NumberAt(header, isToDs && isFromDs ? 30 : 24) : 0;
    packet.destination = ToMacAddress(header.substr(isToDs ? 16 : 4, 6));
    packet.source = ToMacAddress(header.substr(!isFromDs ? 10 : isToDs ? 24 : 16, 6));
    const std::string flow = frame.sender + frame.receiver + static_cast<char>(qos & 15);
    // The frames of an A-MPDU are repeated out of order, so each number has its own entry.
    if (IsRepeated(flow + std::string(header.substr(22, 2)),
                   std::string(in.GetRest().substr(0, 64)),
                   (flags & 8) != 0))
    {
        packet.kind = LinkPacket::LINK_ONLY;
        return true;
    }
    if ((flags & 0x40) != 0)
    {
        throw UnreadableFrame("it is encrypted");
    }
    packet.bytes = in.GetRest();
    const uint32_t fragment = NumberAt(header, 22) & 15;
    if ((fragment != 0 || (flags & 4) != 0) &&
        !JoinWlanFragment(flow, fragment, (flags & 4) != 0, packet))
    {
        return false;
    }
    qos >> 7 != 0 ? SplitAmsdu(packet) : TakeWlanBody(std::string(packet.bytes), packet);
    packet.isRelayed = packet.source != ToMacAddress(frame.sender);
    return true;
}

bool
LinkDecoder::DecodeWpan(const RadioFrame& frame, LinkPacket& packet)
{
    constexpr uint32_t DATA = 1;
    constexpr uint32_t SECURED = 0x08;
    constexpr uint32_t ASKS_FOR_ACK = 0x20;
    constexpr uint32_t WITH_ELEMENTS = 0x200;
    const uint32_t control = NumberAt(frame.bytes, 0, 2, true);
    if ((control & 7) != DATA ||
        IsRepeated(frame.sender, frame.bytes, (control & ASKS_FOR_ACK) != 0))
    {
        packet.kind = LinkPacket::LINK_ONLY;
        return true;
    }
    if ((control & (SECURED | WITH_ELEMENTS)) != 0)
    {
        throw UnreadableFrame((control & SECURED) != 0 ? "it is secured"
                                                       : "it has information elements");
    }
    packet.destination = frame.isToGroup ? Mac48Address::GetBroadcast() : Mac48Address();
    const bool isWhole =
        m_sixLowPan.Decode(std::string_view(frame.bytes).substr(frame.headerSize), packet);
    packet.firstProtocol = packet.protocol;
    return isWhole;
}

bool
LinkDecoder::JoinWlanFragment(const std::string& flow,
                              uint32_t index,
                              bool hasMore,
                              LinkPacket& packet)
{
    std::optional<LinkPacket> earlier;
    if (const auto found = m_wlanFragments.find(flow); found != m_wlanFragments.end())
    {
        earlier = std::move(m_wlanFragments.extract(found).mapped());
    }
    const bool continues = earlier && earlier->frames == index && earlier->missing == 0;
    if (continues)
    {
        packet.bytes.insert(0, earlier->bytes);
        packet.frames += earlier->frames;
    }
    else if (earlier)
    {
        m_packets.push_back(std::move(*earlier));
    }
    const char* const incomplete = "it is an 802.11 fragment, and the capture lacks another part";
    if (index != 0 && !continues)
    {
        throw UnreadableFrame(incomplete);
    }
    if (hasMore)
    {
        packet.kind = LinkPacket::UNREADABLE;
        packet.reason = incomplete;
        m_wlanFragments[flow] = packet;
    }
    return !hasMore;
}

bool
LinkDecoder::IsRepeated(const std::string& flow, std::string identity, bool mayBe)
{
    const auto [last, isFirst] = m_lastFrames.try_emplace(flow);
    const bool isSame = !isFirst && last->second == identity;
    last->second = std::move(identity);
    return mayBe && isSame;
}

void
LinkDecoder::SplitAmsdu(LinkPacket& packet)
{
    if (packet.missing != 0)
    {
        throw UnreadableFrame("it is an A-MSDU, and the capture did not keep all of it");
    }
    const std::string body = std::exchange(packet.bytes, "");
    std::vector<LinkPacket> subframes;
    constexpr size_t SUBFRAME_HEADER = 14;
    ByteCursor in(body);
    do
    {
        LinkPacket& subframe = subframes.emplace_back(packet);
        subframe.frames = subframes.size() == 1 ? packet.frames : 0;
        subframe.destination = ToMacAddress(in.Take(6));
        subframe.source = ToMacAddress(in.Take(6));
        subframe.isRelayed = subframe.source != ToMacAddress(packet.sender);
        const size_t size = in.TakeNumber(2);
        TakeWlanBody(in.Take(size), subframe);
        in.Take(std::min((4 - (SUBFRAME_HEADER + size) % 4) % 4, in.GetRest().size()));
    } while (in.GetRest().size() >= SUBFRAME_HEADER);
    packet = subframes[0];
    m_laterSubframes.assign(subframes.begin() + 1, subframes.end());
}

} // namespace ns3::nsunit
