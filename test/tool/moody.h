// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_TOOL_MOODY_H
#define NSUNIT_TEST_TOOL_MOODY_H

#include <string>

// Scenarios for the model in moody-plugin.cc.

namespace ns3::nsunit
{

/** The steps start at line 4. */
inline std::string
MakeMoodyScenario(const std::string& rootAttributes, const std::string& steps)
{
    return "<scenario " + rootAttributes +
           ">\n<plugin name='moody'/>\n<actor name='m' type='Moody'/>\n" + steps + "</scenario>\n";
}

/** A greeting on lines 4 and 5, then the order on line 6, and on line 7 its echo. */
inline std::string
MakeOrder(const std::string& order, const std::string& before = "")
{
    return MakeMoodyScenario(
        "name='" + order + "'",
        "<send at='1s'>greeting(number=7)</send>\n<expect>greeting(number=7)</expect>\n" + before +
            "<send after='1s'>payload(text='" + order + "')</send>\n<expect>payload(text='" +
            order + "')</expect>\n");
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_TOOL_MOODY_H
