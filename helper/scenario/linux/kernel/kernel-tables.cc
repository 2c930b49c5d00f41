// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/kernel-tables.h"

#include "helper/scenario/linux/kernel/route-netlink.h"
#include "model/base/containers.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"

#include <algorithm>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iterator>
#include <map>
#include <sstream>
#include <vector>

namespace ns3::nsunit
{

namespace
{

std::vector<std::string>
SplitWords(const std::string& line)
{
    std::istringstream words(line);
    return {std::istream_iterator<std::string>(words), {}};
}

std::string
FormatHex(uint32_t number, int digits)
{
    char text[9];
    std::snprintf(text, sizeof(text), "%0*X", digits, number);
    return text;
}

/** As /proc/net/tcp has it: each 32 bits in the host's byte order. */
std::string
FormatTableAddress(const IpPrefix& address, uint16_t port)
{
    const std::vector<uint8_t> bytes = GetAddressBytes(address);
    std::string text;
    for (size_t i = 0; i < bytes.size(); i += sizeof(uint32_t))
    {
        uint32_t word = 0;
        std::memcpy(&word, &bytes[i], sizeof(word));
        text += FormatHex(word, 8);
    }
    return text + ":" + FormatHex(port, 4);
}

/** Those of IPv4, by name. */
std::map<std::string, uint64_t>
ReadSnmpCounters()
{
    std::map<std::string, uint64_t> counters;
    std::ifstream table("/proc/self/net/snmp");
    for (std::string head, row; std::getline(table, head) && std::getline(table, row);)
    {
        const std::vector<std::string> names = SplitWords(head);
        const std::vector<std::string> values = SplitWords(row);
        for (size_t i = 1; i < std::min(names.size(), values.size()) && names[0] == "Ip:"; ++i)
        {
            counters[names[i]] = std::stoull(values[i]);
        }
    }
    return counters;
}

} // namespace

std::string
ReadTcpState(uint16_t localPort, const Address& peer)
{
    static const std::map<std::string, std::string> STATES = {{"01", "ESTABLISHED"},
                                                              {"02", "SYN_SENT"},
                                                              {"03", "SYN_RCVD"},
                                                              {"04", "FIN_WAIT_1"},
                                                              {"05", "FIN_WAIT_2"},
                                                              {"06", "TIME_WAIT"},
                                                              {"08", "CLOSE_WAIT"},
                                                              {"09", "LAST_ACK"},
                                                              {"0A", "LISTEN"},
                                                              {"0B", "CLOSING"}};
    std::string remote;
    if (InetSocketAddress::IsMatchingType(peer))
    {
        const auto address = InetSocketAddress::ConvertFrom(peer);
        remote = FormatTableAddress({address.GetIpv4(), {}, {}}, address.GetPort());
    }
    else if (Inet6SocketAddress::IsMatchingType(peer))
    {
        const auto address = Inet6SocketAddress::ConvertFrom(peer);
        remote = FormatTableAddress({{}, address.GetIpv6(), {}}, address.GetPort());
    }
    std::string state = "CLOSED";
    for (const char* path : {"/proc/self/net/tcp", "/proc/self/net/tcp6"})
    {
        std::ifstream table(path);
        for (std::string line; std::getline(table, line);)
        {
            const std::vector<std::string> row = SplitWords(line);
            if (row.size() < 4 || STATES.count(row[3]) == 0 ||
                row[1].substr(row[1].find(':') + 1) != FormatHex(localPort, 4))
            {
                continue;
            }
            // As in ns-3, a listener's name stands for a connection that is half open.
            const std::string& found = STATES.at(row[3]);
            if (remote.empty() ? found == "SYN_RCVD" || (found == "LISTEN" && state == "CLOSED")
                               : row[2] == remote)
            {
                state = found;
            }
        }
    }
    return state;
}

std::optional<uint64_t>
ReadKernelCounter(const std::string& path)
{
    static const std::map<std::string, std::vector<std::string>> SUMS = {
        {"ipv4/Rx", {"InReceives"}},
        {"ipv4/LocalDeliver", {"InDelivers", "InUnknownProtos"}},
    };
    const auto names = SUMS.find(path);
    if (names == SUMS.end())
    {
        return std::nullopt;
    }
    std::map<std::string, uint64_t> counters = ReadSnmpCounters();
    uint64_t sum = 0;
    for (const std::string& name : names->second)
    {
        sum += counters[name];
    }
    return sum;
}

bool
HasCongestionControl(const std::string& name)
{
    std::ifstream file("/proc/sys/net/ipv4/tcp_available_congestion_control");
    std::string line;
    std::getline(file, line);
    return Contains(SplitWords(line), name);
}

} // namespace ns3::nsunit
