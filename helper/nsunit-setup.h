// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_NSUNIT_SETUP_H
#define NSUNIT_HELPER_NSUNIT_SETUP_H

#include "ns3/nsunit-harness.h"

#include <string>

/**
 * @file
 * Gives a name to a few lines of C++ set-up, so that scenarios can use them.
 */

namespace ns3::nsunit
{

namespace detail
{

/** These return true, so that they can initialize a static variable. */
bool RegisterSetup(const std::string& name, void (*function)(Harness&));
bool RegisterSetup(const std::string& name, void (*function)(Harness&, const Attributes&));

} // namespace detail

} // namespace ns3::nsunit

/// @cond INTERNAL
#define NSUNIT_SETUP_NAME(count) NSUNIT_PORT_JOIN(g_nsunitSetup, count)
/// @endcond

/**
 * Registers a set-up function, for `<setup name="..."/>` in a scenario and for
 * ns3::nsunit::Harness::RunSetup. Write it at namespace scope, in a plugin or in the test program,
 * and end it with a semicolon. If two functions are registered under one name, using that name
 * throws Error.
 * @param function A function `void(Harness&)`, or `void(Harness&, const Attributes&)` if it takes
 *     the `<attribute>` elements inside `<setup>`. It should throw Error for a mistake.
 * @param name The name, such as "gpsr".
 */
#define NSUNIT_REGISTER_SETUP(function, name)                                                      \
    [[maybe_unused]] static const bool NSUNIT_SETUP_NAME(__COUNTER__) =                            \
        ::ns3::nsunit::detail::RegisterSetup(name, function)

#endif // NSUNIT_HELPER_NSUNIT_SETUP_H
