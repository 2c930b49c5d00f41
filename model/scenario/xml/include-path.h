// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H
#define NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H

#include "model/base/location.h"

namespace ns3::nsunit
{

/**
 * The file that an <include> names: beside the file that holds it, else in a folder of
 * NSUNIT_INCLUDE_PATH, else among those shipped. Throws Error, with the nearest name, for none.
 */
std::string FindInclude(const std::string& name, const Location& location);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_XML_INCLUDE_PATH_H
