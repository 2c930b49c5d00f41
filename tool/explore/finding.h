// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_EXPLORE_FINDING_H
#define NSUNIT_TOOL_EXPLORE_FINDING_H

#include "helper/scenario/isolation/job-runner.h"

namespace ns3::nsunit
{

/** What went wrong in a run, in a form that is the same for runs that share a cause. */
struct Symptom
{
    std::string kind;          ///< crash, hang, ownership, never, failure or tie-order.
    std::string cause;         ///< One line for people.
    std::string key;           ///< The cause without the numbers that vary.
    std::string function = {}; ///< The function that crashed or hung, when it is known.
};

/** A symptom, and a scenario that shows it. */
struct Finding
{
    Symptom symptom;
    Scenario scenario;
    size_t firstRun = 0;
    size_t count = 0;      ///< The runs that showed it.
    std::string mark = {}; ///< A <known-fault> for it, as XML. Empty if no step can be marked.
};

/** The symptom of a run. None if the run passed, was only slow, or was not a valid scenario. */
std::optional<Symptom> Diagnose(const JobResult& run);

/**
 * The symptom of a run in which simultaneous events were shuffled, if it went wrong. The scenario
 * must pass in the usual order.
 */
std::optional<Symptom> DiagnoseTies(const JobResult& run);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_EXPLORE_FINDING_H
