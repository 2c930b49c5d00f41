// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_FRAMES_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_FRAMES_H

#include "helper/media/wifi/wifi-compat.h"

// A Wi-Fi channel in ns-3 carries objects, and not bytes. These functions convert between the two.

namespace ns3::nsunit::wifi
{

/** The frame's MAC header. Throws Error if ns-3 would not carry exactly these bytes. */
WifiMacHeader ReadMacHeader(const Packet& frame);

/** The header is the frame's own, from ReadMacHeader. */
Ptr<Mpdu> ToMpdu(const Packet& frame, const WifiMacHeader& header);

/** The MPDU's header and body, without the FCS. */
Ptr<Packet> ToFrameBytes(const Mpdu& mpdu);

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_FRAMES_H
