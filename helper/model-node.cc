// SPDX-License-Identifier: GPL-2.0-only

#include "helper/model-node.h"

#include "helper/install/model-factory.h"

#include "ns3/ipv4.h"
#include "ns3/simulator.h"

#include <utility>

namespace ns3::nsunit
{

ModelNode::ModelNode(HarnessCore& core, std::string nodeName)
    : name(std::move(nodeName)),
      stack(core.paths, name),
      m_core(core)
{
}

void
ModelNode::SetNode(Ptr<ActorNode> created)
{
    node = created;
    m_core.paths.AddDefault("node", node, name);
    if (!name.empty())
    {
        m_core.paths.Add(name, node);
    }
}

void
ModelNode::AddLink(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses)
{
    devices.push_back(device);
    if (m_holdsInterfaces)
    {
        m_held.emplace_back(device, addresses);
        return;
    }
    AddInterface(device, addresses);
}

void
ModelNode::HoldInterfaces(bool holds)
{
    m_holdsInterfaces = holds;
}

void
ModelNode::AddHeldInterface()
{
    const auto [device, addresses] = m_held.front();
    m_held.erase(m_held.begin());
    AddInterface(device, addresses);
}

void
ModelNode::AddInterface(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses)
{
    if (node->GetActor())
    {
        return;
    }
    stack.AddInterface(device, addresses);
    if (const Ptr<Object> overlay = stack.TakeRoutingOverlay())
    {
        AddObject(overlay);
    }
}

void
ModelNode::AddApplication(Ptr<Application> application)
{
    AddPacketSockets(node);
    NameApplication(node->AddApplication(application));
}

void
ModelNode::AddObject(Ptr<Object> object)
{
    const TypeId type = object->GetInstanceTypeId();
    const Attacher* attacher = FindAttacher(type);
    if (DynamicCast<Application>(object) || DynamicCast<NetDevice>(object) ||
        DynamicCast<Node>(object))
    {
        throw Error(type.GetName() +
                    " is an application, a device or a node, which is not aggregated");
    }
    if (!attacher && node->GetObject<Object>(type))
    {
        throw Error("the node already has an object of the type " + type.GetName());
    }
    if (attacher && attacher->mustBeLast)
    {
        if (!node->GetObject<Ipv4>())
        {
            throw Error(type.GetName() + " needs IPv4: first add a port with an address");
        }
        return m_core.stepper.AddLastSetUp(
            [attacher, object, on = node] { attacher->attach(object, on); });
    }
    attacher ? attacher->attach(object, node) : node->AggregateObject(object);
    if (m_core.hasRun) // Otherwise the node's own start will initialize it.
    {
        Simulator::ScheduleWithContext(node->GetId(), Time(), &Object::Initialize, object);
    }
}

void
ModelNode::NameHelpersObjects()
{
    if (!node)
    {
        return;
    }
    stack.Adopt(node);
    for (uint32_t i = 0; i < node->GetNApplications(); ++i)
    {
        NameApplication(i);
    }
}

void
ModelNode::NameApplication(uint32_t index)
{
    m_core.paths.AddDefault(index == 0 ? "app" : "app" + std::to_string(index),
                            node->GetApplication(index),
                            name);
}

} // namespace ns3::nsunit
