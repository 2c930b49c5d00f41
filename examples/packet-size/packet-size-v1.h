// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V1_H
#define NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V1_H

#include "packet-size-counter.h"

namespace ns3::nsunit::examples
{

/** Wrong twice: both comparisons are always taken, and the minimum starts at 0. */
class PacketSizeV1 : public PacketSizeCounter
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::nsunit::examples::PacketSizeV1")
                                .SetParent<Actor>()
                                .AddConstructor<PacketSizeV1>();
        return tid;
    }

  private:
    void Compare(uint32_t size) override
    {
        // What "if (size < smallest);" and its twin come to, with their stray semicolons.
        smallest = size;
        largest = size;
    }
};

} // namespace ns3::nsunit::examples

#endif // NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V1_H
