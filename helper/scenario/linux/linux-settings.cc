// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-settings.h"

#include "helper/scenario/linux/kernel/kernel-tables.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/text.h"

#include "ns3/boolean.h"
#include "ns3/integer.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <fstream>
#include <functional>
#include <linux/rtnetlink.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/socket.h>

namespace ns3::nsunit
{

namespace
{

/** An attribute's value. The number of a time counts milliseconds. */
struct SettingValue
{
    std::string text;
    int64_t number = 0;
};

/** What a row of the table can change. For a row of the whole node, the socket is unused. */
struct SettingTarget
{
    LinuxSettings& node;
    SocketSettings& socket;
};

using ApplySetting = std::function<void(const SettingValue&, const SettingTarget&)>;

struct Counterpart
{
    const char* attribute;
    int socketType;     ///< The sockets that it is an option of, or 0 if it is the whole node's.
    bool takesDefault;  ///< Whether Linux gets ns-3's default, if the scenario does not set it.
    ApplySetting apply; ///< Throws MissingPart for a value that Linux cannot take.
};

constexpr int MILLISECONDS_PER_SECOND = 1000;

void
RequireRange(const SettingValue& value, int64_t least, int64_t most)
{
    if (value.number < least || value.number > most)
    {
        throw MissingPart("Linux has no counterpart of the value " + value.text);
    }
}

ApplySetting
AsOption(int level, int name, int64_t least = 0, int64_t most = INT32_MAX)
{
    return [=](const SettingValue& value, const SettingTarget& target) {
        RequireRange(value, least, most);
        target.socket.options.push_back(
            MakeSocketOption(level, name, static_cast<int>(value.number)));
    };
}

/** The kernel would cap a larger buffer in silence. */
ApplySetting
AsBuffer(int name, const std::string& limit)
{
    return [=](const SettingValue& value, const SettingTarget& target) {
        int64_t most = INT32_MAX;
        if (std::ifstream("/proc/sys/net/core/" + limit) >> most && value.number > most)
        {
            throw MissingPart("this machine's net.core." + limit + " is only " +
                              std::to_string(most));
        }
        AsOption(SOL_SOCKET, name)(value, target);
    };
}

ApplySetting
InRange(int64_t least, int64_t most, const ApplySetting& apply)
{
    return [=](const SettingValue& value, const SettingTarget& target) {
        RequireRange(value, least, most);
        apply(value, target);
    };
}

/** The sysctls get the number divided by the unit, plus the offset. */
ApplySetting
AsSysctls(const std::vector<std::string>& names, int64_t offset = 0, int64_t unit = 1)
{
    return [=](const SettingValue& value, const SettingTarget& target) {
        RequireRange(value, 0, value.number % unit == 0 ? INT32_MAX : -1);
        for (const std::string& name : names)
        {
            target.node.sysctls[name] = std::to_string(value.number / unit + offset);
        }
    };
}

ApplySetting
AsMetric(uint16_t type)
{
    return [type](const SettingValue& value, const SettingTarget& target) {
        RequireRange(value, 1, UINT16_MAX);
        target.node.metrics[type] = value.number;
    };
}

/** For an attribute of which Linux has one value. */
ApplySetting
Only(const std::string& text, int64_t number = 0)
{
    return [=](const SettingValue& value, const SettingTarget&) {
        if (value.text != text && (number == 0 || value.number != number))
        {
            throw MissingPart("on Linux it is always " + text);
        }
    };
}

void
SetEcn(const SettingValue& value, const SettingTarget& target)
{
    target.node.sysctls["ipv4/tcp_ecn"] = value.text == "On"    ? "1"
                                          : value.text == "Off" ? "0"
                                                                : "2";
}

void
SetDelayedAck(const SettingValue& value, const SettingTarget& target)
{
    RequireRange(value, 0, 2);
    target.node.metrics[RTAX_QUICKACK] = value.number < 2 ? 1 : 0;
}

void
SetCongestionControl(const SettingValue& value, const SettingTarget& target)
{
    static const std::map<std::string, std::string> NAMES = {{"ns3::TcpNewReno", "reno"},
                                                             {"ns3::TcpLinuxReno", "reno"},
                                                             {"ns3::TcpCubic", "cubic"},
                                                             {"ns3::TcpBbr", "bbr"},
                                                             {"ns3::TcpBic", "bic"},
                                                             {"ns3::TcpDctcp", "dctcp"},
                                                             {"ns3::TcpHighSpeed", "highspeed"},
                                                             {"ns3::TcpHtcp", "htcp"},
                                                             {"ns3::TcpHybla", "hybla"},
                                                             {"ns3::TcpIllinois", "illinois"},
                                                             {"ns3::TcpLp", "lp"},
                                                             {"ns3::TcpScalable", "scalable"},
                                                             {"ns3::TcpVegas", "vegas"},
                                                             {"ns3::TcpVeno", "veno"},
                                                             {"ns3::TcpWestwoodPlus", "westwood"},
                                                             {"ns3::TcpYeah", "yeah"}};
    const auto name = NAMES.find(value.text);
    if (name == NAMES.end())
    {
        throw MissingPart("Linux has no counterpart of " + value.text);
    }
    if (!HasCongestionControl(name->second))
    {
        throw MissingPart("this kernel has not loaded " + name->second + "; try modprobe tcp_" +
                          name->second);
    }
    target.socket.options.push_back({IPPROTO_TCP, TCP_CONGESTION, name->second});
}

void
SetMtuDiscovery(const SettingValue& value, const SettingTarget& target)
{
    target.socket.options.push_back(
        MakeSocketOption(IPPROTO_IP,
                         IP_MTU_DISCOVER,
                         value.number != 0 ? IP_PMTUDISC_DO : IP_PMTUDISC_DONT));
}

void
SetRawProtocol(const SettingValue& value, const SettingTarget& target)
{
    if (value.number < 1 || value.number >= IPPROTO_RAW)
    {
        throw MissingPart("on Linux, a raw socket needs a Protocol from 1 to 254");
    }
    target.socket.protocol = static_cast<int>(value.number);
}

const std::vector<Counterpart>&
ListCounterparts()
{
    constexpr int NODE = 0;
    constexpr int64_t SECONDS = MILLISECONDS_PER_SECOND;
    // clang-format off
    static const std::vector<Counterpart> table = {
        {"TcpSocket::SegmentSize", SOCK_STREAM, true, AsOption(IPPROTO_TCP, TCP_MAXSEG, 88, 32767)},
        {"TcpSocket::TcpNoDelay", SOCK_STREAM, true, AsOption(IPPROTO_TCP, TCP_NODELAY)},
        {"TcpSocket::SndBufSize", SOCK_STREAM, false, AsBuffer(SO_SNDBUF, "wmem_max")},
        {"TcpSocket::RcvBufSize", SOCK_STREAM, false, AsBuffer(SO_RCVBUF, "rmem_max")},
        {"TcpL4Protocol::SocketType", SOCK_STREAM, true, SetCongestionControl},
        {"TcpL4Protocol::RecoveryType", NODE, false, Only("ns3::TcpPrrRecovery")},
        {"TcpSocket::InitialCwnd", NODE, true, AsMetric(RTAX_INITCWND)},
        {"TcpSocket::DelAckCount", NODE, false, SetDelayedAck},
        {"TcpSocket::ConnTimeout", NODE, false, Only("1s", SECONDS)},
        {"TcpSocket::ConnCount", NODE, true,
            InRange(2, 128, AsSysctls({"ipv4/tcp_syn_retries", "ipv4/tcp_synack_retries"}, -1))},
        {"TcpSocket::DataRetries", NODE, false, InRange(0, 255, AsSysctls({"ipv4/tcp_retries2"}))},
        {"TcpSocketBase::MinRto", NODE, true, AsMetric(RTAX_RTO_MIN)},
        {"TcpSocketBase::Sack", NODE, true, AsSysctls({"ipv4/tcp_sack"})},
        {"TcpSocketBase::Timestamp", NODE, true, AsSysctls({"ipv4/tcp_timestamps"})},
        {"TcpSocketBase::WindowScaling", NODE, true, AsSysctls({"ipv4/tcp_window_scaling"})},
        {"TcpSocketBase::UseEcn", NODE, true, SetEcn},
        {"TcpSocketBase::ReTxThreshold", NODE, true, AsSysctls({"ipv4/tcp_reordering"})},
        {"TcpSocketBase::LimitedTransmit", NODE, false, Only("true")},
        {"UdpSocket::RcvBufSize", SOCK_DGRAM, false, AsBuffer(SO_RCVBUF, "rmem_max")},
        {"UdpSocket::IpTtl", SOCK_DGRAM, false, AsOption(IPPROTO_IP, IP_TTL, 1, 255)},
        {"UdpSocket::IpMulticastTtl", SOCK_DGRAM, false,
            AsOption(IPPROTO_IP, IP_MULTICAST_TTL, 1, 255)},
        {"UdpSocket::MtuDiscover", SOCK_DGRAM, true, SetMtuDiscovery},
        {"Ipv4RawSocketImpl::Protocol", SOCK_RAW, true, SetRawProtocol},
        {"Ipv4L3Protocol::DefaultTtl", NODE, true,
            InRange(1, 255, AsSysctls({"ipv4/ip_default_ttl"}))},
        {"Ipv4L3Protocol::FragmentExpirationTimeout", NODE, true,
            AsSysctls({"ipv4/ipfrag_time"}, 0, SECONDS)},
        {"Ipv6L3Protocol::DefaultTtl", NODE, true,
            InRange(1, 255, AsSysctls({"ipv6/conf/*/hop_limit"}))},
        {"ArpCache::MaxRetries", NODE, true, AsSysctls({"ipv4/neigh/*/mcast_solicit"}, 1)},
        {"ArpCache::WaitReplyTimeout", NODE, true, AsSysctls({"ipv4/neigh/*/retrans_time_ms"})},
        {"Icmpv6L4Protocol::DAD", NODE, true, AsSysctls({"ipv6/conf/*/dad_transmits"})},
        {"Icmpv6L4Protocol::MaxMulticastSolicit", NODE, true,
            AsSysctls({"ipv6/neigh/*/mcast_solicit"})},
        {"Icmpv6L4Protocol::MaxUnicastSolicit", NODE, true,
            AsSysctls({"ipv6/neigh/*/ucast_solicit"})},
        {"Icmpv6L4Protocol::RetransmissionTime", NODE, true,
            AsSysctls({"ipv6/neigh/*/retrans_time_ms"})},
    };
    // clang-format on
    return table;
}

/** The attribute's value as it is written, or else its default. */
SettingValue
ReadSetting(const Counterpart& row, const NamedValue* written)
{
    const std::string name = row.attribute;
    const size_t colons = name.find("::");
    const DeclaredAttribute attribute =
        FindAttribute(FindType("ns3::" + name.substr(0, colons)), name.substr(colons + 2));
    const Ptr<const AttributeValue> value =
        written ? Ptr<const AttributeValue>(
                      MakeAttributeValue(name, *attribute.checker, StringValue(written->value)))
                : Ptr<const AttributeValue>(
                      attribute.checker->CreateValidValue(*attribute.initialValue));
    SettingValue setting{value->SerializeToString(attribute.checker)};
    if (const auto number = DynamicCast<const UintegerValue>(value))
    {
        setting.number = static_cast<int64_t>(number->Get());
    }
    else if (const auto integer = DynamicCast<const IntegerValue>(value))
    {
        setting.number = integer->Get();
    }
    else if (const auto time = DynamicCast<const TimeValue>(value))
    {
        setting = {FormatTime(time->Get()), time->Get().GetMilliSeconds()};
    }
    else if (const auto flag = DynamicCast<const BooleanValue>(value))
    {
        setting.number = flag->Get() ? 1 : 0;
    }
    return setting;
}

[[noreturn]] void
RefuseAttribute(const NamedValue& attribute, const std::string& cause)
{
    throw FileError(attribute.location,
                    MissingPart("the attribute " + attribute.name + " cannot be set: " + cause));
}

/** The row of an attribute of that type, which may be empty if the name is enough. */
const Counterpart&
FindCounterpart(const std::string& type, const std::string& name, const NamedValue& written)
{
    std::vector<const Counterpart*> rows;
    for (const Counterpart& row : ListCounterparts())
    {
        const std::string whole = row.attribute;
        const std::string owner = "ns3::" + whole.substr(0, whole.find("::"));
        if (TypeId id; whole.substr(whole.find("::") + 2) == name &&
                       (type.empty() || (TypeId::LookupByNameFailSafe(type, &id) &&
                                         Contains(GetLineage(id), FindType(owner)))))
        {
            rows.push_back(&row);
        }
    }
    if (rows.size() != 1)
    {
        RefuseAttribute(written, "it has no counterpart on Linux");
    }
    return *rows[0];
}

void
ApplyCounterpart(const Counterpart& row, const NamedValue* written, const SettingTarget& target)
{
    try
    {
        row.apply(ReadSetting(row, written), target);
    }
    catch (const MissingPart& error)
    {
        if (!written)
        {
            throw MissingPart(std::string("the default of ") + row.attribute + ": " + error.what());
        }
        RefuseAttribute(*written, error.what());
    }
}

/** The kernel's type of the socket, and the ns-3 class that has its attributes. */
std::pair<int, std::string>
GetSocketKind(const ModelSetup& socket)
{
    if (socket.type != "tcp" && socket.type != "udp" && socket.type != "raw")
    {
        throw FileError(
            socket.location,
            MissingPart("a socket of the type " + socket.type + " has no counterpart on Linux"));
    }
    return socket.type == "tcp"   ? std::pair(SOCK_STREAM, "ns3::TcpSocketBase")
           : socket.type == "udp" ? std::pair(SOCK_DGRAM, "ns3::UdpSocketImpl")
                                  : std::pair(SOCK_RAW, "ns3::Ipv4RawSocketImpl");
}

bool
LooksForClosed(const Step& step)
{
    return step.name == "closed" || AnyOf(step.steps, LooksForClosed);
}

using WrittenSettings = std::map<const Counterpart*, const NamedValue*>;

WrittenSettings
ListNodeSettings(const Scenario& scenario)
{
    static const std::map<std::string, std::string> OWNERS = {{"ipv4", "ns3::Ipv4L3Protocol"},
                                                              {"ipv6", "ns3::Ipv6L3Protocol"},
                                                              {"icmpv6", "ns3::Icmpv6L4Protocol"},
                                                              {"tcp", "ns3::TcpL4Protocol"}};
    WrittenSettings written;
    for (const NamedValue& each : scenario.defaults)
    {
        const size_t colons = each.name.rfind("::");
        const TypeId type = FindType(each.name.substr(0, colons));
        written[&FindCounterpart(type.GetName(), each.name.substr(colons + 2), each)] = &each;
    }
    for (const NamedValue& each : scenario.models[0].attributes)
    {
        const size_t slash = each.name.rfind('/');
        const auto owner = OWNERS.find(each.name.substr(0, slash));
        // Only DefaultTtl has two rows, and only one IP version may have it if it stands alone.
        const bool hasIpv6 = AnyOf(scenario.models[0].ports, [](const PortSetup& port) {
            return port.address.find(':') != std::string::npos;
        });
        const std::string type = each.name == "DefaultTtl"    ? OWNERS.at(hasIpv6 ? "ipv6" : "ipv4")
                                 : slash == std::string::npos ? ""
                                 : owner == OWNERS.end()      ? "none"
                                                              : owner->second;
        written[&FindCounterpart(type, each.name.substr(slash + 1), each)] = &each;
    }
    return written;
}

void
ApplyCounterparts(const WrittenSettings& written, int socketType, const SettingTarget& target)
{
    for (const Counterpart& row : ListCounterparts())
    {
        const auto found = written.find(&row);
        if (row.socketType == socketType && (row.takesDefault || found != written.end()))
        {
            ApplyCounterpart(row, found == written.end() ? nullptr : found->second, target);
        }
    }
}

} // namespace

SocketOption
MakeSocketOption(int level, int name, int value)
{
    return {level, name, std::string(reinterpret_cast<const char*>(&value), sizeof(value))};
}

LinuxSettings
TranslateSettings(const Scenario& scenario)
{
    LinuxSettings settings;
    WrittenSettings ofNode = ListNodeSettings(scenario);
    const std::vector<ModelSetup>& sockets = scenario.models[0].parts;
    for (const ModelSetup& socket : sockets)
    {
        const auto [type, model] = GetSocketKind(socket);
        const auto isOfThisType = [&](const ModelSetup& each) { return each.type == socket.type; };
        WrittenSettings own = ofNode;
        for (const NamedValue& each : socket.attributes)
        {
            const Counterpart& row = FindCounterpart(model, each.name, each);
            if (row.socketType == 0 &&
                std::count_if(sockets.begin(), sockets.end(), isOfThisType) > 1)
            {
                RefuseAttribute(each, "on Linux all sockets share it; make it a <default>");
            }
            (row.socketType == 0 ? ofNode : own)[&row] = &each;
        }
        settings.sockets.emplace_back().type = type;
        settings.sockets.back().reportsEndAfterClose = AnyOf(scenario.steps, LooksForClosed);
        Locate(socket.location, [&, socketType = type] {
            ApplyCounterparts(own, socketType, {settings, settings.sockets.back()});
        });
    }
    SocketSettings unused;
    Locate(scenario.location, [&] { ApplyCounterparts(ofNode, 0, {settings, unused}); });
    settings.metrics[RTAX_LOCK] = 1U << RTAX_RTO_MIN;
    return settings;
}

std::vector<SocketOption>
TranslateSet(const ModelSetup& socket, const NamedValue& attribute)
{
    const auto [type, model] = GetSocketKind(socket);
    const Counterpart& row =
        FindCounterpart(model, attribute.name.substr(attribute.name.find('/') + 1), attribute);
    if (row.socketType != type || type == SOCK_RAW)
    {
        RefuseAttribute(attribute, "Linux takes it only at the start");
    }
    LinuxSettings unused;
    SocketSettings changed;
    ApplyCounterpart(row, &attribute, {unused, changed});
    return changed.options;
}

std::vector<std::string>
ListTranslatedAttributes()
{
    return Transform(ListCounterparts(),
                     [](const Counterpart& row) { return std::string(row.attribute); });
}

} // namespace ns3::nsunit
