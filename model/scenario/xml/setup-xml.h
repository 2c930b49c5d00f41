// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H
#define NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H

#include "model/scenario/scenario.h"
#include "model/xml/xml-element.h"

// The set-up of a scenario as elements, and back.

namespace ns3::nsunit
{

/** The set-up elements that stand directly in a scenario. */
const XmlElement::Names& GetSetupNames();

/** Adds one of them to the scenario. A mistake in a child goes to errors; its own is thrown. */
void ReadSetup(const XmlElement& element, Scenario& scenario, std::vector<FileError>& errors);

/** Paths are made relative to the folder. */
std::vector<XmlElement> WriteSetup(const Scenario& scenario, const std::string& folder);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H
