// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_BENCHMARKS_RUN_PROGRAM_H
#define NSUNIT_BENCHMARKS_RUN_PROGRAM_H

#include <filesystem>
#include <string>
#include <vector>

namespace ns3::nsunit::bench
{

/** Runs a program with its output thrown away, and gives its peak memory in KiB. Throws if it
 * fails. */
long RunProgram(std::vector<std::string> arguments);

/** A folder that lasts as long as the process. */
const std::filesystem::path& GetScratchFolder();

} // namespace ns3::nsunit::bench

#endif // NSUNIT_BENCHMARKS_RUN_PROGRAM_H
