// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/model-factory.h"

#include "ns3/dsr-routing.h"
#include "ns3/icmpv4-l4-protocol.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/udp-l4-protocol.h"

namespace ns3::nsunit
{

namespace
{

/** DSR is not an Ipv4RoutingProtocol: it lies between IP and the protocols that IP carries. */
void
AttachDsr(Ptr<Object> model, Ptr<Node> node)
{
    const auto agent = DynamicCast<dsr::DsrRouting>(model);
    agent->SetDownTarget(node->GetObject<UdpL4Protocol>()->GetDownTarget());
    for (const TypeId& type :
         {UdpL4Protocol::GetTypeId(), TcpL4Protocol::GetTypeId(), Icmpv4L4Protocol::GetTypeId()})
    {
        node->GetObject<IpL4Protocol>(type)->SetDownTarget(
            MakeCallback(&dsr::DsrRouting::Send, agent));
    }
    node->AggregateObject(agent);
    agent->SetNode(node);
}

// DSR starts again each time that another object is aggregated to its node.
[[maybe_unused]] const bool g_registered =
    RegisterAttacher(dsr::DsrRouting::GetTypeId, {AttachDsr, /* mustBeLast = */ true});

} // namespace

} // namespace ns3::nsunit
