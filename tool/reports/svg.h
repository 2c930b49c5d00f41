// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_SVG_H
#define NSUNIT_TOOL_REPORTS_SVG_H

#include "helper/scenario/isolation/job-result.h"

#include <iosfwd>

// The pictures of the HTML report. They take their looks from its style sheet.

namespace ns3::nsunit
{

/** A sequence diagram: the peer, the model and, when sockets were used, the application. */
void DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline);

/** A statistic as a step function of time. */
void DrawPlot(std::ostream& out, const Series& series);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_SVG_H
