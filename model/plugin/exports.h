// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PLUGIN_EXPORTS_H
#define NSUNIT_MODEL_PLUGIN_EXPORTS_H

#include "ns3/type-id.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** One use of NSUNIT_EXPORT_ACTOR in a library. */
struct ExportedActor
{
    std::string file;
    std::string name;
    TypeId type;
};

/**
 * Calls load, then runs the export macros of the library that it loaded, then calls check. The
 * macros are deferred because an exception cannot pass through the dynamic linker. If a macro or
 * check throws, no actor is exported.
 */
void CollectExports(const std::function<void()>& load, const std::function<void()>& check);

/** The actors that one library exports. */
std::vector<ExportedActor> GetExportedActors(const std::string& file);

/** The actor that some library exports under that name. Throws Error when two do. */
std::optional<TypeId> FindExportedActor(const std::string& name);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PLUGIN_EXPORTS_H
