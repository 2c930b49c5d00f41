// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H
#define NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H

#include "helper/scenario/isolation/job-result.h"

#include <iosfwd>

namespace ns3::nsunit
{

/**
 * Draws a sequence diagram in SVG, with lifelines for the peer, the model and, if sockets were
 * used, the application. It needs the HTML report's style sheet.
 */
void DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_SVG_SEQUENCE_H
