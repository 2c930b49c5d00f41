// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-air.h"
#include "helper/media/wifi/wifi-device.h"
#include "helper/media/wifi/wifi-frames.h"
#include "helper/media/wifi/wifi-responder.h"
#include "helper/media/wifi/wifi-signal.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/decode/flow-state.h"
#include "model/packet/decode/signal-fields.h"

#include "ns3/nsunit-medium.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <memory>
#include <utility>

namespace ns3::nsunit::wifi
{

namespace
{

constexpr int64_t USUAL_POWER = -40; // Enough for every rate, on the widest channel.
constexpr uint32_t FCS_SIZE = 4;

/** Throws Error if the PHY header cannot state the size or the duration. */
void
RequireFit(uint32_t size, const WifiTxVector& vector, const WifiPhy& phy)
{
    const WifiModulationClass modulation = vector.GetModulationClass();
    const bool hasMcs = modulation >= WIFI_MOD_CLASS_HT;
    const uint32_t most = !hasMcs ? 4095 : modulation == WIFI_MOD_CLASS_HT ? 65535 : 4'692'480;
    if (size > most)
    {
        throw Error("with its FCS this transmission has " + Count(size, "byte") +
                    ", and at this rate it can have " + std::to_string(most));
    }
    if (hasMcs && WifiPhy::CalculateTxDuration(size, vector, phy.GetPhyBand()) > MicroSeconds(5484))
    {
        throw Error(
            "this transmission would last longer than the limit of 5484us; choose a higher MCS");
    }
}

class WifiMedium : public MediumPort
{
  public:
    explicit WifiMedium(const MediumContext& context)
        : MediumPort(context,
                     LinkType::WLAN,
                     {"rate",
                      "power",
                      "channel",
                      "frequency",
                      "format",
                      "mcs",
                      "streams",
                      "width",
                      "guard",
                      "ampdu",
                      "corrupt"}),
          m_newest(GetNewestFormat(context.config.link)),
          m_air(NeedsSpectrum(context.parts)),
          m_responder(GetConversation().GetPeer().mac)
    {
        const Ptr<WifiNetDevice> device = InstallDevice(context, m_air);
        m_phy = device->GetPhy();
        m_air.SetModel(m_phy);
        detail::LinkState& link = EditLinkState();
        const TypeOfStation role = device->GetMac()->GetTypeOfStation();
        link.modelRole = role == AP    ? detail::LinkState::ACCESS_POINT
                         : role == STA ? detail::LinkState::STATION
                                       : detail::LinkState::AD_HOC;
        link.elements =
            std::make_shared<std::vector<std::string>>(ListPeerElements(*device, m_newest));
        SetDevice(device);
        m_features.needsEventOrder = true;
        m_isHalfDuplex = true;
        m_phy->TraceConnectWithoutContext("PhyTxPsduBegin",
                                          MakeCallback(&WifiMedium::OnTransmit, this));
        AddBusy([this](Time duration, std::optional<int64_t> power) {
            m_air.Jam(MakeTxVector({}, *m_phy, m_newest),
                      duration,
                      static_cast<double>(power.value_or(USUAL_POWER)));
        });
    }

  private:
    /** A frame in ns-3's terms. */
    struct Translation
    {
        Ptr<const Packet> packet;
        WifiMacHeader header;
        WifiTxVector vector;
    };

    /** The result is kept, because a frame is usually sent right after it is prepared. */
    const Translation& Translate(const Frame& frame, const PhySignal& signal) const
    {
        m_latest = {frame.packet,
                    ReadMacHeader(*frame.packet),
                    MakeTxVector(signal, *m_phy, m_newest)};
        return m_latest;
    }

    void Prepare(const Frame& frame, PhySignal& signal) const override
    {
        if (signal.channel.value_or(m_phy->GetChannelNumber()) != m_phy->GetChannelNumber())
        {
            throw Error("on Wi-Fi, the peer sends only on the model's channel");
        }
        const WifiTxVector& vector = Translate(frame, signal).vector;
        if (vector.GetNss() > m_phy->GetMaxSupportedRxSpatialStreams())
        {
            throw Error("the device cannot receive " + Count(vector.GetNss(), "stream") +
                        "; set Antennas and MaxSupportedRxSpatialStreams of the part phy");
        }
        RequireFit(frame.packet->GetSize() + FCS_SIZE, vector, *m_phy);
        DescribeTxVector(vector, SU_STA_ID, *m_phy, signal);
        signal.power = signal.power.value_or(USUAL_POWER);
        signal.ampdu = signal.ampdu.value_or(vector.IsAggregation() ? 1 : 0);
        signal.hasMore = static_cast<int64_t>(m_subframes.size()) + 1 < *signal.ampdu;
    }

    Time Transmit(const Frame& frame) override
    {
        const PhySignal& signal = *frame.signal;
        if (!m_subframes.empty() && !signal.isReply)
        {
            RequireSameAmpdu(signal);
        }
        const auto& [packet, header, vector] =
            frame.packet == m_latest.packet ? m_latest : Translate(frame, signal);
        std::vector<Ptr<Mpdu>> own;
        std::vector<Ptr<Mpdu>>& mpdus = *signal.ampdu == 0 ? own : m_subframes;
        mpdus.push_back(ToMpdu(*packet, header));
        if (signal.hasMore)
        {
            m_ampduSignal = signal;
            m_ampduTime = Simulator::Now();
            return {};
        }
        const auto psdu = *signal.ampdu == 0 ? Create<WifiPsdu>(own[0], false)
                                             : Create<WifiPsdu>(std::exchange(m_subframes, {}));
        RequireFit(psdu->GetSize(), vector, *m_phy);
        const Time duration =
            WifiPhy::CalculateTxDuration(psdu->GetSize(), vector, m_phy->GetPhyBand());
        if (signal.corrupt == 1)
        {
            Corrupt(m_phy, "PostReceptionErrorModel", Time(), duration);
        }
        if (!signal.isReply && (m_phy->IsStateTx() || m_phy->IsStateSwitching()))
        {
            NoteUnheard("the device was sending, or changing its channel; send the frame later");
        }
        m_air.Send(psdu, vector, duration, static_cast<double>(*signal.power));
        return duration;
    }

    void RequireSameAmpdu(const PhySignal& signal)
    {
        if (Simulator::Now() != m_ampduTime ||
            wire::FormatSignal(signal, false) != wire::FormatSignal(m_ampduSignal, false))
        {
            const std::string cause = DescribeOpenAmpdu();
            m_subframes.clear();
            throw Error(cause + "; send all of them at one time, and with the same phy(...)");
        }
    }

    std::string DescribeOpenAmpdu() const
    {
        return "the A-MPDU that began at " + FormatTime(m_ampduTime) + " has only " +
               std::to_string(m_subframes.size()) + " of its " +
               Count(*m_ampduSignal.ampdu, "frame");
    }

    std::optional<std::string> JudgeEnd() const override
    {
        if (!m_subframes.empty())
        {
            throw Error(DescribeOpenAmpdu() + ", so it was never sent");
        }
        return MediumPort::JudgeEnd();
    }

    // The trace source passes its arguments by value.
    // NOLINTNEXTLINE(performance-unnecessary-value-param)
    void OnTransmit(WifiConstPsduMap psdus, WifiTxVector vector, double watts)
    {
        const Time duration = WifiPhy::CalculateTxDuration(psdus, vector, m_phy->GetPhyBand());
        size_t left = 0;
        for (const auto& [station, psdu] : psdus)
        {
            left += psdu->GetNMpdus();
        }
        for (const auto& [station, psdu] : psdus)
        {
            PhySignal signal;
            DescribeTxVector(vector, station, *m_phy, signal);
            signal.power = std::llround(10 * std::log10(watts) + 30);
            signal.ampdu = psdu->IsAggregate() ? psdu->GetNMpdus() : 0;
            for (const auto& mpdu : *psdu)
            {
                signal.hasMore = --left != 0;
                Report({ToFrameBytes(*mpdu)}, duration, signal);
            }
        }
        if (!vector.IsMu())
        {
            Answer(*psdus.begin()->second, vector.GetMode(), duration);
        }
    }

    void Answer(const WifiPsdu& psdu, WifiMode mode, Time duration)
    {
        std::vector<uint8_t> bytes = m_responder.Answer(psdu);
        if (bytes.empty())
        {
            return;
        }
        PhySignal signal;
        signal.rate = GetResponseRate(*m_phy, mode);
        const Time own = WifiPhy::CalculateTxDuration(bytes.size() + FCS_SIZE,
                                                      MakeTxVector(signal, *m_phy, m_newest),
                                                      m_phy->GetPhyBand());
        // The answer reserves what is left of the frame's reservation. A PS-Poll has none.
        constexpr int64_t MAX_RESERVATION = 0x7fff;
        const int64_t reserved = psdu.GetHeader(0).GetRawDuration();
        const int64_t rest =
            reserved > MAX_RESERVATION
                ? 0
                : std::max<int64_t>(reserved - (m_phy->GetSifs() + own).GetMicroSeconds(), 0);
        bytes[2] = static_cast<uint8_t>(rest);
        bytes[3] = static_cast<uint8_t>(rest >> 8);
        Frame reply{Create<Packet>(bytes.data(), bytes.size())};
        reply.signal = std::make_shared<PhySignal>(signal);
        Reply(reply, duration + m_phy->GetSifs(), own);
    }

    void Release() override
    {
        m_air.Release();
        m_phy = nullptr;
        m_subframes.clear();
        m_latest.packet = nullptr;
        MediumPort::Release();
    }

    PhySignal::Format m_newest;
    Air m_air;
    Responder m_responder;
    Ptr<WifiPhy> m_phy; ///< The model's.
    mutable Translation m_latest;

    // The A-MPDU that the test has begun to send.
    std::vector<Ptr<Mpdu>> m_subframes;
    PhySignal m_ampduSignal;
    Time m_ampduTime;
};

NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11a");
NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11b");
NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11g");
NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11n");
NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11ac");
NSUNIT_REGISTER_MEDIUM(WifiMedium, "802.11ax");

} // namespace

} // namespace ns3::nsunit::wifi
