// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_LIBRARY_FILE_H
#define NSUNIT_MODEL_PLUGIN_LIBRARY_FILE_H

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Facts about a shared library, read from its ELF file without running any of its code. */
struct LibraryFile
{
    /** A class with a GetTypeId function. */
    struct Class
    {
        std::string name;
        std::string symbol; ///< The mangled name of its GetTypeId.
        bool isInline;      ///< Any library that uses the class may hold a copy of the function.
    };

    std::vector<std::string> needed; ///< The libraries that it was linked with.
    std::vector<uint32_t> stamps;    ///< The PLUGIN_STAMP of each source file that has one.
    std::vector<Class> classes;      ///< The classes that it defines and exports, except templates.
};

/** Throws Error with the cause when the file is not a whole shared library for this machine. */
LibraryFile ReadLibraryFile(const std::string& file);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_LIBRARY_FILE_H
