// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_IO_STREAMS_H
#define NSUNIT_TOOL_IO_STREAMS_H

#include <optional>
#include <string>
#include <string_view>

namespace ns3::nsunit
{

/**
 * Call it first. A file that the program opens would get the number of a closed standard stream,
 * and then receive that stream's text. This holds the number with a file that cannot be written.
 */
void HoldClosedStreams();

/** Whether the program was started with that standard stream closed. */
bool WasClosed(int descriptor);

/**
 * The open descriptor of this process that the path names. That is "-", /dev/stderr, /dev/fd/3, a
 * link to one of these, or the file to which the standard output or error is redirected.
 */
std::optional<int> FindDescriptor(const std::string& path);

/** Writes all the bytes. Returns false, with errno set, if it cannot. */
bool WriteToDescriptor(int descriptor, std::string_view bytes);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_IO_STREAMS_H
