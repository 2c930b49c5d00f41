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

/** Finds out before a long run what WriteFile would after it, as far as can be known. */
void RequireWritable(const std::string& path);

/** Refuses a path that is taken, and tells of --force. */
void RequireAbsent(const std::string& path);

/**
 * Replaces the file atomically: it is the old one or the whole new one. The standard output, a
 * device and a pipe are written directly.
 */
void WriteFile(const std::string& path, const std::function<void(std::ostream&)>& write);

/** Makes a folder and its parents, unless it is there. */
void MakeFolder(const std::string& path);

/** A user's text as a file's stem: one harmless component that is not hidden or too long. */
std::string MakeFileStem(const std::string& name);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_IO_FILES_H
