// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_FORK_TUNING_H
#define NSUNIT_TOOL_RUN_FORK_TUNING_H

namespace ns3::nsunit
{

/**
 * What a process does once, such as binding symbols and filling tables, every child would do again.
 * The stock models may be the very ones that are broken, so a child tries it first.
 */
void WarmUp();

/**
 * Most of a child's time goes to copying the pages that it writes to, and the heap's free holes are
 * spread over all of them. With the holes filled, what a child allocates shares a few new pages.
 */
void FillHeapHoles();

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_FORK_TUNING_H
