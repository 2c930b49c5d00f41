// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H
#define NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H

#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/**
 * Runs the scenario's inputs over several random runs, in this process, and gives it back with what
 * came out as expectations. Fields and exact times that differ between the runs are left out. The
 * result has passed on each of those runs. Throws FileError for a mistake in the scenario, and
 * Failure when the model fails a check that it already has or the runs have too little in common.
 * Print the result with WriteScenario.
 */
Scenario RecordScenario(const Scenario& inputs, RunObserver* observer = nullptr);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H
