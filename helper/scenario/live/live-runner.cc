// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/live-runner.h"

#include "helper/scenario/live/gateway.h"
#include "helper/scenario/live/transport-registry.h"
#include "helper/scenario/mirror/black-box.h"
#include "helper/scenario/run/scenario-fixture.h"
#include "model/base/text.h"

#include "ns3/global-value.h"
#include "ns3/string.h"

#include <sstream>

namespace ns3::nsunit
{

namespace
{

/** While this object exists, a new simulation runs in real time. */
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

struct PortBinding
{
    std::string transport;
    Transport::Settings settings;
    bool carriesFrames = false;
};

PortBinding
ParseBinding(const std::string& text)
{
    const size_t mark = text.substr(0, text.find(',')).find("://");
    PortBinding binding{mark == std::string::npos ? "udp" : text.substr(0, mark), {}};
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

/** One binding for each link, in the order of the links. */
std::vector<PortBinding>
ParseBindings(const std::vector<PortSetup>& links, const LiveSettings& settings)
{
    std::vector<PortBinding> bindings(links.size());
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
Gateway::Connection
OpenConnection(const PortBinding& binding, const Scenario& scenario, size_t link)
{
    Gateway::Connection connection;
    if (!binding.carriesFrames)
    {
        connection.translator.emplace(scenario, link);
    }
    connection.transport = OpenTransport(binding.transport, binding.settings);
    return connection;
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
    Scenario blackBox = ToBlackBox(scenario);
    Step finalWait;
    finalWait.after = tolerance;
    finalWait.location =
        blackBox.steps.empty() ? blackBox.location : blackBox.steps.back().location;
    blackBox.steps.push_back(finalWait);
    return blackBox;
}

Result
RunLive(const Scenario& scenario, RunOptions options, const LiveSettings& settings)
{
    const Scenario blackBox = AdaptToRealSystem(scenario, settings.tolerance);
    const auto bindings = ParseBindings(ListLinks(blackBox), settings);
    const auto gateway = CreateObject<Gateway>(Direction::TO_MODEL, settings.tolerance);
    options.system.actor = gateway;
    options.system.tolerance = settings.tolerance;
    options.system.open = [&](Harness&) {
        for (size_t link = 0; link < bindings.size(); ++link)
        {
            gateway->connections.push_back(OpenConnection(bindings[link], blackBox, link));
        }
    };
    const RealTimeScope realTime;
    return RunScenario(blackBox, options);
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
    ScenarioFixture fixture(scenario, options, errors);
    if (!errors.empty())
    {
        throw FileError(errors.front());
    }
    Harness& harness = fixture.GetHarness();
    const auto gateway = CreateObject<Gateway>(Direction::FROM_MODEL, settings.tolerance);
    const Ptr<ActorNode> node = harness.AddActor("live-tester", gateway);
    for (size_t link = 0; link < links.size(); ++link)
    {
        const std::string& name = links[link].name;
        bindings[link].settings.isServer = true;
        gateway->connections.push_back(OpenConnection(bindings[link], scenario, link));
        announce(name, gateway->connections.back().transport->GetAddress());
        harness.Join(
            harness.GetPort(name),
            harness.AddPort(PortConfig().SetName("live-" + name).SetMtu(UINT16_MAX), node));
    }
    harness.Ignore();
    harness.RunFor(duration);
}

} // namespace ns3::nsunit
