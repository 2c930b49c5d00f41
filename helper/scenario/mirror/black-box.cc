// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/mirror/black-box.h"

#include "helper/ports/port-addresses.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/scenario/mirror/step-mirror.h"

namespace ns3::nsunit
{

namespace
{

[[noreturn]] void
Refuse(const Location& location, const std::string& reason)
{
    throw FileError(
        location,
        reason + "; a mirror, or another system in the model's place, has only packets on links");
}

/**
 * Makes the steps name only links. An <ignore> on a socket is removed, and any other step that
 * needs more than links is refused.
 */
void
KeepLinkSteps(std::vector<Step>& steps,
              const ModelSetup& model,
              const std::vector<PortSetup>& links)
{
    EraseIf(steps, [&](const Step& step) {
        return step.kind == Step::IGNORE && model.HasSocket(step.port);
    });
    for (Step& step : steps)
    {
        if (const auto reason = WhyNotBlackBox(step))
        {
            Refuse(step.location, *reason);
        }
        if (model.HasSocket(step.port))
        {
            Refuse(step.location, "'" + step.port + "' is a socket inside the model");
        }
        if (model.kind == ModelSetup::ACTOR && step.port == model.GetName())
        {
            step.port = links[0].name;
        }
        step.faults.clear();
        KeepLinkSteps(step.steps, model, links);
    }
}

} // namespace

Scenario
ToBlackBox(const Scenario& scenario)
{
    ModelSetup standIn;
    standIn.kind = ModelSetup::ACTOR;
    standIn.type = STAND_IN_TYPE;
    standIn.ports = ListLinks(scenario);
    standIn.location = scenario.models[0].location;
    Scenario blackBox = scenario;
    blackBox.defaults.clear();
    EraseIf(blackBox.globals,
            [](const NamedValue& each) { return each.name != "ChecksumEnabled"; });
    blackBox.tieSeed.reset();
    blackBox.models = {standIn};
    KeepLinkSteps(blackBox.steps, scenario.models[0], standIn.ports);
    return blackBox;
}

std::vector<PortSetup>
ListLinks(const Scenario& scenario)
{
    if (scenario.models.size() != 1 || !scenario.joins.empty())
    {
        Refuse(scenario.location, "the scenario must have exactly one model, and no <join>");
    }
    const ModelSetup& model = scenario.models[0];
    std::vector<PortSetup> links = model.ports;
    if (model.kind == ModelSetup::ACTOR && links.empty())
    {
        links.emplace_back().location = model.location;
    }
    if (links.empty() || model.kind == ModelSetup::DEVICE)
    {
        Refuse(model.location,
               "the test reaches this <" + GetElementName(model.kind) +
                   "> by calls, not over a link");
    }
    for (size_t i = 0; i < links.size(); ++i)
    {
        if (!links[i].type.empty())
        {
            Refuse(links[i].location, "a <port> with a type reaches the model from inside");
        }
        links[i].name = links[i].name.empty() ? GetDefaultLinkName(i) : links[i].name;
        links[i].attributes.clear();
    }
    return links;
}

Conversation
MakeEnds(const PortSetup& port, size_t number)
{
    return Locate(port.location, [&] {
        return MakeConversation(ParseInterfaceAddresses(port.address),
                                port.peer,
                                MakeMac(number, false),
                                MakeMac(number, true));
    });
}

size_t
FindLink(const std::vector<PortSetup>& links, const std::string& name)
{
    const PortSetup* link =
        FindIf(links, [&](const PortSetup& each) { return name.empty() || each.name == name; });
    if (link == nullptr)
    {
        throw Error("there is no port " + Excerpt(name) +
                    DidYouMean(name, Transform(links, &PortSetup::name)));
    }
    return link - links.data();
}

PortSetup
MirrorPort(const PortSetup& port)
{
    const Conversation ends = MakeEnds(port, 0);
    const auto addresses = ParseInterfaceAddresses(port.address);
    PortSetup mirror = port;
    mirror.address = mirror.peer = "";
    const auto add = [&](const Address& peer, const Address& model, bool isIpv4) {
        const IpPrefix* first =
            FindIf(addresses, [&](const IpPrefix& each) { return each.v4.has_value() == isIpv4; });
        const int length = first->length.value_or(isIpv4 ? 32 : 64);
        AddToList(mirror.address, FormatAddress(peer) + "/" + std::to_string(length), " ");
        AddToList(mirror.peer, FormatAddress(model), " ");
    };
    if (const auto& model = ends.GetModel().ipv4)
    {
        add(ends.GetPeer().ipv4.value_or(*model), *model, true);
    }
    if (const auto& model = ends.GetModel().ipv6)
    {
        add(ends.GetPeer().ipv6.value_or(*model), *model, false);
    }
    return mirror;
}

} // namespace ns3::nsunit
