// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-element.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <algorithm>
#include <charconv>

namespace ns3::nsunit
{

namespace
{

std::string
DidYouMeanOneOf(std::string_view name, const XmlElement::Names& names)
{
    return names.empty() ? "; it takes none"
                         : DidYouMean(name, std::vector<std::string>(names.begin(), names.end()));
}

} // namespace

void
XmlElement::Fail(const std::string& cause) const
{
    throw FileError(location, cause);
}

void
XmlElement::FailAt(std::string_view attribute, const std::string& cause) const
{
    Fail("attribute '" + std::string(attribute) + "' of <" + name + ">: " + cause);
}

void
XmlElement::Allow(const Names& attributeNames, const Names& childNames) const
{
    AllowText(attributeNames, childNames);
    AllowNoText();
}

void
XmlElement::AllowText(const Names& attributeNames, const Names& childNames) const
{
    AllowAttributes(attributeNames);
    for (const auto& child : children)
    {
        AllowChild(child, childNames);
    }
}

void
XmlElement::AllowAttributes(const Names& names) const
{
    for (const auto& attribute : attributes)
    {
        if (!Contains(names, attribute.first))
        {
            Fail("unknown attribute " + Excerpt(attribute.first) + " of <" + name + ">" +
                 DidYouMeanOneOf(attribute.first, names));
        }
    }
}

void
XmlElement::AllowChild(const XmlElement& child, const Names& names) const
{
    if (!Contains(names, child.name))
    {
        child.Fail("unknown element " + Excerpt(child.name) + " in <" + name + ">" +
                   DidYouMeanOneOf(child.name, names));
    }
}

void
XmlElement::AllowNoText() const
{
    if (!text.empty())
    {
        Fail("stray text " + Excerpt(text) + " in <" + name + ">");
    }
}

const std::string*
XmlElement::Find(std::string_view attribute) const
{
    const auto* found =
        FindIf(attributes, [&](const auto& each) { return each.first == attribute; });
    return found ? &found->second : nullptr;
}

std::string
XmlElement::Get(std::string_view attribute, const std::string& fallback) const
{
    return Find(attribute) != nullptr ? Require(attribute) : fallback;
}

const std::string&
XmlElement::Require(std::string_view attribute) const
{
    const std::string* value = Find(attribute);
    if (value == nullptr)
    {
        Fail("<" + name + "> needs the attribute '" + std::string(attribute) + "'");
    }
    if (value->empty())
    {
        FailAt(attribute, "it is empty");
    }
    return *value;
}

std::optional<int64_t>
XmlElement::GetInteger(std::string_view attribute, int64_t min, int64_t max) const
{
    return Parse(attribute, [min, max](const std::string& value) {
        const bool hex = StartsWith(value, "0x") && value.find('-') == std::string::npos;
        const char* end = value.data() + value.size();
        int64_t number = 0;
        const auto read = std::from_chars(value.data() + (hex ? 2 : 0), end, number, hex ? 16 : 10);
        if (read.ec != std::errc() || read.ptr != end || number < min || number > max)
        {
            throw Error(Excerpt(value) + " is not a whole number from " + std::to_string(min) +
                        " to " + std::to_string(max));
        }
        return number;
    });
}

std::optional<bool>
XmlElement::GetBool(std::string_view attribute) const
{
    const auto choice = GetChoice(attribute, {"false", "true", "0", "1"});
    return choice ? std::optional<bool>(*choice % 2 == 1) : std::nullopt;
}

std::optional<size_t>
XmlElement::GetChoice(std::string_view attribute, const Names& choices) const
{
    return Parse(attribute, [&choices](const std::string& value) {
        const auto found = std::find(choices.begin(), choices.end(), value);
        if (found == choices.end())
        {
            throw Error("unknown value " + Excerpt(value) + DidYouMeanOneOf(value, choices));
        }
        return static_cast<size_t>(found - choices.begin());
    });
}

XmlElement&
XmlElement::Set(const std::string& attribute, const std::string& value)
{
    if (!value.empty())
    {
        attributes.emplace_back(attribute, value);
    }
    return *this;
}

XmlElement&
XmlElement::SetBool(const std::string& attribute, std::optional<bool> value)
{
    return value ? Set(attribute, *value ? "true" : "false") : *this;
}

} // namespace ns3::nsunit
