// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/capture/sixlowpan-decoder.h"

#include "model/base/ether-types.h"
#include "model/packet/capture/byte-cursor.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t IPV6_HEADER_SIZE = 40;
constexpr uint32_t UNCOMPRESSED_DISPATCH = 0x41;

std::string
Zeros(size_t count)
{
    return std::string(count, '\0');
}

std::string
MakeInterfaceId(std::string address)
{
    if (address.size() == 2)
    {
        return Zeros(3) + "\xff\xfe" + Zeros(1) + address;
    }
    if (address.size() != 8)
    {
        throw UnreadableFrame("its 6LoWPAN header needs a link address that the frame lacks");
    }
    address[0] = static_cast<char>(address[0] ^ 2);
    return address;
}

std::string
TakeUnicast(ByteCursor& in, uint32_t mode, const std::string& linkAddress)
{
    const std::string linkLocal = "\xfe\x80" + Zeros(6);
    return mode == 0   ? std::string(in.Take(16))
           : mode == 1 ? linkLocal + std::string(in.Take(8))
           : mode == 2 ? linkLocal + MakeInterfaceId(std::string(in.Take(2)))
                       : linkLocal + MakeInterfaceId(linkAddress);
}

std::string
TakeMulticast(ByteCursor& in, uint32_t mode)
{
    if (mode == 0)
    {
        return std::string(in.Take(16));
    }
    const std::string start = "\xff" + std::string(mode == 3 ? "\x02" : in.Take(1));
    const std::string end(in.Take(mode == 1 ? 5 : mode == 2 ? 3 : 1));
    return start + Zeros(14 - end.size()) + end;
}

/** The first word of the IPv6 header. */
std::string
TakeClassAndFlow(ByteCursor& in, uint32_t mode)
{
    constexpr size_t SIZES[] = {4, 3, 1, 0};
    const uint32_t carried = in.TakeNumber(SIZES[mode]);
    const uint32_t first = mode == 3 ? 0 : carried >> 8 * (SIZES[mode] - 1);
    const uint32_t trafficClass = (mode == 1 ? 0 : (first & 0x3f) << 2) | first >> 6;
    const uint32_t word = 6U << 28 | trafficClass << 20 | (mode < 2 ? carried & 0xfffff : 0);
    return ToTwoBytes(word >> 16) + ToTwoBytes(word);
}

std::string
TakeUdpPorts(ByteCursor& in, uint32_t mode)
{
    if (mode == 3)
    {
        const uint32_t both = in.TakeNumber(1);
        return ToTwoBytes(0xf0b0 | both >> 4) + ToTwoBytes(0xf0b0 | (both & 15));
    }
    const uint32_t source = mode == 2 ? 0xf000 | in.TakeNumber(1) : in.TakeNumber(2);
    return ToTwoBytes(source) +
           ToTwoBytes(mode == 1 ? 0xf000 | in.TakeNumber(1) : in.TakeNumber(2));
}

/** An extension header, with its padding put back. */
std::string
TakeExtension(ByteCursor& in, bool isNextCompressed)
{
    std::string header = isNextCompressed ? Zeros(1) : std::string(in.Take(1));
    header += '\0';
    header += in.Take(in.TakeNumber(1));
    if (const size_t padding = (8 - header.size() % 8) % 8; padding != 0)
    {
        header += padding == 1 ? Zeros(1) : ToTwoBytes(0x100 | (padding - 2)) + Zeros(padding - 2);
    }
    header[1] = static_cast<char>(header.size() / 8 - 1);
    return header;
}

/** nsunit's own medium carries IP as it is. */
uint16_t
FindPlainIp(std::string_view data, size_t wholeSize)
{
    const uint32_t version = data.size() < 20 ? 0 : NumberAt(data, 0) >> 4;
    return version == 4 && NumberAt(data, 2, 2) == wholeSize                      ? ETHER_IPV4
           : version == 6 && NumberAt(data, 4, 2) + IPV6_HEADER_SIZE == wholeSize ? ETHER_IPV6
                                                                                  : Frame::BARE;
}

} // namespace

bool
SixLowPanDecoder::Decode(std::string_view data, LinkPacket& packet)
{
    constexpr uint32_t BROADCAST_DISPATCH = 0x50;
    constexpr uint32_t FIRST_FRAGMENT = 0x18;
    constexpr uint32_t LATER_FRAGMENT = 0x1c;
    packet.protocol = FindPlainIp(data, data.size() + packet.missing);
    if (packet.protocol != Frame::BARE || data.empty() || NumberAt(data, 0) >> 6 == 0)
    {
        packet.bytes = data;
        return true;
    }
    ByteCursor in(data);
    std::string from = packet.sender;
    std::string to = packet.receiver;
    if (const uint32_t mesh = NumberAt(data, 0); mesh >> 6 == 2)
    {
        in.Take((mesh & 15) == 15 ? 2 : 1);
        from = in.Take((mesh & 0x20) != 0 ? 2 : 8);
        to = in.Take((mesh & 0x10) != 0 ? 2 : 8);
        packet.isRelayed = from != packet.sender;
    }
    in.Take(NumberAt(in.GetRest(), 0) == BROADCAST_DISPATCH ? 2 : 0);
    const uint32_t dispatch = NumberAt(in.GetRest(), 0) >> 3;
    if (dispatch != FIRST_FRAGMENT && dispatch != LATER_FRAGMENT)
    {
        Complete(Expand(in.GetRest(), from, to), packet);
        return true;
    }
    if (packet.missing != 0)
    {
        throw UnreadableFrame("it is a 6LoWPAN fragment, and the capture did not keep all of it");
    }
    const uint32_t sizeAndTag = in.TakeNumber(4) & 0x7ffffff;
    const size_t offset = dispatch == FIRST_FRAGMENT ? 0 : in.TakeNumber(1) * 8;
    const Expanded part =
        offset == 0 ? Expand(in.GetRest(), from, to) : Expanded{std::string(in.GetRest())};
    const auto [entry, isNew] = m_open.try_emplace({packet.sender, packet.receiver, sizeAndTag});
    Datagram& datagram = entry->second;
    packet.frames += isNew ? 0 : datagram.first.frames;
    datagram.first = isNew ? packet : datagram.first;
    datagram.first.frames = packet.frames;
    datagram.start = offset == 0 ? part : datagram.start;
    const std::optional<std::string> whole =
        datagram.pieces.Add(offset, part.bytes, sizeAndTag >> 16);
    if (whole)
    {
        Expanded start = std::move(datagram.start);
        start.bytes = *whole;
        m_open.erase(entry);
        Complete(std::move(start), packet);
    }
    return whole.has_value();
}

std::vector<LinkPacket>
SixLowPanDecoder::TakeIncomplete()
{
    std::vector<LinkPacket> packets;
    for (const auto& [key, datagram] : std::exchange(m_open, {}))
    {
        packets.push_back(datagram.first);
        packets.back().kind = LinkPacket::UNREADABLE;
        packets.back().reason = "it is a 6LoWPAN fragment, and the capture lacks another part";
    }
    return packets;
}

SixLowPanDecoder::Expanded
SixLowPanDecoder::Expand(std::string_view data, const std::string& from, const std::string& to)
{
    constexpr char EXTENSIONS[] = {0, 43, 44, 60};
    constexpr char HOP_LIMITS[] = {0, 1, 64, '\xff'};
    if (NumberAt(data, 0) == UNCOMPRESSED_DISPATCH)
    {
        return {std::string(data.substr(1))};
    }
    ByteCursor in(data);
    const uint32_t iphc = in.TakeNumber(2);
    const uint32_t sourceMode = iphc >> 4 & 7;
    constexpr uint32_t UNSPECIFIED = 4;
    if (iphc >> 13 != 3 || sourceMode > UNSPECIFIED || (iphc & 4) != 0)
    {
        throw UnreadableFrame(iphc >> 13 != 3 ? "its 6LoWPAN header is neither IPHC nor plain IPv6"
                                              : "its 6LoWPAN addresses need a context");
    }
    in.Take((iphc & 0x80) != 0 ? 1 : 0);
    Expanded packet{TakeClassAndFlow(in, iphc >> 11 & 3) + Zeros(2), true};
    std::string& out = packet.bytes;
    bool isNextCompressed = (iphc & 0x400) != 0;
    size_t nextAt = out.size();
    out += isNextCompressed ? Zeros(1) : std::string(in.Take(1));
    out += (iphc >> 8 & 3) == 0 ? in.Take(1)[0] : HOP_LIMITS[iphc >> 8 & 3];
    out += sourceMode == UNSPECIFIED ? Zeros(16) : TakeUnicast(in, sourceMode, from);
    out += (iphc & 8) != 0 ? TakeMulticast(in, iphc & 3) : TakeUnicast(in, iphc & 3, to);
    while (isNextCompressed)
    {
        const uint32_t next = in.TakeNumber(1);
        if (next >> 3 == 0x1e)
        {
            out[nextAt] = IP_PROTOCOL_UDP;
            packet.udpOffset = out.size();
            packet.lacksChecksum = (next & 4) != 0;
            out += TakeUdpPorts(in, next & 3) + Zeros(2);
            out += packet.lacksChecksum ? Zeros(2) : std::string(in.Take(2));
            break;
        }
        if (next >> 3 != 0x1c)
        {
            throw UnreadableFrame(
                "6LoWPAN has compressed a header in it that nsunit cannot expand");
        }
        out[std::exchange(nextAt, out.size())] = EXTENSIONS[next >> 1 & 3];
        isNextCompressed = (next & 1) != 0;
        out += TakeExtension(in, isNextCompressed);
    }
    out += in.GetRest();
    return packet;
}

void
SixLowPanDecoder::Complete(Expanded whole, LinkPacket& packet)
{
    const size_t size = whole.bytes.size() + packet.missing;
    if (whole.isCompressed && whole.bytes.size() < std::max(IPV6_HEADER_SIZE, whole.udpOffset + 8))
    {
        throw UnreadableFrame("its 6LoWPAN size is less than its headers");
    }
    if (whole.isCompressed)
    {
        whole.bytes.replace(4, 2, ToTwoBytes(size - IPV6_HEADER_SIZE));
    }
    if (whole.udpOffset != 0)
    {
        whole.bytes.replace(whole.udpOffset + 4, 2, ToTwoBytes(size - whole.udpOffset));
    }
    packet.protocol = ETHER_IPV6;
    packet.bytes = std::move(whole.bytes);
    if (whole.lacksChecksum)
    {
        SetTransportChecksum(packet);
    }
}

} // namespace ns3::nsunit
