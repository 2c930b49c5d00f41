// SPDX-License-Identifier: GPL-2.0-only

// The parts of ScenarioFixture that build the models and their ports.

#include "helper/core/harness-core.h"
#include "helper/install/model-factory.h"
#include "helper/install/queue-disc-parts.h"
#include "helper/model-node.h"
#include "helper/scenario/run/scenario-fixture.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"

#include "ns3/data-rate.h"
#include "ns3/ipv4-global-routing-helper.h"
#include "ns3/string.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

void
ScenarioFixture::AddModels()
{
    const auto& models = m_scenario.models;
    const bool nodeIsFree = !FindBy(models, &ModelSetup::kind, ModelSetup::NODE) &&
                            !FindBy(models, &ModelSetup::kind, ModelSetup::DEVICE);
    m_isSetUp = m_isSetUp && !models.empty();
    size_t joined = 0;
    const auto joinUpTo = [&](size_t end) {
        for (; joined < std::min(end, m_scenario.joins.size()) && m_isSetUp; ++joined)
        {
            const JoinSetup& join = m_scenario.joins[joined];
            Apply(join.location, [&] {
                m_harness->Join(GetPort(join.port), GetPort(join.to), join.delay.value_or(Time()));
            });
        }
    };
    for (const auto& model : models)
    {
        joinUpTo(model.KeepsPosition() ? model.position : 0);
        AddModel(model, nodeIsFree && &model == &models.front());
    }
    joinUpTo(m_scenario.joins.size());
    const auto hasGlobalRouting = [](const ModelSetup& model) {
        return model.kind == ModelSetup::NODE && model.type == "global";
    };
    if (m_isSetUp && std::count_if(models.begin(), models.end(), hasGlobalRouting) > 1)
    {
        Ipv4GlobalRoutingHelper::PopulateRoutingTables();
    }
}

void
ScenarioFixture::AddModel(const ModelSetup& model, bool ownsNode)
{
    switch (model.kind)
    {
    case ModelSetup::NODE:
        return AddNode(model);
    case ModelSetup::ACTOR:
        return AddActor(model, ownsNode);
    case ModelSetup::QUEUE_DISC:
        return AddQueueDisc(model);
    case ModelSetup::DEVICE:
        return AddDevice(model);
    case ModelSetup::APPLICATION:
        return AddApplication(model);
    case ModelSetup::SOCKET:
        return AddSocket(model);
    case ModelSetup::OBJECT:
        CreateModel(model, [&](const Attributes& attributes) {
            m_harness->AddObject(model.name, model.type, attributes);
        });
        return;
    case ModelSetup::SETUP:
        CreateModel(model, [&](const Attributes& attributes) {
            m_harness->RunSetup(model.name, attributes);
        });
        return;
    case ModelSetup::FILTER:
    case ModelSetup::QUEUE:
    case ModelSetup::PART:
    case ModelSetup::CONNECTION:
        return; // They are added with their owner.
    }
}

void
ScenarioFixture::AddNode(const ModelSetup& node)
{
    const bool wasSetUp = std::exchange(m_isSetUp, true);
    ApplyRequired(node.location, [&] {
        if (!node.name.empty())
        {
            m_harness->AddNode(m_nodeName = node.name);
        }
        if (!node.type.empty())
        {
            m_harness->SetRouting(node.type);
        }
        if (node.forwarding)
        {
            m_harness->SetForwarding(*node.forwarding);
        }
    });
    // A helper or an object may have to come before an interface, or after it. Applications and
    // sockets come after all of them.
    auto part = node.parts.begin();
    const std::vector<bool> isHeld = AddDevicesBeforeSetUp(node);
    size_t ports = 0;
    const auto addPortsUpTo = [&](size_t end) {
        for (; ports < std::min(end, node.ports.size()); ++ports)
        {
            if (isHeld.empty())
            {
                AddPort(node.ports[ports]);
            }
            else if (isHeld[ports])
            {
                ApplyRequired(node.ports[ports].location,
                              [this] { m_harness->GetSelectedNode().AddHeldInterface(); });
            }
        }
    };
    for (; part != node.parts.end() && part->KeepsPosition() && m_isSetUp; ++part)
    {
        addPortsUpTo(part->position);
        AddPart(*part);
    }
    addPortsUpTo(node.ports.size());
    if (m_isSetUp)
    {
        for (const auto& route : node.routes)
        {
            Apply(route.location, [&] { AddRoute(route); });
        }
        SetAttributes(node.name.empty() ? "" : node.name + "/", node.attributes);
        std::for_each(part, node.parts.end(), [this](const ModelSetup& each) { AddPart(each); });
    }
    m_isSetUp = m_isSetUp && wasSetUp;
}

std::vector<bool>
ScenarioFixture::AddDevicesBeforeSetUp(const ModelSetup& node)
{
    if (!FindBy(node.parts, &ModelSetup::kind, ModelSetup::SETUP))
    {
        return {};
    }
    ModelNode& selected = m_harness->GetSelectedNode();
    selected.HoldInterfaces(true);
    std::vector<bool> isHeld;
    isHeld.reserve(node.ports.size());
    for (const PortSetup& port : node.ports)
    {
        isHeld.push_back(AddPort(port) != nullptr && port.type.empty());
    }
    selected.HoldInterfaces(false);
    return isHeld;
}

void
ScenarioFixture::AddPart(const ModelSetup& part)
{
    AddModel(part, false);
    if (part.kind == ModelSetup::SETUP && m_isSetUp)
    {
        m_harness->SelectNode(m_nodeName); // The function may have added nodes of its own.
    }
}

void
ScenarioFixture::AddActor(const ModelSetup& actor, bool ownsNode)
{
    const std::string name = actor.GetName();
    Ptr<ActorNode> node;
    const bool made = CreateModel(actor, [&](const Attributes& attributes) {
        if (!ownsNode)
        {
            node = m_harness->AddActor(name, actor.type, attributes);
            return;
        }
        m_harness->GetNode()->SetName(name);
        if (m_options.system.actor)
        {
            return m_harness->SetActor(m_options.system.actor);
        }
        m_harness->SetActor(actor.type, attributes);
    });
    if (Port* first = made ? AddPorts(actor, node) : nullptr)
    {
        m_actorPorts[name] = first;
    }
    node = m_errors.empty() ? ActorNode::Find(name) : nullptr;
    if (auto* aware = node ? dynamic_cast<ScenarioAware*>(PeekPointer(node->GetActor())) : nullptr)
    {
        Apply(actor.location, [&] { aware->OnScenario(m_scenario, actor); });
    }
}

void
ScenarioFixture::AddQueueDisc(const ModelSetup& queueDisc)
{
    Ptr<QueueDisc> made;
    CreateModel(queueDisc, [&](const Attributes& attributes) {
        const std::string name = queueDisc.GetName();
        QueueDiscPort& port = m_harness->AddQueueDisc(queueDisc.type, attributes, name);
        made = port.GetQueueDisc();
        if (!queueDisc.rate.empty())
        {
            const auto rate =
                MakeAttributeValue("rate", *MakeDataRateChecker(), StringValue(queueDisc.rate));
            port.SetRate(DynamicCast<DataRateValue>(rate)->Get());
        }
    });
    AddQueueDiscParts(queueDisc, made);
}

void
ScenarioFixture::AddQueueDiscParts(const ModelSetup& queueDisc, Ptr<QueueDisc> parent)
{
    if (!parent)
    {
        return;
    }
    for (const ModelSetup& part : queueDisc.parts)
    {
        Ptr<Object> made;
        CreateModel(part, [&](const Attributes& attributes) {
            made = part.kind == ModelSetup::FILTER ? AddPacketFilter(*parent, part.type, attributes)
                   : part.kind == ModelSetup::QUEUE
                       ? AddInternalQueue(*parent, part.type, attributes)
                       : AddChildQueueDisc(*parent, part.type, attributes, part.classType);
            if (!part.name.empty())
            {
                m_harness->SetName(part.name, made);
            }
        });
        AddQueueDiscParts(part, DynamicCast<QueueDisc>(made));
    }
}

void
ScenarioFixture::AddDevice(const ModelSetup& device)
{
    if (AnyOf(device.ports, [](const PortSetup& port) { return !port.medium.empty(); }))
    {
        return AddMedium(device);
    }
    if (!device.parts.empty())
    {
        ApplyRequired(device.parts[0].location, [] {
            throw Error("a <part> is for a device on a medium, such as <port link=\"802.11a\"/>");
        });
    }
    if (AddPorts(device) != nullptr)
    {
        CreateModel(device, [&](const Attributes& attributes) {
            m_harness->AddDevice(
                device.type,
                attributes,
                PortConfig(device.address).SetPeer(device.peer).SetName(device.name));
        });
    }
}

void
ScenarioFixture::AddApplication(const ModelSetup& application)
{
    CreateModel(application, [&](const Attributes& attributes) {
        const Ptr<Application> made = m_harness->AddApplication(application.type, attributes);
        if (application.start)
        {
            made->SetStartTime(*application.start);
        }
        if (application.stop)
        {
            made->SetStopTime(*application.stop);
        }
        if (const Attacher* attacher = FindAttacher(made->GetInstanceTypeId()))
        {
            attacher->attach(made, made->GetNode()); // A C++ test configures it by its methods.
        }
        if (!application.name.empty())
        {
            m_harness->GetCore().paths.Add(application.name, made, m_nodeName);
        }
    });
}

void
ScenarioFixture::AddSocket(const ModelSetup& socket)
{
    SocketPort* port = nullptr;
    const std::string name = socket.GetName();
    if (socket.type.empty() ||
        !ApplyRequired(socket.location, [&] { port = &m_harness->AddSocket(socket.type, name); }))
    {
        m_isSetUp = false;
        return;
    }
    SetAttributes(name + "/", socket.attributes);
    for (const ModelSetup& connection : socket.parts)
    {
        ApplyRequired(connection.location,
                      [&] { port->AddConnection(connection.name, connection.address); });
    }
    Apply(socket.location, [&] {
        m_hasBoundSocket = m_hasBoundSocket || !socket.address.empty();
        const auto result =
            socket.address.empty() ? CallResult() : port->GetFeatures().bindAtSetUp(socket.address);
        if (result.returns < 0)
        {
            throw Error("the socket cannot bind to " + socket.address + ": " +
                        result.GetErrorName());
        }
    });
}

void
ScenarioFixture::AddRoute(const RouteSetup& route)
{
    const Port* port = route.port.empty() ? nullptr : &GetPort(route.port);
    const auto* link = dynamic_cast<const LinkPort*>(port);
    if (port && !link)
    {
        throw Error("'" + route.port + "' is not a <port> of the node");
    }
    m_harness->AddRoute(route.to, route.via, link);
}

Port*
ScenarioFixture::AddPorts(const ModelSetup& model, Ptr<ActorNode> node)
{
    std::vector<PortSetup> ports = model.ports;
    if (ports.empty())
    {
        ports.emplace_back().location = model.location;
    }
    Port* first = nullptr;
    for (const auto& port : ports)
    {
        Port* made = AddPort(port, node);
        first = first != nullptr ? first : made;
    }
    return first;
}

Port*
ScenarioFixture::AddPort(const PortSetup& port, Ptr<ActorNode> node)
{
    PortConfig config(port.address);
    config.SetName(port.name).SetPeer(port.peer).SetMtu(port.mtu.value_or(config.mtu));
    config.SetLink(port.broadcast ? Link::BROADCAST : Link::POINT_TO_POINT);
    Port* made = nullptr;
    const auto add = [&] {
        made = port.type.empty() ? &m_harness->AddPort(config, node)
                                 : &m_harness->AddPortOfType(port.type, config);
    };
    if (ApplyRequired(port.location, add))
    {
        SetAttributes(made->GetName() + "/", port.attributes);
    }
    return made;
}

void
ScenarioFixture::SetAttributes(const std::string& prefix, const std::vector<NamedValue>& attributes)
{
    for (const auto& attribute : attributes)
    {
        Apply(attribute.location,
              [&] { m_harness->Set(prefix + attribute.name, attribute.value); });
    }
}

} // namespace ns3::nsunit
