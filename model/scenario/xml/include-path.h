// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H
#define NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H

#include "model/base/location.h"

namespace ns3::nsunit
{

/**
 * Finds the file that an <include> names. It looks beside the including file, then in the folders
 * of NSUNIT_INCLUDE_PATH, then among nsunit's installed files. Throws Error, which suggests a
 * similar name, if there is no such file.
 */
std::string FindInclude(const std::string& name, const Location& location);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H
