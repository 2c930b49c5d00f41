// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_SCENARIO_FINDER_H
#define NSUNIT_MODEL_SCENARIO_XML_SCENARIO_FINDER_H

#include "model/xml/xml-element.h"

namespace ns3::nsunit
{

/** What the root element of a scenario file says about it. */
struct ScenarioFile
{
    std::string path;
    std::string name; ///< The file's stem, when the root gives none or cannot be read.
    std::string spec;
};

ScenarioFile DescribeScenarioFile(const XmlElement& root);

/**
 * The file itself, or a folder's *.xml files at any depth, sorted by path. In a folder, hidden
 * files and the other kinds that nsunit knows (steps to include, layouts, rules, pairs, reports)
 * are left out; a broken file is kept, so that running it reports the error. Throws Error when the
 * path does not exist or a folder cannot be listed.
 */
std::vector<ScenarioFile> FindScenarios(const std::string& path);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_SCENARIO_FINDER_H
