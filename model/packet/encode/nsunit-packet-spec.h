// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_NSUNIT_PACKET_SPEC_H
#define NSUNIT_MODEL_PACKET_ENCODE_NSUNIT_PACKET_SPEC_H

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

/** A parsed packet to send, such as "udp(dstport=7) / payload(text='hi')". Cheap to copy. */
class PacketSpec
{
  public:
    /** Throws Error, with the position and the nearest name, when the text is wrong. */
    PacketSpec(const std::string& text);
    PacketSpec(const char* text);

    /** The packet on a link, with missing outer layers and unset fields from the conversation. */
    Frame Build(const Conversation& conversation = {}, const Variables& variables = {}) const;

    /** Only the layers that were written, as data for a socket. */
    Ptr<Packet> BuildData(const Conversation& conversation = {},
                          const Variables& variables = {}) const;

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
