// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/capture/radio-frames.h"

#include "model/base/containers.h"
#include "model/packet/capture/byte-cursor.h"

#include "ns3/crc32.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

enum RadioLinkType : uint32_t
{
    PLAIN_WLAN = 105,
    PRISM = 119,
    RADIOTAP = 127,
    AVS = 163,
    WPAN_WITH_FCS = 195,
    WPAN_WITH_PHY = 215,
    PLAIN_WPAN = 230,
    WPAN_TAP = 283,
};

constexpr uint32_t RADIO_LINK_TYPES[] =
    {PLAIN_WLAN, PRISM, RADIOTAP, AVS, WPAN_WITH_FCS, WPAN_WITH_PHY, PLAIN_WPAN, WPAN_TAP};
constexpr size_t WLAN_FCS = 4;

void
DropTail(RadioFrame& frame, size_t size)
{
    const size_t unseen = std::min<size_t>(size, frame.missing);
    frame.missing -= unseen;
    frame.bytes.resize(frame.bytes.size() - std::min(size - unseen, frame.bytes.size()));
}

/** The field Flags, or 0 if there is none. */
uint32_t
ReadRadiotapFlags(std::string_view header)
{
    const uint32_t present = NumberAt(header, 4, 4, true);
    size_t offset = 8;
    while (NumberAt(header, offset - 1) >> 7 != 0)
    {
        offset += 4;
    }
    offset = (present & 1) != 0 ? (offset + 7) / 8 * 8 + 8 : offset; // Past the timer.
    return (present & 2) != 0 ? NumberAt(header, offset) : 0;
}

/** Without radiotap nothing tells. ns-3 writes an FCS of zero, and nsunit none. */
bool
SeemsToHaveFcs(const CaptureRecord& record, std::string_view frame)
{
    if (record.hasFcs || record.isNsunits || record.missing != 0 || frame.size() < 10 + WLAN_FCS)
    {
        return record.hasFcs;
    }
    const size_t size = frame.size() - WLAN_FCS;
    const uint32_t last = NumberAt(frame, size, WLAN_FCS, true);
    constexpr int64_t YEAR = 365LL * 24 * 3600 * 1'000'000'000;
    return (last == 0 && record.nanoseconds < YEAR) ||
           last == CRC32Calculate(reinterpret_cast<const uint8_t*>(frame.data()),
                                  static_cast<int>(size));
}

/** Without radiotap, ns-3 keeps the delimiter and the padding of a frame in an A-MPDU. */
std::string_view
DropAmpduDelimiter(std::string_view frame)
{
    constexpr uint32_t SIGNATURE = 0x4e;
    constexpr size_t DELIMITER = 4;
    if (frame.size() < DELIMITER || NumberAt(frame, 3) != SIGNATURE)
    {
        return frame;
    }
    const size_t size = NumberAt(frame, 0, 2, true) & 0x3fff;
    const size_t rest = frame.size() - DELIMITER;
    return size <= rest && rest < size + 4 ? frame.substr(DELIMITER, size) : frame;
}

void
ReadWlanHeader(RadioFrame& frame)
{
    constexpr uint32_t CONTROL = 1;
    constexpr uint32_t DATA = 2;
    constexpr uint32_t BLOCK_ACK = 9;
    constexpr uint32_t CTS = 12;
    constexpr uint32_t ACK = 13;
    ByteCursor header(frame.bytes);
    const uint32_t control = header.TakeNumber(2, true);
    if ((control & 3) != 0)
    {
        throw UnreadableFrame("it is of another version of 802.11");
    }
    const uint32_t type = control >> 2 & 3;
    const uint32_t subtype = control >> 4 & 15;
    header.Take(2);
    frame.receiver = header.Take(6);
    frame.isToGroup = (frame.receiver[0] & 1) != 0;
    const bool lacksSender = type == CONTROL && (subtype == CTS || subtype == ACK);
    frame.sender = lacksSender ? "" : header.Take(6);
    frame.isAnswer = lacksSender || (type == CONTROL && subtype == BLOCK_ACK);
    const bool hasQos = type == DATA && subtype >= 8;
    frame.headerSize = 24 + (type == DATA && (control >> 8 & 3) == 3 ? 6 : 0) + (hasQos ? 2 : 0) +
                       (hasQos && control >> 15 != 0 ? 4 : 0);
}

RadioFrame
ReadWlan(const CaptureRecord& record)
{
    constexpr uint32_t WITH_FCS = 0x10;
    constexpr uint32_t PADDED_HEADER = 0x20;
    constexpr uint32_t BAD_FCS = 0x40;
    constexpr uint32_t AVS_MAGIC = 0x802110;
    const std::string_view all = record.bytes;
    ByteCursor cursor(all);
    uint32_t flags = 0;
    if (record.linkType == RADIOTAP)
    {
        flags = ReadRadiotapFlags(cursor.Take(NumberAt(all, 2, 2, true)));
    }
    else if (record.linkType != PLAIN_WLAN)
    {
        cursor.Take(NumberAt(all, 4, 4, NumberAt(all, 0, 3) != AVS_MAGIC && NumberAt(all, 4) != 0));
    }
    RadioFrame frame;
    frame.bytes = record.linkType == PLAIN_WLAN ? DropAmpduDelimiter(all) : cursor.GetRest();
    frame.missing = record.missing;
    frame.hasBadFcs = (flags & BAD_FCS) != 0;
    if (record.linkType == RADIOTAP ? (flags & WITH_FCS) != 0 : SeemsToHaveFcs(record, frame.bytes))
    {
        DropTail(frame, WLAN_FCS);
    }
    if (frame.hasBadFcs)
    {
        return frame;
    }
    ReadWlanHeader(frame);
    if ((flags & PADDED_HEADER) != 0 && frame.bytes.size() > frame.headerSize)
    {
        frame.bytes.erase(frame.headerSize, frame.headerSize % 4);
    }
    return frame;
}

void
ReadWpanHeader(RadioFrame& frame)
{
    constexpr uint32_t ACK = 2;
    constexpr uint32_t EXTENDED = 3;
    constexpr uint32_t VERSION_2015 = 2;
    ByteCursor header(frame.bytes);
    const uint32_t control = header.TakeNumber(2, true);
    const uint32_t to = control >> 10 & 3;
    const uint32_t from = control >> 14;
    const bool compresses = (control & 0x40) != 0;
    const bool is2015 = (control >> 12 & 3) == VERSION_2015;
    bool hasToPan = to != 0;
    bool hasFromPan = from != 0 && !compresses;
    if (is2015 && (to == 0 || from == 0 || (to == EXTENDED && from == EXTENDED)))
    {
        hasToPan = to != 0 ? !compresses : from == 0 && compresses;
        hasFromPan = to == 0 && hasFromPan;
    }
    const auto takeAddress = [&header](bool hasPan, uint32_t mode) {
        header.Take(hasPan ? 2 : 0);
        const std::string_view address = header.Take(mode == EXTENDED ? 8 : mode == 2 ? 2 : 0);
        return std::string(address.rbegin(), address.rend());
    };
    header.Take(is2015 && (control & 0x100) != 0 ? 0 : 1);
    frame.receiver = takeAddress(hasToPan, to);
    frame.sender = takeAddress(hasFromPan, from);
    frame.isToGroup = frame.receiver.size() == 2 &&
                      (frame.receiver == "\xff\xff" || NumberAt(frame.receiver, 0) >> 5 == 4);
    frame.isAnswer = (control & 7) == ACK;
    frame.headerSize = frame.bytes.size() - header.GetRest().size();
}

RadioFrame
ReadWpan(const CaptureRecord& record)
{
    constexpr size_t PHY_HEADER = 6;
    ByteCursor cursor(record.bytes);
    size_t fcs = record.linkType == PLAIN_WPAN || record.linkType == WPAN_TAP ? 0 : 2;
    cursor.Take(record.linkType == WPAN_WITH_PHY ? PHY_HEADER : 0);
    if (record.linkType == WPAN_TAP)
    {
        ByteCursor fields(cursor.Take(NumberAt(record.bytes, 2, 2, true)));
        for (fields.Take(4); !fields.GetRest().empty();)
        {
            const bool isFcsType = fields.TakeNumber(2, true) == 0;
            const std::string_view value = fields.Take((fields.TakeNumber(2, true) + 3) / 4 * 4);
            fcs = isFcsType ? 2 * NumberAt(value, 0) : fcs;
        }
    }
    RadioFrame frame;
    frame.link = LinkType::WPAN;
    frame.bytes = cursor.GetRest();
    frame.missing = record.missing;
    DropTail(frame, fcs);
    ReadWpanHeader(frame);
    return frame;
}

} // namespace

std::optional<RadioFrame>
ReadRadioFrame(const CaptureRecord& record)
{
    if (!IsRadioLinkType(record.linkType))
    {
        return std::nullopt;
    }
    return record.linkType < WPAN_WITH_FCS ? ReadWlan(record) : ReadWpan(record);
}

bool
IsRadioLinkType(uint32_t linkType)
{
    return Contains(RADIO_LINK_TYPES, linkType);
}

} // namespace ns3::nsunit
