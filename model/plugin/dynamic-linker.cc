// SPDX-License-Identifier: GPL-2.0-only

#include "model/plugin/dynamic-linker.h"

#include "model/base/text.h"

#include "ns3/nsunit-error.h"
#include "ns3/type-id.h"

#define BOOST_DLL_USE_STD_FS
#include <boost/dll/runtime_symbol_info.hpp>
#include <boost/dll/shared_library.hpp>
#include <dlfcn.h>

namespace ns3::nsunit
{

namespace
{

namespace dll = boost::dll;

/** The message of dlerror, with an undefined symbol shown by its C++ name. */
std::string
DescribeLoadError()
{
    const char* error = dlerror();
    const std::string text = error ? error : "the system refuses it";
    const std::string marker = "undefined symbol: ";
    const size_t at = text.find(marker);
    if (at == std::string::npos)
    {
        return text;
    }
    return "unresolved symbol " + Demangle(text.substr(at + marker.size())) +
           "; define it, or link the library that does";
}

} // namespace

void
OpenLibrary(const std::string& file)
{
    std::error_code error;
    const dll::shared_library library(file,
                                      dll::load_mode::rtld_now |
                                          static_cast<dll::load_mode::type>(RTLD_NODELETE),
                                      error);
    if (error)
    {
        throw Error(DescribeLoadError());
    }
}

bool
IsLibraryOpen(const std::string& file)
{
    std::error_code error;
    return dll::shared_library(file, static_cast<dll::load_mode::type>(RTLD_NOLOAD), error)
        .is_loaded();
}

std::string
FileOfAddress(const void* address)
{
    std::error_code error;
    return dll::symbol_location_ptr(address, error).string();
}

std::string
FileOfSymbol(const std::string& symbol)
{
    const void* address = dlsym(RTLD_DEFAULT, symbol.c_str());
    return address ? FileOfAddress(address) : "";
}

std::string
ModuleLibraryName(const std::string& module)
{
    const std::string core = FileOfAddress(reinterpret_cast<const void*>(&TypeId::GetRegisteredN));
    std::string name = std::filesystem::path(core).filename().string();
    const size_t at = name.find("-core");
    return at == std::string::npos ? "" : name.replace(at + 1, 4, module);
}

} // namespace ns3::nsunit
