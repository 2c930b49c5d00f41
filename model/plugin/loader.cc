// SPDX-License-Identifier: GPL-2.0-only

#include "model/plugin/loader.h"

#include "model/base/text.h"
#include "model/plugin/dynamic-linker.h"
#include "model/plugin/exports.h"
#include "model/plugin/library-file.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-plugin.h"

#include <filesystem>
#include <map>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

/** What is remembered of each library that was loaded, since a load cannot be undone. */
struct LoadHistory
{
    std::map<std::string, std::string> errors;      ///< Cause by file.
    std::map<std::string, std::string> classOwners; ///< File by C++ class.
    std::map<std::string, std::string> typeOwners;  ///< File by TypeId name.
};

LoadHistory&
GetHistory()
{
    static LoadHistory history;
    return history;
}

std::string
GetCanonicalPath(const std::string& file)
{
    std::error_code error;
    const fs::path path = fs::canonical(file, error);
    if (error)
    {
        throw Error(error == std::errc::no_such_file_or_directory ? "no such file"
                                                                  : error.message());
    }
    if (!fs::is_regular_file(path, error))
    {
        throw Error("it is not a regular file");
    }
    return path.string();
}

void
CheckVersions(const LibraryFile& library)
{
    // The name of ns-3's core library holds the release and the build profile.
    const std::string core = ModuleLibraryName("core");
    for (const auto& needed : library.needed)
    {
        if (!core.empty() && needed != core && StartsWith(needed, "libns3") &&
            needed.find("-core") == needed.find('-') && needed.find('-') != std::string::npos)
        {
            throw Error("it was built for another ns-3 version or build profile: it needs " +
                        needed + ", and this program has " + core + "; rebuild it");
        }
    }
    for (const uint32_t stamp : library.stamps)
    {
        if (stamp != detail::PLUGIN_INTERFACE)
        {
            throw Error("it was built for nsunit plugin interface " + std::to_string(stamp) +
                        ", and this is interface " + std::to_string(detail::PLUGIN_INTERFACE) +
                        "; rebuild it");
        }
    }
}

/** Refuses a class name that is taken: the linker would merge both, and run the wrong code. */
void
CheckClasses(const LibraryFile& library)
{
    const auto& owners = GetHistory().classOwners;
    for (const auto& type : library.classes)
    {
        std::string owner = type.isInline ? "" : FileOfSymbol(type.symbol);
        if (const auto found = owners.find(type.name); found != owners.end())
        {
            owner = found->second;
        }
        if (!owner.empty())
        {
            throw Error("it defines the class " + type.name + ", and so does " + owner +
                        "; rename one, or load them in separate runs");
        }
    }
}

/**
 * Records the file as the owner of its new TypeIds, and refuses a name that is taken. A release
 * build of ns-3 accepts a second TypeId of one name, and goes on using the first.
 */
void
RecordTypeOwners(const std::string& file, uint16_t firstNew)
{
    auto& owners = GetHistory().typeOwners;
    std::string clash;
    for (uint16_t i = firstNew; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (TypeId::LookupByName(type.GetName()) == type)
        {
            owners[type.GetName()] = file;
        }
        else
        {
            clash = type.GetName();
        }
    }
    if (!clash.empty())
    {
        const auto owner = owners.find(clash);
        throw Error("it registers the TypeId " + clash + ", and so does " +
                    (owner == owners.end() ? "this program or ns-3" : owner->second) +
                    "; rename one, or load them in separate runs");
    }
}

} // namespace

std::string
LoadLibraryOnce(const std::string& file)
{
    std::string path = GetCanonicalPath(file);
    auto& errors = GetHistory().errors;
    if (const auto earlier = errors.find(path); earlier != errors.end())
    {
        throw Error(earlier->second);
    }
    const LibraryFile library = ReadLibraryFile(path);
    if (IsLibraryOpen(path))
    {
        return path;
    }
    CheckVersions(library);
    CheckClasses(library);
    const uint16_t firstNew = TypeId::GetRegisteredN();
    const auto open = [&] {
        OpenLibrary(path);
        for (const auto& type : library.classes)
        {
            GetHistory().classOwners[type.name] = path;
        }
    };
    try
    {
        CollectExports(open, [&] { RecordTypeOwners(path, firstNew); });
    }
    catch (...)
    {
        if (IsLibraryOpen(path))
        {
            errors[path] = DescribeCurrentException();
        }
        throw;
    }
    return path;
}

std::string
DescribeCurrentException()
{
    try
    {
        throw;
    }
    catch (const std::exception& exception)
    {
        return exception.what();
    }
    catch (...)
    {
        return "it threw something that is no std::exception";
    }
}

} // namespace ns3::nsunit
