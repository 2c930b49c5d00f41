// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_CAPTURE_FILE_H
#define NSUNIT_MODEL_PACKET_CAPTURE_CAPTURE_FILE_H

#include <cstddef>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>

// Reads pcap and pcapng. libpcap refuses a pcapng file whose interfaces differ, and Wireshark's
// library, which reads one, has no stable interface.

namespace ns3::nsunit
{

struct CaptureRecord
{
    size_t number = 0;       ///< From 1, as Wireshark counts.
    int64_t nanoseconds = 0; ///< Since 1970, or since the start of a simulation.
    uint32_t linkType = 0;
    uint32_t missing = 0;   ///< The bytes at its end that the capture did not keep.
    bool hasFcs = false;    ///< The file says that the frame ends with a check sequence of 4 bytes.
    bool isNsunits = false; ///< The file has the header that --pcap writes.
    std::string bytes;
};

struct CaptureEnd
{
    bool hasSeveralInterfaces = false;

    /** If the file is cut off: the time from which nothing is known. */
    std::optional<int64_t> cutAt;
};

/** Reads up to that many bytes, and returns how many there were. */
using ByteSource = std::function<size_t(char* bytes, size_t size)>;

/** Gives each record to the function. Throws Error if the file is neither format, or is damaged. */
CaptureEnd ReadCaptureRecords(const ByteSource& source,
                              const std::function<void(CaptureRecord&&)>& use);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_CAPTURE_FILE_H
