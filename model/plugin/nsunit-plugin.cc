// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-plugin.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/plugin/exports.h"
#include "model/plugin/loader.h"
#include "model/plugin/search-path.h"

#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"

#include <algorithm>

namespace ns3::nsunit
{

Plugin::Plugin(std::string file)
    : m_file(std::move(file))
{
}

Plugin
Plugin::Load(const std::string& file)
{
    try
    {
        return Plugin(LoadLibraryOnce(file));
    }
    catch (...)
    {
        throw Error("cannot load plugin '" + file + "': " + DescribeCurrentException());
    }
}

Plugin
Plugin::Find(const std::string& name)
{
    return Load(FindPluginFile(name));
}

void
Plugin::AddSearchFolder(const std::string& folder)
{
    AddPluginFolder(folder);
}

std::vector<std::string>
Plugin::List(const std::string& prefix)
{
    std::vector<std::string> names = ListPluginNames();
    EraseIf(names, [&](const std::string& name) { return !StartsWith(name, prefix); });
    return names;
}

const std::string&
Plugin::GetFile() const
{
    return m_file;
}

std::vector<std::string>
Plugin::GetActors() const
{
    auto names = Transform(GetExportedActors(m_file), &ExportedActor::name);
    std::sort(names.begin(), names.end());
    return names;
}

std::string
Plugin::GetActorType(const std::string& name) const
{
    const auto actors = GetExportedActors(m_file);
    if (const auto* actor = FindBy(actors, &ExportedActor::name, name))
    {
        return actor->type.GetName();
    }
    const std::string known = Join(Transform(actors, &ExportedActor::name));
    throw Error("plugin '" + m_file + "' has no actor '" + name + "'; it exports " +
                (known.empty() ? "none" : known));
}

Ptr<Actor>
Plugin::CreateActor(const std::string& name) const
{
    const ObjectFactory factory(GetActorType(name));
    try
    {
        return StaticCast<Actor>(factory.Create());
    }
    catch (...)
    {
        throw Error("plugin '" + m_file + "' cannot make the actor '" + name +
                    "': " + DescribeCurrentException());
    }
}

} // namespace ns3::nsunit
