// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_PCAP_RADIOTAP_H
#define NSUNIT_MODEL_PACKET_PCAP_RADIOTAP_H

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <string>

namespace ns3::nsunit
{

/**
 * The radiotap header for a Wi-Fi frame with that signal. The frames of one A-MPDU have the same
 * reference. We do not use ns-3's RadiotapHeader, whose module and interface differ by release.
 */
std::string MakeRadiotap(const PhySignal& signal, uint32_t reference);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_PCAP_RADIOTAP_H
