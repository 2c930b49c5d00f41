// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_FUZZ_TARGETS_H
#define NSUNIT_TEST_FUZZ_TARGETS_H

#include <map>
#include <string>

namespace ns3::nsunit
{

/**
 * Feeds any bytes to one of our parsers. An Error is the right answer to most; a target lets any
 * other exception out, and throws std::logic_error when a round trip changes the input's meaning.
 */
using FuzzTarget = void (*)(const std::string& bytes);

const std::map<std::string, FuzzTarget>& GetFuzzTargets();

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_FUZZ_TARGETS_H
