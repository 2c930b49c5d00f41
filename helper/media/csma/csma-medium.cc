// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/csma-channel.h"
#include "ns3/csma-net-device.h"
#include "ns3/ethernet-header.h"
#include "ns3/ethernet-trailer.h"
#include "ns3/nsunit-medium.h"
#include "ns3/queue.h"
#include "ns3/simulator.h"

#include <optional>

namespace ns3::nsunit
{

namespace
{

/** Ethernet frames with their padding and without their FCS. The peer is an idle second device. */
class CsmaMedium : public MediumPort
{
  public:
    explicit CsmaMedium(const MediumContext& context)
        : MediumPort(context, LinkType::ETHERNET, {"rate", "corrupt", "bad_fcs"}),
          m_channel(context.parts.Make<CsmaChannel>("channel", "ns3::CsmaChannel")),
          m_rate(m_channel->GetDataRate())
    {
        const auto device = context.parts.MakeDevice<CsmaNetDevice>();
        if (context.config.assignsAddress)
        {
            device->SetAddress(GetConversation().GetModel().mac);
        }
        context.port.node->AddDevice(device);
        device->SetQueue(context.parts.Make<Queue<Packet>>("queue", "ns3::DropTailQueue<Packet>"));
        device->Attach(m_channel);
        device->TraceConnectWithoutContext("PhyTxBegin",
                                           MakeCallback(&CsmaMedium::OnTransmit, this));
        SetDevice(device);

        const auto peer = CreateObject<CsmaNetDevice>();
        peer->SetAddress(GetConversation().GetPeer().mac);
        peer->SetReceiveEnable(false);
        CreateObject<Node>()->AddDevice(peer);
        peer->Attach(m_channel);
        m_peerId = m_channel->GetDeviceNum(peer);
        AddBusy([this](Time duration, std::optional<int64_t> /* power */) {
            // The channel delivers whatever holds it, so this is a frame that the device discards.
            Occupy(Create<Packet>(), duration, true);
        });
    }

  private:
    void Prepare(const Frame& /* frame */, PhySignal& signal) const override
    {
        const auto rate = static_cast<int64_t>(m_rate.GetBitRate());
        if (signal.rate.value_or(rate) != rate)
        {
            throw Error("all frames on csma have the DataRate of the part 'channel'");
        }
        signal.rate = rate;
    }

    Time Transmit(const Frame& frame) override
    {
        const Ptr<Packet> packet = frame.packet->Copy();
        EthernetHeader header(false);
        header.SetSource(frame.source);
        header.SetDestination(frame.destination);
        header.SetLengthType(frame.protocol);
        packet->AddHeader(header);
        const bool hasBadFcs = frame.signal->badFcs == 1;
        EthernetTrailer trailer;
        trailer.EnableFcs(hasBadFcs || Node::ChecksumEnabled());
        trailer.CalcFcs(packet);
        trailer.SetFcs(hasBadFcs ? ~trailer.GetFcs() : trailer.GetFcs());
        packet->AddTrailer(trailer);
        const Time duration = m_rate.CalculateBytesTxTime(packet->GetSize());
        Occupy(packet, duration, frame.signal->corrupt == 1);
        m_arrival = Simulator::Now() + duration + m_channel->GetDelay();
        return duration;
    }

    void Occupy(Ptr<Packet> packet, Time duration, bool isCorrupt)
    {
        if (!m_channel->TransmitStart(packet, m_peerId))
        {
            throw Error(
                "the peer cannot send now: the channel is busy, and ns-3's CSMA has no collisions");
        }
        if (isCorrupt)
        {
            Corrupt(GetDevice(), "ReceiveErrorModel", m_channel->GetDelay(), duration);
        }
        Simulator::Schedule(duration, &CsmaMedium::EndTransmission, this);
    }

    void EndTransmission()
    {
        m_channel->TransmitEnd();
    }

    void OnTransmit(Ptr<const Packet> sent)
    {
        const Ptr<Packet> packet = sent->Copy();
        EthernetTrailer trailer;
        packet->RemoveTrailer(trailer);
        trailer.EnableFcs(Node::ChecksumEnabled());
        PhySignal signal;
        signal.rate = m_rate.GetBitRate();
        signal.badFcs = trailer.CheckFcs(packet) ? 0 : 1;
        EthernetHeader header(false);
        packet->RemoveHeader(header);
        Report({packet, header.GetLengthType(), header.GetSource(), header.GetDestination()},
               m_rate.CalculateBytesTxTime(sent->GetSize()),
               signal);
    }

    void Release() override
    {
        m_channel = nullptr;
        MediumPort::Release();
    }

    Ptr<CsmaChannel> m_channel;
    DataRate m_rate; ///< A device keeps the rate that the channel had when it was attached.
    uint32_t m_peerId = 0;
};

NSUNIT_REGISTER_MEDIUM(CsmaMedium, "csma");

} // namespace

} // namespace ns3::nsunit
