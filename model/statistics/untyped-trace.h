// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_UNTYPED_TRACE_H
#define NSUNIT_MODEL_STATISTICS_UNTYPED_TRACE_H

#include "ns3/callback.h"
#include "ns3/object.h"

#include <list>

namespace ns3::nsunit
{

/**
 * The callbacks that are connected to a trace source of any signature. A callback with no
 * parameters may be added to the list, to count the firings.
 *
 * ns-3 aborts when it is given a callback of another type than the source's, so this goes around
 * it. It relies on two facts: a source keeps its callbacks in a std::list, and a function that
 * takes no arguments may be called with any, which holds for all the platforms that ns-3 runs on.
 *
 * The accessor must come from MakeTraceSourceAccessor, so that the source is a member of the
 * object.
 */
std::list<CallbackBase>& FindCallbackList(Object& object, const TraceSourceAccessor& source);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_UNTYPED_TRACE_H
