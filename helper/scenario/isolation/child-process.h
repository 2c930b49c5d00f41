// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H

#include <functional>
#include <string>
#include <sys/types.h>
#include <vector>

// The child's side of a ChildPool, and the mailbox: a file in which it leaves its reply or, when a
// signal ends it, its stack.

namespace ns3::nsunit
{

/** Makes it safe to read the stack in a signal handler, here and in the children. */
void PrepareForBacktraces();

/** Empties the buffers of stdout and stderr, so that a child does not print them again. */
void FlushOutput();

/** A descriptor, or -1 with errno set. */
int OpenReplyFile();

/** Whether all of a reply is there. */
bool HasReply(int replyFile);

/** Takes the reply and gives true, or else takes the stack, if there is one. */
bool ReadReplyFile(int replyFile, std::string& reply, std::vector<std::string>& stack);

/** Aborts, and leaves these frames as the stack in place of the present one. For signal handlers.
 */
[[noreturn]] void AbortWithStack(void* const* frames, int count);

/** All that a child does after the fork. An exception from the work is a crash. */
[[noreturn]] void RunAsChild(const std::function<std::string()>& work,
                             pid_t parent,
                             int output,
                             int replyFile) noexcept;

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_CHILD_PROCESS_H
