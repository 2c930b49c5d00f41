// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/packet/decode/field-listing.h"
#include "tool/commands/commands.h"
#include "tool/run/parent-process.h"

#include "ns3/nsunit-layouts-file.h"
#include "ns3/pointer.h"

#ifdef NSUNIT_HAVE_PLUGINS
#include "model/plugin/exports.h"
#endif

#include "tool/io/terminal-text.h"

#include <algorithm>
#include <iostream>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

constexpr size_t WIDTH = 96;

/** Wraps the text into indented lines. */
std::string
Wrap(const std::string& text, size_t indent)
{
    std::istringstream words(text);
    std::string lines;
    size_t column = WIDTH;
    for (std::string word; words >> word; column += word.size() + 1)
    {
        bool breaks = column + word.size() >= WIDTH;
        lines += (breaks ? "\n" + std::string(indent, ' ') : " ") + word;
        column = breaks ? indent : column;
    }
    return lines.empty() ? "" : lines.substr(1) + "\n";
}

std::string
DescribeList(const std::string& title, std::vector<std::string> names)
{
    std::sort(names.begin(), names.end());
    return names.empty() ? "" : "\n" + title + ":\n" + Wrap(Join(names, " "), 2);
}

/** The names of the subtypes that have a constructor. */
std::vector<std::string>
ListSubtypes(TypeId base)
{
    std::vector<std::string> names;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        TypeId type = TypeId::GetRegistered(i);
        auto lineage = GetLineage(type);
        // TcpCubic's TypeId names the wrong parent.
        const bool isKind = type.GetName() == "ns3::TcpCubic"
                                ? base.GetName() == "ns3::TcpCongestionOps"
                                : std::count(lineage.begin() + 1, lineage.end(), base) > 0;
        if (type.HasConstructor() && isKind)
        {
            names.push_back(type.GetName());
        }
    }
    return names;
}

std::string
DescribeValues(const AttributeChecker& checker)
{
    if (const auto* pointer = dynamic_cast<const PointerChecker*>(&checker))
    {
        return pointer->GetPointeeTypeId().GetName();
    }
    std::string text = checker.HasUnderlyingTypeInformation()
                           ? checker.GetUnderlyingTypeInformation()
                           : checker.GetValueTypeName();
    // A time's range is left out, because it is nearly always unlimited.
    return StartsWith(text, "Time ") ? "Time" : text;
}

std::string
DescribeAttribute(const TypeId::AttributeInformation& info)
{
    bool isSettable =
        (info.flags & (TypeId::ATTR_SET | TypeId::ATTR_CONSTRUCT)) && info.accessor->HasSetter();
    std::string initial = isSettable ? FormatAttributeValue(*info.initialValue, info.checker) : "";
    return "  " + info.name + (initial.empty() ? "" : " = " + initial) + "  (" +
           DescribeValues(*info.checker) + (isSettable ? "" : ", read-only") + ")\n" +
           Wrap(info.help, 6) +
           (info.supportLevel == TypeId::SupportLevel::DEPRECATED
                ? Wrap("Deprecated. " + info.supportMsg, 6)
                : "");
}

std::string
DescribeMembers(TypeId type)
{
    std::string attributes;
    for (size_t i = 0; i < type.GetAttributeN(); ++i)
    {
        auto info = type.GetAttribute(i);
        attributes +=
            info.supportLevel != TypeId::SupportLevel::OBSOLETE ? DescribeAttribute(info) : "";
    }
    std::string sources;
    for (size_t i = 0; i < type.GetTraceSourceN(); ++i)
    {
        auto info = type.GetTraceSource(i);
        sources += info.supportLevel != TypeId::SupportLevel::OBSOLETE
                       ? "  " + info.name + "\n" + Wrap(info.help, 6)
                       : "";
    }
    return (attributes.empty() ? "" : "\nAttributes of " + type.GetName() + ":\n" + attributes) +
           (sources.empty() ? "" : "\nTrace sources of " + type.GetName() + ":\n" + sources);
}

std::string
DescribeType(TypeId type)
{
    std::string title;
    std::string members;
    for (TypeId ancestor : GetLineage(type))
    {
        AddToList(title, ancestor.GetName(), " < ");
        members += DescribeMembers(ancestor);
    }
    return title + "\n" +
           (members.empty() ? "\nIt has no attributes or trace sources.\n" : members) +
           DescribeList("Kinds of it", ListSubtypes(type));
}

std::string
DescribeEverything()
{
    static constexpr std::pair<const char*, const char*> FAMILIES[] = {
        {"Applications", "ns3::Application"},
        {"Actors", "ns3::nsunit::Actor"},
        {"Queue discs", "ns3::QueueDisc"},
        {"Devices", "ns3::NetDevice"},
        {"Sockets", "ns3::Socket"},
        {"Congestion controls", "ns3::TcpCongestionOps"},
        {"IPv4 routing", "ns3::Ipv4RoutingProtocol"},
        {"IPv6 routing", "ns3::Ipv6RoutingProtocol"}};
    std::string text = "Give describe one of these, or the name of any other ns-3 type.\n" +
                       DescribeList("Layers", ListLayers());
    for (const auto& [title, name] : FAMILIES)
    {
        TypeId base;
        text += TypeId::LookupByNameFailSafe(name, &base) ? DescribeList(title, ListSubtypes(base))
                                                          : "";
    }
    return text;
}

std::string
DescribeName(const std::string& name)
{
    std::vector<std::string> known = ListLayers();
    if (Contains(known, name))
    {
        return DescribeLayer(name);
    }
#ifdef NSUNIT_HAVE_PLUGINS
    if (auto actor = FindExportedActor(name))
    {
        return DescribeType(*actor);
    }
#endif
    TypeId type;
    if (TypeId::LookupByNameFailSafe(name, &type) ||
        TypeId::LookupByNameFailSafe("ns3::" + name, &type))
    {
        return DescribeType(type);
    }
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        known.push_back(TypeId::GetRegistered(i).GetName());
    }
    throw Error("'" + name + "' is neither a layer nor a type" + DidYouMean(name, known));
}

int
Describe(const Arguments& arguments)
{
    LoadPlugins(arguments);
    for (const std::string& file : arguments.GetAll("--layouts"))
    {
        LoadLayouts(file);
    }
    std::cout << MakePrintable(arguments.Has("NAME") ? DescribeName(arguments.Get("NAME"))
                                                     : DescribeEverything());
    return EXIT_PASSED;
}

} // namespace

Command
MakeDescribeCommand()
{
    std::vector<Option> own{
        {"NAME",
         "",
         "A layer such as tcp, or a type such as ns3::UdpEchoServer; none lists them",
         Option::ONE,
         true},
        {"--layouts", "FILE", "Load your own header layouts", Option::MANY},
    };
    return {"describe",
            "List a layer's fields, or a type's attributes and trace sources",
            JoinOptions({own, GetPluginOptions()}),
            Describe};
}

} // namespace ns3::nsunit
