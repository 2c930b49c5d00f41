// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_VALUES_H
#define NSUNIT_MODEL_BASE_VALUES_H

#include "ns3/address.h"
#include "ns3/ipv4-address.h"
#include "ns3/ipv6-address.h"
#include "ns3/nstime.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

// Numbers, times and addresses as people write them. Spaces around a value are allowed. Where ns-3
// would abort or guess, a Parse function throws an Error that gives the text and the cause.

namespace ns3::nsunit
{

/** A whole number from 0 to max, in decimal or after "0x". */
uint64_t ParseUnsigned(std::string_view text, uint64_t max = UINT64_MAX);

/** A finite number, such as "-1.5" or "1e6". */
double ParseNumber(std::string_view text);

/**
 * A statistic's value as a number, or nothing for other text. Unlike ParseNumber, it accepts
 * "true", "false" and hex after "0x", and it refuses a leading "+" and surrounding spaces.
 */
std::optional<double> TryParseNumber(std::string_view text);

/** The shortest text that reads back as the same number. From 1e-6 to 1e20 it has no exponent. */
std::string FormatNumber(double number);

/**
 * A time such as "10ms" or "1.5 s". A missing unit (except on zero), a decimal comma, a negative
 * time and overflow are errors.
 */
Time ParseTime(std::string_view text);

/** ParseTime, but a leading "-" gives a negative time. */
Time ParseSignedTime(std::string_view text);

/** Exact and short, such as "1.01s" or "250us". ParseTime reads it back. */
std::string FormatTime(Time time);

/** An IP address of either version, with a prefix length. */
struct IpPrefix
{
    std::optional<Ipv4Address> v4;
    std::optional<Ipv6Address> v6;
    std::optional<uint8_t> length;
};

/** "10.0.0.1", "10.0.0.1/24" or "2001:1::1/64". Exactly one of v4 and v6 is set. */
IpPrefix ParseIpPrefix(std::string_view text);

/** The mask for a prefix length from 0 to 32. For example, 24 gives 255.255.255.0. */
Ipv4Mask MakeIpv4Mask(uint8_t length);

/**
 * "10.0.0.2:9", "[2001:1::2]:9", an address alone (port 0), or ":9" (any address, of IPv6 when
 * anyIsIpv6). The result is an InetSocketAddress or an Inet6SocketAddress.
 */
Address ParseSocketAddress(std::string_view text, bool anyIsIpv6 = false);

/** The bytes of text such as "00:1a:ff". The result is empty for any other text. */
std::vector<uint8_t> ParseColonBytes(std::string_view text);

/**
 * An Ipv4Address, Ipv6Address, Mac48Address or Mac16Address, or a socket address when the text has
 * a port. ns-3's own form, "type-length-bytes", is read too. Empty text is the invalid address.
 */
Address ParseAddress(std::string_view text);

/** An IP, socket or MAC address of any ns-3 type, as people write it. */
std::string FormatAddress(const Address& address);

/** The port of an IPv4 or IPv6 socket address, or 0 for any other address. */
uint16_t GetSocketPort(const Address& address);

/** Whether a socket address is the wanted one. A wanted IP address or port of zero stands for any.
 */
bool FitsAddress(const Address& wanted, const Address& address);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_VALUES_H
