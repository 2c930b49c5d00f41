// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_LAYOUT_SCOPE_H
#define NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_LAYOUT_SCOPE_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-layout.h"

#include <optional>

namespace ns3::nsunit
{

/** While it lives, the notation knows the scenario's own layers and judges checksums, as it does
 * during a run. */
class ScenarioLayoutScope
{
  public:
    /** What does not load is left out: running the scenario reports it. */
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
