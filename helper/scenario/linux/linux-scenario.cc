// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-scenario.h"

#include "helper/scenario/linux/linux-host.h"
#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/resolve/resolved-terms.h"

#include "ns3/nsunit-pattern.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

/** Linux tells routers of its multicast groups. ns-3 has neither IGMP nor MLD. */
constexpr const char* MEMBERSHIP_REPORTS[] = {"ip(proto=2)",
                                              "icmpv6(type=131..132)",
                                              "icmpv6(type=143)"};

[[noreturn]] void
RefuseOnLinux(const Location& location, const std::string& what)
{
    throw FileError(location, MissingPart(what + " has no counterpart on Linux"));
}

void
MarkAsOnLinux(std::vector<Step>& steps)
{
    for (Step& step : steps)
    {
        for (KnownFault& mark : step.faults)
        {
            mark.isOnLinux = true;
        }
        EraseIf(step.faults, [](const KnownFault& mark) { return !mark.Applies(); });
        MarkAsOnLinux(step.steps);
    }
}

bool
NamesMembershipReport(const wire::HeaderTerm& layer)
{
    return AnyOf(layer.fields,
                 [&layer](const wire::FieldTerm& term) {
                     const std::string name = layer.layout->GetName() + "." + term.field->name;
                     const uint64_t number = term.IsExact() ? term.low->constant.number : 0;
                     return StartsWith(name, "icmpv6.mld") || (name == "ip.proto" && number == 2) ||
                            (name == "icmpv6.type" &&
                             (number == 131 || number == 132 || number == 143));
                 }) ||
           AnyOf(layer.parts,
                 [](const wire::HeaderTerm& part) { return StartsWith(part.text, "mld"); });
}

bool
ChecksMembershipReport(const Step& step)
{
    if (step.kind != Step::EXPECT && step.kind != Step::EXPECT_NOTHING)
    {
        return AnyOf(step.steps, ChecksMembershipReport);
    }
    const auto names = [&step](const char* routers) {
        return step.packet.find(routers) != std::string::npos;
    };
    if (names("224.0.0.22") || names("ff02::16"))
    {
        return true;
    }
    try
    {
        return AnyOf(Pattern(step.packet).GetResolved().layers, NamesMembershipReport);
    }
    catch (const Error&)
    {
        return false; // It has a layer of the scenario's own layouts, which are not loaded yet.
    }
}

Step
MakeIgnore(const std::string& port, const std::string& pattern, const Location& location)
{
    Step ignore;
    ignore.kind = Step::IGNORE;
    ignore.location = location;
    ignore.port = port;
    ignore.packet = pattern;
    return ignore;
}

/** The step that runs last, or the first member of the group that does. */
const Step&
GetLastStep(const std::vector<Step>& steps)
{
    const Step& last = steps.back();
    return last.steps.empty()          ? last
           : last.kind == Step::REPEAT ? GetLastStep(last.steps)
                                       : last.steps[0];
}

void
AddLeastDuration(const std::vector<Step>& steps, Time& now)
{
    for (const Step& step : steps)
    {
        const Time start = now;
        if (step.kind == Step::REPEAT)
        {
            AddLeastDuration(step.steps, now);
            const double more = (now - start).GetSeconds() * static_cast<double>(step.times - 1);
            now += Seconds(std::min(more, Days(1).GetSeconds()));
            continue;
        }
        Time delay = step.GetDelay(start);
        for (const Step& member : step.steps)
        {
            delay = std::max(delay, member.GetDelay(start));
        }
        now += std::max(delay, Time());
    }
}

} // namespace

void
RequireLinuxNode(const Scenario& scenario)
{
    for (const ModelSetup& model : scenario.models)
    {
        if (model.kind != ModelSetup::NODE || &model != &scenario.models[0])
        {
            RefuseOnLinux(model.location,
                          model.kind == ModelSetup::NODE ? "a second <node>"
                                                         : "<" + GetElementName(model.kind) + ">");
        }
    }
    const ModelSetup& node = scenario.models.at(0);
    if (!node.type.empty() && node.type != "static")
    {
        RefuseOnLinux(node.location, "the routing protocol " + node.type);
    }
    if (node.ports.empty() || !scenario.joins.empty())
    {
        RefuseOnLinux(node.location, node.ports.empty() ? "a node with no <port>" : "<join>");
    }
    for (const ModelSetup& part : node.parts)
    {
        if (part.kind != ModelSetup::SOCKET)
        {
            RefuseOnLinux(part.location,
                          Join({"<" + GetElementName(part.kind) + ">", part.type}, " "));
        }
    }
    for (const PortSetup& port : node.ports)
    {
        if (!port.type.empty() || !port.attributes.empty() || port.address.empty())
        {
            RefuseOnLinux(port.location,
                          "a <port> with a type, with attributes or with no address");
        }
    }
    for (const NamedValue& global : scenario.globals)
    {
        const bool hasChecksums =
            global.name == "ChecksumEnabled" &&
            (global.value == "true" || global.value == "1" || global.value == "t");
        if (!hasChecksums && global.name != "RngRun" && global.name != "RngSeed")
        {
            RefuseOnLinux(global.location, global.name + "=" + global.value);
        }
    }
}

const ModelSetup*
FindSocketSetup(const Scenario& scenario, const std::string& name)
{
    return FindIf(scenario.models[0].parts, [&name](const ModelSetup& socket) {
        return socket.GetName() == name || socket.HasSocket(name);
    });
}

Time
GetLeastDuration(const std::vector<Step>& steps)
{
    Time now;
    AddLeastDuration(steps, now);
    return now;
}

Scenario
AdaptToLinux(const Scenario& scenario)
{
    const ModelSetup& node = scenario.models[0];
    ModelSetup host;
    host.kind = ModelSetup::ACTOR;
    host.name = "linux kernel"; // No port has such a name.
    host.type = LinuxHost::GetTypeId().GetName();
    host.location = node.location;
    host.ports = ListLinks(scenario);
    Scenario adapted = scenario;
    adapted.defaults.clear();
    adapted.globals = {{"ChecksumEnabled", "true", scenario.location}};
    adapted.tieSeed.reset();
    adapted.models = {host};
    for (ModelSetup socket : node.parts)
    {
        socket.type = LINUX_SOCKET_TYPE;
        socket.attributes.clear();
        adapted.models.push_back(std::move(socket));
    }
    MarkAsOnLinux(adapted.steps);
    if (const Step& last = GetLastStep(scenario.steps); last.kind == Step::EXPECT)
    {
        Step& end = adapted.steps.emplace_back();
        end.name = END_OF_BURST;
        end.port = last.port;
        end.location = last.location;
    }
    if (AnyOf(scenario.steps, ChecksMembershipReport))
    {
        return adapted;
    }
    for (const PortSetup& link : host.ports)
    {
        for (const char* report : MEMBERSHIP_REPORTS)
        {
            adapted.steps.insert(adapted.steps.begin(),
                                 MakeIgnore(link.name, report, node.location));
        }
    }
    return adapted;
}

} // namespace ns3::nsunit
