// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RECORD_RUN_MERGER_H
#define NSUNIT_HELPER_SCENARIO_RECORD_RUN_MERGER_H

#include "helper/scenario/record/recorded-run.h"

#include <vector>

namespace ns3::nsunit
{

/** Steps that several runs all pass. */
struct MergedRuns
{
    std::vector<Step> steps;
    std::vector<Step> ignored; ///< The <ignore> steps among them, for packets whose number varies.
};

/** Where the <ignore> for a kind of packet whose number varies is put. */
enum class IgnoreFrom
{
    START,

    /** Where its number first varies, after an <expect> for the first packet there. */
    FIRST_DIFFERENCE,
};

/** The runs' steps, with an expectation for each packet that the runs have in common. */
MergedRuns MergeRuns(const std::vector<RecordedRun>& runs, IgnoreFrom from);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RECORD_RUN_MERGER_H
