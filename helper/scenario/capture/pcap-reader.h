// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H

#include "model/packet/capture/capture-file.h"

#include <functional>
#include <string>

namespace ns3::nsunit
{

/**
 * Gives the function each record that passes the filter, which is as for tcpdump. The file may be
 * compressed with gzip. Throws Error with the path and the cause, also for a link type that is not
 * read.
 */
CaptureEnd ReadCapture(const std::string& path,
                       const std::string& filter,
                       const std::function<void(const CaptureRecord&)>& use);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_PCAP_READER_H
