// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H
#define NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H

#include "helper/scenario/isolation/job-result.h"

#include <iosfwd>

namespace ns3::nsunit
{

/** A sequence diagram: the peer, the model and, when sockets were used, the application. The HTML
 * report's style sheet styles it. */
void DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H
