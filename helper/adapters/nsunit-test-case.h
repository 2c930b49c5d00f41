// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H
#define NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H

/**
 * @file
 * A test case and macros for ns-3's own test framework.
 */

#include "ns3/nsunit-harness.h"
#include "ns3/test.h"

/**
 * Runs a statement, such as `link.Expect("udp")`, in a member function of a HarnessTestCase. If the
 * statement throws, the macro reports a failure at its own line, and returns from the function.
 *
 * @param ... The statement.
 */
#define NSUNIT_CHECK(...)                                                                          \
    do                                                                                             \
    {                                                                                              \
        if (!Attempt([&] { __VA_ARGS__; }, #__VA_ARGS__, __FILE__, __LINE__))                      \
        {                                                                                          \
            return;                                                                                \
        }                                                                                          \
    } while (false)

/**
 * In a HarnessTestCase, checks that a well-formed packet came and matches the pattern. Otherwise
 * the macro reports a failure at its own line, and returns from the function.
 *
 * @param observation The Observation, such as `link.Next()`.
 * @param pattern The Pattern. A match binds its variables.
 */
#define NSUNIT_CHECK_PACKET(observation, pattern) NSUNIT_CHECK(RequirePacket(observation, pattern))

/**
 * In a HarnessTestCase, checks that no packet came. Otherwise the macro reports a failure at its
 * own line, and returns from the function.
 *
 * @param observation The Observation, such as `link.Next()`.
 */
#define NSUNIT_CHECK_NOTHING(observation) NSUNIT_CHECK(RequireNothing(observation))

namespace ns3::nsunit
{

/**
 * A case of an ns-3 TestSuite that gets a new Harness. Derive from it and override DoTest. Both the
 * NSUNIT_CHECK macros and ns-3's own NS_TEST macros work in it.
 */
class HarnessTestCase : public TestCase
{
  protected:
    /**
     * Creates the test case. An exception outside the NSUNIT_CHECK macros, or from Harness::Finish,
     * is reported as a failure at the given file and line.
     *
     * @param name The name of the test case.
     * @param file The source file. The default is the caller's.
     * @param line The line in that file. The default is the caller's.
     */
    explicit HarnessTestCase(const std::string& name,
                             const char* file = __builtin_FILE(),
                             int line = __builtin_LINE());

    /**
     * The body of the test. Afterwards the harness is finished, or abandoned if the test has
     * failed.
     *
     * @param harness A new harness, which exists until the test ends.
     */
    virtual void DoTest(Harness& harness) = 0;

    /// @cond INTERNAL
    // Internal: only the NSUNIT_CHECK macros call these.
    bool Attempt(const std::function<void()>& statement,
                 const char* text,
                 const char* file,
                 int line);
    static void RequirePacket(const Observation& observation, const Pattern& pattern);
    static void RequireNothing(const Observation& observation);
    /// @endcond

  private:
    void DoRun() final;

    const char* m_file;
    int m_line;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H
