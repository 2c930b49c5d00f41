// SPDX-License-Identifier: GPL-2.0-only

#include "model/plugin/exports.h"

#include "model/base/containers.h"
#include "model/plugin/dynamic-linker.h"

#include "ns3/nsunit-error.h"
#include "ns3/nsunit-plugin.h"

#include <filesystem>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Action = std::function<void()>;

/** While a library loads, this collects the actions of its export macros. */
std::vector<Action>* g_deferred = nullptr;

std::vector<ExportedActor>&
GetActors()
{
    static std::vector<ExportedActor> actors;
    return actors;
}

/** Defers the action while a plugin loads. For a library that the program links, runs it now. */
void
RunOrDefer(const Action& action)
{
    if (g_deferred)
    {
        g_deferred->push_back(action);
    }
    else
    {
        action();
    }
}

void
AddActor(const std::string& file, const std::string& name, TypeId (*define)(const char*))
{
    const std::string typeName = name + " of " + file;
    if (TypeId existing; TypeId::LookupByNameFailSafe(typeName, &existing))
    {
        throw Error("it exports two actors called '" + name + "'");
    }
    GetActors().push_back({file, name, define(typeName.c_str())});
}

} // namespace

detail::Export::Export(const char* actor, TypeId (*define)(const char*))
{
    RunOrDefer([this, actor, define] { AddActor(FileOfAddress(this), actor, define); });
}

detail::Export::Export(void (*onLoad)())
{
    RunOrDefer(onLoad);
}

void
CollectExports(const std::function<void()>& load, const std::function<void()>& check)
{
    std::vector<Action> deferred;
    auto* const outer = std::exchange(g_deferred, &deferred);
    try
    {
        load();
    }
    catch (...)
    {
        g_deferred = outer;
        throw;
    }
    g_deferred = outer;

    const size_t before = GetActors().size();
    try
    {
        for (const auto& action : deferred)
        {
            action();
        }
        check();
    }
    catch (...)
    {
        GetActors().resize(before);
        throw;
    }
}

std::vector<ExportedActor>
GetExportedActors(const std::string& file)
{
    std::vector<ExportedActor> found = GetActors();
    EraseIf(found, [&](const ExportedActor& actor) {
        std::error_code error;
        return actor.file != file && !std::filesystem::equivalent(actor.file, file, error);
    });
    return found;
}

std::optional<TypeId>
FindExportedActor(const std::string& name)
{
    std::vector<ExportedActor> found = GetActors();
    EraseIf(found, [&](const ExportedActor& actor) { return actor.name != name; });
    if (found.size() > 1)
    {
        throw Error("both " + found[0].file + " and " + found[1].file +
                    " export an actor called '" + name +
                    "'; load only one, or choose with Plugin::GetActorType");
    }
    return found.empty() ? std::nullopt : std::optional(found[0].type);
}

} // namespace ns3::nsunit
