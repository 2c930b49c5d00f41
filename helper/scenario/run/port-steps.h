// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H
#define NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H

#include "model/scenario/step-traits.h"

#include "ns3/nsunit-groups.h"

#include <functional>

// Steps that only some kinds of port or model support. Each Prepare function validates the step and
// throws Error for a mistake. It returns a function that runs the step, and may throw Failure.

namespace ns3::nsunit
{

using StepFunction = std::function<void()>;

StepFunction PrepareSend(const Step& step, Port& port, const PacketSpec& packet, Harness& harness);
StepFunction PrepareCall(const Step& step, Port& port, Harness& harness);

/** For <link> and <interface>. */
StepFunction PrepareState(const Step& step, Port& port);

/** Runs an <expect-interrupt>. */
void ExpectInterrupt(Harness& harness, const Step& step, const Pattern& data);

/** Runs an <expect>. */
void ExpectPacket(Harness& harness, const Step& step, const Expectation& expected);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_PORT_STEPS_H
