// SPDX-License-Identifier: GPL-2.0-only

// A medium for ns-3's ALOHA device, as a plugin. doc/how-to/add-a-medium.md explains it.

#include "ns3/aloha-noack-net-device.h"
#include "ns3/half-duplex-ideal-phy-signal-parameters.h"
#include "ns3/half-duplex-ideal-phy.h"
#include "ns3/nsunit-layout.h"
#include "ns3/nsunit-medium.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/queue.h"
#include "ns3/single-model-spectrum-channel.h"

#include <cmath>
#include <optional>

namespace
{

using namespace ns3;
using namespace ns3::nsunit;

constexpr LinkType ALOHA{147}; // The first link type that pcap leaves to users.
constexpr int64_t USUAL_POWER = -60;
constexpr double BANDWIDTH = 5e6;

void
RegisterLayout()
{
    Layout("aloha")
        .OnLink(ALOHA)
        .Add(Field::Mac("dst").Default("model"))
        .Add(Field::Mac("src").Default("peer"))
        .Add(Field::Unsigned("snap", 48).Constant(0xaaaa03000000))
        .Add(Field::Unsigned("type", 16).NextProtocol())
        .Carries("ip", 0x0800)
        .Carries("ipv6", 0x86dd)
        .Register();
}

class AlohaMedium : public MediumPort
{
  public:
    explicit AlohaMedium(const MediumContext& context)
        : MediumPort(context, ALOHA, {"power"})
    {
        const auto device = context.parts.MakeDevice<AlohaNoackNetDevice>();
        m_phy = context.parts.Make<HalfDuplexIdealPhy>("phy", "ns3::HalfDuplexIdealPhy");
        device->SetQueue(context.parts.Make<Queue<Packet>>("queue", "ns3::DropTailQueue<Packet>"));
        device->SetAddress(GetConversation().GetModel().mac);
        Connect(device);
        context.port.node->AddDevice(device);
        SetDevice(device);

        m_channel->TraceConnectWithoutContext("TxSigParams",
                                              MakeCallback(&AlohaMedium::OnSignal, this));
        AddBusy([this](Time duration, std::optional<int64_t> power) {
            StartSignal(Create<SpectrumSignalParameters>(), duration, power.value_or(USUAL_POWER));
        });
    }

  private:
    void Prepare(const Frame& /* frame */, PhySignal& signal) const override
    {
        signal.power = signal.power.value_or(USUAL_POWER);
    }

    Time Transmit(const Frame& frame) override
    {
        const auto signal = Create<HalfDuplexIdealPhySignalParameters>();
        signal->data = frame.packet->Copy();
        const Time duration = m_phy->GetRate().CalculateBytesTxTime(frame.packet->GetSize());
        StartSignal(signal, duration, *frame.signal->power);
        return duration;
    }

    void OnSignal(Ptr<SpectrumSignalParameters> signal)
    {
        const auto sent = DynamicCast<HalfDuplexIdealPhySignalParameters>(signal);
        if (sent && signal->txPhy == m_phy)
        {
            PhySignal how;
            how.power = std::llround(10 * std::log10(Integral(*sent->psd)) + 30);
            Report({sent->data}, sent->duration, how);
        }
    }

    void Release() override
    {
        m_channel->Dispose();
        m_phy->Dispose();
        MediumPort::Release();
    }

    /** Does what AdhocAlohaNoackIdealPhyHelper does, with the parts that the test has chosen. */
    void Connect(Ptr<AlohaNoackNetDevice> device)
    {
        using Device = AlohaNoackNetDevice;
        device->SetPhy(m_phy);
        device->SetChannel(m_channel);
        device->SetGenericPhyTxStartCallback(MakeCallback(&HalfDuplexIdealPhy::StartTx, m_phy));
        m_phy->SetDevice(device);
        m_phy->SetChannel(m_channel);
        m_phy->SetTxPowerSpectralDensity(MakeSpectrum(20));
        m_phy->SetNoisePowerSpectralDensity(MakeSpectrum(-100));
        m_phy->SetGenericPhyTxEndCallback(MakeCallback(&Device::NotifyTransmissionEnd, device));
        m_phy->SetGenericPhyRxStartCallback(MakeCallback(&Device::NotifyReceptionStart, device));
        m_phy->SetGenericPhyRxEndOkCallback(MakeCallback(&Device::NotifyReceptionEndOk, device));
        m_channel->AddRx(m_phy);
    }

    /** The sender has no position, so the signal arrives at once and at that power. */
    void StartSignal(Ptr<SpectrumSignalParameters> signal, Time duration, int64_t dbm)
    {
        signal->duration = duration;
        signal->psd = MakeSpectrum(dbm);
        signal->txPhy = m_sender;
        m_channel->StartTx(signal);
    }

    Ptr<SpectrumValue> MakeSpectrum(int64_t dbm) const
    {
        const auto density = Create<SpectrumValue>(m_band);
        *density = std::pow(10, static_cast<double>(dbm - 30) / 10) / BANDWIDTH;
        return density;
    }

    Ptr<SpectrumModel> m_band =
        Create<SpectrumModel>(Bands{{2.4e9, 2.4e9 + BANDWIDTH / 2, 2.4e9 + BANDWIDTH}});
    Ptr<SpectrumChannel> m_channel = CreateObject<SingleModelSpectrumChannel>();
    Ptr<SpectrumPhy> m_sender = CreateObject<HalfDuplexIdealPhy>();
    Ptr<HalfDuplexIdealPhy> m_phy;
};

} // namespace

NSUNIT_REGISTER_MEDIUM(AlohaMedium, "aloha");
NSUNIT_ON_LOAD(RegisterLayout);
