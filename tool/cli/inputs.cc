// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/inputs.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/scenario/xml/scenario-reader.h"
#include "model/xml/xml-reader.h"
#include "tool/io/files.h"
#include "tool/io/streams.h"

#include <filesystem>
#include <fstream>
#include <map>
#include <set>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

/** What a user's XML file holds, by its root element. */
const std::map<std::string, std::string> USER_FILE_KINDS = {{"scenario", "scenario"},
                                                            {"steps", "included steps"},
                                                            {"layouts", "layouts file"},
                                                            {"rules", "rules file"},
                                                            {"pairs", "pairs file"}};

std::string
ReadStart(const std::string& path)
{
    std::string start(65536, 0);
    std::ifstream file(path, std::ios::binary);
    start.resize(file.read(start.data(), static_cast<std::streamsize>(start.size())).gcount());
    return start;
}

bool
IsEarlierReport(const std::string& start)
{
    return StartsWith(start, "{\"results\"") || StartsWith(start, "<!DOCTYPE html>") ||
           start.find("?>\n<testsuites") < 64;
}

/** Whether it starts as XML does, and is no JUnit or HTML report, even of another program. */
bool
IsOtherXml(const std::string& start)
{
    const auto has = [&](const char* text) { return start.find(text) != std::string::npos; };
    return StartsWith(Trim(start), "<") && !IsEarlierReport(start) && !has("<testsuite") &&
           !has("<html");
}

/** What kind of user's file it is, or "". A file that is not well-formed counts too. */
std::string
FindUserFileKind(const std::string& path)
{
    try
    {
        const auto kind = USER_FILE_KINDS.find(ReadXmlRoot(path).name);
        return kind == USER_FILE_KINDS.end() ? "" : kind->second;
    }
    catch (const FileError&)
    {
        const std::string start = ReadStart(path);
        const auto* kind = FindIf(USER_FILE_KINDS, [&](const auto& each) {
            return start.find("<" + each.first) != std::string::npos;
        });
        return kind && !IsEarlierReport(start) ? kind->second : "";
    }
}

bool
WouldReplace(const std::string& path)
{
    std::error_code error;
    return fs::is_regular_file(path, error) && !IsStream(path);
}

bool
IsSameFile(const std::string& a, const std::string& b)
{
    std::error_code error;
    return fs::equivalent(a, b, error);
}

/** The files that the set-up may name: layouts, and the values of attributes. */
void
ListNamedFiles(const std::vector<NamedValue>& values, std::set<std::string>& files)
{
    for (const NamedValue& each : values)
    {
        const std::string& name = each.value.empty() ? each.name : each.value;
        files.insert({name, each.location.Resolve(name)});
    }
}

void
ListNamedFiles(const std::vector<ModelSetup>& models, std::set<std::string>& files)
{
    for (const ModelSetup& model : models)
    {
        ListNamedFiles(model.attributes, files);
        ListNamedFiles(model.parts, files);
        for (const PortSetup& port : model.ports)
        {
            ListNamedFiles(port.attributes, files);
        }
    }
}

void
ListNamedFiles(const std::vector<Step>& steps, std::set<std::string>& files)
{
    for (const Step& step : steps)
    {
        if (!step.value.empty())
        {
            files.insert({step.value, step.location.Resolve(step.value)});
        }
        ListNamedFiles(step.steps, files);
    }
}

[[noreturn]] void
RefuseToReplace(const std::string& writer, const std::string& what, const std::string& path)
{
    throw Error(writer + " would replace the " + what + " '" + path +
                "', so nothing was run; give it another file name");
}

} // namespace

Inputs::Inputs(const Arguments& arguments, const std::vector<ScenarioFile>& scenarios)
    : m_arguments(arguments),
      m_scenarios(Transform(scenarios, &ScenarioFile::path))
{
}

bool
Inputs::Has(const std::string& path) const
{
    std::vector<std::string> files = m_scenarios;
    for (const char* option : {"FILE", "PATH", "--plugin", "--capture", "--stand-in"})
    {
        Append(files, m_arguments.GetAll(option));
    }
    return AnyOf(files, [&](const std::string& file) { return IsSameFile(file, path); });
}

void
Inputs::Protect(const std::string& writer, const std::string& path) const
{
    if (WouldReplace(path) && FindUserFileKind(path) == "scenario")
    {
        RefuseToReplace(writer, "scenario", path);
    }
    ProtectAllButScenarios(writer, path);
}

void
Inputs::ProtectAllButScenarios(const std::string& writer, const std::string& path) const
{
    if (!WouldReplace(path))
    {
        return;
    }
    const std::string kind = FindUserFileKind(path);
    if (!kind.empty() && kind != "scenario")
    {
        RefuseToReplace(writer, kind, path);
    }
    if (Has(path))
    {
        RefuseToReplace(writer, "input", path);
    }
}

void
Inputs::ValidateReports(const std::vector<std::string>& flags) const
{
    std::set<std::string> places;
    for (const std::string& flag : flags)
    {
        for (const std::string& path : m_arguments.GetAll(flag))
        {
            RequireWritable(path);
            Protect(flag, path);
            const std::string start = WouldReplace(path) ? ReadStart(path) : "";
            // No report is binary. A plugin, an assembly or a capture is.
            if (start.find('\0') != std::string::npos)
            {
                RefuseToReplace(flag, "binary file", path);
            }
            // It may be a scenario with a mistake in its first element.
            if (IsOtherXml(start))
            {
                RefuseToReplace(flag, "XML file", path);
            }
            if (!start.empty() && !IsEarlierReport(start) && IsNamedInScenario(path))
            {
                RefuseToReplace(flag, "input", path);
            }
            std::error_code error;
            const auto descriptor = FindDescriptor(path);
            const std::string place =
                descriptor ? std::to_string(*descriptor)
                           : fs::weakly_canonical(fs::absolute(path), error).string();
            if (!places.insert(place).second && place != "/dev/null")
            {
                throw Error("two reports would be written to '" + path + "'");
            }
        }
    }
}

bool
Inputs::IsNamedInScenario(const std::string& path) const
{
    std::set<std::string> files;
    for (const std::string& file : m_scenarios)
    {
        std::vector<FileError> errors; // The run reports them.
        const Scenario scenario = ReadScenario(file, errors);
        ListNamedFiles(scenario.layouts, files);
        ListNamedFiles(scenario.defaults, files);
        ListNamedFiles(scenario.globals, files);
        ListNamedFiles(scenario.models, files);
        ListNamedFiles(scenario.steps, files);
    }
    return AnyOf(files, [&](const std::string& file) { return IsSameFile(file, path); });
}

} // namespace ns3::nsunit
