// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H
#define NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H

#include "ns3/nsunit-harness.h"
#include "ns3/test.h"

/**
 * In a HarnessTestCase: runs a statement, such as link.Expect("udp"). When it throws, reports why
 * at this line and returns.
 */
#define NSUNIT_CHECK(...)                                                                          \
    do                                                                                             \
    {                                                                                              \
        if (!Attempt([&] { __VA_ARGS__; }, #__VA_ARGS__, __FILE__, __LINE__))                      \
        {                                                                                          \
            return;                                                                                \
        }                                                                                          \
    } while (false)

/** As NSUNIT_CHECK, that an Observation is a packet that matches. */
#define NSUNIT_CHECK_PACKET(observation, pattern) NSUNIT_CHECK(RequirePacket(observation, pattern))

/** As NSUNIT_CHECK, that an Observation is no packet. */
#define NSUNIT_CHECK_NOTHING(observation) NSUNIT_CHECK(RequireNothing(observation))

namespace ns3::nsunit
{

/** A case of an ns-3 TestSuite, with a fresh harness. ns-3's own NS_TEST macros work too. */
class HarnessTestCase : public TestCase
{
  protected:
    /** A failure outside the macros, or at the end, is reported where this was called. */
    explicit HarnessTestCase(const std::string& name,
                             const char* file = __builtin_FILE(),
                             int line = __builtin_LINE());

    /** The test. The harness is finished afterwards. */
    virtual void DoTest(Harness& harness) = 0;

    // For the macros.
    bool Attempt(const std::function<void()>& statement,
                 const char* text,
                 const char* file,
                 int line);
    static void RequirePacket(const Observation& observation, const Pattern& pattern);
    static void RequireNothing(const Observation& observation);

  private:
    void DoRun() final;

    const char* m_file;
    int m_line;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_ADAPTERS_NSUNIT_TEST_CASE_H
