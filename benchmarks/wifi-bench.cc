// SPDX-License-Identifier: GPL-2.0-only

// A data frame to a Wi-Fi device, its Ack and the packet that goes up: by the harness, and by hand.

#include "helper/media/wifi/wifi-compat.h"
#include "take-turns.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/ipv4-header.h"
#include "ns3/llc-snap-header.h"
#include "ns3/nsunit-harness.h"
#include "ns3/ofdm-phy.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/udp-header.h"
#include "ns3/wifi-mac-helper.h"

#include <stdexcept>

namespace ns3::nsunit::bench
{
namespace
{

/** The baseline: the device, and a bare PHY as its neighbour, on one channel. */
class WifiByHand
{
  public:
    WifiByHand()
    {
        const auto loss = CreateObject<FixedRssLossModel>();
        loss->SetRss(-40);
        const auto channel = CreateObject<YansWifiChannel>();
        channel->SetPropagationLossModel(loss);
        channel->SetPropagationDelayModel(CreateObject<ConstantSpeedPropagationDelayModel>());
        YansWifiPhyHelper phy;
        phy.SetChannel(channel);
        WifiHelper helper;
        helper.SetStandard(WIFI_STANDARD_80211a);
        helper.SetRemoteStationManager("ns3::ConstantRateWifiManager");
        const auto node = CreateObject<Node>();
        node->AggregateObject(CreateObject<ConstantPositionMobilityModel>());
        m_device = DynamicCast<WifiNetDevice>(helper.Install(phy, WifiMacHelper(), node).Get(0));
        m_device->SetReceiveCallback(MakeCallback(&WifiByHand::OnReceive, this));
        m_device->GetPhy()->TraceConnectWithoutContext("PhyTxPsduBegin",
                                                       MakeCallback(&WifiByHand::OnTransmit, this));

        const auto idle = CreateObject<WifiNetDevice>();
        idle->SetNode(CreateObject<Node>());
        m_peer = wifi::CreatePhyLike(phy, *m_device->GetPhy(), idle);
        m_peer->SetMobility(CreateObject<ConstantPositionMobilityModel>());
        m_vector.SetMode(OfdmPhy::GetOfdmRate6Mbps());
        m_vector.SetPreambleType(WIFI_PREAMBLE_LONG);
        m_vector.SetChannelWidth(20);
        m_vector.SetTxPowerLevel(wifi::FIRST_POWER_LEVEL);
        Simulator::Run();
    }

    ~WifiByHand()
    {
        m_peer->Dispose();
        Simulator::Destroy();
    }

    /** Sends one frame. Throws unless it is acknowledged after SIFS, and goes up. */
    void Exchange()
    {
        const auto packet = Create<Packet>(100);
        UdpHeader udp;
        udp.SetDestinationPort(9);
        packet->AddHeader(udp);
        Ipv4Header ip;
        ip.SetProtocol(17);
        ip.SetPayloadSize(packet->GetSize());
        packet->AddHeader(ip);
        LlcSnapHeader llc;
        llc.SetType(0x0800);
        packet->AddHeader(llc);
        WifiMacHeader header(WIFI_MAC_DATA);
        header.SetAddr1(Mac48Address::ConvertFrom(m_device->GetAddress()));
        header.SetAddr2(m_address);
        header.SetSequenceNumber(m_sequence++ % 4096);
        header.SetFragmentNumber(0);
        header.SetDuration(Time());
        header.SetDsNotFrom();
        header.SetDsNotTo();
        header.SetNoRetry();
        header.SetNoMoreFragments();
        const auto psdu = Create<WifiPsdu>(packet, header);
        const Time lastBit =
            Simulator::Now() +
            WifiPhy::CalculateTxDuration(psdu->GetSize(), m_vector, m_peer->GetPhyBand());
        m_up = nullptr;
        m_peer->Send(psdu, m_vector);
        Simulator::Run();
        if (m_ackTime != lastBit + MicroSeconds(16) || !m_up || m_up->RemoveHeader(ip) == 0 ||
            m_up->RemoveHeader(udp) == 0 || udp.GetDestinationPort() != 9)
        {
            throw std::runtime_error("the device did not take the frame");
        }
    }

  private:
    // The trace source passes its arguments by value.
    // NOLINTNEXTLINE(performance-unnecessary-value-param)
    void OnTransmit(WifiConstPsduMap psdus, WifiTxVector /* vector */, double /* watts */)
    {
        m_ackTime = psdus.begin()->second->GetHeader(0).IsAck() ? Simulator::Now() : Time();
    }

    bool OnReceive(Ptr<NetDevice>, Ptr<const Packet> packet, uint16_t, const Address&)
    {
        m_up = packet->Copy();
        return true;
    }

    Ptr<WifiNetDevice> m_device;
    Ptr<WifiPhy> m_peer;
    WifiTxVector m_vector;
    Mac48Address m_address{"00:00:00:00:01:00"};
    uint16_t m_sequence = 0;
    Time m_ackTime;
    Ptr<Packet> m_up;
};

class WifiByHarness
{
  public:
    void Exchange()
    {
        static const PacketSpec data("udp(dstport=9) / payload(size=100)");
        static const Pattern ack("wlan(fc.type_subtype=ack)");
        static const Pattern up("udp(dstport=9)");
        m_air.Send(data);
        m_air.GetUpperPort().Expect(up);
        m_air.Expect(ack, Between(MicroSeconds(16), MicroSeconds(16)));
    }

  private:
    Harness m_harness;
    MediumPort& m_air = m_harness.AddMedium("802.11a", "ns3::AdhocWifiMac");
};

BENCHMARK_CAPTURE(TakeTurns, 3, TimeExchange<WifiByHand>, TimeExchange<WifiByHarness>)
    ->Name("wifi")
    ->MinTime(2);

} // namespace
} // namespace ns3::nsunit::bench
