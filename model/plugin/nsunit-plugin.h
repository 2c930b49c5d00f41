// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H
#define NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H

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
 * ns-3 cannot forget a TypeId. Every function throws Error with the file and the cause.
 */
class Plugin
{
  public:
    /**
     * Loads a plugin, or any library of ns-3 models. Loading a file again gives the same plugin,
     * or the same error if its code has already run.
     */
    static Plugin Load(const std::string& file);

    /**
     * Loads NAME.so, libNAME.so or the library of the ns-3 module NAME from the first folder that
     * has one: those given to AddSearchFolder, those in NSUNIT_PLUGIN_PATH, then nsunit's own.
     */
    static Plugin Find(const std::string& name);

    static void AddSearchFolder(const std::string& folder);

    /** The names that Find accepts and that start with the prefix, sorted. Loads nothing. */
    static std::vector<std::string> List(const std::string& prefix = "");

    /** The absolute path of the library. */
    const std::string& GetFile() const;

    /** The names given to NSUNIT_EXPORT_ACTOR, sorted. */
    std::vector<std::string> GetActors() const;

    /** The type of this plugin's actor of that name, for Harness::SetActor with attributes. */
    std::string GetActorType(const std::string& name) const;

    Ptr<Actor> CreateActor(const std::string& name) const;

  private:
    explicit Plugin(std::string file);

    std::string m_file;
};

namespace detail
{

/** Goes up with each change to the public headers that breaks a compiled plugin. */
constexpr uint32_t PLUGIN_INTERFACE = 1;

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

#define NSUNIT_EXPORT_JOIN(a, b) a##b
#define NSUNIT_EXPORT_NAME(count) NSUNIT_EXPORT_JOIN(g_nsunitExport, count)

/**
 * Exports an actor class under a name. Several plugins may use one name for their versions of an
 * actor; where only one that is loaded does, the name also serves as the actor's type.
 */
#define NSUNIT_EXPORT_ACTOR(type, name)                                                            \
    static const ::ns3::nsunit::detail::Export NSUNIT_EXPORT_NAME(                                 \
        __COUNTER__)(name, &::ns3::nsunit::detail::DefineActorType<type>)

/**
 * Calls a function once the library is loaded, to register packet layouts for instance. What it
 * throws becomes the load's Error.
 */
#define NSUNIT_ON_LOAD(function)                                                                   \
    static const ::ns3::nsunit::detail::Export NSUNIT_EXPORT_NAME(__COUNTER__)(function)

#endif // NSUNIT_MODEL_PLUGIN_NSUNIT_PLUGIN_H
