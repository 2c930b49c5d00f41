// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_LOADER_H
#define NSUNIT_MODEL_PLUGIN_LOADER_H

#include <string>

namespace ns3::nsunit
{

/**
 * Checks a library, loads it and carries out its exports, once. Gives its canonical path. Throws
 * Error with the cause alone.
 */
std::string LoadLibraryOnce(const std::string& file);

/** In a catch block: what the exception says. */
std::string DescribeCurrentException();

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_LOADER_H
