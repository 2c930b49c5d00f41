// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-air.h"

#include "model/base/containers.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/multi-model-spectrum-channel.h"
#include "ns3/node.h"
#include "ns3/phy-entity.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

#include <map>

namespace ns3::nsunit::wifi
{

namespace
{

constexpr double DEAFENING_LOSS = 1000;
constexpr uint8_t MAX_SENDER_STREAMS = 4;

/** A signal of any length that no PHY can decode. A Yans channel carries nothing but PPDUs. */
class NoisePpdu : public WifiPpdu
{
  public:
    NoisePpdu(const WifiPpdu& frame, const WifiTxVector& vector, Time duration)
        : WifiPpdu(frame),
          m_vector(vector),
          m_duration(duration)
    {
        SetTruncatedTx();
    }

    Time GetTxDuration() const override
    {
        return m_duration;
    }

    Ptr<WifiPpdu> Copy() const override
    {
        return Create<NoisePpdu>(*this);
    }

  private:
    WifiTxVector DoGetTxVector() const override
    {
        return m_vector;
    }

    WifiTxVector m_vector;
    Time m_duration;
};

Ptr<WifiPpdu>
BuildPpdu(const WifiPhy& phy, Ptr<const WifiPsdu> psdu, const WifiTxVector& vector, Time duration)
{
    return phy.GetPhyEntity(vector.GetModulationClass())
        ->BuildPpdu({{SU_STA_ID, psdu}}, vector, duration);
}

/** The model hears each of the peer's senders with its own gain. The senders hear nothing. */
class PeerLoss : public PropagationLossModel
{
  public:
    Ptr<MobilityModel> model;
    std::map<Ptr<MobilityModel>, double> gains;

  private:
    double DoCalcRxPower(double power,
                         Ptr<MobilityModel> from,
                         Ptr<MobilityModel> to) const override
    {
        const auto gain = gains.find(from);
        return power + (to == model && gain != gains.end() ? gain->second : -DEAFENING_LOSS);
    }

    int64_t DoAssignStreams(int64_t /* stream */) override
    {
        return 0;
    }
};

} // namespace

Air::Air(bool isSpectrum)
    : m_loss(CreateObject<PeerLoss>())
{
    const auto delay = CreateObject<ConstantSpeedPropagationDelayModel>();
    if (isSpectrum)
    {
        m_spectrum = CreateObject<MultiModelSpectrumChannel>();
        m_spectrum->SetAttribute("MaxLossDb", DoubleValue(DEAFENING_LOSS - 1));
        m_spectrum->AddPropagationLossModel(m_loss);
        m_spectrum->SetPropagationDelayModel(delay);
        return;
    }
    m_yans = CreateObject<YansWifiChannel>();
    m_yans->SetPropagationLossModel(m_loss);
    m_yans->SetPropagationDelayModel(delay);
}

void
Air::SetModel(Ptr<WifiPhy> model)
{
    m_model = model;
    m_model->SetMobility(CreateObject<ConstantPositionMobilityModel>());
    m_peerNode = CreateObject<Node>();
    AddSender();
}

Air::Sender&
Air::AddSender()
{
    // A spectrum channel asks for the node of each sender's device.
    const auto device = CreateObject<WifiNetDevice>();
    device->SetNode(m_peerNode);
    const Ptr<WifiPhy> phy = UseHelper([&](WifiPhyHelper& helper, ObjectFactory& /* factory */) {
        // The test's defaults are meant for the model. With 0 dBm, the loss alone gives the power.
        for (const char* name : {"TxPowerStart", "TxPowerEnd", "TxGain"})
        {
            helper.Set(name, DoubleValue(0));
        }
        helper.Set("PowerDensityLimit", DoubleValue(100));
        helper.Set("Antennas", UintegerValue(MAX_SENDER_STREAMS));
        helper.Set("MaxSupportedTxSpatialStreams", UintegerValue(MAX_SENDER_STREAMS));
        return CreatePhyLike(helper, *m_model, device);
    });
    phy->SetMobility(CreateObject<ConstantPositionMobilityModel>());
    return m_senders.emplace_back(Sender{phy, Time::Min()});
}

WifiPhy&
Air::TakeSender(Time duration, double power)
{
    const Time now = Simulator::Now();
    Sender* idle = FindIf(m_senders, [&](const Sender& sender) {
        return sender.lastBit < now && sender.phy->GetFrequency() == m_model->GetFrequency() &&
               sender.phy->GetChannelWidth() == m_model->GetChannelWidth();
    });
    Sender& sender = idle ? *idle : AddSender();
    sender.lastBit = now + duration;
    auto& loss = static_cast<PeerLoss&>(*m_loss);
    loss.model = m_model->GetMobility();
    loss.gains[sender.phy->GetMobility()] = power;
    return *sender.phy;
}

void
Air::Send(Ptr<const WifiPsdu> psdu, const WifiTxVector& vector, Time duration, double power)
{
    WifiPhy& phy = TakeSender(duration, power);
    StartTx(phy, BuildPpdu(phy, psdu, vector, duration));
}

void
Air::Jam(const WifiTxVector& vector, Time duration, double power)
{
    WifiPhy& phy = TakeSender(duration, power);
    const auto psdu = Create<WifiPsdu>(Create<Packet>(), WifiMacHeader(WIFI_MAC_CTL_ACK));
    StartTx(phy, Create<NoisePpdu>(*BuildPpdu(phy, psdu, vector, duration), vector, duration));
}

void
Air::Release()
{
    for (const Sender& sender : m_senders)
    {
        sender.phy->Dispose();
    }
    m_model = nullptr;
    m_peerNode = nullptr;
    m_yans = nullptr;
    m_spectrum = nullptr;
}

} // namespace ns3::nsunit::wifi
