// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/boundaries.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include <algorithm>
#include <set>

namespace ns3::nsunit
{

namespace
{

using ValueSet = std::set<std::string>;

/** A field of at most this many bits may hold flags, so each of its bits is flipped in turn. */
constexpr uint32_t FLAG_BITS = 12;

ValueSet
ListUnsigned(const FieldInfo& field, uint64_t current)
{
    uint64_t max =
        field.bits == 0 || field.bits >= 64 ? UINT64_MAX : (uint64_t{1} << field.bits) - 1;
    uint64_t raw = current / field.step;
    std::vector<uint64_t>
        numbers{0, 1, 2, max / 2, max / 2 + 1, max - 1, max, raw - 1, raw + 1, raw + max / 2 + 1};
    for (uint32_t bit = 0; field.bits <= FLAG_BITS && bit < field.bits; ++bit)
    {
        numbers.push_back(raw ^ uint64_t{1} << bit);
    }
    ValueSet values;
    for (uint64_t number : numbers)
    {
        values.insert(std::to_string((number & max) * field.step));
    }
    for (const auto& [name, number] : field.names)
    {
        values.insert(std::to_string(number));
    }
    values.erase(std::to_string(current));
    return values;
}

ValueSet
ListSigned(const FieldInfo& field)
{
    int64_t max = INT64_MAX >> (64 - std::clamp(field.bits, 1U, 64U));
    return {"0", "1", "-1", std::to_string(max), std::to_string(-max - 1)};
}

ValueSet
ListSpecial(const FieldInfo& field, uint64_t current)
{
    if (field.type == "ipv4")
    {
        auto near = [](uint64_t number) {
            return FormatAddress(Ipv4Address(static_cast<uint32_t>(number)));
        };
        return {"0.0.0.0",
                "127.0.0.1",
                "224.0.0.1",
                "255.255.255.255",
                "192.0.2.1",
                near(current | 0xff),
                near(current + 1),
                near(current - 1)};
    }
    if (field.type == "ipv6")
    {
        return {"::", "::1", "fe80::1", "ff02::1", "2001:db8::1"};
    }
    if (field.type == "mac")
    {
        return {"00:00:00:00:00:00", "01:00:5e:00:00:01", "ff:ff:ff:ff:ff:ff"};
    }
    // These values are valid both as text and as hex, whichever the field takes.
    return {"''", "'ff'", "'" + std::string(field.bits > 0 ? field.bits / 4 : 250, 'f') + "'"};
}

} // namespace

std::vector<std::string>
ListBoundaryValues(const std::string& layer,
                   const FieldInfo& field,
                   const std::vector<DecodedField>& packet)
{
    if (field.isDerived)
    {
        return {};
    }
    const DecodedField* current = FindIf(packet, [&](const DecodedField& other) {
        return other.layer == layer && other.info.part == field.part &&
               other.info.name == field.name;
    });
    uint64_t number = current ? current->number : 0;
    ValueSet values = field.isChecksum           ? ValueSet{"0", "1"}
                      : field.type == "unsigned" ? ListUnsigned(field, number)
                      : field.type == "signed"   ? ListSigned(field)
                                                 : ListSpecial(field, number);
    // Also try the packet's other addresses, such as the model's own address as the source.
    for (const DecodedField& other : packet)
    {
        if (other.info.type == field.type && StartsWith(field.type, "ip"))
        {
            values.insert(other.text);
        }
    }
    if (current)
    {
        values.erase(current->text);
    }
    return {values.begin(), values.end()};
}

} // namespace ns3::nsunit
