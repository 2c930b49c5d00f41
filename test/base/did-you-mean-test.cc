// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/did-you-mean.h"

#include <gtest/gtest.h>

namespace ns3::nsunit
{

TEST(DidYouMean, NamesTheNearestFirst)
{
    EXPECT_EQ(DidYouMean("tll", {"proto", "ttl"}), "; did you mean 'ttl'?");
    EXPECT_EQ(DidYouMean("scrport", {"dstport", "srcport"}), "; did you mean 'srcport'?");
    EXPECT_EQ(DidYouMean("window", {"CongestionWindow", "RTT", "Window"}),
              "; did you mean 'Window' or 'CongestionWindow'?");
}

TEST(DidYouMean, ListsTheKnownNamesWhenNoneIsNear)
{
    EXPECT_EQ(DidYouMean("colour", {"ttl", "dst"}), "; known: dst, ttl");
    EXPECT_EQ(DidYouMean("colour", {}), "");
}

} // namespace ns3::nsunit
