// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V3_H
#define NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V3_H

#include "packet-size-counter.h"

#include <algorithm>

namespace ns3::nsunit::examples
{

/** Right: the minimum starts at the first packet's size. */
class PacketSizeV3 : public PacketSizeCounter
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("ns3::nsunit::examples::PacketSizeV3")
                                .SetParent<Actor>()
                                .AddConstructor<PacketSizeV3>();
        return tid;
    }

  private:
    void Compare(uint32_t size) override
    {
        smallest = count == 1 ? size : std::min(smallest, size);
        largest = std::max(largest, size);
    }
};

} // namespace ns3::nsunit::examples

#endif // NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_V3_H
