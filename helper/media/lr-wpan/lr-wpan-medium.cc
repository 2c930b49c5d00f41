// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/lr-wpan/lr-wpan-service.h"
#include "model/base/location.h"
#include "model/packet/decode/flow-state.h"
#include "model/packet/layout/field-value.h"
#include "model/packet/protocols/wpan.h"

#include "ns3/nsunit-medium.h"
#include "ns3/packet-burst.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"

#include <cmath>
#include <memory>
#include <optional>
#include <vector>

namespace ns3::nsunit::wpan
{

namespace
{

constexpr int64_t USUAL_POWER = -60;
constexpr int64_t BIT_RATE = 250'000;
constexpr int64_t FIRST_CHANNEL = 11;
constexpr int64_t LAST_CHANNEL = 26;
constexpr uint32_t MAX_FRAME = 127;
constexpr uint32_t FCS_SIZE = 2;
constexpr uint32_t PREAMBLE_SIZE = 4;
constexpr uint32_t PHY_HEADER_SIZE = 6; // With the preamble.
constexpr uint32_t TURNAROUND_SIZE = 6; // The time of 12 symbols.

Time
GetAirTime(uint32_t bytes)
{
    return MicroSeconds(int64_t{bytes} * 8 * 1'000'000 / BIT_RATE);
}

/** The 16-bit ITU-T CRC. It is not taken from ns-3, whose own is what a test checks. */
uint16_t
ComputeFcs(const std::vector<uint8_t>& bytes)
{
    uint16_t crc = 0;
    for (const uint8_t byte : bytes)
    {
        crc ^= byte;
        for (int bit = 0; bit < 8; ++bit)
        {
            crc = crc >> 1 ^ ((crc & 1) != 0 ? 0x8408 : 0);
        }
    }
    return crc;
}

std::vector<uint8_t>
CopyBytes(const Packet& packet)
{
    std::vector<uint8_t> bytes(packet.GetSize());
    packet.CopyData(bytes.data(), bytes.size());
    return bytes;
}

/** The Ack that the peer owes for a frame. It is empty if the peer owes none. */
std::vector<uint8_t>
MakeAck(std::vector<uint8_t> frame, uint16_t modelPan)
{
    using namespace wire;
    constexpr size_t LONGEST_HEADER = 23;
    constexpr uint8_t FRAME_PENDING = 0x10;
    constexpr uint8_t ACK_REQUEST = 0x20;
    constexpr uint8_t PAN_ID_COMPRESSION = 0x40;
    frame.resize(LONGEST_HEADER + 1);
    const auto getAddressSize = [](int mode) -> size_t {
        return mode == WPAN_SHORT ? 2 : mode == WPAN_EXTENDED ? 8 : 0;
    };
    const size_t destinationSize = getAddressSize(frame[1] >> 2 & 3);
    const size_t sourceSize = getAddressSize(frame[1] >> 6);
    const uint64_t destination =
        wire::ReadInteger(&frame[5], destinationSize, /* isLittle = */ true);
    // A frame with no destination address is for the coordinator, which the peer then is.
    const bool isForPeer =
        destinationSize == 0 ||
        destination == (destinationSize == 2 ? uint64_t{WPAN_PEER_SHORT} : WPAN_PEER_EXTENDED);
    const int pan = frame[3] | frame[4] << 8;
    if ((frame[0] & ACK_REQUEST) == 0 || !isForPeer ||
        (pan != modelPan && pan != WPAN_PAN && pan != UINT16_MAX))
    {
        return {};
    }
    const size_t pans = (destinationSize != 0 ? 1 : 0) +
                        (sourceSize != 0 && (frame[0] & PAN_ID_COMPRESSION) == 0 ? 1 : 0);
    const bool isDataRequest = (frame[0] & 7) == WPAN_COMMAND &&
                               frame[3 + 2 * pans + destinationSize + sourceSize] == WPAN_DATA_REQ;
    return {static_cast<uint8_t>(WPAN_ACK | (isDataRequest ? FRAME_PENDING : 0)), 0, frame[2]};
}

/** The 2.4 GHz band of IEEE 802.15.4. The test puts its signals straight on the channel. */
class LrWpanMedium : public MediumPort
{
  public:
    explicit LrWpanMedium(const MediumContext& context)
        : MediumPort(context, LinkType::WPAN, {"rate", "power", "channel", "corrupt", "bad_fcs"}),
          m_channel(CreateObject<SingleModelSpectrumChannel>())
    {
        context.parts.RenameDeviceType({"ns3::LrWpanNetDevice", "ns3::lrwpan::LrWpanNetDevice"},
                                       LrWpanNetDevice::GetTypeId().GetName());
        const auto device = context.parts.MakeDevice<LrWpanNetDevice>();
        device->SetChannel(m_channel);
        context.port.node->AddDevice(device);
        m_phy = device->GetPhy();
        if (context.config.assignsAddress)
        {
            device->GetMac()->SetShortAddress(ToShort(wire::WPAN_MODEL_SHORT));
            device->GetMac()->SetExtendedAddress(ToExtended(wire::WPAN_MODEL_EXTENDED));
            device->GetMac()->SetPanId(wire::WPAN_PAN);
        }
        context.parts.Use("mac", device->GetMac());
        context.parts.Use("phy", m_phy);
        SetDevice(device);
        m_features.needsEventOrder = true; // An Ack comes in the instant that the receiver is on.
        m_isHalfDuplex = true;
        m_mac = device->GetMac();
        EditLinkState().getWpanModel = [mac = m_mac] {
            return std::pair<uint16_t, uint16_t>(mac->GetPanId(), ToNumber(mac->GetShortAddress()));
        };
        m_phy->TraceConnectWithoutContext("TrxStateValue",
                                          MakeCallback(&LrWpanMedium::OnRadioState, this));

        // A signal needs a sender. One that has no position suffers no loss and no delay.
        m_sender = CreateObject<LrWpanPhy>();
        m_channel->TraceConnectWithoutContext("TxSigParams",
                                              MakeCallback(&LrWpanMedium::OnSignal, this));
        AddBusy([this](Time duration, std::optional<int64_t> power) {
            StartSignal(Create<SpectrumSignalParameters>(),
                        duration,
                        power.value_or(USUAL_POWER),
                        GetChannel(*m_phy));
        });
        AddRequests(*device, [this](auto&&... request) { AddRequest(request...); });
        AddIndications(*device, [this](auto&&... event) { return AddIndication(event...); });
        SetNewerNames({"mlme-scan",
                       "mlme-scan-confirm",
                       "mlme-associate",
                       "mlme-associate-confirm",
                       "mlme-associate-indication",
                       "mlme-associate-response",
                       "mlme-comm-status-indication",
                       "mlme-orphan-indication",
                       "mlme-orphan-response"});
    }

  private:
    void Prepare(const Frame& frame, PhySignal& signal) const override
    {
        if (frame.packet->GetSize() > MAX_FRAME - FCS_SIZE)
        {
            throw Error(
                "an 802.15.4 frame has at most 125 bytes before its FCS, and this one has " +
                std::to_string(frame.packet->GetSize()));
        }
        if (TypeId::AttributeInformation unused;
            signal.corrupt == 1 &&
            !LrWpanPhy::GetTypeId().LookupAttributeByName("PostReceptionErrorModel", &unused))
        {
            throw MissingPart("in this release of ns-3, an 802.15.4 frame cannot arrive corrupt");
        }
        signal.rate = signal.rate.value_or(BIT_RATE);
        signal.power = signal.power.value_or(USUAL_POWER);
        signal.channel = signal.channel.value_or(GetChannel(*m_phy));
        if (*signal.rate != BIT_RATE || *signal.channel < FIRST_CHANNEL ||
            *signal.channel > LAST_CHANNEL)
        {
            throw Error("ns-3's 802.15.4 has the rate 250kbps, and the channels 11 to 26");
        }
    }

    Time Transmit(const Frame& frame) override
    {
        const PhySignal& signal = *frame.signal;
        if (!signal.isReply && (m_isSending || Simulator::Now() < GetAirTime(TURNAROUND_SIZE)))
        {
            NoteUnheard("the device's receiver was not on yet; it needs 192us at the start, and "
                        "after each frame that it sends");
        }
        const uint16_t fcs =
            ComputeFcs(CopyBytes(*frame.packet)) ^ (signal.badFcs == 1 ? 0xffff : 0);
        const uint8_t trailer[] = {static_cast<uint8_t>(fcs), static_cast<uint8_t>(fcs >> 8)};
        const Ptr<Packet> packet = frame.packet->Copy();
        packet->AddAtEnd(Create<Packet>(trailer, FCS_SIZE));
        const Time duration = GetAirTime(PHY_HEADER_SIZE + packet->GetSize());
        if (signal.corrupt == 1)
        {
            Corrupt(m_phy, "PostReceptionErrorModel", Time(), duration);
        }
        const auto sent = Create<LrWpanSpectrumSignalParameters>();
        sent->packetBurst = CreateObject<PacketBurst>();
        sent->packetBurst->AddPacket(packet);
        SetPreamble(*sent, GetAirTime(PREAMBLE_SIZE), 0);
        StartSignal(sent, duration, *signal.power, *signal.channel);
        return duration;
    }

    void StartSignal(Ptr<SpectrumSignalParameters> signal,
                     Time duration,
                     int64_t power,
                     int64_t channel)
    {
        signal->duration = duration;
        signal->txPhy = m_sender;
        signal->psd =
            LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(static_cast<double>(power),
                                                                     channel);
        m_channel->StartTx(signal);
    }

    void OnRadioState(PhyState /* before */, PhyState state)
    {
        m_isSending = state == IEEE_802_15_4_PHY_TX_ON || state == IEEE_802_15_4_PHY_BUSY_TX;
    }

    void OnSignal(Ptr<SpectrumSignalParameters> sent)
    {
        const auto carried = DynamicCast<LrWpanSpectrumSignalParameters>(sent);
        if (!carried || sent->txPhy == m_sender)
        {
            return;
        }
        const Ptr<Packet> packet = carried->packetBurst->GetPackets().front()->Copy();
        PhySignal signal;
        signal.rate = BIT_RATE;
        // The CRC of a frame together with its FCS is zero.
        signal.badFcs = Node::ChecksumEnabled() && ComputeFcs(CopyBytes(*packet)) != 0 ? 1 : 0;
        double watts = 0;
        for (int64_t channel = FIRST_CHANNEL; channel <= LAST_CHANNEL; ++channel)
        {
            if (const double there = LrWpanSpectrumValueHelper::TotalAvgPower(sent->psd, channel);
                there > watts)
            {
                watts = there;
                signal.channel = channel;
                signal.power = std::llround(10 * std::log10(watts) + 30);
            }
        }
        packet->RemoveAtEnd(FCS_SIZE);
        Report({packet}, sent->duration, signal);
        if (const std::vector<uint8_t> ack = MakeAck(CopyBytes(*packet), m_mac->GetPanId());
            !ack.empty())
        {
            Reply({Create<Packet>(ack.data(), ack.size())},
                  sent->duration + GetAirTime(TURNAROUND_SIZE),
                  GetAirTime(PHY_HEADER_SIZE + ack.size() + FCS_SIZE));
        }
    }

    void Release() override
    {
        m_sender->Dispose();
        m_sender = nullptr;
        m_phy = nullptr;
        m_mac = nullptr;
        EditLinkState().getWpanModel = nullptr;
        m_channel = nullptr;
        MediumPort::Release();
    }

    Ptr<SpectrumChannel> m_channel;
    Ptr<LrWpanPhy> m_phy; ///< The model's.
    Ptr<LrWpanMac> m_mac;
    Ptr<LrWpanPhy> m_sender;
    bool m_isSending = false; ///< The model's radio is turned to sending.
};

NSUNIT_REGISTER_MEDIUM(LrWpanMedium, "802.15.4");

} // namespace

} // namespace ns3::nsunit::wpan
