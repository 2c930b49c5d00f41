// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_NSUNIT_PATTERN_H
#define NSUNIT_MODEL_PACKET_MATCH_NSUNIT_PATTERN_H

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

/** A parsed description of packets, such as "tcp(flags=syn, seq=?iss)". Cheap to copy. */
class Pattern
{
  public:
    /** Matches every packet. */
    Pattern();

    /** Throws Error, with the position and the nearest name, when the text is wrong. */
    Pattern(const std::string& text);
    Pattern(const char* text);

    /** Chooses a packet: whether it has these fields, well-formed or not. Binds nothing. */
    bool Selects(const Frame& frame, const Variables& variables = {}) const;

    /**
     * Judges a packet: nothing when it has these fields and is well-formed, and then each `?name`
     * is bound. Otherwise the cause on the first line, then expected and actual.
     */
    std::optional<std::string> Judge(const Frame& frame, Variables& variables) const;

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
