// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RECORD_RECORDED_RUN_H
#define NSUNIT_HELPER_SCENARIO_RECORD_RECORDED_RUN_H

#include "helper/scenario/run/scenario-runner.h"

namespace ns3::nsunit
{

/** What happened in one run of a scenario that is being recorded. */
struct RecordedRun
{
    /** A step that ran. Those in a <repeat> appear each time. */
    struct ExecutedStep
    {
        const Step* step;
        Time end;
        std::optional<Time> firstBit = {}; ///< For a frame that it sent on a medium.
    };

    /** A packet that no step took or ignored. */
    struct Output
    {
        std::string port; ///< Empty for the first port.
        Time time;
        Frame frame;
        size_t nextStep; ///< The index in steps before which its <expect> goes.
    };

    std::optional<uint64_t> number;
    std::string firstPort;
    std::vector<ExecutedStep> steps; ///< The last is always a <wait> or an <expect-nothing>.
    std::vector<Output> outputs;
    size_t afterExpectations = 0; ///< The index after the last step that takes packets.
    uint64_t events = 0;
    bool hasIgnored = false; ///< The scenario's own <ignore> took a packet.
};

/**
 * Runs the scenario with that RngRun number. Unless the scenario ends by waiting, the tail step
 * runs after it. Throws the same exceptions as RecordScenario. The observer may be null.
 */
RecordedRun RecordRun(const Scenario& inputs,
                      const Step& tail,
                      std::optional<uint64_t> number,
                      RunObserver* observer);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RECORD_RECORDED_RUN_H
