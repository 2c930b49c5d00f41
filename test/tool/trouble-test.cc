// SPDX-License-Identifier: GPL-2.0-only

#include "test/tool/results.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class Trouble : public ResultsTest
{
  protected:
    /** Runs the program under a limit of the shell's ulimit, with its report in `out`. */
    int CallLimited(const std::string& limit, const std::string& arguments)
    {
        return Wait(
            Start("(ulimit " + limit + "; \"$N\" " + arguments + "; echo status $?) 2>&1 | cat"));
    }
};

TEST_F(Trouble, AClosedStandardStreamChangesNoVerdict)
{
    WriteOrders({"chatter", "well"});
    for (const std::string closed : {"<&-", ">&-", "2>&-", "<&- >&-", "<&- >&- 2>&-"})
    {
        EXPECT_THAT(Column(RunFor(0, "s " + closed), "verdict"), ElementsAre("pass", "pass"))
            << closed;
    }
}

TEST_F(Trouble, AProductForAClosedStreamIsAnError)
{
    WriteOrders({"well"});
    for (const std::string command : {"run s --json -", "record s/well.xml", "describe udp"})
    {
        EXPECT_EQ(Call(command + " >&-"), 2) << command;
        EXPECT_THAT(err, HasSubstr("cannot write")) << command;
    }
}

TEST_F(Trouble, WithFewDescriptorsFewerScenariosRunAtOnce)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "the sanitizer needs free descriptors to check an object's type";
#endif
    WriteOrders({"well"});
    CallLimited("-n 16", "run s --runs 40 --jobs 40");
    EXPECT_THAT(out, AllOf(HasSubstr("1 scenario: 1 pass"), HasSubstr("status 0")));
}

TEST_F(Trouble, AChildThatCannotStartIsAnErrorInTheReport)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "the sanitizer needs free descriptors to check an object's type";
#endif
    Write("a.xml", "<scenario><node/><never/></scenario>");
    CallLimited("-n 5", "run a.xml --json -");
    EXPECT_THAT(out,
                AllOf(HasSubstr(R"("verdict":"error")"),
                      HasSubstr("nsunit cannot start a child process: Too many open files"),
                      HasSubstr("status 2")));
}

TEST_F(Trouble, AResultThatCannotBeWrittenIsNoKnownFault)
{
    Write("a.xml", MakeOrder("mute", "<known-fault/>"));
    CallLimited("-f 0", "run a.xml");
    EXPECT_THAT(
        out,
        AllOf(HasSubstr("nsunit cannot pass the result on from its child process: File too large"),
              HasSubstr("1 error")));
}

TEST_F(Trouble, AKillFromOutsideIsNotTheModelsCrash)
{
    Write("a.xml", MakeOrder("killed", "<known-fault instead='crash'/>"));
    const Json result = RunFor(2, "a.xml").at(0);
    EXPECT_EQ(result["verdict"], "error");
    EXPECT_THAT(result["message"], HasSubstr("ended from outside: Killed"));
}

TEST_F(Trouble, AModelThatLeaksIsStoppedAtTheLimit)
{
    WriteOrders({"leak", "well"});
    const Json results = RunFor(1, "s --memory 500M");
    EXPECT_THAT(Column(results, "verdict"), ElementsAre("crash", "pass"));
    EXPECT_EQ(results[0]["message"],
              "the model used more memory than the limit of 500 MiB (--memory), counting the "
              "packets that the test holds");
    EXPECT_EQ(results[0]["line"], 6);
}

#ifndef __SANITIZE_ADDRESS__ // It needs terabytes of addresses.
TEST_F(Trouble, AnInheritedMemoryLimitIsNotTheModelsFault)
{
    WriteOrders({"leak"});
    CallLimited("-v 600000", "run s");
    EXPECT_THAT(out, AllOf(HasSubstr("(ulimit -v)"), HasSubstr("1 error")));
}
#endif

} // namespace

} // namespace ns3::nsunit
