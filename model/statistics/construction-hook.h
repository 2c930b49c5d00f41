// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_CONSTRUCTION_HOOK_H
#define NSUNIT_MODEL_STATISTICS_CONSTRUCTION_HOOK_H

#include "ns3/object.h"

#include <functional>
#include <string>

namespace ns3::nsunit
{

/**
 * While it exists, reports each new object that has a trace source of a given name, before the
 * object can fire it. Objects that CopyObject makes are not reported.
 *
 * ns-3 has no such notification. The hook adds a hidden attribute to each type that declares the
 * source, and ns-3 calls the attribute's setter when it constructs an object.
 */
class ConstructionHook
{
  public:
    using Listener = std::function<void(Ptr<Object>, Ptr<const TraceSourceAccessor>)>;

    ConstructionHook(std::string source, Listener listener);
    ~ConstructionHook();

    ConstructionHook(const ConstructionHook&) = delete;
    ConstructionHook& operator=(const ConstructionHook&) = delete;

  private:
    class Accessor;

    std::string m_source;
    Listener m_listener;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_STATISTICS_CONSTRUCTION_HOOK_H
