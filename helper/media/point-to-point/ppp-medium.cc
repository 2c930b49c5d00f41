// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-medium.h"
#include "ns3/point-to-point-channel.h"
#include "ns3/point-to-point-net-device.h"
#include "ns3/queue.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** A full-duplex line. The peer is an idle second device, and sends at the model's rate by default.
 */
class PppMedium : public MediumPort
{
  public:
    explicit PppMedium(const MediumContext& context)
        : MediumPort(context, LinkType::PPP, {"rate", "corrupt"}),
          m_channel(context.parts.Make<PointToPointChannel>("channel", "ns3::PointToPointChannel"))
    {
        const auto device = context.parts.MakeDevice<PointToPointNetDevice>();
        if (context.config.assignsAddress)
        {
            device->SetAddress(GetConversation().GetModel().mac);
        }
        context.port.node->AddDevice(device);
        device->SetQueue(context.parts.Make<Queue<Packet>>("queue", "ns3::DropTailQueue<Packet>"));
        device->Attach(m_channel);
        device->TraceConnectWithoutContext("PhyTxBegin",
                                           MakeCallback(&PppMedium::OnTransmit, this));
        SetDevice(device);

        m_peer = CreateObject<PointToPointNetDevice>();
        m_peer->SetAddress(GetConversation().GetPeer().mac);
        CreateObject<Node>()->AddDevice(m_peer);
        m_peer->Attach(m_channel);
    }

  private:
    DataRate GetModelRate() const
    {
        DataRateValue rate;
        GetDevice()->GetAttribute("DataRate", rate);
        return rate.Get();
    }

    void Prepare(const Frame& /* frame */, PhySignal& signal) const override
    {
        signal.rate = signal.rate.value_or(GetModelRate().GetBitRate());
        if (*signal.rate == 0)
        {
            throw Error("a frame's rate cannot be 0");
        }
    }

    Time Transmit(const Frame& frame) override
    {
        if (Simulator::Now() < m_busyUntil)
        {
            throw Error("the peer cannot send now: its last frame is still on the line");
        }
        const Time duration =
            DataRate(*frame.signal->rate).CalculateBytesTxTime(frame.packet->GetSize());
        m_busyUntil = Simulator::Now() + duration;
        TimeValue delay;
        m_channel->GetAttribute("Delay", delay);
        m_arrival = m_busyUntil + delay.Get();
        if (frame.signal->corrupt == 1)
        {
            Corrupt(GetDevice(), "ReceiveErrorModel", delay.Get(), duration);
        }
        m_channel->TransmitStart(frame.packet, m_peer, duration);
        return duration;
    }

    void OnTransmit(Ptr<const Packet> packet)
    {
        const DataRate rate = GetModelRate();
        PhySignal signal;
        signal.rate = rate.GetBitRate();
        Report({packet}, rate.CalculateBytesTxTime(packet->GetSize()), signal);
    }

    void Release() override
    {
        m_channel = nullptr;
        m_peer = nullptr;
        MediumPort::Release();
    }

    Ptr<PointToPointChannel> m_channel;
    Ptr<PointToPointNetDevice> m_peer;
    Time m_busyUntil;
};

NSUNIT_REGISTER_MEDIUM(PppMedium, "ppp");

} // namespace

} // namespace ns3::nsunit
