// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_GLOBAL_STATE_H
#define NSUNIT_MODEL_KERNEL_GLOBAL_STATE_H

#include "ns3/attribute.h"
#include "ns3/object.h"

#include <utility>
#include <vector>

namespace ns3
{
class GlobalValue;
} // namespace ns3

namespace ns3::nsunit
{

/**
 * Keeps tests independent. It saves ns-3's process-wide state before a simulation and resets it
 * afterwards: attribute defaults, global values, names, address allocation and random streams.
 */
class GlobalState
{
  public:
    /** Throws Error if another GlobalState has not been restored yet, or if a node exists. */
    GlobalState();
    ~GlobalState();
    GlobalState(const GlobalState&) = delete;
    GlobalState& operator=(const GlobalState&) = delete;

    /** Destroys the simulation, and undoes what was set since construction. */
    void Restore(std::vector<Ptr<Object>> models = {});

  private:
    std::vector<std::pair<GlobalValue*, Ptr<AttributeValue>>> m_globals;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_GLOBAL_STATE_H
