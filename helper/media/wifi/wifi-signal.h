// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_SIGNAL_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_SIGNAL_H

#include "helper/media/wifi/wifi-compat.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>

// Between a PhySignal, as a test writes it, and ns-3's TXVECTOR.

namespace ns3::nsunit::wifi
{

/** The slowest OFDM mode that the PHY has, or for 802.11b the slowest of all. */
WifiMode GetBasicMode(const WifiPhy& phy);

/** The mode of an MCS, in a format from HT on. Throws Error if there is none. */
WifiMode GetMcs(int64_t format, int64_t mcs);

/** The rate of a control response to a frame in that mode: the highest mandatory one not above it.
 */
int64_t GetResponseRate(const WifiPhy& phy, WifiMode mode);

/**
 * How to send a frame to that PHY, with the usual values for what the signal leaves open. Throws
 * Error if the PHY's standard, whose newest format is given, has no such signal.
 */
WifiTxVector MakeTxVector(const PhySignal& signal, const WifiPhy& phy, PhySignal::Format newest);

/** Sets the signal's rate, format, channel and so on, for the frame to that station. */
void DescribeTxVector(const WifiTxVector& vector,
                      uint16_t station,
                      const WifiPhy& phy,
                      PhySignal& signal);

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_SIGNAL_H
