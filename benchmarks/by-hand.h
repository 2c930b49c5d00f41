// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_BENCHMARKS_BY_HAND_H
#define NSUNIT_BENCHMARKS_BY_HAND_H

#include "model/actor/port-device.h"

namespace ns3::nsunit::bench
{

/** The baseline: a UDP echo server on a stub device, tested with ns-3's own classes alone. */
class ByHand
{
  public:
    ByHand();
    ~ByHand();

    /** Sends one request. Throws unless the right reply comes. */
    void Exchange();

  private:
    Ptr<PortDevice> m_device;
    Ptr<Packet> m_reply;
};

} // namespace ns3::nsunit::bench

#endif // NSUNIT_BENCHMARKS_BY_HAND_H
