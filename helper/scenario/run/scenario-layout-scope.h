// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_LAYOUT_SCOPE_H
#define NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_LAYOUT_SCOPE_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-layout.h"

#include <optional>

namespace ns3::nsunit
{

/**
 * While this object exists, the scenario's plugins, layouts and ChecksumEnabled setting are in
 * effect. Packets can then be read and built outside a run in the same way as during one.
 */
class ScenarioLayoutScope
{
  public:
    /** Stops silently at the first thing that fails to load. Running the scenario reports it. */
    explicit ScenarioLayoutScope(const Scenario& scenario);
    ~ScenarioLayoutScope();

  private:
    std::optional<LayoutScope> m_scope;
    bool m_hadChecksums;
};

/** Loads the plugin that a <plugin> names. Throws Error if it cannot, or if this build has none. */
void LoadPlugin(const std::string& name);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_LAYOUT_SCOPE_H
