// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_XML_XML_ELEMENT_H
#define NSUNIT_MODEL_XML_XML_ELEMENT_H

#include "model/base/location.h"

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/**
 * An element of a user's XML file, as plain data. All text is UTF-8, and values and text have no
 * white space at their ends. The functions that validate the element throw FileError with its line.
 */
struct XmlElement
{
    using Names = std::vector<std::string_view>;

    std::string name;
    std::vector<std::pair<std::string, std::string>> attributes = {};
    std::string text = {}; ///< All its own text and CDATA, joined.
    std::vector<XmlElement> children = {};
    Location location = {}; ///< Where its start tag opens.

    [[noreturn]] void Fail(const std::string& cause) const;

    /**
     * Throws if the element has text, or an attribute or a child that is not listed. The message
     * suggests a similar name.
     */
    void Allow(const Names& attributeNames, const Names& childNames = {}) const;

    /** The same as Allow, but the element may have text. */
    void AllowText(const Names& attributeNames, const Names& childNames = {}) const;

    /** The three checks of Allow, for a reader that continues after a mistake. */
    void AllowAttributes(const Names& names) const;
    void AllowChild(const XmlElement& child, const Names& names) const;
    void AllowNoText() const;

    /** An attribute's value, or null. */
    const std::string* Find(std::string_view attribute) const;

    /** An attribute that may be left out, but not be empty. */
    std::string Get(std::string_view attribute, const std::string& fallback = "") const;

    /** An attribute that must be there and not be empty. */
    const std::string& Require(std::string_view attribute) const;

    /** A decimal or 0x integer from min to max. */
    std::optional<int64_t> GetInteger(std::string_view attribute, int64_t min, int64_t max) const;

    /** true, false, 1 or 0. */
    std::optional<bool> GetBool(std::string_view attribute) const;

    /** The index of the attribute's value in the choices. */
    std::optional<size_t> GetChoice(std::string_view attribute, const Names& choices) const;

    /**
     * Parses the attribute with a function such as ParseTime. If that throws Error, the message
     * gets the attribute's name and line. The result is empty if the attribute is left out.
     */
    template <class Function>
    auto Parse(std::string_view attribute, Function parse) const
        -> std::optional<decltype(parse(std::string()))>
    {
        const std::string* value = Find(attribute);
        if (value == nullptr)
        {
            return std::nullopt;
        }
        try
        {
            return parse(*value);
        }
        catch (const Error& error)
        {
            FailAt(attribute, error.what());
        }
    }

    /** Fails with "attribute 'x' of <y>: cause". */
    [[noreturn]] void FailAt(std::string_view attribute, const std::string& cause) const;

    /** For writing: adds an attribute, unless the value is empty. */
    XmlElement& Set(const std::string& attribute, const std::string& value);

    /** For writing: adds an attribute as true or false, unless there is no value. */
    XmlElement& SetBool(const std::string& attribute, std::optional<bool> value);
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_XML_XML_ELEMENT_H
