// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_SIGNALS_H
#define NSUNIT_PLUGINS_CSHARP_SIGNALS_H

namespace ns3::nsunit::csharp
{

/**
 * Calls start, which starts Mono with signal chaining on, and then restores the signal handlers
 * that Mono has replaced. Mono handles only the faults in C# code, which it turns into exceptions.
 * A crash in native code ends the process as it would without Mono: by the same signal, and through
 * the same handler.
 */
void KeepSignalHandlers(void (*start)());

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_SIGNALS_H
