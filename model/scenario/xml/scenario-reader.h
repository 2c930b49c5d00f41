// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H
#define NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H

#include "model/scenario/scenario.h"
#include "model/xml/xml-element.h"

// Reading judges the form of a file. What its names and packets mean is for CheckScenario.

namespace ns3::nsunit
{

/** Throws FileError for the first mistake. */
Scenario ReadScenario(const std::string& path);

/** Goes on after a mistake: adds each to errors, and leaves its element out. */
Scenario ReadScenario(const std::string& path, std::vector<FileError>& errors);

/** Likewise from a tree: a <scenario>, or another format's element that holds set-up or steps. */
Scenario ReadScenarioBody(const XmlElement& parent, std::vector<FileError>& errors);

/** Likewise from a whole document, such as one from ReadXml. */
Scenario ReadScenario(const XmlElement& root, std::vector<FileError>& errors);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H
