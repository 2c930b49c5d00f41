// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H
#define NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H

#include "model/scenario/scenario.h"
#include "model/xml/xml-element.h"

// These functions validate a file's structure. CheckScenario validates its names and packets.

namespace ns3::nsunit
{

/** Throws FileError for the first mistake. */
Scenario ReadScenario(const std::string& path);

/** Continues after a mistake: adds it to errors, and leaves its element out. */
Scenario ReadScenario(const std::string& path, std::vector<FileError>& errors);

/**
 * Reads the set-up and the steps inside any element, such as the <setup> of a rules file. Adds each
 * mistake to errors.
 */
Scenario ReadScenarioBody(const XmlElement& parent, std::vector<FileError>& errors);

/** Reads a parsed document, such as one from ReadXml. Adds each mistake to errors. */
Scenario ReadScenario(const XmlElement& root, std::vector<FileError>& errors);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SCENARIO_READER_H
