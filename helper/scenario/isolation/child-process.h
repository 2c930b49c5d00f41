// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H

#include <functional>
#include <string>
#include <sys/types.h>
#include <vector>

// The child's side of a ChildPool. The child writes its reply to a reply file. If a signal ends the
// child, it writes its stack there instead.

namespace ns3::nsunit
{

/** Makes it safe to read the stack in a signal handler, here and in the children. */
void PrepareForBacktraces();

/** Empties the buffers of stdout and stderr, so that a child does not print them again. */
void FlushOutput();

/** Creates a file with no name. Returns its descriptor, or -1 with errno set. */
int OpenReplyFile();

/** Whether the file holds a complete reply. */
bool HasReply(int replyFile);

/**
 * Reads the reply and returns true, or else reads the stack, if any. The file can be used again.
 */
bool ReadReplyFile(int replyFile, std::string& reply, std::vector<std::string>& stack);

/** Aborts, and reports these frames instead of the current stack. Safe in a signal handler. */
[[noreturn]] void AbortWithStack(void* const* frames, int count);

/** All that a child does after the fork. An exception from the work is a crash. */
[[noreturn]] void RunAsChild(const std::function<std::string()>& work,
                             pid_t parent,
                             int output,
                             int replyFile) noexcept;

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H
