// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/did-you-mean.h"

#include <gtest/gtest.h>

namespace ns3::nsunit
{

TEST(Suggest, NamesTheNearestFirst)
{
    EXPECT_EQ(Suggest("tll", {"proto", "ttl"}), "; did you mean 'ttl'?");
    EXPECT_EQ(Suggest("scrport", {"dstport", "srcport"}), "; did you mean 'srcport'?");
    EXPECT_EQ(Suggest("window", {"CongestionWindow", "RTT", "Window"}),
              "; did you mean 'Window' or 'CongestionWindow'?");
}

TEST(Suggest, ListsTheKnownNamesWhenNoneIsNear)
{
    EXPECT_EQ(Suggest("colour", {"ttl", "dst"}), "; known: dst, ttl");
    EXPECT_EQ(Suggest("colour", {}), "");
}

} // namespace ns3::nsunit
