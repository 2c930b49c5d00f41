// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_CASES_H
#define NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_CASES_H

#include "packet-size-counter.h"

#include "ns3/nsunit-gtest.h"

#include <climits>
#include <gtest/gtest-spi.h>

namespace ns3::nsunit::examples
{

/** The sizes to send, and what a right actor makes of them. */
struct SizeCase
{
    const char* name;
    std::vector<uint32_t> sizes;
    uint64_t sum;
    uint32_t smallest;
    uint32_t largest;
    double mean;
};

inline const std::vector<SizeCase> SIZE_CASES = {
    {"NoPacket", {}, 0, 0, 0, 0},
    {"OneEmptyPacket", {0}, 0, 0, 0, 0},
    {"EmptyAndLargest", {0, INT_MAX}, INT_MAX, 0, INT_MAX, 1073741823.5},
    {"OneByteAndLargest", {1, INT_MAX}, 2147483648, 1, INT_MAX, 1073741824},
};

inline void
PrintTo(const SizeCase& test, std::ostream* os)
{
    *os << test.name;
}

/** One test. The actor is on the port's node. */
inline void
CheckSizes(Harness& harness, Port& port, const PacketSizeCounter& actor, const SizeCase& test)
{
    harness.Settle();
    const Statistic& mean = harness.Watch("mean");
    const uint64_t writtenBefore = mean.GetCount();

    for (const uint32_t size : test.sizes)
    {
        port.Send(Create<Packet>(size)); // All zeros, so ns-3 allocates no payload.
    }

    EXPECT_EQ(actor.count, test.sizes.size());
    EXPECT_EQ(actor.sum, test.sum);
    EXPECT_EQ(actor.smallest, test.smallest);
    EXPECT_EQ(actor.largest, test.largest);
    EXPECT_EQ(actor.GetMean(), test.mean);
    EXPECT_EQ(mean.GetCount() - writtenBefore, test.sizes.size());
    if (!test.sizes.empty())
    {
        EXPECT_EQ(mean.GetValue(), test.mean);
    }
}

/** The numbers, from 1, of the tests that a version fails. Each has a new actor on the same node.
 */
inline std::vector<size_t>
FindFailingTests(Harness& harness, Port& port, const std::function<Ptr<PacketSizeCounter>()>& make)
{
    std::vector<size_t> failing;
    for (size_t i = 0; i < SIZE_CASES.size(); ++i)
    {
        ::testing::TestPartResultArray failures;
        const ::testing::ScopedFakeTestPartResultReporter intercept(&failures);
        const auto actor = make();
        harness.SetActor(actor);
        CheckSizes(harness, port, *actor, SIZE_CASES[i]);
        if (failures.size() != 0)
        {
            failing.push_back(i + 1);
        }
    }
    return failing;
}

} // namespace ns3::nsunit::examples

#endif // NSUNIT_EXAMPLES_PACKET_SIZE_PACKET_SIZE_CASES_H
