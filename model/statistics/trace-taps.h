// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_TRACE_TAPS_H
#define NSUNIT_MODEL_STATISTICS_TRACE_TAPS_H

#include "ns3/nsunit-trace-tap.h"
#include "ns3/trace-source-accessor.h"

#include <string>

// ns-3 aborts when a callback of the wrong type is connected to a trace source, and the signature
// text in a TypeId is unreliable. So a tap is chosen by the dynamic type of the source's accessor,
// whose name contains the source's true type.

namespace ns3::nsunit
{

/** The C++ type of the source, such as "ns3::TracedValue<double>". Empty when it is hidden. */
std::string GetSourceType(const TraceSourceAccessor& accessor);

/** Whether the tap is for the type of that source. */
bool Fits(const detail::TraceTap& tap, const TraceSourceAccessor& accessor);

/** A tap for a source of one of the common types, or null. */
const detail::TraceTap* FindTraceTap(const TraceSourceAccessor& accessor);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_TRACE_TAPS_H
