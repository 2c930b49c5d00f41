// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-finder.h"

#include "model/base/containers.h"
#include "model/xml/xml-reader.h"

#include <algorithm>
#include <filesystem>
#include <set>
#include <strings.h>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

/** The root elements of the XML files that nsunit reads or writes, other than scenarios. */
constexpr const char* OTHER_ROOTS[] = {"steps", "layouts", "rules", "pairs", "testsuites"};

XmlElement
PeekRoot(const std::string& path)
{
    try
    {
        return ReadXmlRoot(path);
    }
    catch (const FileError&)
    {
        return {"", {}, "", {}, Location(path)};
    }
}

/** Follows symbolic links to folders, but visits each folder only once. */
void
ListXmlFiles(const fs::path& folder, std::set<fs::path>& seen, std::vector<std::string>& paths)
{
    if (!seen.insert(fs::canonical(folder)).second)
    {
        return;
    }
    std::vector<fs::directory_entry> entries(fs::directory_iterator(folder), {});
    std::sort(entries.begin(), entries.end());
    for (const auto& entry : entries)
    {
        std::error_code error;
        if (entry.path().filename().native().front() == '.')
        {
            continue;
        }
        if (entry.is_directory(error))
        {
            ListXmlFiles(entry.path(), seen, paths);
        }
        else if (strcasecmp(entry.path().extension().c_str(), ".xml") == 0)
        {
            paths.push_back(entry.path().string());
        }
    }
}

std::vector<std::string>
ListXmlFiles(const std::string& folder)
{
    try
    {
        std::set<fs::path> seen;
        std::vector<std::string> paths;
        ListXmlFiles(folder, seen, paths);
        std::sort(paths.begin(), paths.end());
        return paths;
    }
    catch (const fs::filesystem_error& error)
    {
        throw Error("cannot list " + error.path1().string() + ": " + error.code().message());
    }
}

} // namespace

ScenarioFile
DescribeScenarioFile(const XmlElement& root)
{
    const std::string& path = root.location.GetFile();
    const std::string* name = root.Find("name");
    const std::string* spec = root.Find("spec");
    return {path,
            name && !name->empty() ? *name : fs::path(path).stem().string(),
            spec ? *spec : ""};
}

std::vector<ScenarioFile>
FindScenarios(const std::string& path)
{
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (!fs::exists(status))
    {
        throw Error("cannot read " + path + ": " + error.message());
    }
    if (!fs::is_directory(status))
    {
        return {DescribeScenarioFile(PeekRoot(path))};
    }
    std::vector<ScenarioFile> files;
    for (const auto& file : ListXmlFiles(path))
    {
        const XmlElement root = PeekRoot(file);
        if (!Contains(OTHER_ROOTS, root.name))
        {
            files.push_back(DescribeScenarioFile(root));
        }
    }
    return files;
}

} // namespace ns3::nsunit
