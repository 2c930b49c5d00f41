// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_NSUNIT_ATTRIBUTES_H
#define NSUNIT_HELPER_INSTALL_NSUNIT_ATTRIBUTES_H

/**
 * @file
 * Attribute values as a test gives them: typed, or as text.
 */

#include "ns3/attribute.h"

#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/** An attribute's value: one of ns-3's, such as UintegerValue(7), or text, such as "10.0.0.2:9". */
class Setting
{
  public:
    /**
     * Holds a copy of a typed value.
     * @param value One of ns-3's values, such as UintegerValue(7).
     */
    Setting(const AttributeValue& value);

    /**
     * Holds text, which is parsed when the attribute is set.
     * @param text The value as a person would write it, such as "10ms".
     */
    Setting(const std::string& text);

    /**
     * Holds text, which is parsed when the attribute is set.
     * @param text The value as a person would write it, such as "10ms".
     */
    Setting(const char* text);

    /** @return The value. Text is returned as a StringValue. */
    const AttributeValue& Get() const;

  private:
    Ptr<const AttributeValue> m_value;
};

/** Attributes by name, such as {{"Port", "7"}}. */
using Attributes = std::vector<std::pair<std::string, Setting>>;

namespace detail
{

inline Attributes
Collect(const Attributes& attributes = {})
{
    return attributes;
}

/** Gathers arguments that come as name, value, name, value. */
template <class... Rest>
Attributes
Collect(const std::string& name, const Setting& value, const Rest&... rest)
{
    Attributes attributes = Collect(rest...);
    attributes.emplace(attributes.begin(), name, value);
    return attributes;
}

} // namespace detail

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_NSUNIT_ATTRIBUTES_H
