// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H
#define NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H

#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/**
 * Runs the scenario in this process with several RngRun numbers, and returns it with an expectation
 * for each packet that the model sent. Fields and exact times that differ between the runs are left
 * out. The result has passed on each of those runs. Print it with WriteScenario. Throws FileError
 * for a mistake in the scenario. Throws Failure if the model fails a check that the scenario
 * already has, or if the runs have too little in common. The observer gets a warning for each kind
 * of packet that had to be ignored.
 */
Scenario RecordScenario(const Scenario& inputs, RunObserver* observer = nullptr);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RECORD_SCENARIO_RECORDER_H
