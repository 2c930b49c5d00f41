// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H
#define NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H

#include "model/scenario/scenario.h"
#include "model/xml/xml-element.h"

// Converts between a scenario's set-up and XML elements.

namespace ns3::nsunit
{

/** The names of the set-up elements that can be children of <scenario>. */
const XmlElement::Names& GetSetupNames();

/**
 * Adds a set-up element to the scenario. A mistake in a model, such as <node>, or in its children
 * is added to errors. Any other mistake is thrown as FileError.
 */
void ReadSetup(const XmlElement& element, Scenario& scenario, std::vector<FileError>& errors);

/** The scenario's set-up as elements. Paths are made relative to the folder. */
std::vector<XmlElement> WriteSetup(const Scenario& scenario, const std::string& folder);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SETUP_XML_H
