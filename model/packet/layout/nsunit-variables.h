// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H
#define NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H

#include <cstdint>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace detail
{

/** What a field holds, which decides how it is written. */
enum class FieldKind : uint8_t
{
    UNSIGNED,
    SIGNED,
    IPV4,
    MAC,
    IPV6,
    BYTES,
    TEXT,
};

/** A field's value: a number up to FieldKind::MAC, and bytes from FieldKind::IPV6 on. */
struct FieldValue
{
    FieldKind kind = FieldKind::UNSIGNED;
    uint64_t number = 0;
    std::string bytes = {};
};

} // namespace detail

/** What `?name` binds and `$name` reads. */
class Variables
{
  public:
    void Set(const std::string& name, uint64_t number);

    /** Throws Error when the name is unbound or is not a number. */
    uint64_t GetNumber(const std::string& name) const;

    /** The value as the notation writes it. Throws Error when the name is unbound. */
    std::string GetText(const std::string& name) const;

    bool Has(const std::string& name) const;

    /** Internal. */
    void SetValue(const std::string& name, detail::FieldValue value);
    const detail::FieldValue& GetValue(const std::string& name) const;

  private:
    using Entry = std::pair<std::string, detail::FieldValue>;

    std::vector<Entry> m_values;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H
