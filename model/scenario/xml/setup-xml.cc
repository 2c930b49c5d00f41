// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/setup-xml.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/scenario/error-collector.h"
#include "model/scenario/xml/step-xml.h"

#include <algorithm>
#include <filesystem>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

struct ModelSyntax
{
    XmlElement::Names attributes;
    XmlElement::Names children;
    const char* type = "type";       ///< The attribute that holds ModelSetup::type.
    const char* address = "address"; ///< The attribute that holds ModelSetup::address.
};

/** In the order of ModelSetup::Kind. */
const std::vector<ModelSyntax>&
GetModelSyntax()
{
    static const std::vector<ModelSyntax> syntax = {
        {{"name", "routing", "forwarding"},
         {"port", "route", "application", "socket", "object", "setup", "attribute"},
         "routing"},
        {{"name", "type"}, {"port", "attribute"}},
        {{"name", "type", "rate", "class"}, {"queue-disc", "filter", "queue", "attribute"}},
        {{"name", "type", "address", "peer"}, {"port", "part", "attribute"}},
        {{"name", "type", "start", "stop"}, {"attribute"}},
        {{"name", "type", "bind"}, {"connection", "attribute"}, "type", "bind"},
        {{"name", "type"}, {"attribute"}},
        {{"name"}, {"attribute"}},
        {{"name", "type"}, {"attribute"}},
        {{"name", "type"}, {"attribute"}},
        {{"name", "type"}, {"attribute"}},
        {{"name", "from"}, {}, "type", "from"},
    };
    return syntax;
}

NamedValue
ReadNamedValue(const XmlElement& element)
{
    element.Allow({"name", "value"});
    const std::string* value = element.Find("value");
    return {element.Require("name"), value ? *value : element.Require("value"), element.location};
}

NamedValue
ReadName(const XmlElement& element, std::string_view attribute)
{
    element.Allow({attribute});
    return {element.Require(attribute), "", element.location};
}

void
ReadLink(const XmlElement& element, bool isInDevice, PortSetup& port)
{
    const std::string link = element.Get("link");
    const bool namesMedium = StartsWith(link, "802.") || link == "csma" || link == "ppp";
    if (namesMedium && !isInDevice)
    {
        element.FailAt("link",
                       link +
                           " is the medium of a real device, so its <port> belongs in a <device>");
    }
    port.autoAck = element.GetBool("auto-ack");
    if (!isInDevice || link.empty() || link == "point-to-point" || link == "broadcast")
    {
        port.broadcast = element.GetChoice("link", {"point-to-point", "broadcast"}) == 1U;
        if (port.autoAck)
        {
            element.FailAt("auto-ack", "it is for a medium, such as link=\"802.11a\"");
        }
        return;
    }
    port.medium = link;
    if (port.mtu || !port.peer.empty() || (!port.address.empty() && port.address != "none"))
    {
        element.Fail(
            "a <port> on a medium takes no 'mtu' or 'peer', and no 'address' but \"none\"; "
            "give IP addresses to the <device>");
    }
}

PortSetup
ReadPort(const XmlElement& element, bool isInDevice)
{
    element.Allow({"name", "type", "address", "peer", "link", "mtu", "auto-ack"}, {"attribute"});
    PortSetup port;
    port.name = element.Get("name");
    port.type = element.Get("type");
    port.address = element.Get("address");
    port.peer = element.Get("peer");
    port.mtu = element.GetInteger("mtu", 1, UINT16_MAX);
    ReadLink(element, isInDevice, port);
    port.location = element.location;
    if (!port.type.empty() && (element.Find("link") || port.mtu))
    {
        element.Fail("a <port> with a type takes no 'link' or 'mtu'");
    }
    port.attributes = Transform(element.children, ReadNamedValue);
    return port;
}

RouteSetup
ReadRoute(const XmlElement& element)
{
    element.Allow({"to", "via", "port"});
    return {element.Require("to"), element.Get("via"), element.Get("port"), element.location};
}

JoinSetup
ReadJoin(const XmlElement& element)
{
    element.Allow({"port", "to", "delay"});
    return {element.Require("port"),
            element.Require("to"),
            element.Parse("delay", ParseTime),
            element.location};
}

ModelSetup ReadModel(const XmlElement& element, std::vector<FileError>& errors);

void
ReadModelChild(const XmlElement& child, ModelSetup& model, std::vector<FileError>& errors)
{
    if (child.name == "attribute")
    {
        model.attributes.push_back(ReadNamedValue(child));
    }
    else if (child.name == "port")
    {
        if (model.kind != ModelSetup::NODE && child.Find("type"))
        {
            child.Fail(
                "a <port> with a type belongs in <node>: it would not be connected to this <" +
                GetElementName(model.kind) + ">");
        }
        model.ports.push_back(ReadPort(child, model.kind == ModelSetup::DEVICE));
    }
    else if (child.name == "route")
    {
        model.routes.push_back(ReadRoute(child));
    }
    else
    {
        model.parts.push_back(ReadModel(child, errors));
        model.parts.back().position = model.ports.size();
        if (child.name == "queue-disc" && child.Find("rate"))
        {
            child.FailAt("rate", "only the outermost <queue-disc> is on a link");
        }
    }
}

ModelSetup
ReadModel(const XmlElement& element, std::vector<FileError>& errors)
{
    ModelSetup model;
    while (GetElementName(model.kind) != element.name)
    {
        model.kind = ModelSetup::Kind(model.kind + 1);
    }
    const ModelSyntax& syntax = GetModelSyntax()[model.kind];
    model.location = element.location;
    CollectError(errors, element.location, [&] {
        element.AllowAttributes(syntax.attributes);
        element.AllowNoText();
        const bool needsName = model.kind == ModelSetup::SETUP || model.kind == ModelSetup::PART ||
                               model.kind == ModelSetup::CONNECTION;
        model.name = needsName ? element.Require("name") : element.Get("name");
        model.type = needsName || model.kind == ModelSetup::NODE ? element.Get(syntax.type)
                                                                 : element.Require("type");
        model.address = element.Get(syntax.address);
        model.peer = element.Get("peer");
        model.rate = element.Get("rate");
        model.classType = element.Get("class");
        model.forwarding = element.GetBool("forwarding");
        model.start = element.Parse("start", ParseTime);
        model.stop = element.Parse("stop", ParseTime);
        if (model.stop && *model.stop <= model.start.value_or(Time()))
        {
            element.Fail("'stop' must be later than 'start'");
        }
    });
    for (const auto& child : element.children)
    {
        CollectError(errors, child.location, [&] {
            element.AllowChild(child, syntax.children);
            ReadModelChild(child, model, errors);
        });
    }
    return model;
}

void
WriteNamedValues(const char* name,
                 const std::vector<NamedValue>& values,
                 std::vector<XmlElement>& out)
{
    for (const auto& value : values)
    {
        out.push_back({name, {{"name", value.name}, {"value", value.value}}});
    }
}

XmlElement
WritePort(const PortSetup& port)
{
    XmlElement element{"port"};
    element.Set("name", port.name)
        .Set("type", port.type)
        .Set("address", port.address)
        .Set("peer", port.peer)
        .Set("link", port.broadcast ? "broadcast" : port.medium)
        .SetBool("auto-ack", port.autoAck)
        .Set("mtu", port.mtu ? std::to_string(*port.mtu) : "");
    WriteNamedValues("attribute", port.attributes, element.children);
    return element;
}

XmlElement WriteModel(const ModelSetup& model);

/** Writes the models among the ports or joins, so that those with a position keep it. */
void
WriteInOrder(const std::vector<ModelSetup>& models,
             const std::vector<XmlElement>& others,
             std::vector<XmlElement>& out)
{
    size_t written = 0;
    const auto writeUpTo = [&](size_t end) {
        for (; written < std::min(end, others.size()); ++written)
        {
            out.push_back(others[written]);
        }
    };
    for (const ModelSetup& model : models)
    {
        const bool followsPorts = model.kind == ModelSetup::APPLICATION ||
                                  model.kind == ModelSetup::SOCKET ||
                                  model.kind == ModelSetup::PART;
        writeUpTo(followsPorts ? others.size() : model.KeepsPosition() ? model.position : 0);
        out.push_back(WriteModel(model));
    }
    writeUpTo(others.size());
}

XmlElement
WriteJoin(const JoinSetup& join)
{
    return XmlElement{"join"}
        .Set("port", join.port)
        .Set("to", join.to)
        .Set("delay", FormatTime(join.delay));
}

XmlElement
WriteModel(const ModelSetup& model)
{
    const ModelSyntax& syntax = GetModelSyntax()[model.kind];
    XmlElement element{GetElementName(model.kind)};
    element.Set("name", model.name)
        .Set(syntax.type, model.type)
        .Set(syntax.address, model.address)
        .Set("peer", model.peer)
        .Set("rate", model.rate)
        .Set("class", model.classType)
        .SetBool("forwarding", model.forwarding)
        .Set("start", FormatTime(model.start))
        .Set("stop", FormatTime(model.stop));
    WriteNamedValues("attribute", model.attributes, element.children);
    std::vector<XmlElement> portsAndRoutes = Transform(model.ports, WritePort);
    for (const auto& route : model.routes)
    {
        portsAndRoutes.push_back(
            XmlElement{"route"}.Set("to", route.to).Set("via", route.via).Set("port", route.port));
    }
    WriteInOrder(model.parts, portsAndRoutes, element.children);
    return element;
}

std::string
Rebase(const NamedValue& file, const std::string& folder)
{
    if (fs::path(file.name).is_absolute())
    {
        return file.name;
    }
    const std::string path = file.location.Resolve(file.name);
    std::error_code error;
    const auto relative = fs::relative(fs::absolute(path), fs::absolute(folder), error);
    return relative.empty() ? path : relative.string();
}

} // namespace

const XmlElement::Names&
GetSetupNames()
{
    static const XmlElement::Names names = {"default",
                                            "global",
                                            "plugin",
                                            "layouts",
                                            "node",
                                            "actor",
                                            "queue-disc",
                                            "device",
                                            "setup",
                                            "join",
                                            "shuffle-ties"};
    return names;
}

void
ReadSetup(const XmlElement& element, Scenario& scenario, std::vector<FileError>& errors)
{
    if (element.name == "default" || element.name == "global")
    {
        (element.name == "default" ? scenario.defaults : scenario.globals)
            .push_back(ReadNamedValue(element));
    }
    else if (element.name == "plugin")
    {
        scenario.plugins.push_back(ReadName(element, "name"));
    }
    else if (element.name == "layouts")
    {
        scenario.layouts.push_back(ReadName(element, "file"));
    }
    else if (element.name == "shuffle-ties")
    {
        element.Allow({"seed"});
        element.Require("seed");
        scenario.tieSeed = element.GetInteger("seed", 0, INT64_MAX);
    }
    else if (element.name == "join")
    {
        scenario.joins.push_back(ReadJoin(element));
    }
    else
    {
        scenario.models.push_back(ReadModel(element, errors));
        scenario.models.back().position = scenario.joins.size();
        if (element.name == "queue-disc" && element.Find("class"))
        {
            element.FailAt("class", "only a <queue-disc> inside another one is in a class");
        }
    }
}

std::vector<XmlElement>
WriteSetup(const Scenario& scenario, const std::string& folder)
{
    std::vector<XmlElement> out;
    for (const auto& plugin : scenario.plugins)
    {
        out.push_back(XmlElement{"plugin"}.Set("name", plugin.name));
    }
    for (const auto& file : scenario.layouts)
    {
        out.push_back(XmlElement{"layouts"}.Set("file", Rebase(file, folder)));
    }
    if (scenario.tieSeed)
    {
        out.push_back(XmlElement{"shuffle-ties"}.Set("seed", std::to_string(*scenario.tieSeed)));
    }
    WriteNamedValues("global", scenario.globals, out);
    WriteNamedValues("default", scenario.defaults, out);
    WriteInOrder(scenario.models, Transform(scenario.joins, WriteJoin), out);
    return out;
}

} // namespace ns3::nsunit
