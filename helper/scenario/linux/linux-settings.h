// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SETTINGS_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SETTINGS_H

#include "helper/scenario/linux/kernel/route-netlink.h"
#include "model/scenario/scenario.h"

#include <map>
#include <string>
#include <vector>

// What ns-3's attributes become on Linux. The manual has the same table.

namespace ns3::nsunit
{

/** The arguments of setsockopt. */
struct SocketOption
{
    int level;
    int name;
    std::string bytes;
};

SocketOption MakeSocketOption(int level, int name, int value);

struct SocketSettings
{
    int type = 0;     ///< Such as SOCK_STREAM.
    int protocol = 0; ///< Of a raw socket.
    std::vector<SocketOption> options;
    bool reportsEndAfterClose = false; ///< A step looks for the event "closed".
};

struct LinuxSettings
{
    /** By their path in /proc/sys/net, in which a star stands for the name of each interface. */
    std::map<std::string, std::string> sysctls;
    RouteNetlink::Metrics metrics;
    std::vector<SocketSettings> sockets; ///< In the order of the node's parts.
};

/**
 * The settings for a scenario whose one model is a node that has only sockets as parts. Throws
 * FileError, as a missing part, for an attribute or a value that has no counterpart.
 */
LinuxSettings TranslateSettings(const Scenario& scenario);

/** The options for a <set> of an attribute of that socket. It throws as TranslateSettings does. */
std::vector<SocketOption> TranslateSet(const ModelSetup& socket, const NamedValue& attribute);

/** The attributes that have a counterpart, such as "TcpSocket::SegmentSize". */
std::vector<std::string> ListTranslatedAttributes();

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SETTINGS_H
