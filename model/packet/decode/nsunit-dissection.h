// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H
#define NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H

#include "ns3/nsunit-frame.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** A packet read through the layouts, as far as it goes. */
class Dissection
{
  public:
    explicit Dissection(const Frame& frame);

    /** Where a layer lies in the packet: from its first byte to the end of what it carries. */
    struct Extent
    {
        uint32_t offset;
        uint32_t size;
    };

    /** The outermost layer of that name, "payload" included. */
    std::optional<Extent> Find(const std::string& layer) const;

    /** A field such as "tcp.seq". Throws Error for an unknown name, Failure when it is absent. */
    uint64_t GetNumber(const std::string& field) const;

    /** Likewise, as the notation writes it. */
    std::string GetText(const std::string& field) const;

    /** What is wrong with the packet: truncated, inconsistent, a bad checksum. */
    std::vector<std::string> GetFaults() const;

    /** The packet in the notation, complete: building it gives the same bytes. */
    std::string ToString() const;

    /** One short line of notation for a transcript: the fields that matter, then any faults. */
    std::string Summarize() const;

  private:
    Frame m_frame;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H
