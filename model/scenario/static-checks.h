// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_STATIC_CHECKS_H
#define NSUNIT_MODEL_SCENARIO_STATIC_CHECKS_H

#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/**
 * Adds the mistakes that can be found without creating a model or parsing a packet: a time that has
 * already passed, too many steps, a group that cannot work, and a second <node>.
 */
void CheckStatically(const Scenario& scenario, std::vector<FileError>& errors);

/** Whether any of the steps, or any inside them, judges the model. */
bool HasCheck(const std::vector<Step>& steps);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_STATIC_CHECKS_H
