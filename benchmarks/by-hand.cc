// SPDX-License-Identifier: GPL-2.0-only

#include "by-hand.h"

#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-header.h"
#include "ns3/ipv4.h"
#include "ns3/simulator.h"
#include "ns3/udp-echo-helper.h"
#include "ns3/udp-header.h"

#include <cstring>
#include <stdexcept>

namespace ns3::nsunit::bench
{

ByHand::ByHand()
    : m_device(CreateObject<PortDevice>())
{
    const auto node = CreateObject<Node>();
    node->AddDevice(m_device);
    m_device->SetSink([this](const Frame& frame) { m_reply = ConstCast<Packet>(frame.packet); });

    InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.Install(node);
    const auto ip = node->GetObject<Ipv4>();
    const uint32_t interface = ip->AddInterface(m_device);
    ip->AddAddress(interface, {"10.0.0.1", "255.255.255.0"});
    ip->SetUp(interface);
    UdpEchoServerHelper(7).Install(NodeContainer(node));
    Simulator::Run();
}

ByHand::~ByHand()
{
    Simulator::Destroy();
}

void
ByHand::Exchange()
{
    static const Ipv4Address peer("10.0.0.2");
    static const Ipv4Address model("10.0.0.1");
    const auto request = Create<Packet>(reinterpret_cast<const uint8_t*>("hi"), 2);
    UdpHeader udp;
    udp.SetSourcePort(4000);
    udp.SetDestinationPort(7);
    request->AddHeader(udp);
    Ipv4Header ip;
    ip.SetSource(peer);
    ip.SetDestination(model);
    ip.SetTtl(64);
    ip.SetProtocol(17);
    ip.SetPayloadSize(request->GetSize());
    request->AddHeader(ip);

    m_reply = nullptr;
    Simulator::ScheduleWithContext(0,
                                   Time(),
                                   &PortDevice::Receive,
                                   m_device,
                                   Frame{request, 0x0800});
    Simulator::Run();

    uint8_t text[2] = {};
    if (!m_reply || m_reply->RemoveHeader(ip) == 0 || m_reply->RemoveHeader(udp) == 0 ||
        udp.GetDestinationPort() != 4000 || m_reply->CopyData(text, 2) != 2 ||
        std::memcmp(text, "hi", 2) != 0)
    {
        throw std::runtime_error("the echo server did not answer");
    }
}

} // namespace ns3::nsunit::bench
