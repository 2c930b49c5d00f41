// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_OPTIONAL_MODULES_H
#define NSUNIT_MODEL_BASE_OPTIONAL_MODULES_H

#include <string>

namespace ns3::nsunit
{

/**
 * Call it for the name of a TypeId that is not registered. Throws MissingPart if it is a model of
 * one of ns-3's modules, and this program lacks that whole module.
 */
void RequireModuleOf(const std::string& type);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_OPTIONAL_MODULES_H
