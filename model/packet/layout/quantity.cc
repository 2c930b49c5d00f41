// SPDX-License-Identifier: GPL-2.0-only

#include "model/packet/layout/quantity.h"

#include "model/base/values.h"
#include "model/packet/layout/field-value.h"

#include "ns3/mac64-address.h"
#include "ns3/nsunit-error.h"

#include <cmath>
#include <string_view>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

namespace
{

using detail::Quantity;

constexpr std::pair<std::string_view, double> RATE_UNITS[] = {{"Gbps", 1e9},
                                                              {"Mbps", 1e6},
                                                              {"kbps", 1e3},
                                                              {"bps", 1}};

bool
EndsWith(std::string_view text, std::string_view end)
{
    return text.size() > end.size() && text.substr(text.size() - end.size()) == end;
}

std::optional<uint64_t>
ParseRate(const std::string& word)
{
    constexpr double MAX_RATE = 1e15;
    for (const auto& [name, factor] : RATE_UNITS)
    {
        if (EndsWith(word, name))
        {
            const double rate = ParseNumber(word.substr(0, word.size() - name.size())) * factor;
            return rate <= MAX_RATE ? std::optional<uint64_t>(std::llround(rate)) : std::nullopt;
        }
    }
    // A variable is printed in bits a second. A small number is surely meant in another unit.
    const uint64_t rate = ParseUnsigned(word);
    return rate >= 1000 ? std::optional(rate) : std::nullopt;
}

std::string
FormatRate(uint64_t rate)
{
    for (const auto& [name, factor] : RATE_UNITS)
    {
        if (static_cast<double>(rate) >= factor)
        {
            return FormatNumber(static_cast<double>(rate) / factor) + std::string(name);
        }
    }
    return "0bps";
}

} // namespace

std::optional<uint64_t>
ParseQuantity(Quantity quantity, const std::string& word)
try
{
    switch (quantity)
    {
    case Quantity::NANOSECONDS:
        return ParseTime(word).GetNanoSeconds();
    case Quantity::BITS_PER_SECOND:
        return ParseRate(word);
    case Quantity::DBM:
        return ParseUnsigned(word.substr(0, word.size() - (EndsWith(word, "dBm") ? 3 : 0)));
    default:
        const std::vector<uint8_t> bytes = ParseColonBytes(word);
        return bytes.size() == 8 ? ReadInteger(bytes.data(), 8) : ParseUnsigned(word);
    }
}

catch (const Error&)
{
    return std::nullopt;
}

std::string
FormatQuantity(Quantity quantity, uint64_t number)
{
    switch (quantity)
    {
    case Quantity::NANOSECONDS:
        return FormatTime(NanoSeconds(number));
    case Quantity::BITS_PER_SECOND:
        return FormatRate(number);
    case Quantity::DBM:
        return std::to_string(static_cast<int64_t>(number)) + "dBm";
    default:
        uint8_t bytes[8];
        WriteInteger(bytes, sizeof bytes, number);
        Mac64Address address;
        address.CopyFrom(bytes);
        return FormatAddress(address);
    }
}

std::string
DescribeQuantity(Quantity quantity)
{
    switch (quantity)
    {
    case Quantity::NANOSECONDS:
        return "a time such as 44us";
    case Quantity::BITS_PER_SECOND:
        return "a rate such as 54Mbps";
    case Quantity::DBM:
        return "a whole number of dBm, such as -70dBm";
    default:
        return "an address such as 02:00:00:00:00:00:00:02";
    }
}

} // namespace ns3::nsunit::wire
