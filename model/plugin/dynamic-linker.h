// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H
#define NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H

#include <string>

namespace ns3::nsunit
{

/** Loads a library permanently, and resolves all its symbols. Throws Error with the cause. */
void OpenLibrary(const std::string& file);

/** Whether the file is in the process already, loaded or linked. */
bool IsLibraryOpen(const std::string& file);

/** The library or program that holds an address. */
std::string FileOfAddress(const void* address);

/** The library or program that would supply this symbol to a plugin. Empty if there is none. */
std::string FileOfSymbol(const std::string& symbol);

/** The file name of a module's library in the running ns-3. Empty if ns-3 has no such libraries. */
std::string ModuleLibraryName(const std::string& module);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H
