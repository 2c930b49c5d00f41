// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_IO_FILES_H
#define NSUNIT_TOOL_IO_FILES_H

#include <functional>
#include <iosfwd>
#include <string>

// Each function throws an Error with the path and the cause.

namespace ns3::nsunit
{

/** Whether the path is "-" or "/dev/stdout". */
bool IsStandardOutput(const std::string& path);

/** Checks, as far as possible, that WriteFile will succeed. Call it before a long run. */
void RequireWritable(const std::string& path);

/** Throws if the path exists. The message mentions --force. */
void RequireAbsent(const std::string& path);

/**
 * Replaces the file atomically: a reader sees the old file or the whole new one. The standard
 * output, a device and a pipe are written directly.
 */
void WriteFile(const std::string& path, const std::function<void(std::ostream&)>& write);

/** Makes a folder and its parents, unless it is there. */
void MakeFolder(const std::string& path);

/**
 * Turns a user's text into a file name without extension. The name has no slash, does not start
 * with a dot or a hyphen, and is at most 160 bytes long.
 */
std::string MakeFileStem(const std::string& name);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_IO_FILES_H
