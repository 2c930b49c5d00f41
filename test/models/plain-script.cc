// SPDX-License-Identifier: GPL-2.0-only

#include "test/models/plain-script.h"

#include "ns3/ipv4-address-helper.h"
#include "ns3/ipv6.h"
#include "ns3/simple-net-device-helper.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

void
AddLine(RunLog& log, const std::string& text)
{
    log.push_back(std::to_string(Simulator::Now().GetNanoSeconds()) + " " + text);
}

std::string
DescribeBytes(uint16_t protocol, Ptr<const Packet> packet)
{
    std::vector<uint8_t> bytes(packet->GetSize());
    packet->CopyData(bytes.data(), bytes.size());
    std::string text = std::to_string(protocol) + " ";
    for (const uint8_t byte : bytes)
    {
        text += {"0123456789abcdef"[byte >> 4], "0123456789abcdef"[byte & 15]};
    }
    return text;
}

PlainScript::PlainScript(Link link, RunLog& log)
    : m_log(log)
{
    SimpleNetDeviceHelper helper;
    helper.SetNetDevicePointToPointMode(link == Link::POINT_TO_POINT);
    const NetDeviceContainer devices = helper.Install(NodeContainer(node, CreateObject<Node>()));
    device = DynamicCast<SimpleNetDevice>(devices.Get(0));
    device->SetAddress(Mac48Address("00:00:00:00:00:01"));
    device->SetMtu(1500);
    devices.Get(1)->SetAddress(Mac48Address("00:00:00:00:00:02"));
    devices.Get(1)->SetPromiscReceiveCallback(MakeCallback(&PlainScript::Overhear, this));
}

PlainScript::~PlainScript()
{
    Simulator::Destroy();
}

void
PlainScript::AssignAddress(bool isIpv6) const
{
    if (!isIpv6)
    {
        Ipv4AddressHelper("10.0.0.0", "255.255.255.0").Assign(NetDeviceContainer(device));
        return;
    }
    const auto ip = node->GetObject<Ipv6>();
    const uint32_t interface = ip->AddInterface(device);
    ip->AddAddress(interface, {Ipv6Address("2001:1::1"), Ipv6Prefix(64)});
    ip->SetUp(interface);
}

void
PlainScript::Run(const std::vector<TranscriptEntry>& inputs, Time end) const
{
    for (const TranscriptEntry& input : inputs)
    {
        const Frame& frame = input.frame;
        Simulator::ScheduleWithContext(node->GetId(),
                                       input.time,
                                       &SimpleNetDevice::Receive,
                                       device,
                                       frame.packet->Copy(),
                                       frame.protocol,
                                       frame.destination,
                                       frame.source);
    }
    Simulator::Stop(end + NanoSeconds(1));
    Simulator::Run();
}

bool
PlainScript::Overhear(Ptr<NetDevice>,
                      Ptr<const Packet> packet,
                      uint16_t protocol,
                      const Address&,
                      const Address&,
                      NetDevice::PacketType)
{
    AddLine(m_log, DescribeBytes(protocol, packet));
    return true;
}

} // namespace ns3::nsunit
