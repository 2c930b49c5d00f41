// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H
#define NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H

#include "model/packet/encode/packet-builder.h"

namespace ns3::nsunit::wire
{

/** Bytes, and a run of zeros after them that is only counted. */
struct Encoding
{
    std::vector<uint8_t> bytes;
    uint64_t zeros = 0;

    uint64_t GetSize() const
    {
        return bytes.size() + zeros;
    }

    /** Makes bytes of the zeros. */
    void Flatten();
};

/**
 * The layers from first inwards, with their lengths and checksums. Throws Error when a computed
 * field cannot hold its value.
 */
Encoding Encode(std::vector<LayerBuilder>& layers, size_t first);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H
