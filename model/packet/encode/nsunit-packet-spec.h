// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_NSUNIT_PACKET_SPEC_H
#define NSUNIT_MODEL_PACKET_ENCODE_NSUNIT_PACKET_SPEC_H

/**
 * @file
 * Building a packet from the notation.
 */

#include "ns3/nsunit-conversation.h"
#include "ns3/nsunit-frame.h"
#include "ns3/nsunit-variables.h"

#include <memory>
#include <string>

namespace ns3::nsunit
{

namespace detail
{
struct ResolvedNotation;
}

/**
 * A parsed packet to send, such as `udp(dstport=7) / payload(text='hi')`. It is cheap to copy. A
 * string converts to it, but is then parsed each time, so create the object once before a loop.
 */
class PacketSpec
{
  public:
    /**
     * Parses a packet.
     * @param text The packet in the notation.
     * @throws Error If the text is blank or has a mistake. The message gives the position of the
     *     mistake, and suggests a name for a misspelt one.
     */
    PacketSpec(const std::string& text);

    /**
     * Parses a packet.
     * @param text The packet in the notation. Null counts as blank.
     * @throws Error If the text is blank or has a mistake. The message gives the position of the
     *     mistake, and suggests a name for a misspelt one.
     */
    PacketSpec(const char* text);

    /**
     * Builds the packet for a link. Missing outer and intermediate layers are added, and lengths,
     * counts and checksums are computed unless they are set.
     * @param conversation Gives the link type, and the default addresses, ports and sequence
     *     numbers.
     * @param variables The values for each `$name`.
     * @return The frame. It has the conversation's link type, unless the packet's layers need
     *     another.
     * @throws Error If a variable is not bound or does not suit its field, if the sizes that are
     *     set contradict each other, or if a length or count does not fit its field. Also if the
     *     conversation's link type has no first layer.
     */
    Frame Build(const Conversation& conversation = {}, const Variables& variables = {}) const;

    /**
     * Builds the packet from the first layer that was written, as data for a socket.
     * @param conversation Gives the link type, and the default addresses, ports and sequence
     *     numbers.
     * @param variables The values for each `$name`.
     * @return The bytes, without any outer layer.
     * @throws Error If a variable is not bound or does not suit its field, if the sizes that are
     *     set contradict each other, or if a length or count does not fit its field.
     */
    Ptr<Packet> BuildData(const Conversation& conversation = {},
                          const Variables& variables = {}) const;

    /** @return The text that was parsed. */
    const std::string& GetText() const;

    /// @cond INTERNAL
    /** Internal: the parsed text. */
    const detail::ResolvedNotation& GetResolved() const;
    /// @endcond

  private:
    struct Parsed;

    std::shared_ptr<Parsed> m_parsed;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_ENCODE_NSUNIT_PACKET_SPEC_H
