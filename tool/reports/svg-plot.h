// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_SVG_PLOT_H
#define NSUNIT_TOOL_REPORTS_SVG_PLOT_H

#include "helper/scenario/isolation/job-result.h"

#include <iosfwd>

namespace ns3::nsunit
{

/** Draws a statistic as a step function of time, in SVG. It needs the HTML report's style sheet. */
void DrawPlot(std::ostream& out, const Series& series);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_SVG_PLOT_H
