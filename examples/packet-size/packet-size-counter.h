// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_COUNTER_H
#define NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_COUNTER_H

#include "ns3/nsunit-actor.h"

#include <cstdint>

namespace ns3::nsunit::examples
{

/** An actor that keeps figures on the sizes of the packets that it gets. */
class PacketSizeCounter : public Actor
{
  public:
    uint64_t count = 0;
    uint64_t sum = 0;
    uint32_t smallest = 0;
    uint32_t largest = 0;

    double GetMean() const
    {
        return count == 0 ? 0 : static_cast<double>(sum) / static_cast<double>(count);
    }

  protected:
    /** Updates smallest and largest. This is where the three versions differ. */
    virtual void Compare(uint32_t size) = 0;

    void OnInitialize() override
    {
        DeclareStatistic("mean");
    }

    void OnInterrupt(const Interrupt& interrupt) override
    {
        if (interrupt.kind == Interrupt::PACKET)
        {
            const uint32_t size = interrupt.frame.packet->GetSize();
            ++count;
            sum += size;
            Compare(size);
            WriteStatistic("mean", GetMean());
        }
    }
};

} // namespace ns3::nsunit::examples

#endif // NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_COUNTER_H
