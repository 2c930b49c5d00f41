// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_NSUNIT_PATTERN_H
#define NSUNIT_MODEL_PACKET_MATCH_NSUNIT_PATTERN_H

/**
 * @file
 * Comparing a packet with the notation.
 */

#include "ns3/nsunit-frame.h"
#include "ns3/nsunit-variables.h"

#include <memory>
#include <optional>
#include <string>

namespace ns3::nsunit
{

namespace detail
{
struct ResolvedNotation;
}

/**
 * A parsed description of packets, such as `tcp(flags=syn, seq=?iss)`. A field that it leaves out
 * may have any value. It is cheap to copy. A string converts to it, but is then parsed each time,
 * so create the object once before a loop.
 */
class Pattern
{
  public:
    /** Makes the pattern that matches every packet. */
    Pattern();

    /**
     * Parses a pattern.
     * @param text The pattern in the notation. Blank text matches every packet.
     * @throws Error If the text has a mistake. The message gives its position, and suggests a name
     *     for a misspelt one.
     */
    Pattern(const std::string& text);

    /**
     * Parses a pattern.
     * @param text The pattern in the notation. Null or blank text matches every packet.
     * @throws Error If the text has a mistake. The message gives its position, and suggests a name
     *     for a misspelt one.
     */
    Pattern(const char* text);

    /**
     * Compares only the fields, so a malformed packet can match too. It binds no variable.
     * @param frame The packet.
     * @param variables The values for each `$name`.
     * @return Whether the packet has the pattern's layers and fields.
     * @throws Error If a variable is not bound or does not suit its field, or if the frame's link
     *     type has no first layer.
     */
    bool Selects(const Frame& frame, const Variables& variables = {}) const;

    /**
     * Compares the fields, and checks that the packet is well-formed. A wrong length or checksum is
     * accepted if the pattern gives that field's value.
     * @param frame The packet.
     * @param variables The values for each `$name`. If the packet matches, each `?name` is bound
     *     here.
     * @return Nothing if the packet matches. Otherwise a message, with the cause on its first line,
     *     then any other differences, the pattern and the packet.
     * @throws Error If a variable is not bound or does not suit its field, or if the frame's link
     *     type has no first layer.
     */
    std::optional<std::string> Judge(const Frame& frame, Variables& variables) const;

    /** @return The text that was parsed. It is empty if the pattern matches every packet. */
    const std::string& GetText() const;

    /// @cond INTERNAL
    /** Internal: the parsed text. */
    const detail::ResolvedNotation& GetResolved() const;
    /// @endcond

  private:
    std::shared_ptr<const detail::ResolvedNotation> m_parsed; ///< Null matches every packet.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_MATCH_NSUNIT_PATTERN_H
