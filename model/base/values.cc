// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/values.h"

#include "model/base/containers.h"
#include "model/base/text.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"
#include "ns3/mac16-address.h"
#include "ns3/mac48-address.h"
#include "ns3/mac64-address.h"
#include "ns3/nsunit-error.h"

#include <algorithm>
#include <arpa/inet.h>
#include <charconv>
#include <cmath>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

constexpr auto NPOS = std::string_view::npos;

/** Each unit of time, with its length in seconds. */
constexpr std::pair<std::string_view, long double> TIME_UNITS[] = {{"s", 1},
                                                                   {"ms", 1e-3L},
                                                                   {"us", 1e-6L},
                                                                   {"\u00b5s", 1e-6L},
                                                                   {"\u03bcs", 1e-6L},
                                                                   {"ns", 1e-9L},
                                                                   {"ps", 1e-12L},
                                                                   {"fs", 1e-15L},
                                                                   {"min", 60},
                                                                   {"h", 3600},
                                                                   {"d", 86400},
                                                                   {"y", 365 * 86400}};

[[noreturn]] void
Refuse(std::string_view text, const std::string& kind, const std::string& cause)
{
    throw Error("'" + std::string(text) + "' is not " + kind + ": " + cause);
}

/** The number that is all of the text, or nothing. format is a base or a std::chars_format. */
template <class Number, class Format>
std::optional<Number>
ReadNumber(std::string_view text, Format format)
{
    Number value = 0;
    const char* end = text.data() + text.size();
    const auto result = std::from_chars(text.data(), end, value, format);
    return result.ec == std::errc() && result.ptr == end ? std::optional(value) : std::nullopt;
}

/** The decimal number that is text.substr(0, size). kind and hint are for the Error. */
template <class Number>
Number
ParseDecimal(std::string_view text, size_t size, const char* kind, const char* hint)
{
    if (text.find(',') != NPOS)
    {
        Refuse(text, kind, "write a decimal point, not a comma, and do not group digits");
    }
    std::istringstream in{std::string(text.substr(0, size))};
    in.imbue(std::locale::classic());
    Number value = 0;
    if (!(in >> value) || !in.eof())
    {
        Refuse(text, kind, hint);
    }
    return value;
}

int64_t
GetStepsPerSecond()
{
    return std::max<int64_t>(1, Time::FromInteger(1, Time::S).GetTimeStep());
}

template <class T>
std::string
Print(const T& value)
{
    std::ostringstream out;
    out << value;
    return out.str();
}

/** Reads an Address as ns-3 prints it, with type and length: "02-06-00:00:00:00:00:01". */
std::optional<Address>
ReadTaggedAddress(std::string_view text)
{
    if (text.size() < 8 || text[2] != '-' || text[5] != '-')
    {
        return std::nullopt;
    }
    const auto type = ReadNumber<uint8_t>(text.substr(0, 2), 16);
    const auto length = ReadNumber<uint8_t>(text.substr(3, 2), 16);
    const auto bytes = ParseColonBytes(text.substr(6));
    if (!type || !length || *length > Address::MAX_SIZE ||
        (*length != 0 && bytes.size() != *length))
    {
        return std::nullopt;
    }
    return *length == 0 ? Address() : Address(*type, bytes.data(), *length);
}

template <class Mac>
Address
MakeMac(const std::vector<uint8_t>& bytes)
{
    Mac mac;
    mac.CopyFrom(bytes.data());
    return mac;
}

/** The position of the colon before a port number, or NPOS. */
size_t
FindPort(std::string_view text)
{
    size_t colon = text.rfind(':');
    bool afterBracket = colon != NPOS && colon > 0 && text[colon - 1] == ']';
    return afterBracket || colon == text.find(':') ? colon : NPOS;
}

} // namespace

uint64_t
ParseUnsigned(std::string_view text, uint64_t max)
{
    text = Trim(text);
    bool hex = StartsWith(text, "0x") || StartsWith(text, "0X");
    size_t skip = hex ? 2 : StartsWith(text, "+");
    const auto value = ReadNumber<uint64_t>(text.substr(skip), hex ? 16 : 10);
    if (!value || *value > max)
    {
        throw Error("'" + std::string(text) + "' is not a whole number from 0 to " +
                    std::to_string(max));
    }
    return *value;
}

double
ParseNumber(std::string_view text)
{
    return ParseDecimal<double>(Trim(text), NPOS, "a number", "write one such as 10, 0.5 or 1e6");
}

std::optional<double>
TryParseNumber(std::string_view text)
{
    if (text == "true" || text == "false")
    {
        return text == "true" ? 1 : 0;
    }
    const auto number = StartsWith(text, "0x")
                            ? ReadNumber<double>(text.substr(2), std::chars_format::hex)
                            : ReadNumber<double>(text, std::chars_format::general);
    return number && std::isfinite(*number) ? number : std::nullopt;
}

std::string
FormatNumber(double number)
{
    char text[64];
    const bool plain = number == 0 || (std::abs(number) >= 1e-6 && std::abs(number) < 1e20);
    const auto format = plain ? std::chars_format::fixed : std::chars_format::general;
    return {text, std::to_chars(text, std::end(text), number, format).ptr};
}

Time
ParseTime(std::string_view text)
{
    text = Trim(text);
    const char* hint = "write a number and a unit, such as 10ms or 1.5s";
    size_t split = std::min(text.find_first_not_of("+-0123456789.eE"), text.size());
    const auto number = ParseDecimal<long double>(text, split, "a time", hint);
    std::string unit(Trim(text.substr(split)));
    const auto* known = FindIf(TIME_UNITS, [&](const auto& entry) { return entry.first == unit; });
    if (unit.empty() && number != 0)
    {
        std::string digits(text);
        Refuse(text, "a time", "it has no unit; write " + digits + "s or " + digits + "ms");
    }
    if (!unit.empty() && !known)
    {
        Refuse(text, "a time", "unknown unit '" + unit + "'; known: y, d, h, min, s, ms, us, ns");
    }
    if (number < 0)
    {
        Refuse(text, "a time", "it is negative");
    }
    // Rounding the unit first keeps a whole number of any unit exact.
    long double perUnit = (known ? known->second : 0) * GetStepsPerSecond();
    long double steps = std::round(number * (perUnit > 0.5 ? std::round(perUnit) : perUnit));
    if (steps > static_cast<long double>(INT64_MAX))
    {
        Refuse(text, "a time", "it is too large; ns-3's clock ends at " + FormatTime(Time::Max()));
    }
    if (steps == 0 && number != 0)
    {
        Refuse(text, "a time", "it is below ns-3's resolution of " + FormatTime(TimeStep(1)));
    }
    return TimeStep(static_cast<uint64_t>(steps));
}

Time
ParseSignedTime(std::string_view text)
{
    return StartsWith(text, "-") ? Time(0) - ParseTime(text.substr(1)) : ParseTime(text);
}

std::string
FormatTime(Time time)
{
    static constexpr const char* UNITS[] = {"s", "ms", "us", "ns", "ps", "fs"};
    int64_t raw = time.GetTimeStep();
    uint64_t steps = raw < 0 ? -static_cast<uint64_t>(raw) : raw;
    uint64_t perUnit = GetStepsPerSecond();
    size_t unit = 0;
    for (; steps != 0 && steps < perUnit; ++unit)
    {
        perUnit /= 1000;
    }
    std::string text = (raw < 0 ? "-" : "") + std::to_string(steps / perUnit);
    if (steps % perUnit != 0)
    {
        std::string fraction = std::to_string(perUnit + steps % perUnit);
        text += "." + fraction.substr(1, fraction.find_last_not_of('0'));
    }
    return text + UNITS[unit];
}

IpPrefix
ParseIpPrefix(std::string_view text)
{
    text = Trim(text);
    size_t slash = text.find('/');
    std::string host(Trim(text.substr(0, slash)));
    IpPrefix prefix;
    in_addr v4;
    uint8_t v6[16];
    if (inet_pton(AF_INET, host.c_str(), &v4) == 1)
    {
        prefix.v4 = Ipv4Address(ntohl(v4.s_addr));
    }
    else if (inet_pton(AF_INET6, host.c_str(), v6) == 1)
    {
        prefix.v6 = Ipv6Address(v6);
    }
    else
    {
        Refuse(text, "an IP address", "write one such as 10.0.0.1 or 2001:1::1");
    }
    if (slash != NPOS)
    {
        const int max = prefix.v4 ? 32 : 128;
        prefix.length = ReadNumber<uint8_t>(Trim(text.substr(slash + 1)), 10);
        if (!prefix.length || *prefix.length > max)
        {
            Refuse(text, "an IP prefix", "the length must be from 0 to " + std::to_string(max));
        }
    }
    return prefix;
}

Ipv4Mask
MakeIpv4Mask(uint8_t length)
{
    return {length == 0 ? 0 : ~uint32_t{0} << (32 - length)};
}

Address
ParseSocketAddress(std::string_view text, bool anyIsIpv6)
{
    text = Trim(text);
    size_t colon = FindPort(text);
    const auto port = ReadNumber<uint16_t>(colon == NPOS ? "0" : Trim(text.substr(colon + 1)), 10);
    if (!port)
    {
        Refuse(text, "a socket address", "the port must be a number from 0 to 65535");
    }
    std::string_view host = text.substr(0, colon);
    if (host.size() > 1 && host.front() == '[' && host.back() == ']')
    {
        host = host.substr(1, host.size() - 2);
    }
    IpPrefix ip = ParseIpPrefix(colon != 0 ? host : anyIsIpv6 ? "::" : "0.0.0.0");
    if (ip.length)
    {
        Refuse(text, "a socket address", "it has a prefix length");
    }
    return ip.v4 ? Address(InetSocketAddress(*ip.v4, *port))
                 : Address(Inet6SocketAddress(*ip.v6, *port));
}

std::vector<uint8_t>
ParseColonBytes(std::string_view text)
{
    std::vector<uint8_t> bytes;
    if (text.size() % 3 != 2)
    {
        return bytes;
    }
    for (size_t i = 0; i < text.size(); i += 3)
    {
        const auto byte = ReadNumber<uint8_t>(text.substr(i, 2), 16);
        if (!byte || (i > 0 && text[i - 1] != ':'))
        {
            return {};
        }
        bytes.push_back(*byte);
    }
    return bytes;
}

Address
ParseAddress(std::string_view text)
{
    text = Trim(text);
    if (text.empty())
    {
        return Address();
    }
    if (auto tagged = ReadTaggedAddress(text))
    {
        return *tagged;
    }
    if (auto bytes = ParseColonBytes(text); bytes.size() == 6 || bytes.size() == 2)
    {
        return bytes.size() == 6 ? MakeMac<Mac48Address>(bytes) : MakeMac<Mac16Address>(bytes);
    }
    if (FindPort(text) != NPOS)
    {
        return ParseSocketAddress(text);
    }
    IpPrefix ip = ParseIpPrefix(text);
    if (ip.length)
    {
        Refuse(text, "an address", "it has a prefix length");
    }
    return ip.v4 ? Address(*ip.v4) : Address(*ip.v6);
}

std::string
FormatAddress(const Address& address)
{
    if (address.IsInvalid())
    {
        return "";
    }
    if (InetSocketAddress::IsMatchingType(address))
    {
        auto socket = InetSocketAddress::ConvertFrom(address);
        return Print(socket.GetIpv4()) + ":" + std::to_string(socket.GetPort());
    }
    if (Inet6SocketAddress::IsMatchingType(address))
    {
        auto socket = Inet6SocketAddress::ConvertFrom(address);
        return "[" + Print(socket.GetIpv6()) + "]:" + std::to_string(socket.GetPort());
    }
    // A MAC address that was copied from a packet has no type, and IsMatchingType accepts it for
    // any kind of its length or less. So the length is checked too.
    if (Mac64Address::IsMatchingType(address) && address.GetLength() == 8)
    {
        return Print(Mac64Address::ConvertFrom(address));
    }
    if (Mac48Address::IsMatchingType(address) && address.GetLength() == 6)
    {
        return Print(Mac48Address::ConvertFrom(address));
    }
    if (Mac16Address::IsMatchingType(address) && address.GetLength() == 2)
    {
        return Print(Mac16Address::ConvertFrom(address));
    }
    if (Ipv6Address::IsMatchingType(address))
    {
        return Print(Ipv6Address::ConvertFrom(address));
    }
    return Ipv4Address::IsMatchingType(address) ? Print(Ipv4Address::ConvertFrom(address))
                                                : Print(address);
}

uint16_t
GetSocketPort(const Address& address)
{
    return InetSocketAddress::IsMatchingType(address)
               ? InetSocketAddress::ConvertFrom(address).GetPort()
           : Inet6SocketAddress::IsMatchingType(address)
               ? Inet6SocketAddress::ConvertFrom(address).GetPort()
               : 0;
}

bool
FitsAddress(const Address& wanted, const Address& address)
{
    const auto split = [](const Address& whole) {
        if (InetSocketAddress::IsMatchingType(whole))
        {
            const auto v4 = InetSocketAddress::ConvertFrom(whole);
            return std::pair(v4.GetIpv4().IsAny() ? Address() : Address(v4.GetIpv4()),
                             v4.GetPort());
        }
        const auto v6 = Inet6SocketAddress::ConvertFrom(whole);
        return std::pair(v6.GetIpv6().IsAny() ? Address() : Address(v6.GetIpv6()), v6.GetPort());
    };
    if (!InetSocketAddress::IsMatchingType(address) && !Inet6SocketAddress::IsMatchingType(address))
    {
        return false;
    }
    const auto [wantedIp, wantedPort] = split(wanted);
    const auto [ip, port] = split(address);
    return (wantedIp.IsInvalid() || wantedIp == ip) && (wantedPort == 0 || wantedPort == port);
}

} // namespace ns3::nsunit
