// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H
#define NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H

/**
 * @file
 * Reading the fields of a packet by name, and printing it in the notation.
 */

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * Decodes a packet with the registered layouts, as far as they apply. Each function but Summarize
 * throws Error if the frame's link type has no first layer.
 */
class Dissection
{
  public:
    /**
     * Keeps a frame, to decode it at each call.
     * @param frame The frame. Its packet is shared, not copied.
     */
    explicit Dissection(const Frame& frame);

    /** The bytes of a layer in Frame::packet: its header and its payload. */
    struct Extent
    {
        uint32_t offset; ///< The position of the layer's first byte.
        uint32_t size;   ///< The number of bytes.
    };

    /**
     * Finds the outermost layer with a name.
     * @param layer The name, such as "udp" or "payload".
     * @return Where the layer is, or nothing if the packet does not have it.
     * @throws Error If no layout has that name.
     */
    std::optional<Extent> Find(const std::string& layer) const;

    /**
     * Reads a field as a number.
     * @param field The layer and the field, such as "tcp.seq". If the packet has the field more
     *     than once, the first is read.
     * @return Its value. An IPv4 or MAC address is a number too, and a negative number is in two's
     *     complement.
     * @throws Error If the name is unknown, or the field holds an IPv6 address, bytes or text.
     * @throws Failure If the packet does not have the field.
     */
    uint64_t GetNumber(const std::string& field) const;

    /**
     * Reads a field of any type.
     * @param field The layer and the field, such as "tcp.seq". If the packet has the field more
     *     than once, the first is read.
     * @return Its value as the notation writes it, such as `syn|ack` or `10.0.0.1`.
     * @throws Error If the name is unknown.
     * @throws Failure If the packet does not have the field.
     */
    std::string GetText(const std::string& field) const;

    /**
     * Checks that the packet is well-formed. Checksums are checked only while ns-3's
     * ChecksumEnabled is on. An optional layer, such as vlan or dsr, and IP in IP count as a
     * payload here; a Pattern that names them checks them.
     * @return A message for each truncated header, and for each wrong constant, length, count or
     *     checksum. The list is empty for a well-formed packet.
     */
    std::vector<std::string> GetFaults() const;

    /**
     * Prints the whole packet.
     * @return Notation that builds the same bytes. The exception is a frame that ends inside its
     *     first layer, which is printed as far as it goes.
     */
    std::string ToString() const;

    /**
     * Prints the packet briefly, as a transcript does.
     * @return One line of notation without Ethernet addresses, checksums or long data. Each fault
     *     of those layers follows in square brackets.
     */
    std::string Summarize() const;

  private:
    Frame m_frame;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_DECODE_NSUNIT_DISSECTION_H
