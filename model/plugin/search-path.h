// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H
#define NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H

#include <filesystem>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Searched before NSUNIT_PLUGIN_PATH, in the order given. Throws Error when it is no folder. */
void AddPluginFolder(const std::string& folder);

/** The search path, in order. */
std::vector<std::filesystem::path> GetPluginFolders();

/** The file of the plugin of that name. Throws Error, with the folders searched, when none. */
std::string FindPluginFile(const std::string& name);

/** The names of the plugins on the search path, sorted. */
std::vector<std::string> ListPluginNames();

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_SEARCH_PATH_H
