// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H
#define NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H

#include <filesystem>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * Adds a folder after those added earlier, and before those in NSUNIT_PLUGIN_PATH. Throws Error if
 * it does not exist.
 */
void AddPluginFolder(const std::string& folder);

/** The search path, in order. */
std::vector<std::filesystem::path> GetPluginFolders();

/** The file of the plugin of that name. If there is none, an Error lists the folders searched. */
std::string FindPluginFile(const std::string& name);

/** The names of the plugins on the search path, sorted. */
std::vector<std::string> ListPluginNames();

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H
