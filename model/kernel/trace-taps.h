// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_TRACE_TAPS_H
#define NSUNIT_MODEL_KERNEL_TRACE_TAPS_H

#include "ns3/nsunit-trace-tap.h"
#include "ns3/trace-source-accessor.h"

#include <string>

// A sink of the wrong type aborts, and the signature text in a TypeId is unreliable. The dynamic
// type of a source's accessor names the true type, so a tap is chosen by that.

namespace ns3::nsunit
{

/** The C++ type of the source, such as "ns3::TracedValue<double>". Empty when it is hidden. */
std::string GetSourceType(const TraceSourceAccessor& accessor);

bool Fits(const detail::TraceTap& tap, const TraceSourceAccessor& accessor);

/** A tap for a source of one of the common types, or null. */
const detail::TraceTap* FindTraceTap(const TraceSourceAccessor& accessor);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_TRACE_TAPS_H
