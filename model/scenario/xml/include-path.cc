// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/include-path.h"

#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <cstdlib>
#include <dlfcn.h>
#include <filesystem>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

std::vector<fs::path>
ListSearchFolders()
{
    std::vector<fs::path> folders;
    const char* list = std::getenv("NSUNIT_INCLUDE_PATH");
    std::istringstream stream(list == nullptr ? "" : list);
    for (std::string folder; std::getline(stream, folder, ':');)
    {
        if (!folder.empty())
        {
            folders.emplace_back(folder);
        }
    }
    // An installation may have been moved: look from the library, in lib/ or lib/<architecture>/.
    Dl_info library = {};
    if (dladdr(reinterpret_cast<void*>(&FindInclude), &library) != 0)
    {
        for (const char* up : {"..", "../.."})
        {
            folders.push_back(fs::path(library.dli_fname).parent_path() / up /
                              "share/nsunit/scenarios/include");
        }
    }
    return folders;
}

std::vector<std::string>
ListNeighbours(const fs::path& name, const std::vector<fs::path>& folders)
{
    std::vector<std::string> names;
    for (const auto& folder : folders)
    {
        std::error_code error;
        for (fs::directory_iterator entry(folder / name.parent_path(), error), end;
             !error && entry != end;
             entry.increment(error))
        {
            if (entry->path().extension() == ".xml")
            {
                names.push_back((name.parent_path() / entry->path().filename()).string());
            }
        }
    }
    return names;
}

} // namespace

std::string
FindInclude(const std::string& name, const Location& location)
{
    std::error_code error;
    const std::string beside = location.Resolve(name);
    if (fs::exists(beside, error))
    {
        return beside;
    }
    std::vector<fs::path> folders = ListSearchFolders();
    for (const auto& folder : folders)
    {
        if (fs::exists(folder / name, error))
        {
            return (folder / name).string();
        }
    }
    folders.emplace_back(location.Resolve("."));
    throw Error("cannot find the included file " + Excerpt(name) +
                DidYouMean(name, ListNeighbours(name, folders)));
}

} // namespace ns3::nsunit
