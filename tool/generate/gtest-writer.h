// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_GENERATE_GTEST_WRITER_H
#define NSUNIT_TOOL_GENERATE_GTEST_WRITER_H

#include "model/scenario/scenario.h"

namespace ns3::nsunit
{

/**
 * The scenarios as a GoogleTest source file, with a call to the Harness for each step. All tests
 * use the first scenario's set-up. Layouts files are named by absolute paths. Throws FileError for
 * an element that cannot be written as a call.
 */
std::string WriteGoogleTest(const std::string& suite, const std::vector<Scenario>& scenarios);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_GENERATE_GTEST_WRITER_H
