// SPDX-License-Identifier: GPL-2.0-only

// Reads and prints attribute values. attribute-text.cc finds the attributes themselves.

#include "model/base/attribute-values.h"

#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/boolean.h"
#include "ns3/data-rate.h"
#include "ns3/double.h"
#include "ns3/integer.h"
#include "ns3/mac16-address.h"
#include "ns3/mac48-address.h"
#include "ns3/mac64-address.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/queue-size.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <iomanip>
#include <sstream>
#include <sys/wait.h>
#include <typeindex>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

using Text = std::string_view;
using Units = std::vector<std::pair<std::string, double>>;

constexpr size_t MAX_NESTING = 32;

std::string
Quote(Text text)
{
    return "'" + std::string(text) + "'";
}

/** Splits the text at each '|' that is outside square brackets. */
std::vector<std::string>
SplitAtBars(Text text)
{
    std::vector<std::string> parts(1);
    size_t depth = 0;
    for (char c : text)
    {
        depth += (c == '[') - (c == ']' && depth > 0);
        if (depth > MAX_NESTING)
        {
            throw Error("brackets nest deeper than the limit of " + std::to_string(MAX_NESTING));
        }
        if (c == '|' && depth == 0)
        {
            parts.emplace_back();
        }
        else
        {
            parts.back() += c;
        }
    }
    return parts;
}

bool
ParseBoolean(Text text)
{
    bool yes = text == "true" || text == "1" || text == "t";
    if (!yes && text != "false" && text != "0" && text != "f")
    {
        throw Error(Quote(text) + " is neither true nor false");
    }
    return yes;
}

int64_t
ParseSigned(Text text)
{
    bool negative = StartsWith(text, "-");
    try
    {
        uint64_t size = ParseUnsigned(text.substr(negative), uint64_t{INT64_MAX} + negative);
        return static_cast<int64_t>(negative ? -size : size);
    }
    catch (const Error&)
    {
        throw Error(Quote(text) + " is not a whole number of 64 bits");
    }
}

/** A number times its unit, such as "5Mbps". */
uint64_t
ParseQuantity(Text text, const Units& units, double max)
{
    size_t split = std::min(text.find_first_not_of("+-0123456789.,eE"), text.size());
    double number = ParseNumber(split == 0 ? text : text.substr(0, split));
    const Text name = Trim(text.substr(split));
    const auto* unit = FindBy(units, &Units::value_type::first, name);
    if (!unit)
    {
        throw Error(Quote(text) + (name.empty() ? " has no unit" : " has an unknown unit") +
                    DidYouMean(name, Transform(units, &Units::value_type::first)));
    }
    if (number < 0 || number * unit->second > max)
    {
        throw Error(Quote(text) + " is out of range");
    }
    return static_cast<uint64_t>(std::round(number * unit->second));
}

/** Combines each unit with each prefix that ns-3 knows: "bps" gives "bps", "kbps" and so on. */
Units
AddPrefixes(const Units& plain)
{
    const Units prefixes{{"", 1},
                         {"k", 1e3},
                         {"K", 1e3},
                         {"M", 1e6},
                         {"G", 1e9},
                         {"Ki", 1 << 10},
                         {"Mi", 1 << 20},
                         {"Gi", 1 << 30}};
    Units units;
    for (const auto& [prefix, scale] : prefixes)
    {
        for (const auto& [name, factor] : plain)
        {
            units.emplace_back(prefix + name, scale * factor);
        }
    }
    return units;
}

DataRate
ParseDataRate(Text text)
{
    static const Units units = AddPrefixes({{"bps", 1}, {"b/s", 1}, {"Bps", 8}, {"B/s", 8}});
    const bool hasUnit = text.find_first_not_of("0123456789") != Text::npos;
    return DataRate(hasUnit ? ParseQuantity(text, units, 1e19) : ParseUnsigned(text));
}

QueueSize
ParseQueueSize(Text text)
{
    static const Units units = AddPrefixes({{"p", 1}, {"B", 1}});
    uint32_t size = ParseQuantity(text, units, UINT32_MAX);
    return QueueSize(text.back() == 'p' ? QueueSizeUnit::PACKETS : QueueSizeUnit::BYTES, size);
}

template <class Kind>
Kind
ParseIp(Text text)
{
    Address address = ParseAddress(text);
    if (!Kind::IsMatchingType(address))
    {
        throw Error(Quote(text) + " is not an " +
                    (std::is_same_v<Kind, Ipv4Address> ? "IPv4" : "IPv6") +
                    " address without a port");
    }
    return Kind::ConvertFrom(address);
}

template <class Mac, size_t SIZE>
Mac
ParseMac(Text text)
{
    auto bytes = ParseColonBytes(text);
    if (bytes.size() != SIZE)
    {
        throw Error(Quote(text) + " is not a MAC address: write " + std::to_string(SIZE) +
                    " pairs of hex digits with colons between");
    }
    Mac mac;
    mac.CopyFrom(bytes.data());
    return mac;
}

Ipv4Mask
ParseMask(Text text)
{
    return StartsWith(text, "/") ? MakeIpv4Mask(ParseUnsigned(text.substr(1), 32))
                                 : Ipv4Mask(ParseIp<Ipv4Address>(text).Get());
}

/** Parses "ns3::Type[Name=value|Name=value]". The type must be a kind of base. */
ObjectFactory
ParseFactory(Text text, TypeId base)
{
    size_t open = text.find('[');
    ObjectFactory factory;
    factory.SetTypeId(FindType(std::string(text.substr(0, open)), base));
    if (open == Text::npos)
    {
        return factory;
    }
    if (text.back() != ']')
    {
        throw Error(Quote(text) + " does not end with ']'");
    }
    for (Text setting : SplitAtBars(text.substr(open + 1, text.size() - open - 2)))
    {
        size_t equals = setting.find('=');
        if (equals != Text::npos)
        {
            std::string name(Trim(setting.substr(0, equals)));
            StringValue value{std::string(setting.substr(equals + 1))};
            factory.Set(name, *MakeAttributeValue(factory.GetTypeId(), name, value));
        }
        else if (!Trim(setting).empty())
        {
            throw Error(Quote(setting) + " is not of the form Name=value");
        }
    }
    return factory;
}

/** Sets the value from the text if it is of the class Value. Otherwise returns false. */
template <class Value, class Parser>
bool
ReadAs(AttributeValue& value, Parser parse, Text text)
{
    if (typeid(value) != typeid(Value))
    {
        return false;
    }
    static_cast<Value&>(value).Set(parse(text));
    return true;
}

bool
ReadKnownType(AttributeValue& value, Text text)
{
    const auto parseUnsigned = [](Text t) { return ParseUnsigned(t); };
    const auto parseType = [](Text t) { return FindType(std::string(t)); };
    const auto parseFactory = [](Text t) { return ParseFactory(t, Object::GetTypeId()); };
    return ReadAs<UintegerValue>(value, parseUnsigned, text) ||
           ReadAs<BooleanValue>(value, ParseBoolean, text) ||
           ReadAs<TimeValue>(value, ParseSignedTime, text) ||
           ReadAs<DoubleValue>(value, ParseNumber, text) ||
           ReadAs<IntegerValue>(value, ParseSigned, text) ||
           ReadAs<AddressValue>(value, ParseAddress, text) ||
           ReadAs<Ipv4AddressValue>(value, ParseIp<Ipv4Address>, text) ||
           ReadAs<Ipv6AddressValue>(value, ParseIp<Ipv6Address>, text) ||
           ReadAs<Ipv4MaskValue>(value, ParseMask, text) ||
           ReadAs<Mac16AddressValue>(value, ParseMac<Mac16Address, 2>, text) ||
           ReadAs<Mac48AddressValue>(value, ParseMac<Mac48Address, 6>, text) ||
           ReadAs<Mac64AddressValue>(value, ParseMac<Mac64Address, 8>, text) ||
           ReadAs<DataRateValue>(value, ParseDataRate, text) ||
           ReadAs<QueueSizeValue>(value, ParseQueueSize, text) ||
           ReadAs<TypeIdValue>(value, parseType, text) ||
           ReadAs<ObjectFactoryValue>(value, parseFactory, text);
}

/**
 * ns-3's parser of any other value type may abort on bad text, so a child process tries it first.
 */
bool
SurvivesReading(AttributeValue& value, const std::string& text, const AttributeChecker& checker)
{
    pid_t child = fork();
    if (child == 0)
    {
        close(STDOUT_FILENO);
        close(STDERR_FILENO);
        std::set_terminate([] { _exit(1); });
        signal(SIGABRT, [](int) { _exit(1); });
        try
        {
            _exit(value.DeserializeFromString(text, &checker) ? 0 : 1);
        }
        catch (...)
        {
            _exit(1);
        }
    }
    int status = 0;
    while (child > 0 && waitpid(child, &status, 0) < 0 && errno == EINTR)
    {
    }
    return status == 0;
}

Ptr<AttributeValue>
ReadValue(Text text, const AttributeChecker& checker)
{
    auto value = checker.Create();
    if (ReadKnownType(*value, text))
    {
        return value;
    }
    if (const auto* pointer = dynamic_cast<const PointerChecker*>(&checker))
    {
        bool null = text.empty() || text == "0";
        return Create<PointerValue>(
            null ? Ptr<Object>() : ParseFactory(text, pointer->GetPointeeTypeId()).Create());
    }
    std::string whole(text);
    bool isEnum = StartsWith(checker.GetValueTypeName(), "ns3::EnumValue");
    if (isEnum)
    {
        auto names = SplitAtBars(checker.GetUnderlyingTypeInformation());
        if (!Contains(names, whole))
        {
            throw Error("unknown choice " + Quote(text) + DidYouMean(text, names));
        }
    }
    if (!(isEnum || SurvivesReading(*value, whole, checker)) ||
        !value->DeserializeFromString(whole, &checker))
    {
        throw Error(Quote(text) + " cannot be read as " + checker.GetValueTypeName());
    }
    return value;
}

/** 15 digits, or 17 if 15 are not exact. It writes 1e-05 where FormatNumber writes 0.00001. */
std::string
FormatDoubleAttribute(double number)
{
    std::ostringstream out;
    out << std::setprecision(15) << number;
    if (std::isfinite(number) && std::strtod(out.str().c_str(), nullptr) != number)
    {
        out.str("");
        out << std::setprecision(17) << number;
    }
    return out.str();
}

/** The object's type name, with the non-pointer attributes that differ from their defaults. */
std::string
FormatObject(const Object& object)
{
    std::string settings;
    for (const auto& info : ListDeclaredAttributes(object.GetInstanceTypeId()))
    {
        auto value = info.checker->Create();
        if (info.supportLevel != TypeId::SupportLevel::SUPPORTED || !info.accessor->HasSetter() ||
            !info.accessor->HasGetter() || DynamicCast<PointerValue>(value) ||
            !info.accessor->Get(&object, *value))
        {
            continue;
        }
        std::string text = FormatAttributeValue(*value, info.checker);
        if (text != FormatAttributeValue(*info.initialValue, info.checker))
        {
            AddToList(settings, info.name + "=" + text, "|");
        }
    }
    return object.GetInstanceTypeId().GetName() + (settings.empty() ? "" : "[" + settings + "]");
}

/** Prints a value that the checker refused and parses the text, so that 5 is accepted for 5.0. */
Ptr<AttributeValue>
Convert(const AttributeValue& value, const AttributeChecker& checker)
{
    const std::type_index convertible[] = {typeid(StringValue),
                                           typeid(UintegerValue),
                                           typeid(IntegerValue),
                                           typeid(DoubleValue),
                                           typeid(TimeValue),
                                           typeid(AddressValue),
                                           typeid(Ipv4AddressValue),
                                           typeid(Ipv6AddressValue)};
    if (!Contains(convertible, std::type_index(typeid(value))))
    {
        throw Error("it takes a valid " + checker.GetValueTypeName());
    }
    std::string text = FormatAttributeValue(value, &checker);
    auto result = ReadValue(Trim(text), checker);
    if (!checker.Check(*result))
    {
        throw Error(Quote(Trim(text)) + " is out of range for " +
                    checker.GetUnderlyingTypeInformation());
    }
    return result;
}

} // namespace

Ptr<AttributeValue>
MakeAttributeValue(const std::string& name,
                   const AttributeChecker& checker,
                   const AttributeValue& value)
{
    try
    {
        return checker.Check(value) ? value.Copy() : Convert(value, checker);
    }
    catch (const Error& error)
    {
        throw Error("bad value for " + name + ": " + error.what());
    }
}

std::string
FormatAttributeValue(const AttributeValue& value, Ptr<const AttributeChecker> checker)
{
    if (const auto* time = dynamic_cast<const TimeValue*>(&value))
    {
        return FormatTime(time->Get());
    }
    if (const auto* number = dynamic_cast<const DoubleValue*>(&value))
    {
        return FormatDoubleAttribute(number->Get());
    }
    if (const auto* address = dynamic_cast<const AddressValue*>(&value))
    {
        return FormatAddress(address->Get());
    }
    if (const auto* pointer = dynamic_cast<const PointerValue*>(&value))
    {
        return pointer->GetObject() ? FormatObject(*pointer->GetObject()) : "0";
    }
    const auto* type = dynamic_cast<const TypeIdValue*>(&value);
    const auto* factory = dynamic_cast<const ObjectFactoryValue*>(&value);
    if ((type && type->Get().GetUid() == 0) ||
        (factory && factory->Get().GetTypeId().GetUid() == 0))
    {
        return "";
    }
    return value.SerializeToString(checker);
}

} // namespace ns3::nsunit
