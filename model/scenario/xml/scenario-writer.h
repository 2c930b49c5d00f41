// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SCENARIO_WRITER_H
#define NSUNIT_MODEL_SCENARIO_XML_SCENARIO_WRITER_H

#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/**
 * The scenario as XML that reads back as the same data. Paths are made relative to the folder in
 * which the text will be saved. The default is the folder of the scenario's own file.
 */
std::string WriteScenario(const Scenario& scenario, const std::string& folder = "");

/** The step's element on one line, without the steps inside it, for a report. */
std::string DescribeStep(const Step& step);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SCENARIO_WRITER_H
