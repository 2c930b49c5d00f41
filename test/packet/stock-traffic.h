// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_PACKET_STOCK_TRAFFIC_H
#define NSUNIT_TEST_PACKET_STOCK_TRAFFIC_H

#include "ns3/nsunit-frame.h"

#include <vector>

namespace ns3::nsunit
{

/** Makes ns-3's own models talk, and gives the frames on their links. */
std::vector<Frame> CaptureStockTraffic();

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_PACKET_STOCK_TRAFFIC_H
