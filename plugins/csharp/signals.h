// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_SIGNALS_H
#define NSUNIT_PLUGINS_CSHARP_SIGNALS_H

namespace ns3::nsunit::csharp
{

/**
 * Calls start, which starts Mono with signal chaining on, and then takes back the signals that Mono
 * has claimed. Mono keeps only the faults in C# code, which it turns into exceptions. A crash in
 * native code ends the process as it would have without Mono: by the same signal, and through the
 * same handler.
 */
void KeepSignalHandlers(void (*start)());

} // namespace ns3::nsunit::csharp

#endif // NSUNIT_PLUGINS_CSHARP_SIGNALS_H
