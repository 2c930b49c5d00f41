// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_SEQUENCE_DIAGRAM_H
#define NSUNIT_TOOL_REPORTS_SEQUENCE_DIAGRAM_H

#include "helper/scenario/isolation/job-result.h"

#include <iosfwd>
#include <vector>

namespace ns3::nsunit
{

/**
 * Draws a sequence diagram in HTML, with lifelines for the peer, the model and, if sockets were
 * used, the application. A click on an arrow shows the whole packet.
 */
void DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline);

/** The style sheet that the diagrams need. It uses the report's colours. */
extern const char* const SEQUENCE_STYLE;

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_SEQUENCE_DIAGRAM_H
