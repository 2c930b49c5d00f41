// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H
#define NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H

/**
 * @file
 * The variables that patterns bind, and that later packets and patterns read.
 */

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

/** A field's value. The kinds up to FieldKind::MAC use `number`, and the others use `bytes`. */
struct FieldValue
{
    FieldKind kind = FieldKind::UNSIGNED;
    uint64_t number = 0;
    std::string bytes = {};
};

} // namespace detail

/**
 * Named values. The pattern `tcp(seq=?iss)` binds the variable `iss`, and later packets and
 * patterns read it as `$iss`. The functions here take the name without `?` or `$`.
 */
class Variables
{
  public:
    /**
     * Binds a variable to a number, and replaces any earlier value.
     * @param name The variable's name.
     * @param number Its new value.
     */
    void Set(const std::string& name, uint64_t number);

    /**
     * Reads a variable as a number.
     * @param name The variable's name.
     * @return Its value. An IPv4 or MAC address is a number too, and a negative number is in two's
     *     complement.
     * @throws Error If the variable is not bound, or holds an IPv6 address, bytes or text.
     */
    uint64_t GetNumber(const std::string& name) const;

    /**
     * Reads a variable of any type.
     * @param name The variable's name.
     * @return Its value as the notation writes it, such as `7`, `10.0.0.1` or `'hi'`.
     * @throws Error If the variable is not bound.
     */
    std::string GetText(const std::string& name) const;

    /**
     * Tells whether a variable is bound.
     * @param name The variable's name.
     * @return True if it has a value.
     */
    bool Has(const std::string& name) const;

    /// @cond INTERNAL
    /** Internal: binds a variable to a value of any type. */
    void SetValue(const std::string& name, detail::FieldValue value);

    /** Internal: a variable's value. Throws Error if it is not bound. */
    const detail::FieldValue& GetValue(const std::string& name) const;
    /// @endcond

  private:
    using NameAndValue = std::pair<std::string, detail::FieldValue>;

    std::vector<NameAndValue> m_values;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_VARIABLES_H
