// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H
#define NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H

#include <string>

namespace ns3::nsunit
{

/** Loads a library for good, resolving all its symbols. Throws Error with the cause. */
void OpenLibrary(const std::string& file);

/** Whether the file is in the process already, loaded or linked. */
bool IsLibraryOpen(const std::string& file);

/** The library or program that holds an address. */
std::string FileOfAddress(const void* address);

/** The library or program whose symbol of that name a plugin would use; empty when none. */
std::string FileOfSymbol(const std::string& symbol);

/** The file name of an ns-3 module's library in the running ns-3; empty if it has no such files. */
std::string ModuleLibraryName(const std::string& module);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_DYNAMIC_LINKER_H
