// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-frames.h"

#include "model/base/text.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit::wifi
{

namespace
{

using HeaderBytes = std::array<uint8_t, 32>;

[[noreturn]] void
RefuseFrame(const std::string& cause)
{
    throw Error("ns-3's Wi-Fi channel cannot carry this frame as it is: " + cause);
}

/** ns-3 splits an A-MSDU before it is sent, and reads past the end of a malformed one. */
void
RequireWholeSubframes(const Packet& frame, uint32_t headerSize)
{
    constexpr size_t SUBFRAME_HEADER = 14;
    std::vector<uint8_t> bytes(frame.GetSize());
    frame.CopyData(bytes.data(), bytes.size());
    for (size_t at = headerSize; at < bytes.size();)
    {
        const size_t left = bytes.size() - at;
        const size_t size =
            SUBFRAME_HEADER + (left < SUBFRAME_HEADER ? 0 : bytes[at + 12] << 8 | bytes[at + 13]);
        const size_t padded = size == left ? size : (size + 3) / 4 * 4;
        if (padded > left)
        {
            RefuseFrame("it has qos.amsdupresent, and its body is not a list of whole subframes");
        }
        at += padded;
    }
}

} // namespace

WifiMacHeader
ReadMacHeader(const Packet& frame)
{
    constexpr uint8_t CONTROL_WRAPPER = 0x74;
    constexpr uint8_t VERSION_BITS = 0x03;
    constexpr uint8_t POWER_MANAGEMENT_BIT = 0x10;
    HeaderBytes bytes{};
    frame.CopyData(bytes.data(), bytes.size());
    Buffer buffer;
    buffer.AddAtStart(bytes.size());
    buffer.Begin().Write(bytes.data(), bytes.size());
    WifiMacHeader header;
    header.Deserialize(buffer.Begin());
    const uint32_t size = header.GetSerializedSize();
    if (size == 0 || (bytes[0] & ~VERSION_BITS) == CONTROL_WRAPPER)
    {
        RefuseFrame("this release has no header for its fc.type_subtype");
    }
    if (frame.GetSize() < size)
    {
        RefuseFrame("it has " + Count(frame.GetSize(), "byte") + ", and its header needs " +
                    std::to_string(size));
    }
    header.Serialize(buffer.Begin());
    HeaderBytes carried{};
    buffer.CopyData(carried.data(), carried.size());
    if (carried != bytes)
    {
        RefuseFrame(carried[0] != bytes[0] ? "it would lose fc.version"
                    : ((carried[1] ^ bytes[1]) & POWER_MANAGEMENT_BIT) != 0
                        ? "this release would lose fc.pwrmgt"
                        : "its header would arrive with other bytes");
    }
    if (header.IsQosData() && header.IsQosAmsdu())
    {
        RequireWholeSubframes(frame, size);
    }
    return header;
}

Ptr<Mpdu>
ToMpdu(const Packet& frame, const WifiMacHeader& header)
{
    const Ptr<Packet> body = frame.Copy();
    body->RemoveAtStart(header.GetSerializedSize());
    return Create<Mpdu>(body, header);
}

Ptr<Packet>
ToFrameBytes(const Mpdu& mpdu)
{
    const Ptr<Packet> frame = mpdu.GetPacket()->Copy();
    frame->AddHeader(mpdu.GetHeader());
    return frame;
}

} // namespace ns3::nsunit::wifi
