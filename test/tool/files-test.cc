// SPDX-License-Identifier: GPL-2.0-only

#include "test/tool/results.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class Files : public ResultsTest
{
  protected:
    Files()
    {
        WriteOrders({"fine", "well"});
        Write("rules.xml", RULES);
    }

    /** The command must refuse before it runs anything, and leave the file as it was. */
    void ExpectRefusal(const std::string& arguments, const std::string& file)
    {
        const std::string before = Read(file);
        EXPECT_EQ(Call(arguments), 2) << arguments;
        EXPECT_THAT(err, AllOf(HasSubstr("would replace"), HasSubstr("nothing was run")))
            << arguments;
        EXPECT_EQ(out, "") << arguments;
        EXPECT_EQ(Read(file), before) << arguments;
    }

  private:
    static constexpr const char* RULES =
        "<rules name='r'><rule name='a'><input>payload(size=1)</input>"
        "<output>payload(size=1)</output></rule></rules>";
};

TEST_F(Files, AReportReplacesNoScenarioThatAGlobGives)
{
    ExpectRefusal("run --junit s/*.xml", "s/fine.xml");
}

TEST_F(Files, AReportReplacesNoUsersFileOfAnyKind)
{
    const std::string files[] = {"<layouts/>",
                                 "<?xml version='1.0'?>\n<!-- mine -->\n<steps/>",
                                 "<rules/>",
                                 "<pairs/>",
                                 "<scenario><torn",
                                 "<scenario name=unquoted>",
                                 std::string("\xff\xfe<\0r\0u\0l\0e\0s\0/\0>\0", 18)};
    for (const std::string& text : files)
    {
        Write("mine.txt", text);
        for (const char* command : {"run s --json", "run s --html", "rules rules.xml --dot"})
        {
            ExpectRefusal(command + std::string(" mine.txt"), "mine.txt");
        }
    }
    std::filesystem::create_symlink("rules.xml", GetPath("link"));
    ExpectRefusal("run s --junit link", "rules.xml");
}

TEST_F(Files, AReportReplacesNoInput)
{
    std::filesystem::copy_file(MOODY_PLUGIN, GetPath("copy.so"));
    ExpectRefusal("run s --json copy.so", "copy.so");
    Write("p/well.pcap", "a capture");
    ExpectRefusal("run s --capture p/well.pcap --json p/well.pcap", "p/well.pcap");
    ExpectRefusal("run s --capture p/well.pcap --pcap p", "p/well.pcap");
    Write("trace.txt", "1 I 0 100");
    Write("t.xml",
          "<scenario><default name='ns3::UdpTraceClient::TraceFilename' "
          "value='trace.txt'/></scenario>");
    ExpectRefusal("run t.xml --json trace.txt", "trace.txt");
}

TEST_F(Files, ForceReplacesNoInputAndNoOtherKindOfFile)
{
    ExpectRefusal("mirror s/well.xml --force --out s/well.xml", "s/well.xml");
    ExpectRefusal("mirror s/well.xml --force --out rules.xml", "rules.xml");
    Write("outer.xml", "<scenario><include file='s/well.xml'/></scenario>");
    const std::string included = Read("s/well.xml");
    EXPECT_EQ(Call("mirror outer.xml --force --out s/well.xml"), 2);
    EXPECT_EQ(Read("s/well.xml"), included);
    EXPECT_EQ(Call("mirror s/well.xml --force --out s/fine.xml"), 0) << err;
}

TEST_F(Files, AReportReplacesNoScenarioWithAMistypedRoot)
{
    Write("typo.xml", "<senario><expect/></senario>");
    ExpectRefusal("run s --junit typo.xml", "typo.xml");
}

TEST_F(Files, ARunThatEndsItsOwnProcessLeavesNoGreenReport)
{
    EXPECT_EQ(Call("run s/well.xml --junit r.xml"), 0);
    Write("exit.xml", MakeOrder("segfault", ""));
    Call("run exit.xml --no-fork --junit r.xml");
    EXPECT_THAT(Read("r.xml"), AllOf(HasSubstr("errors=\"1\""), Not(HasSubstr("well"))));
}

TEST_F(Files, AnEarlierReportIsReplaced)
{
    Write("s/torn.xml", "<scenario name='&lt;scenario>'><steps/></scenario>");
    const std::string reports = " --json r.json --junit r.xml --html r.html --pcap p";
    EXPECT_EQ(Call("run s" + reports), 2);
    EXPECT_EQ(Call("run s/well.xml" + reports), 0) << err;
    for (const char* file : {"r.json", "r.xml", "r.html"})
    {
        EXPECT_THAT(Read(file), AllOf(HasSubstr("well"), Not(HasSubstr("fine")))) << file;
    }
}

TEST_F(Files, AStreamKeepsWhatItHas)
{
    std::filesystem::create_symlink("/dev/stderr", GetPath("link"));
    for (const char* redirect : {"/dev/stderr 2>>log",
                                 "/dev/stdout >>log",
                                 "/dev/fd/3 3>>log",
                                 "/proc/self/fd/1 >>log",
                                 "link 2>>log",
                                 "log 2>>log"})
    {
        Write("log", "earlier\n");
        EXPECT_EQ(Call(std::string("run s --json ") + redirect), 0) << redirect;
        EXPECT_THAT(Read("log"), testing::StartsWith("earlier\n{\"results\"")) << redirect;
    }
}

TEST_F(Files, JunitNamesAreUniqueInAFolder)
{
    Write("s/twin.xml", MakeOrder("fine"));
    EXPECT_EQ(Call("run s --junit r.xml"), 0);
    EXPECT_THAT(Read("r.xml"),
                AllOf(HasSubstr(R"(name="fine" classname="s")"),
                      HasSubstr(R"x(name="fine (twin.xml)" classname="s")x")));
}

} // namespace

} // namespace ns3::nsunit
