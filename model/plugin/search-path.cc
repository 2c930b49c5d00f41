// SPDX-License-Identifier: GPL-2.0-only

#include "model/plugin/search-path.h"

#include "model/base/did-you-mean.h"
#include "model/base/location.h"
#include "model/base/text.h"
#include "model/plugin/dynamic-linker.h"

#include "ns3/nsunit-error.h"

#include <cstdlib>
#include <filesystem>
#include <set>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

std::vector<fs::path>&
GetAddedFolders()
{
    static std::vector<fs::path> folders;
    return folders;
}

/** The plugin name of a file, such as "echo" for libecho.so. Empty for other files. */
std::string
GetPluginName(const fs::path& file)
{
    const std::string name = file.filename().string();
    for (const std::string& pattern :
         {ModuleLibraryName("*"), std::string("lib*.so"), std::string("*.so")})
    {
        const size_t head = pattern.find('*');
        const size_t tail = pattern.size() - head - 1;
        if (head != std::string::npos && name.size() >= pattern.size() &&
            name.compare(0, head, pattern, 0, head) == 0 &&
            name.compare(name.size() - tail, tail, pattern, head + 1, tail) == 0)
        {
            return name.substr(head, name.size() - head - tail);
        }
    }
    return "";
}

} // namespace

std::vector<fs::path>
GetPluginFolders()
{
    std::vector<fs::path> folders = GetAddedFolders();
    const char* variable = std::getenv("NSUNIT_PLUGIN_PATH");
    std::istringstream entries(variable ? variable : "");
    for (std::string entry; std::getline(entries, entry, ':');)
    {
        // An empty entry does not mean the working directory, as it would in PATH.
        if (!entry.empty())
        {
            folders.emplace_back(entry);
        }
    }
    const fs::path library = FileOfAddress(&GetAddedFolders());
    folders.push_back((library.parent_path() / "nsunit").lexically_normal());
    return folders;
}

void
AddPluginFolder(const std::string& folder)
{
    std::error_code error;
    if (!fs::is_directory(folder, error))
    {
        throw Error("cannot search '" + folder + "' for plugins: no such folder");
    }
    GetAddedFolders().push_back(fs::absolute(folder));
}

std::string
FindPluginFile(const std::string& name)
{
    if (name.empty() || name.find('/') != std::string::npos)
    {
        throw Error("'" + name +
                    "' is not a plugin's name: give it without a folder, and put the folder on the "
                    "search path");
    }
    std::string searched;
    for (const auto& folder : GetPluginFolders())
    {
        for (const std::string& file :
             {name + ".so", "lib" + name + ".so", ModuleLibraryName(name)})
        {
            std::error_code error;
            if (fs::is_regular_file(folder / file, error))
            {
                return (folder / file).string();
            }
        }
        AddToList(searched, folder.string());
    }
    if (name == "csharp")
    {
        throw MissingPart("this nsunit lacks its optional plugin 'csharp', which needs Mono: there "
                          "is no libcsharp.so in " +
                          searched);
    }
    throw Error("no plugin '" + name + "' (lib" + name + ".so) in " + searched +
                DidYouMean(name, ListPluginNames()));
}

std::vector<std::string>
ListPluginNames()
{
    std::set<std::string> names;
    for (const auto& folder : GetPluginFolders())
    {
        std::error_code error;
        for (const auto& entry : fs::directory_iterator(folder, error))
        {
            if (entry.is_regular_file(error))
            {
                names.insert(GetPluginName(entry.path()));
            }
        }
    }
    names.erase("");
    return {names.begin(), names.end()};
}

} // namespace ns3::nsunit
