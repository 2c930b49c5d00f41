// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H
#define NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H

#include "model/packet/encode/packet-builder.h"

#include <cstdint>
#include <vector>

namespace ns3::nsunit::wire
{

/** Bytes, followed by zeros that are only counted, so that a large payload takes no memory. */
struct Encoding
{
    std::vector<uint8_t> bytes;
    uint64_t zeros = 0;

    uint64_t GetSize() const
    {
        return bytes.size() + zeros;
    }

    /** Appends the zeros to `bytes`. */
    void Flatten();
};

/**
 * Encodes the layers from index `first` inwards, and computes their lengths and checksums. Throws
 * Error if a computed field cannot hold its value.
 */
Encoding Encode(std::vector<LayerBuilder>& layers, size_t first);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_ENCODER_H
