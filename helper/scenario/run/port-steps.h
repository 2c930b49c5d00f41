// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H
#define NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H

#include "model/scenario/step-traits.h"

#include "ns3/nsunit-harness.h"

#include <functional>

// Steps that only some kinds of model can take. Each Prepare function checks the step, throwing
// Error, and gives back the work of running it, which throws Failure when the step fails.

namespace ns3::nsunit
{

using StepFunction = std::function<void()>;

StepFunction PrepareSend(const Step& step, Port& port, const PacketSpec& packet);
StepFunction PrepareCall(const Step& step, Port& port);

/** For <link> and <interface>. */
StepFunction PrepareState(const Step& step, Port& port);

/** Runs an <expect-interrupt>. */
void ExpectInterrupt(Harness& harness, const Step& step, const Pattern& data);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H
