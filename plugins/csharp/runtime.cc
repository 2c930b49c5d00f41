// SPDX-License-Identifier: GPL-2.0-only

#include "runtime.h"

#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/plugin/dynamic-linker.h"
#include "model/plugin/search-path.h"
#include "signals.h"

#include "ns3/nsunit-error.h"

#include <cstdlib>
#include <dlfcn.h>
#include <filesystem>
#include <mono/jit/jit.h>
#include <mono/metadata/assembly.h>
#include <mono/metadata/loader.h>
#include <mono/metadata/mono-config.h>
#include <mono/metadata/mono-debug.h>
#include <pthread.h>

namespace ns3::nsunit::csharp
{

namespace
{

namespace fs = std::filesystem;

MonoDomain* g_domain = nullptr;
bool g_connected = false;
bool g_inherited = false;

void
StartMono(const std::string& plugin)
{
    // Mono's own helper libraries expect its symbols to be global, and a plugin's are not.
    const std::string mono = FileOfAddress(reinterpret_cast<const void*>(&mono_jit_init_version));
    dlopen(mono.c_str(), RTLD_NOW | RTLD_NOLOAD | RTLD_GLOBAL);
    // Otherwise each process leaves a file of performance counters in shared memory.
    setenv("MONO_DISABLE_SHARED_AREA", "1", 0);
    // Otherwise a crash calls a debugger, and leaves files in the working directory.
    setenv("MONO_DEBUG", "no-gdb-backtrace", 0);

    mono_config_parse(nullptr);
    mono_dllmap_insert(nullptr, "nsunit-csharp", nullptr, plugin.c_str(), nullptr);
    mono_debug_init(MONO_DEBUG_FORMAT_MONO); // For line numbers in stack traces.
    mono_set_signal_chaining(true);
    KeepSignalHandlers([] { g_domain = mono_jit_init_version("nsunit", "v4.0.30319"); });
    // Mono's own Exit would shut the runtime down while the simulation uses it, and crash.
    mono_add_internal_call("System.Environment::Exit", reinterpret_cast<const void*>(&std::exit));
    pthread_atfork(nullptr, nullptr, [] { g_inherited = true; });
}

void
Connect(const std::string& library, void* entryPoints)
{
    MonoAssembly* assembly = mono_domain_assembly_open(g_domain, library.c_str());
    MonoClass* host =
        assembly ? mono_class_from_name(mono_assembly_get_image(assembly), "Nsunit", "Host")
                 : nullptr;
    MonoMethod* connect = host ? mono_class_get_method_from_name(host, "Connect", 1) : nullptr;
    MonoObject* exception = nullptr;
    void* arguments[] = {entryPoints};
    if (connect)
    {
        mono_runtime_invoke(connect, nullptr, arguments, &exception);
    }
    if (!connect || exception)
    {
        throw Error("the csharp plugin cannot use " + library + ": it is missing or damaged");
    }
}

} // namespace

void
StartRuntime(void* entryPoints)
{
    RequireOwnRuntime();
    if (g_connected)
    {
        return;
    }
    const fs::path plugin = FileOfAddress(&g_domain);
    if (!g_domain)
    {
        StartMono(plugin.string());
    }
    Connect((plugin.parent_path() / "Nsunit.dll").string(), entryPoints);
    g_connected = true;
}

bool
IsRuntimeInherited()
{
    return g_inherited;
}

void
RequireOwnRuntime()
{
    if (g_inherited)
    {
        throw Error("C# cannot run in this child process, because its parent had already made a C# "
                    "actor and Mono does not survive a fork: keep scenario files and death tests "
                    "in a program apart from tests that make C# actors themselves");
    }
}

std::string
FindAssembly(const std::string& name)
{
    if (name.find('/') != std::string::npos)
    {
        throw Error("'" + name +
                    "' is not an assembly's name: give it without a folder, and put the folder on "
                    "the plugin search path");
    }
    std::string searched;
    std::vector<std::string> known;
    for (const fs::path& folder : GetPluginFolders())
    {
        std::error_code error;
        for (const char* extension : {".dll", ".exe"})
        {
            if (const fs::path file = folder / (name + extension); fs::is_regular_file(file, error))
            {
                return fs::canonical(file).string();
            }
        }
        for (const auto& entry : fs::directory_iterator(folder, error))
        {
            if (entry.path().extension() == ".dll")
            {
                known.push_back(entry.path().stem().string());
            }
        }
        AddToList(searched, folder.string());
    }
    throw Error("no assembly '" + name + "' (" + name + ".dll) in " + searched +
                DidYouMean(name, known));
}

} // namespace ns3::nsunit::csharp
