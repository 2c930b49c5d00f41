// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_RUNTIME_H
#define NSUNIT_PLUGINS_CSHARP_RUNTIME_H

#include <string>

// The embedded Mono runtime. It starts once, when the first actor is made, and never stops.

namespace ns3::nsunit::csharp
{

/**
 * Starts the runtime unless it runs already, and has Nsunit.dll fill in its entry points. Throws
 * Error when it cannot.
 */
void StartRuntime(void* entryPoints);

/** Whether this process is a fork of one that ran Mono, and so lacks the collector's threads. */
bool IsRuntimeInherited();

/** Throws Error when the runtime is inherited. */
void RequireOwnRuntime();

/** The file of the assembly of that name, on the plugin search path. Throws Error when none. */
std::string FindAssembly(const std::string& name);

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_RUNTIME_H
