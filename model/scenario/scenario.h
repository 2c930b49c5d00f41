// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_SCENARIO_H
#define NSUNIT_MODEL_SCENARIO_SCENARIO_H

#include "model/scenario/step-traits.h"

namespace ns3::nsunit
{

/** An <attribute>, a <default> or a <global>. A <plugin> or a <layouts> uses only the name. */
struct NamedValue
{
    std::string name;
    std::string value;
    Location location;
};

/** A <port>. */
struct PortSetup
{
    std::string name; ///< Empty for the default: eth0, eth1 and so on, or the type.
    std::string type; ///< As NSUNIT_REGISTER_PORT named it. Empty for a link.
    std::string address;
    std::string peer;
    bool broadcast = false;
    std::string medium;          ///< In a <device>: a "link" that is neither of the usual two.
    std::optional<bool> autoAck; ///< For a medium.
    std::optional<uint16_t> mtu;
    std::vector<NamedValue> attributes;
    Location location;
};

/** A <route>. */
struct RouteSetup
{
    std::string to;
    std::string via;
    std::string port;
    Location location;
};

/** A model, or a part of one. Members that its element does not take stay empty. */
struct ModelSetup
{
    enum Kind
    {
        NODE,        ///< type (written "routing"), forwarding, ports, routes, parts
        ACTOR,       ///< ports; it gets one when it has none
        QUEUE_DISC,  ///< rate, parts; in another queue disc, classType instead of rate
        DEVICE,      ///< address, peer, parts, ports; it gets one when it has none
        APPLICATION, ///< start, stop
        SOCKET,      ///< address (written "bind"), parts
        OBJECT,      ///< position
        SETUP,       ///< position; it has no type
        FILTER,
        QUEUE,
        PART,       ///< Of a device on a medium; its type may be empty.
        CONNECTION, ///< Of a socket: address (written "from"); it has no type.
    };

    Kind kind = NODE;
    std::string name;
    std::string type;
    std::string address;
    std::string peer;
    std::string rate;
    std::string classType; ///< Written "class".

    /** How many of its node's ports stand before it, or outside a node, how many joins. */
    size_t position = 0;

    std::optional<bool> forwarding;
    std::optional<Time> start;
    std::optional<Time> stop;
    std::vector<NamedValue> attributes;
    std::vector<PortSetup> ports;
    std::vector<RouteSetup> routes;
    std::vector<ModelSetup> parts; ///< In the order in which they are written.
    Location location;

    /** The name that steps know it by: its own, or else the default for its kind. */
    std::string GetName() const;

    /** Whether one of its parts is a socket, or a connection, that steps know by that name. */
    bool HasSocket(const std::string& port) const;

    /** Whether it is an <object> or a <setup>, whose place among the ports or joins matters. */
    bool KeepsPosition() const;
};

/** A <join>, which connects two ports: a packet that leaves one is delivered to the other. */
struct JoinSetup
{
    std::string port;
    std::string to;
    std::optional<Time> delay;
    Location location;
};

/** A scenario file as plain data. Each <include> is replaced by the content of its file. */
struct Scenario
{
    std::string name;
    std::string spec;
    std::string comment;               ///< Written at the top. The reader leaves it empty.
    Location location;                 ///< Of the root element.
    std::vector<std::string> includes; ///< The paths of the files that were included.
    std::vector<NamedValue> plugins;
    std::vector<NamedValue> layouts; ///< The file is location.Resolve(name).
    std::vector<NamedValue> defaults;
    std::vector<NamedValue> globals;
    std::vector<ModelSetup> models;
    std::vector<JoinSetup> joins;
    std::optional<uint64_t> tieSeed; ///< Of <shuffle-ties>.
    std::vector<Step> steps;
};

/** The element's name, such as "queue-disc". */
std::string GetElementName(ModelSetup::Kind kind);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_SCENARIO_H
