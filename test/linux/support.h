// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_LINUX_SUPPORT_H
#define NSUNIT_TEST_LINUX_SUPPORT_H

#include "helper/scenario/linux/kernel/network-namespace.h"
#include "test/tool/program.h"

#include <string>

namespace ns3::nsunit
{

/** Each ends with a new line. */
inline const std::string HOST =
    "<node><port address='10.0.0.1/24'/><socket type='udp' bind=':9'/></node>\n";
inline const std::string CONNECTED = "<include file='tcp-established.xml'/>\n";
inline const std::string ECHO = "<send>icmp(type=echo_request)</send><expect>icmp</expect>\n";

class OnLinux : public ProgramTest
{
  protected:
    void SetUp() override
    {
        if (const auto cause = ExplainNoNamespace())
        {
            GTEST_SKIP() << "this machine cannot run --linux: " << *cause;
        }
    }

    void Save(const std::string& body) const
    {
        Write("s.xml", "<scenario>" + body + "</scenario>");
    }

    /** Runs the program with --linux, and again if the machine was too slow for a verdict. */
    int CallLinux(const std::string& arguments)
    {
        constexpr int TRIES = 3;
        int status = 0;
        for (int i = 0; i == 0 || (i < TRIES && out.find("no verdict") != std::string::npos); ++i)
        {
            status = Call("run --linux " + arguments);
        }
        return status;
    }

    void ExpectVerdict(const std::string& body,
                       const std::string& verdict,
                       const std::string& says = "")
    {
        Save(body);
        CallLinux("s.xml");
        EXPECT_THAT(out,
                    testing::AllOf(testing::StartsWith(verdict + " "), testing::HasSubstr(says)))
            << body << err;
    }
};

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_LINUX_SUPPORT_H
