// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H
#define NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H

/**
 * @file
 * Loads models from shared libraries at run time, and lets such a library export actors.
 */

#include "ns3/nsunit-actor.h"
#include "ns3/type-id.h"

#include <cstdint>
#include <string>
#include <type_traits>
#include <vector>

namespace ns3::nsunit
{

/**
 * A shared library that was loaded at run time. It stays loaded until the process ends, because
 * ns-3 cannot unregister a TypeId.
 */
class Plugin
{
  public:
    /**
     * Loads a plugin, or any library of ns-3 models. Loading a file again gives the same plugin. If
     * a load failed after the library's code had run, loading it again gives the same error.
     * @param file The path of the library.
     * @return The loaded plugin.
     * @throws Error If the file is missing or is no shared library, was built for another ns-3 or
     *     nsunit, has an unresolved symbol, defines a class or TypeId that exists already, or
     *     throws from NSUNIT_ON_LOAD.
     */
    static Plugin Load(const std::string& file);

    /**
     * Loads a plugin from the first folder of the search path that has it. The search path is the
     * folders given to AddSearchFolder, then those in the environment variable NSUNIT_PLUGIN_PATH,
     * then nsunit's own.
     * @param name NAME stands for NAME.so, libNAME.so or the library of the ns-3 module NAME.
     * @return The loaded plugin.
     * @throws Error If the name is empty or has a '/', if no folder has it, or if Load throws.
     */
    static Plugin Find(const std::string& name);

    /**
     * Adds a folder to the search path of Find, after the folders that were added before.
     * @param folder The folder, which may be relative to the working directory.
     * @throws Error If the folder does not exist.
     */
    static void AddSearchFolder(const std::string& folder);

    /**
     * Lists the plugins on the search path, without loading them.
     * @param prefix Only names that start with it are listed.
     * @return The names that Find accepts, sorted.
     */
    static std::vector<std::string> List(const std::string& prefix = "");

    /** @return The absolute path of the library. */
    const std::string& GetFile() const;

    /** @return The names that the library gave to NSUNIT_EXPORT_ACTOR, sorted. */
    std::vector<std::string> GetActors() const;

    /**
     * Finds the type of an actor of this plugin, even if another plugin uses the same name.
     * @param name The name that was given to NSUNIT_EXPORT_ACTOR.
     * @return A type name for Harness::SetActor, which can also set attributes.
     * @throws Error If the plugin exports no actor of that name.
     */
    std::string GetActorType(const std::string& name) const;

    /**
     * Creates an actor of this plugin, with default attributes.
     * @param name The name that was given to NSUNIT_EXPORT_ACTOR.
     * @return The new actor.
     * @throws Error If the plugin exports no actor of that name, or its constructor throws.
     */
    Ptr<Actor> CreateActor(const std::string& name) const;

  private:
    explicit Plugin(std::string file);

    std::string m_file;
};

namespace detail
{

/** Goes up with each change to the public headers that breaks a compiled plugin. */
constexpr uint32_t PLUGIN_INTERFACE = 3;

/** The loader reads this from the file before it runs any of the plugin's code. */
[[gnu::used, gnu::section("nsunit_stamp")]] static const uint32_t PLUGIN_STAMP = PLUGIN_INTERFACE;

/** What the export macros make. Its address tells which library it belongs to. */
struct Export
{
    Export(const char* actor, TypeId (*define)(const char* typeName));
    explicit Export(void (*onLoad)());
};

/** A TypeId that constructs exactly T, whether or not T has one of its own. */
template <class T>
TypeId
DefineActorType(const char* typeName)
{
    static_assert(std::is_base_of_v<Actor, T>,
                  "NSUNIT_EXPORT_ACTOR needs a class derived from Actor");
    const TypeId parent = T::GetTypeId();
    return TypeId(typeName).SetParent(parent).HideFromDocumentation().AddConstructor<T>();
}

} // namespace detail

} // namespace ns3::nsunit

/// @cond INTERNAL
// Internal: these give each use of the macros below a variable of its own.
#define NSUNIT_EXPORT_JOIN(a, b) a##b
#define NSUNIT_EXPORT_NAME(count) NSUNIT_EXPORT_JOIN(g_nsunitExport, count)
/// @endcond

/**
 * Exports an actor class under a name. Use it outside any function. Several plugins may use one
 * name for their versions of an actor. If only one loaded plugin uses the name, it also works as
 * the type in Harness::SetActor.
 * @param type A class that derives from ns3::nsunit::Actor and has a default constructor.
 * @param name The name, as a string literal.
 */
#define NSUNIT_EXPORT_ACTOR(type, name)                                                            \
    static const ::ns3::nsunit::detail::Export NSUNIT_EXPORT_NAME(                                 \
        __COUNTER__)(name, &::ns3::nsunit::detail::DefineActorType<type>)

/**
 * Calls a function once the library is loaded, for example to register packet layouts. Use it
 * outside any function.
 * @param function A function with no arguments and no result. If it throws, Plugin::Load throws an
 *     Error with its message.
 */
#define NSUNIT_ON_LOAD(function)                                                                   \
    static const ::ns3::nsunit::detail::Export NSUNIT_EXPORT_NAME(__COUNTER__)(function)

#endif // NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H
