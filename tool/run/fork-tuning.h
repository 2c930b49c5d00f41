// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_RUN_FORK_TUNING_H
#define NSUNIT_TOOL_RUN_FORK_TUNING_H

namespace ns3::nsunit
{

/**
 * Runs two small scenarios in this process, so that each child need not bind symbols and fill
 * tables again. A child tries them first, because ns-3's own models may be the broken ones.
 */
void WarmUp();

/**
 * Allocates the free holes of the heap. Most of a child's time goes to copying the pages that it
 * writes to, and the holes are spread over all pages. With them filled, the child's allocations
 * share a few new pages. Without this, small scenarios take about 20% longer.
 */
void FillHeapHoles();

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_RUN_FORK_TUNING_H
