// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-layouts-file.h"

#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/layout/layout-validator.h"
#include "model/xml/xml-reader.h"

#include <array>
#include <map>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

using detail::FieldKind;

constexpr int64_t MAX_SIZE = UINT16_MAX;

/** Parses an integer. A negative one is returned in two's complement, as a field holds it. */
uint64_t
ParseNumberBits(std::string_view text)
{
    return StartsWith(text, "-") ? 0 - ParseUnsigned(text.substr(1), uint64_t{1} << 63)
                                 : ParseUnsigned(text);
}

std::vector<uint64_t>
ParseList(const std::string& text)
{
    std::vector<uint64_t> numbers;
    std::istringstream words(text);
    for (std::string word; words >> word;)
    {
        numbers.push_back(ParseUnsigned(word));
    }
    return numbers;
}

uint64_t
RequireNumberBits(const XmlElement& element, const char* attribute)
{
    element.Require(attribute);
    return *element.Parse(attribute, ParseNumberBits);
}

uint32_t
RequireInteger(const XmlElement& element, const char* attribute, int64_t min, int64_t max)
{
    element.Require(attribute);
    return static_cast<uint32_t>(*element.GetInteger(attribute, min, max));
}

std::optional<ByteOrder>
ReadOrder(const XmlElement& element)
{
    const auto choice = element.GetChoice("byte-order", {"big", "little"});
    return choice ? std::optional(static_cast<ByteOrder>(*choice)) : std::nullopt;
}

Field
MakeField(const XmlElement& element)
{
    const std::string& name = element.Require("name");
    const auto kind = static_cast<FieldKind>(
        element.GetChoice("type", {"unsigned", "signed", "ipv4", "mac", "ipv6", "bytes", "text"})
            .value_or(0));
    if (kind <= FieldKind::SIGNED)
    {
        element.Allow({"name",
                       "type",
                       "bits",
                       "default",
                       "constant",
                       "byte-order",
                       "computed",
                       "numbers",
                       "unit",
                       "bias"},
                      {"value", "flag", "bits"});
        const uint32_t bits = RequireInteger(element, "bits", 1, 64);
        return kind == FieldKind::SIGNED ? Field::Signed(name, bits) : Field::Unsigned(name, bits);
    }
    if (kind >= FieldKind::BYTES)
    {
        element.Allow({"name", "type", "size", "default"});
        const auto size = element.GetInteger("size", 1, MAX_SIZE).value_or(0);
        return kind == FieldKind::TEXT ? Field::Text(name, size) : Field::Bytes(name, size);
    }
    element.Allow({"name", "type", "default"});
    return (kind == FieldKind::IPV4  ? Field::Ipv4
            : kind == FieldKind::MAC ? Field::Mac
                                     : Field::Ipv6)(name);
}

void
ReadComputed(const XmlElement& element, Field& field)
{
    constexpr std::array lengths = {&Field::HeaderLength,
                                    &Field::TotalLength,
                                    &Field::PayloadLength};
    constexpr std::array others = {&Field::Count, &Field::NextProtocol, &Field::Checksum};
    const auto choice = element.GetChoice(
        "computed",
        {"header-length", "total-length", "payload-length", "count", "next-protocol", "checksum"});
    const auto unit = element.GetInteger("unit", 1, MAX_SIZE);
    const auto bias = element.GetInteger("bias", 0, MAX_SIZE);
    if (choice && *choice < lengths.size())
    {
        (field.*lengths[*choice])(unit.value_or(1), bias.value_or(0));
    }
    else if (unit || bias)
    {
        element.Fail("unit and bias are for a computed length");
    }
    else if (choice)
    {
        (field.*others[*choice - lengths.size()])();
    }
    if (const auto numbers = element.GetChoice("numbers", {"ip", "eth"}))
    {
        if (field.GetDefinition().role != wire::Role::NEXT_PROTOCOL)
        {
            element.Fail("numbers is for a field with computed=\"next-protocol\"");
        }
        field.NextProtocolOf(*numbers == 0 ? "ip" : "eth");
    }
}

void
ReadNames(const XmlElement& element, Field& field)
{
    Field::Names values;
    Field::Names flags;
    for (const XmlElement& child : element.children)
    {
        if (child.name != "bits")
        {
            child.Allow({"name", "number"});
            (child.name == "flag" ? flags : values)
                .emplace_back(child.Require("name"), RequireNumberBits(child, "number"));
        }
    }
    if (!values.empty() && !flags.empty())
    {
        element.Fail("a field has named values or flags, not both");
    }
    flags.empty() ? field.Values(values) : field.Flags(flags);
}

Field
ReadField(const XmlElement& element)
{
    Field field = MakeField(element);
    ReadNames(element, field);
    if (const auto order = ReadOrder(element))
    {
        field.Order(*order);
    }
    if (element.Find("default") && element.Find("constant"))
    {
        element.Fail("a field has a default or is constant, not both");
    }
    field.Default(element.Get("default"));
    if (element.Find("constant"))
    {
        field.Constant(RequireNumberBits(element, "constant"));
    }
    ReadComputed(element, field);
    return field;
}

Field
ReadBits(const XmlElement& element)
{
    element.Allow({"name", "shift", "bits"}, {"value", "flag"});
    Field field = Field::Bits(element.Require("name"),
                              RequireInteger(element, "shift", 0, 63),
                              element.GetInteger("bits", 1, 64).value_or(1));
    ReadNames(element, field);
    return field;
}

/** Reads one <layout>. It records the location of each name, to report errors at the right line. */
class LayoutReader
{
  public:
    void Register(const XmlElement& element)
    {
        element.Allow({"name", "title", "byte-order"}, {"on", "field", "switch", "repeat"});
        Layout layout(element.Require("name"), ReadOrder(element).value_or(ByteOrder::BIG));
        ReadBody(element, layout.Title(element.Get("title")));
        try
        {
            layout.Register();
        }
        catch (const wire::LayoutError& error)
        {
            const auto found = m_locations.find(error.element);
            throw FileError(found == m_locations.end() ? element.location : found->second,
                            error.what());
        }
    }

  private:
    void RecordLocation(const XmlElement& element)
    {
        for (const char* attribute : {"name", "field", "layer"})
        {
            if (const std::string* name = element.Find(attribute))
            {
                m_locations[element.name + " " + *name] = element.location;
            }
        }
    }

    void ReadBody(const XmlElement& element, Layout& layout)
    {
        for (const XmlElement& child : element.children)
        {
            if (element.name != "case" && child.name != "on" &&
                !layout.GetDefinition().selector.empty())
            {
                child.Fail("<" + child.name + "> follows the <switch>, which must come last");
            }
            RecordLocation(child);
            Locate(child.location, [&] { ReadItem(child, layout); });
        }
    }

    void ReadItem(const XmlElement& element, Layout& layout)
    {
        if (element.name == "on")
        {
            element.Allow({"layer", "number"});
            layout.On(element.Require("layer"), element.Parse("number", [](std::string_view text) {
                return ParseUnsigned(text);
            }));
        }
        else if (element.name == "field")
        {
            AddField(element, layout);
        }
        else if (element.name == "repeat")
        {
            element.Allow({"name"}, {"field", "switch", "repeat"});
            Layout part(element.Require("name"), layout.GetDefinition().order);
            ReadBody(element, part);
            layout.Repeat(part);
        }
        else
        {
            ReadSwitch(element, layout);
        }
    }

    void AddField(const XmlElement& element, Layout& layout)
    {
        layout.Add(ReadField(element));
        for (const XmlElement& child : element.children)
        {
            if (child.name == "bits")
            {
                layout.Add(ReadBits(child));
                m_locations["field " + child.Require("name")] = child.location;
            }
            RecordLocation(child);
        }
    }

    void ReadSwitch(const XmlElement& element, Layout& layout)
    {
        element.Allow({"field"}, {"case"});
        layout.Switch(element.Require("field"));
        for (const XmlElement& child : element.children)
        {
            child.Allow({"name", "values"}, {"field", "repeat"});
            child.Get("values");
            RecordLocation(child);
            layout.Case(child.Require("name"),
                        child.Parse("values", ParseList).value_or(std::vector<uint64_t>{}));
            ReadBody(child, layout);
        }
    }

    std::map<std::string, Location> m_locations;
};

} // namespace

void
LoadLayouts(const std::string& path)
{
    const XmlElement root = ReadXmlFile(path);
    if (root.name != "layouts")
    {
        root.Fail("a layouts file starts with <layouts>, not <" + root.name + ">");
    }
    if (root.Get("version", "1") != "1")
    {
        root.FailAt("version", "this nsunit reads version 1, not " + Excerpt(root.Get("version")));
    }
    root.Allow({"version"}, {"layout"});
    if (root.children.empty())
    {
        root.Fail("the file has no <layout>");
    }
    for (const XmlElement& element : root.children)
    {
        LayoutReader().Register(element);
    }
}

} // namespace ns3::nsunit
