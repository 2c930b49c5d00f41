// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_DEVICE_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_DEVICE_H

#include "helper/media/wifi/wifi-compat.h"

#include "ns3/nsunit-medium.h"

#include <string>
#include <vector>

// Builds the Wi-Fi device under test with ns-3's own helpers, as a plain script does.

namespace ns3::nsunit::wifi
{

class Air;

/** The newest PhySignal::Format of a link such as "802.11n". */
PhySignal::Format GetNewestFormat(const std::string& link);

/** Whether the test has chosen a PHY that needs a spectrum channel. */
bool NeedsSpectrum(const DeviceParts& parts);

/** Puts the device on the model's node and on the air, and names its parts. */
Ptr<WifiNetDevice> InstallDevice(const MediumContext& context, Air& air);

/**
 * The information elements of a peer that has the device's SSID and abilities, each as its bytes.
 */
std::vector<std::string> ListPeerElements(const WifiNetDevice& device, PhySignal::Format newest);

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_DEVICE_H
