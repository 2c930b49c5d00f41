// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_LOADER_H
#define NSUNIT_MODEL_PLUGIN_LOADER_H

#include <string>

namespace ns3::nsunit
{

/**
 * Checks a library, loads it and runs its export macros, unless it is loaded already. Returns its
 * canonical path. An Error gives only the cause, so the caller adds the file's name.
 */
std::string LoadLibraryOnce(const std::string& file);

/** The message of the exception that is being handled. Call it only in a catch block. */
std::string DescribeCurrentException();

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_LOADER_H
