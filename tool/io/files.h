// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_IO_FILES_H
#define NSUNIT_TOOL_IO_FILES_H

#include <functional>
#include <iosfwd>
#include <string>

// Each function throws an Error with the path and the cause.

namespace ns3::nsunit
{

/** Whether the path is "-", or another name for the standard output. */
bool IsStandardOutput(const std::string& path);

/** Whether the path is an open stream, a device or a pipe, which WriteFile never replaces. */
bool IsStream(const std::string& path);

/** Checks, as far as possible, that WriteFile will succeed. Call it before a long run. */
void RequireWritable(const std::string& path);

/** Throws if the path exists. The message mentions --force. */
void RequireAbsent(const std::string& path);

/**
 * Replaces the file atomically: a reader sees the old file or the whole new one. A stream gets
 * the text after what it has already.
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
