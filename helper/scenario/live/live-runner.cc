// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/live-runner.h"

#include "helper/scenario/live/gateway.h"
#include "helper/scenario/live/transport-registry.h"
#include "helper/scenario/mirror/black-box.h"
#include "helper/scenario/run/scenario-fixture.h"
#include "model/xml/xml-element.h"

#include "ns3/global-value.h"
#include "ns3/string.h"

#include <sstream>

namespace ns3::nsunit
{

namespace
{

/** While it lives, a new simulation is a real-time one. */
class RealTimeScope
{
  public:
    RealTimeScope()
    {
        GlobalValue::GetValueByName(NAME, m_before);
        GlobalValue::Bind(NAME, StringValue("ns3::RealtimeSimulatorImpl"));
    }

    ~RealTimeScope()
    {
        GlobalValue::Bind(NAME, m_before);
    }

    RealTimeScope(const RealTimeScope&) = delete;
    RealTimeScope& operator=(const RealTimeScope&) = delete;

  private:
    static constexpr const char* NAME = "SimulatorImplementationType";

    StringValue m_before;
};

struct Binding
{
    std::string transport;
    Transport::Settings settings;
    bool carriesFrames = false;
};

Binding
ParseBinding(const std::string& text)
{
    const size_t mark = text.substr(0, text.find(',')).find("://");
    Binding binding{mark == std::string::npos ? "udp" : text.substr(0, mark), {}};
    std::istringstream parts(mark == std::string::npos ? text : text.substr(mark + 3));
    std::getline(parts, binding.settings.address, ',');
    for (std::string part; std::getline(parts, part, ',');)
    {
        const auto [name, value] = SplitBinding(part);
        if (name.empty() || (name == "carry" && value != "frames" && value != "data"))
        {
            throw Error(Excerpt(part) +
                        " is not an option such as carry=frames, carry=data or wait=5s");
        }
        if (name == "carry")
        {
            binding.carriesFrames = value == "frames";
            continue;
        }
        binding.settings.options[name] = value;
    }
    return binding;
}

/** In the order of the links. */
std::vector<Binding>
ParseBindings(const std::vector<PortSetup>& links, const LiveSettings& settings)
{
    std::vector<Binding> bindings(links.size());
    for (const std::string& text : settings.bindings)
    {
        const auto [port, rest] = SplitBinding(text);
        const size_t link = FindLink(links, port);
        if (!bindings[link].transport.empty())
        {
            throw Error("port '" + links[link].name +
                        "' has two live bindings; name the port of each, as in --live " +
                        links.back().name + "=9000");
        }
        bindings[link] = ParseBinding(rest);
        bindings[link].settings.tolerance = settings.tolerance;
    }
    for (size_t link = 0; link < links.size(); ++link)
    {
        if (bindings[link].transport.empty())
        {
            throw Error("port '" + links[link].name + "' has no live binding: add --live " +
                        links[link].name + "=ADDRESS");
        }
    }
    return bindings;
}

/** The scenario's layouts must be loaded. */
Gateway::Wire
OpenWire(const Binding& binding, const Scenario& scenario, size_t link)
{
    Gateway::Wire wire;
    if (!binding.carriesFrames)
    {
        wire.envelope.emplace(scenario, link);
    }
    wire.transport = OpenTransport(binding.transport, binding.settings);
    return wire;
}

} // namespace

std::pair<std::string, std::string>
SplitBinding(const std::string& text)
{
    const size_t mark = text.find_first_of("=,:");
    if (mark == std::string::npos || text[mark] != '=')
    {
        return {"", text};
    }
    return {text.substr(0, mark), text.substr(mark + 1)};
}

Scenario
AdaptToRealSystem(const Scenario& scenario, Time tolerance)
{
    Scenario outside = TakeOutside(scenario);
    Step linger;
    linger.after = tolerance;
    linger.location = outside.steps.empty() ? outside.location : outside.steps.back().location;
    outside.steps.push_back(linger);
    return outside;
}

Result
RunLive(const Scenario& scenario, RunOptions options, const LiveSettings& settings)
{
    const Scenario outside = AdaptToRealSystem(scenario, settings.tolerance);
    const auto bindings = ParseBindings(ListLinks(outside), settings);
    const auto gateway = CreateObject<Gateway>(Direction::TO_MODEL, settings.tolerance);
    options.system.actor = gateway;
    options.system.tolerance = settings.tolerance;
    options.system.open = [&] {
        for (size_t link = 0; link < bindings.size(); ++link)
        {
            gateway->Attach(OpenWire(bindings[link], outside, link));
        }
    };
    const RealTimeScope realTime;
    return RunScenario(outside, options);
}

void
Serve(const Scenario& scenario,
      const LiveSettings& settings,
      Time duration,
      const std::function<void(const std::string&, const std::string&)>& announce)
{
    const auto links = ListLinks(scenario);
    auto bindings = ParseBindings(links, settings);
    const RealTimeScope realTime;
    const RunOptions options;
    std::vector<FileError> errors;
    Stage stage(scenario, options, errors);
    if (!errors.empty())
    {
        throw FileError(errors.front());
    }
    Harness& harness = stage.GetHarness();
    const auto gateway = CreateObject<Gateway>(Direction::FROM_MODEL, settings.tolerance);
    const Ptr<ActorNode> node = harness.AddActor("live-tester", gateway);
    for (size_t link = 0; link < links.size(); ++link)
    {
        const std::string& name = links[link].name;
        bindings[link].settings.isServer = true;
        Gateway::Wire wire = OpenWire(bindings[link], scenario, link);
        announce(name, wire.transport->GetAddress());
        gateway->Attach(std::move(wire));
        harness.Join(
            harness.GetPort(name),
            harness.AddPort(PortConfig().SetName("live-" + name).SetMtu(UINT16_MAX), node));
    }
    harness.Ignore();
    harness.RunFor(duration);
}

} // namespace ns3::nsunit
