// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-responder.h"

#include <algorithm>

namespace ns3::nsunit::wifi
{

namespace
{

// The first byte of each control frame.
constexpr uint8_t BLOCK_ACK_BYTE = 0x94;
constexpr uint8_t CTS_BYTE = 0xc4;
constexpr uint8_t ACK_BYTE = 0xd4;
constexpr uint8_t PS_POLL_BYTE = 0xa4;

constexpr size_t SHORT_BITMAP = 64;
constexpr size_t LONG_BITMAP = 256;

void
AppendAddress(std::vector<uint8_t>& bytes, Mac48Address address)
{
    bytes.resize(bytes.size() + 6);
    address.CopyTo(&bytes[bytes.size() - 6]);
}

std::vector<uint8_t>
MakeControlFrame(uint8_t first, Mac48Address to)
{
    std::vector<uint8_t> bytes = {first, 0, 0, 0};
    AppendAddress(bytes, to);
    return bytes;
}

bool
IsPsPoll(const WifiMacHeader& header)
{
    Buffer buffer;
    buffer.AddAtStart(header.GetSerializedSize());
    header.Serialize(buffer.Begin());
    return buffer.Begin().ReadU8() == PS_POLL_BYTE;
}

bool
WantsAnswer(const WifiMacHeader& header)
{
    if (header.IsQosData())
    {
        return header.IsQosAck();
    }
    return header.IsCtl() ? IsPsPoll(header) : header.GetType() != WIFI_MAC_MGT_ACTION_NO_ACK;
}

} // namespace

Responder::Responder(Mac48Address own)
    : m_own(own)
{
}

std::vector<uint8_t>
Responder::Answer(const WifiPsdu& psdu)
{
    const WifiMacHeader& first = psdu.GetHeader(0);
    if (first.GetAddr1() != m_own || first.IsAck() || first.IsCts())
    {
        return {};
    }
    const Mac48Address to = first.GetAddr2();
    if (first.IsRts())
    {
        return MakeControlFrame(CTS_BYTE, to);
    }
    if (std::array<uint8_t, 4> request{}; first.IsBlockAckReq())
    {
        psdu.GetPayload(0)->CopyData(request.data(), request.size());
        return MakeBlockAck(to, request[1] >> 4, request[3] << 4 | request[2] >> 4);
    }
    uint16_t start = first.GetSequenceNumber();
    for (const auto& mpdu : psdu)
    {
        const WifiMacHeader& header = mpdu->GetHeader();
        NoteReceived(header);
        const bool isEarlier =
            (header.GetSequenceNumber() + SEQUENCES - start) % SEQUENCES >= SEQUENCES / 2;
        start = isEarlier && header.IsQosData() ? header.GetSequenceNumber() : start;
    }
    if (!WantsAnswer(first))
    {
        return {};
    }
    return first.IsQosData() && psdu.IsAggregate() && !psdu.IsSingle()
               ? MakeBlockAck(to, first.GetQosTid(), start)
               : MakeControlFrame(ACK_BYTE, to);
}

void
Responder::NoteReceived(const WifiMacHeader& header)
{
    if (!header.IsQosData())
    {
        return;
    }
    auto& received = m_received[header.GetQosTid()];
    received.set(header.GetSequenceNumber());
    // The numbers half a round ahead will be used again.
    for (size_t i = 0; i < LONG_BITMAP; ++i)
    {
        received.reset((header.GetSequenceNumber() + SEQUENCES / 2 + i) % SEQUENCES);
    }
}

std::vector<uint8_t>
Responder::MakeBlockAck(Mac48Address to, uint8_t tid, uint16_t start) const
{
    constexpr uint8_t COMPRESSED = 0x04;
    constexpr uint8_t HAS_LONG_BITMAP = 0x04;
    std::array<uint8_t, LONG_BITMAP / 8> bitmap{};
    bool isLong = false;
    for (size_t i = 0; i < LONG_BITMAP; ++i)
    {
        if (m_received[tid][(start + i) % SEQUENCES])
        {
            bitmap[i / 8] |= 1 << i % 8;
            isLong = i >= SHORT_BITMAP;
        }
    }
    std::vector<uint8_t> bytes = MakeControlFrame(BLOCK_ACK_BYTE, to);
    AppendAddress(bytes, m_own);
    for (const int byte :
         {int{COMPRESSED}, tid << 4, start << 4 | (isLong ? HAS_LONG_BITMAP : 0), start >> 4})
    {
        bytes.push_back(static_cast<uint8_t>(byte));
    }
    bytes.insert(bytes.end(),
                 bitmap.begin(),
                 bitmap.begin() + (isLong ? LONG_BITMAP : SHORT_BITMAP) / 8);
    return bytes;
}

} // namespace ns3::nsunit::wifi
