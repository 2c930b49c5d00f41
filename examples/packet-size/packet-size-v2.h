// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V2_H
#define NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V2_H

#include "packet-size-counter.h"

#include <algorithm>

namespace ns3::nsunit::examples
{

/** The comparisons are mended, but the minimum still starts at 0. */
class PacketSizeV2 : public PacketSizeCounter
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::nsunit::examples::PacketSizeV2")
                                .SetParent<Actor>()
                                .AddConstructor<PacketSizeV2>();
        return tid;
    }

  private:
    void Compare(uint32_t size) override
    {
        smallest = std::min(smallest, size);
        largest = std::max(largest, size);
    }
};

} // namespace ns3::nsunit::examples

#endif // NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V2_H
