// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/scenario-fixture.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/run/scenario-layout-scope.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/scenario/error-collector.h"

#include "ns3/data-rate.h"
#include "ns3/nsunit-layouts-file.h"
#include "ns3/string.h"

#include <utility>

namespace ns3::nsunit
{

ScenarioFixture::ScenarioFixture(const Scenario& scenario,
                                 const RunOptions& options,
                                 std::vector<FileError>& errors)
    : m_scenario(scenario),
      m_options(options),
      m_errors(errors)
{
    for (const auto& plugin : scenario.plugins)
    {
        if (!ApplyRequired(plugin.location, [&] { LoadPlugin(plugin.name); }) &&
            m_errors.back().IsMissingPart())
        {
            // The types and layers of the plugin would all seem to be mistakes.
            const FileError missing = m_errors.back();
            m_errors.pop_back();
            throw FileError(missing);
        }
    }
    m_layouts.emplace(); // After the plugins, which register their layouts only once.
    for (const auto& file : scenario.layouts)
    {
        ApplyRequired(file.location, [&] { LoadLayouts(file.location.Resolve(file.name)); });
    }
    m_harness.emplace();
    ConfigureHarness();
    AddModels();
}

ScenarioFixture::~ScenarioFixture()
{
    m_harness->Abandon();
}

Harness&
ScenarioFixture::GetHarness()
{
    return *m_harness;
}

RunObserver&
ScenarioFixture::GetObserver()
{
    return m_options.observer != nullptr ? *m_options.observer : m_noObserver;
}

const RealSystem&
ScenarioFixture::GetRealSystem() const
{
    return m_options.system;
}

bool
ScenarioFixture::IsSetUp() const
{
    return m_isSetUp;
}

Port&
ScenarioFixture::GetPort(const std::string& name)
{
    const auto actor = m_actorPorts.find(name);
    return actor != m_actorPorts.end() ? *actor->second : m_harness->GetPort(name);
}

std::vector<std::string>
ScenarioFixture::GetActorNames() const
{
    return ListKeys(m_actorPorts);
}

bool
ScenarioFixture::Apply(const Location& location, const std::function<void()>& work)
{
    GetObserver().OnSetUp(location);
    return CollectError(m_errors, location, work);
}

bool
ScenarioFixture::ApplyRequired(const Location& location, const std::function<void()>& work)
{
    const bool made = Apply(location, work);
    m_isSetUp = m_isSetUp && made;
    return made;
}

bool
ScenarioFixture::CreateModel(const ModelSetup& model,
                             const std::function<void(const Attributes&)>& work)
{
    const Attributes attributes = Transform(model.attributes, [](const NamedValue& each) {
        return Attributes::value_type(each.name, each.value);
    });
    bool made = false;
    Apply(model.location, [&] {
        try
        {
            work(attributes);
            made = true;
        }
        catch (const Error&)
        {
            // The reader has reported a type that is missing.
            if (!model.type.empty() && !ReportWrongAttributes(model))
            {
                throw;
            }
        }
    });
    m_isSetUp = m_isSetUp && made;
    return made;
}

/** Reports each wrong attribute at its own line, and returns whether there was one. */
bool
ScenarioFixture::ReportWrongAttributes(const ModelSetup& model)
{
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(model.type, &type))
    {
        return false;
    }
    bool right = true;
    for (const auto& attribute : model.attributes)
    {
        right &= CollectError(m_errors, attribute.location, [&] {
            const auto checker = FindAttribute(type, attribute.name).checker;
            MakeAttributeValue(attribute.name, *checker, StringValue(attribute.value));
        });
    }
    return !right;
}

void
ScenarioFixture::ConfigureHarness()
{
    m_harness->GetCore().warnings.observer = [this](const Warning& warning) {
        GetObserver().OnWarning(warning);
    };
    if (RunObserver* observer = m_options.observer)
    {
        m_harness->OnTranscript(
            [observer](const TranscriptEntry& entry) { observer->OnTranscript(entry); });
        m_harness->OnSample([observer](const std::string& name, const Sample& sample) {
            observer->OnSample(name, sample);
        });
    }
    for (const auto& global : m_scenario.globals)
    {
        Apply(global.location, [&] { m_harness->SetGlobal(global.name, global.value); });
    }
    if (m_options.run)
    {
        m_harness->SetGlobal("RngRun", std::to_string(*m_options.run));
    }
    for (const auto& value : m_scenario.defaults)
    {
        Apply(value.location, [&] { m_harness->SetDefault(value.name, value.value); });
    }
}

void
ScenarioFixture::AddModels()
{
    const auto& models = m_scenario.models;
    const bool nodeIsFree = !FindBy(models, &ModelSetup::kind, ModelSetup::NODE) &&
                            !FindBy(models, &ModelSetup::kind, ModelSetup::DEVICE);
    for (const auto& model : models)
    {
        AddModel(model, nodeIsFree && &model == &models.front());
    }
    if (m_scenario.tieSeed)
    {
        m_harness->ShuffleTies(*m_scenario.tieSeed);
    }
    m_isSetUp = m_isSetUp && !models.empty();
    for (const auto& join : m_scenario.joins)
    {
        if (m_isSetUp)
        {
            Apply(join.location, [&] {
                m_harness->Join(GetPort(join.port), GetPort(join.to), join.delay.value_or(Time()));
            });
        }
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
    }
}

void
ScenarioFixture::AddNode(const ModelSetup& node)
{
    const bool wasSetUp = std::exchange(m_isSetUp, true);
    ApplyRequired(node.location, [&] {
        if (!node.type.empty())
        {
            m_harness->SetRouting(node.type);
        }
        if (node.forwarding)
        {
            m_harness->SetForwarding(*node.forwarding);
        }
    });
    AddPorts(node);
    if (m_isSetUp)
    {
        for (const auto& route : node.routes)
        {
            Apply(route.location, [&] { AddRoute(route); });
        }
        SetAttributes("", node.attributes);
        for (const auto& part : node.parts)
        {
            AddModel(part, false);
        }
    }
    m_isSetUp = m_isSetUp && wasSetUp;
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
    CreateModel(queueDisc, [&](const Attributes& attributes) {
        const std::string name = queueDisc.GetName();
        QueueDiscPort& port = m_harness->AddQueueDisc(queueDisc.type, attributes, name);
        if (!queueDisc.rate.empty())
        {
            const auto rate =
                MakeAttributeValue("rate", *MakeDataRateChecker(), StringValue(queueDisc.rate));
            port.SetRate(DynamicCast<DataRateValue>(rate)->Get());
        }
    });
}

void
ScenarioFixture::AddDevice(const ModelSetup& device)
{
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
        if (!application.name.empty())
        {
            m_harness->SetName(application.name, made);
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
    Apply(socket.location, [&] {
        const auto result = socket.address.empty() ? CallResult() : port->Bind(socket.address);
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
    const auto* link = FindIf(m_links, [port](const Port* each) { return each == port; });
    if (port && !link)
    {
        throw Error("'" + route.port + "' is not a <port> of the node");
    }
    m_harness->AddRoute(route.to, route.via, link ? *link : nullptr);
}

Port*
ScenarioFixture::AddPorts(const ModelSetup& model, Ptr<ActorNode> node)
{
    std::vector<PortSetup> ports = model.ports;
    if (ports.empty() && model.kind != ModelSetup::NODE)
    {
        ports.emplace_back().location = model.location;
    }
    Port* first = nullptr;
    for (const auto& port : ports)
    {
        PortConfig config(port.address);
        config.SetName(port.name).SetPeer(port.peer).SetMtu(port.mtu.value_or(config.mtu));
        config.SetLink(port.broadcast ? Link::BROADCAST : Link::POINT_TO_POINT);
        Port* made = nullptr;
        const auto add = [&] {
            made = port.type.empty() ? m_links.emplace_back(&m_harness->AddPort(config, node))
                                     : &m_harness->AddPortOfType(port.type, config);
        };
        if (ApplyRequired(port.location, add))
        {
            SetAttributes(made->GetName() + "/", port.attributes);
            first = first != nullptr ? first : made;
        }
    }
    return first;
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
