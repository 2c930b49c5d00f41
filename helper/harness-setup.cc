// SPDX-License-Identifier: GPL-2.0-only

// The Harness's calls that build the model and its ports.

#include "helper/harness-setup.h"

#include "helper/core/port-registry.h"
#include "helper/install/model-factory.h"
#include "helper/install/queue-disc-parts.h"
#include "helper/media/medium-registry.h"
#include "helper/ports/device-port.h"
#include "helper/ports/port-addresses.h"
#include "model/actor/port-device.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "model/plugin/exports.h"
#endif

#include "ns3/channel.h"
#include "ns3/queue-disc.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** A test need not take interrupts between actors, so they are not queued beyond this number. */
constexpr size_t MAX_QUEUED_INTERRUPTS = 1024;

template <class T>
void
RequireObject(const Ptr<T>& object, const std::string& what)
{
    if (!object)
    {
        throw Error("the " + what + " is null");
    }
}

std::string
OrDefault(const std::string& text, const std::string& fallback)
{
    return text.empty() ? fallback : text;
}

/** The address of another device on the channel, or the default peer's if there is none. */
Mac48Address
FindNeighbourMac(Ptr<NetDevice> device)
{
    const Ptr<Channel> channel = device->GetChannel();
    for (size_t i = 0; channel && i < channel->GetNDevices(); ++i)
    {
        if (channel->GetDevice(i) != device)
        {
            return ToMac48(channel->GetDevice(i)->GetAddress());
        }
    }
    return MakeMac(0, true);
}

} // namespace

void
Harness::Setup::AddActorNode(Ptr<ActorNode> added, Ptr<Actor> actor)
{
    core.paths.Add(added->GetName(), actor);
    core.statistics.AddActorNode(added);
    added->TraceConnectWithoutContext("Interrupt", MakeCallback(&Setup::OnInterruptRaised, this));
    actorNodes.push_back(added);
}

Ptr<ActorNode>
Harness::Setup::FindActorNode(const std::string& name) const
{
    const auto* found = FindBy(actorNodes, &ActorNode::GetName, name);
    return found ? *found : nullptr;
}

void
Harness::Setup::OnInterruptRaised(const Interrupt& interrupt)
{
    core.transcript.AddNote(interrupt.from,
                            "raised interrupt " + std::to_string(interrupt.code) + " for '" +
                                interrupt.to + "'");
    const bool forTest = !FindActorNode(interrupt.to) && !ActorNode::Find(interrupt.to);
    if (forTest || interrupts.size() < MAX_QUEUED_INTERRUPTS)
    {
        interrupts.push_back({interrupt, forTest});
        interrupts.back().interrupt.time = Simulator::Now();
    }
    for (const auto& observer : interruptObservers)
    {
        observer(interrupt);
    }
}

std::optional<std::string>
Harness::Setup::JudgeEnd() const
{
    if (const QueuedInterrupt* left = FindIf(interrupts, &QueuedInterrupt::forTest))
    {
        const Interrupt& interrupt = left->interrupt;
        return "unexpected interrupt at " + FormatTime(interrupt.time) + ": '" + interrupt.from +
               "' raised " + std::to_string(interrupt.code) + " for '" + interrupt.to +
               "', which is no actor, and the test never took it";
    }
    return std::nullopt;
}

ModelNode&
Harness::Setup::GetSelected()
{
    selected = selected ? selected : &nodes.emplace_back(core, "");
    return *selected;
}

ModelNode&
Harness::Setup::GetNode(const std::string& name)
{
    GetSelected();
    if (ModelNode* found = name.empty() ? &nodes.front() : FindBy(nodes, &ModelNode::name, name))
    {
        return *found;
    }
    throw Error("there is no node '" + name + "'" +
                DidYouMean(name, Transform(nodes, &ModelNode::name)));
}

Ptr<ActorNode>
Harness::Setup::CreateNode()
{
    const auto created = CreateObject<ActorNode>();
    blankNode = blankNode ? blankNode : CopyObject<ActorNode>(created);
    return created;
}

/** The peer's node is not in NodeList, so that asking for it changes no node's id or list. */
void
Harness::Setup::AddChannel(Ptr<PortDevice> device, const Endpoint& peer) const
{
    const auto channel = CreateObject<PortChannel>();
    device->SetChannel(channel);
    channel->Attach(device, [blank = blankNode, own = PeekPointer(channel), device, peer] {
        const auto made = CreateObject<PortDevice>();
        made->SetAddress(peer.mac);
        made->SetBroadcastLink(device->NeedsArp());
        made->SetChannel(own);
        CopyObject<ActorNode>(blank)->AddDevice(made);
        std::vector<IpPrefix> addresses = {
            {peer.ipv4.value_or(Ipv4Address::GetAny()), {}, peer.ipv4PrefixLength}};
        if (peer.ipv6)
        {
            addresses.push_back(
                {{}, peer.ipv6->IsLinkLocal() ? Ipv6Address::GetAny() : peer.ipv6, 64});
        }
        ObjectPaths unused;
        InternetStack(unused).AddInterface(made, addresses);
        return made;
    });
}

void
Harness::SetDefault(const std::string& name, const Setting& value)
{
    m_core->RequireOpen();
    SetAttributeDefault(name, value.Get());
}

void
Harness::SetGlobal(const std::string& name, const Setting& value)
{
    m_core->RequireOpen();
    SetGlobalValue(name, value.Get());
}

Ptr<ActorNode>
Harness::GetNode()
{
    ModelNode& selected = GetSetup().GetSelected();
    if (!selected.node)
    {
        selected.SetNode(m_setup->CreateNode());
    }
    return selected.node;
}

ModelNode&
Harness::GetSelectedNode() const
{
    return GetSetup().GetSelected();
}

Ptr<ActorNode>
Harness::AddNode(const std::string& name)
{
    Setup& setup = GetSetup();
    if (name.empty() || name.find('/') != std::string::npos ||
        FindBy(setup.nodes, &ModelNode::name, name))
    {
        throw Error("'" + name + "' cannot be a node's name: it is empty, has a '/' or is taken");
    }
    setup.selected = &setup.nodes.emplace_back(*m_core, name);
    return GetNode();
}

void
Harness::SelectNode(const std::string& name)
{
    GetSetup().selected = &GetSetup().GetNode(name);
}

Ptr<Object>
Harness::AddObject(const std::string& name, const std::string& type, const Attributes& attributes)
{
    const auto object = MakeModel<Object>(type, attributes);
    AddObject(name, object);
    return object;
}

void
Harness::AddObject(const std::string& name, Ptr<Object> object)
{
    RequireObject(object, "object");
    GetNode();
    ModelNode& selected = m_setup->GetSelected();
    if (!name.empty())
    {
        m_core->paths.Add(name, object, selected.name);
    }
    selected.AddObject(object);
}

void
Harness::DoSetRouting(const std::string& type, const Attributes& attributes)
{
    GetSetup().GetSelected().stack.SetRouting(type, attributes);
}

void
Harness::SetRouting(Ptr<Object> protocol)
{
    GetSetup().GetSelected().stack.SetRouting(protocol);
}

void
Harness::SetRouting(const Ipv4RoutingHelper& helper)
{
    GetSetup().GetSelected().stack.SetRouting(helper);
}

void
Harness::SetRouting(const Ipv6RoutingHelper& helper)
{
    GetSetup().GetSelected().stack.SetRouting(helper);
}

void
Harness::SetForwarding(bool on)
{
    GetSetup().GetSelected().stack.SetForwarding(on);
}

LinkPort&
Harness::AddPort(const PortConfig& config, Ptr<ActorNode> node)
{
    Setup& setup = GetSetup();
    const size_t index = setup.linkCount;
    const std::string name = OrDefault(config.name, GetDefaultLinkName(index));
    m_core->RequireFreeName(name);
    const auto addresses = ParseInterfaceAddresses(config.address);
    const auto conversation =
        MakeConversation(addresses, config.peer, MakeMac(index, false), MakeMac(index, true));
    node = node ? node : GetNode();
    ModelNode* owner = FindBy(setup.nodes, &ModelNode::node, node);
    const bool withStack = owner && !node->GetActor();
    for (const IpPrefix& address : addresses)
    {
        if (const unsigned least = address.v4 ? 68 : 1280; withStack && config.mtu < least)
        {
            throw Error("the MTU of " + name + " is below the " + std::to_string(least) +
                        " bytes that its IP version needs");
        }
    }

    const auto device = CreateObject<PortDevice>();
    device->SetAddress(conversation.GetModel().mac);
    device->SetBroadcastLink(config.link == Link::BROADCAST);
    device->SetMtu(config.mtu);
    setup.AddChannel(device, conversation.GetPeer());
    node->AddDevice(device);
    m_core->paths.AddUnsearched(name, device);
    LinkPort& port = m_core->Add(new LinkPort({*m_core, name, node, conversation}, device));
    ++setup.linkCount;
    if (owner)
    {
        owner->AddLink(device, addresses);
    }
    return port;
}

Port&
Harness::AddPortOfType(const std::string& type, const PortConfig& config, Ptr<Node> node)
{
    const std::string name = OrDefault(config.name, type);
    m_core->RequireFreeName(name);
    const detail::PortFactory make = FindPortFactory(type);
    const auto conversation =
        MakeConversation(ParseInterfaceAddresses(config.address), config.peer);
    Port& port =
        m_core->Add(make({*m_core, name, node ? node : Ptr<Node>(GetNode()), conversation}));
    port.m_features.type = type;
    return port;
}

void
Harness::AddRoute(const std::string& to, const std::string& via, const LinkPort* port)
{
    const ModelNode& selected = GetSetup().GetSelected();
    if (selected.devices.empty())
    {
        throw Error("a route needs a port: add one first");
    }
    if (port && !Contains(selected.devices, port->GetDevice()))
    {
        throw Error("'" + port->GetName() + "' is not a port of the node that gets the route");
    }
    selected.stack.AddRoute(to, via, port ? port->GetDevice() : selected.devices[0]);
}

Ptr<Application>
Harness::DoAddApplication(const std::string& type, const Attributes& attributes)
{
    const auto application = MakeModel<Application>(type, attributes);
    RunInstaller(application, GetSetup().GetSelected().devices);
    AddApplication(application);
    return application;
}

void
Harness::AddApplication(Ptr<Application> application)
{
    RequireObject(application, "application");
    GetNode();
    m_setup->GetSelected().AddApplication(application);
}

SocketPort&
Harness::AddSocket(const std::string& type, const std::string& name)
{
    m_core->RequireFreeName(name);
    return m_core->Add(new SocketPort({*m_core, name, GetNode(), {}}, type));
}

Ptr<Actor>
Harness::MakeActor(const std::string& type, const Attributes& attributes)
{
#ifdef NSUNIT_HAVE_PLUGINS
    if (const auto exported = FindExportedActor(type))
    {
        return MakeModel<Actor>(exported->GetName(), attributes);
    }
#endif
    return MakeModel<Actor>(type, attributes);
}

void
Harness::SetActor(Ptr<Actor> actor)
{
    RequireObject(actor, "actor");
    Setup& setup = GetSetup();
    if (setup.GetSelected().stack.IsInstalled())
    {
        throw Error("the node already has the internet stack: set the actor before adding a port "
                    "with an address");
    }
    const Ptr<ActorNode> node = GetNode();
    if (!Contains(setup.actorNodes, node))
    {
        setup.AddActorNode(node, actor);
    }
    else
    {
        m_core->transcript.AddNote(node->GetName(),
                                   "replaced by " + actor->GetInstanceTypeId().GetName());
        m_core->RebindName(node->GetName(), actor);
    }
    node->SetActor(actor);
}

Ptr<ActorNode>
Harness::AddActor(const std::string& name, const std::string& type, const Attributes& attributes)
{
    return AddActor(name, MakeActor(type, attributes));
}

Ptr<ActorNode>
Harness::AddActor(const std::string& name, Ptr<Actor> actor)
{
    RequireObject(actor, "actor");
    Setup& setup = GetSetup();
    const auto node = setup.CreateNode();
    node->SetName(name);
    setup.AddActorNode(node, actor);
    node->SetActor(actor);
    return node;
}

void
Harness::Join(Port& a, Port& b, Time delay)
{
    m_core->RequireOpen();
    if (&a == &b || a.m_joined || b.m_joined || delay.IsStrictlyNegative())
    {
        throw Error("cannot join '" + a.GetName() + "' and '" + b.GetName() +
                    "': a port is joined once, to another port, with a delay that is not negative");
    }
    if (a.GetConversation().GetLinkType() != b.GetConversation().GetLinkType())
    {
        throw Error("cannot join '" + a.GetName() + "' and '" + b.GetName() +
                    "': their link types differ");
    }
    if (a.m_features.prepare || b.m_features.prepare)
    {
        throw Error("cannot join '" + a.GetName() + "' and '" + b.GetName() +
                    "': on a medium, the test is the device's only neighbour");
    }
    a.m_joined = &b;
    b.m_joined = &a;
    a.m_joinDelay = b.m_joinDelay = delay;
    const auto* first = dynamic_cast<const LinkPort*>(&a);
    const auto* second = dynamic_cast<const LinkPort*>(&b);
    if (first && second)
    {
        const auto channel = DynamicCast<PortChannel>(first->GetDevice()->GetChannel());
        channel->Join(second->GetDevice(), delay);
        DynamicCast<PortDevice>(second->GetDevice())->SetChannel(channel);
    }
}

QueueDiscPort&
Harness::AddQueueDisc(const std::string& type,
                      const Attributes& attributes,
                      const std::string& name)
{
    return AddQueueDisc(MakeModel<QueueDisc>(type, attributes), name);
}

QueueDiscPort&
Harness::AddQueueDisc(Ptr<QueueDisc> queueDisc, const std::string& name)
{
    RequireObject(queueDisc, "queue disc");
    RequireOwnQueueing(*queueDisc);
    m_core->RequireFreeName(name);
    m_core->paths.Add(name, queueDisc);
    const auto conversation = MakeConversation({}, "");
    return m_core->Add(new QueueDiscPort({*m_core, name, GetNode(), conversation}, queueDisc));
}

Port&
Harness::AddDevice(const std::string& type, const Attributes& attributes, const PortConfig& config)
{
    const auto device = MakeModel<NetDevice>(type, attributes);
    GetNode()->AddDevice(device);
    if (!RunInstaller(device, m_setup->GetSelected().devices))
    {
        throw Error("nothing says how to lay " + type +
                    " on a port: connect it with its own helper and pass the object, or call "
                    "RegisterInstaller");
    }
    return AddDevice(device, config);
}

Port&
Harness::AddDevice(Ptr<NetDevice> device, const PortConfig& config)
{
    RequireObject(device, "device");
    const std::string name = OrDefault(config.name, "device");
    m_core->RequireFreeName(name);
    if (device->GetNode() != GetNode())
    {
        throw Error("the device is not on the harness's node");
    }
    if (m_setup->GetSelected().stack.IsInstalled())
    {
        throw Error("the ports under a layered device take no address: give it to the device");
    }
    const auto link = MakeConversation(ParseInterfaceAddresses(config.address),
                                       config.peer,
                                       ToMac48(device->GetAddress()));
    m_core->paths.AddDefault(name, device);
    return m_core->Add(
        new DevicePort({*m_core, name, GetNode(), {link.GetModel(), link.GetPeer()}}, device));
}

MediumPort&
Harness::AddMedium(const MediumConfig& medium,
                   const std::string& type,
                   const Attributes& attributes,
                   const PortConfig& device)
{
    const std::string name = OrDefault(medium.name, GetDefaultLinkName(GetSetup().linkCount));
    const std::string deviceName = OrDefault(device.name, "device");
    m_core->RequireFreeName(name);
    m_core->RequireFreeName(deviceName);
    if (name == deviceName)
    {
        throw Error("the medium and the device's upper side are both named '" + name + "'");
    }
    const detail::MediumFactory make = FindMediumFactory(medium.link);
    const auto ends = MakeConversation(ParseInterfaceAddresses(device.address), device.peer);
    DeviceParts parts(m_core->paths, name, {"", type, attributes}, medium);
    MediumPort& port =
        m_core->Add(make({{*m_core, name, GetNode(), ends}, medium, parts, deviceName}));
    port.GetUpperPort(); // Throws if there is none.
    m_core->Add(port.m_ownedUpper.release());
    ++m_setup->linkCount;
    parts.RequireAllUsed();
    return port;
}

TapPort&
Harness::Tap(Ptr<NetDevice> device, const PortConfig& config)
{
    RequireObject(device, "device");
    auto& tapped = GetSetup().tapped;
    if (!device->GetNode() || Contains(tapped, device))
    {
        throw Error("a tap needs a device that is on a node and has no tap yet");
    }
    const std::string name = OrDefault(config.name, "tap" + std::to_string(tapped.size()));
    m_core->RequireFreeName(name);
    const auto addresses =
        config.address.empty() ? GetIpAddresses(device) : ParseInterfaceAddresses(config.address);
    const auto conversation = MakeConversation(addresses,
                                               config.peer,
                                               ToMac48(device->GetAddress()),
                                               FindNeighbourMac(device));
    tapped.push_back(device);
    m_core->paths.AddDefault(name, device);
    return m_core->Add(new TapPort({*m_core, name, device->GetNode(), conversation}, device));
}

void
Harness::SetName(const std::string& name, Ptr<Object> object)
{
    m_core->RequireOpen();
    m_core->paths.Add(name, object);
}

Port&
Harness::GetPort(const std::string& name)
{
    return m_core->GetPort(name);
}

} // namespace ns3::nsunit
