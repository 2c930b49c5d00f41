// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-reader.h"
#include "test/tool/moody.h"
#include "test/tool/program.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class Reports : public ProgramTest
{
  protected:
    Reports()
    {
        Write("s/a/well.xml", MakeOrder("well"));
        Write("s/a/mute.xml", MakeOrder("mute"));
        Write("s/b/segfault.xml", MakeOrder("segfault"));
        Write("s/b/known.xml", MakeOrder("segfault", "<known-fault/>"));
        Write("s/b/\033[2J.xml",
              MakeMoodyScenario("name='../&lt;img src=x>&quot;' spec='&lt;/td>&amp;'",
                                "<send>payload(text='&lt;/pre>&lt;script>')</"
                                "send><expect>payload(size=1)</expect>"));
    }
};

size_t
CountOf(const std::string& text, const std::string& part)
{
    size_t count = 0;
    for (size_t place = text.find(part); place != std::string::npos;
         place = text.find(part, place + 1))
    {
        ++count;
    }
    return count;
}

} // namespace

TEST_F(Reports, JunitIsWellFormedAndCounts)
{
    EXPECT_EQ(Call("run s --junit r.xml"), 1);
    XmlElement root = ReadXmlFile(GetPath("r.xml"));
    EXPECT_THAT((std::vector{root.Get("tests"),
                             root.Get("failures"),
                             root.Get("errors"),
                             root.Get("skipped")}),
                ElementsAre("5", "2", "1", "1"));
    ASSERT_EQ(root.children.size(), 2U);
    const XmlElement& failure = root.children[0].children.at(0).children.at(0);
    EXPECT_EQ(failure.name, "failure");
    EXPECT_THAT(failure.text, AllOf(HasSubstr("s/a/mute.xml:7"), HasSubstr("greeting(number=7)")));
    EXPECT_EQ(root.children[1].children.at(0).Get("name"), "../<img src=x>\"");
}

TEST_F(Reports, HtmlDrawsEachScenarioAndKeepsTextAsText)
{
    Write("s/stat.xml", MakeOrder("well", "<expect-stat name='m/size' value='1'/>"));
    EXPECT_EQ(Call("run s --html r.html"), 1);
    std::string page = Read("r.html");
    EXPECT_EQ(CountOf(page, "<svg class=\"seq\""), 6U);
    EXPECT_EQ(CountOf(page, "<div class=\"decides\""), 4U);
    EXPECT_EQ(CountOf(page, "<svg class=\"plot\""), 4U);
    EXPECT_EQ(CountOf(page, "<script>"), 1U);
    EXPECT_THAT(page,
                AllOf(HasSubstr("m/size (2 samples)"),
                      HasSubstr("&lt;img src=x"),
                      Not(HasSubstr("<img")),
                      Not(HasSubstr("http:")),
                      Not(HasSubstr("https:"))));
}

TEST_F(Reports, AnArrowShowsTheNamedFieldsAndTheRestOnDemand)
{
    Write("echo.xml", R"(<scenario><node><port address="10.0.0.1/24"/></node>
        <send at="1000.000000001s">ip(id=5) / icmp(type=echo_request)</send>
        <expect>ip(ttl=9) / icmp</expect></scenario>)");
    EXPECT_EQ(Call("run echo.xml --html r.html"), 1);
    EXPECT_THAT(Read("r.html"),
                AllOf(HasSubstr("<summary>eth0: ip(id=5) / icmp(type=echo_request)</summary>"),
                      HasSubstr("<summary>eth0: ip(ttl=64) / icmp(type=echo_reply)</summary>"
                                "<p>ip(ttl=64, src=10.0.0.1, dst=10.0.0.2) / icmp("),
                      HasSubstr("--times: 18ch"),
                      HasSubstr("<time>1000.000000001s</time>")));
}

TEST_F(Reports, ALongSeriesIsThinnedAndKeepsItsPeak)
{
    const std::string many =
        "<repeat times='3000'><send after='1ms'>payload(size=1)</send></repeat>";
    Write("long.xml",
          MakeMoodyScenario("name='l'",
                            "<ignore/>" + many + "<send>payload(size=777)</send>" + many +
                                "<expect-stat name='m/size' value='1'/>"));
    EXPECT_EQ(Call("run long.xml --html r.html"), 0) << out;
    std::string page = Read("r.html");
    EXPECT_THAT(page, AllOf(HasSubstr("(6001 samples)"), HasSubstr(">800</text>")));
    EXPECT_LT(page.size(), 100000U);
}

TEST_F(Reports, EachScenarioHasACaptureEvenAfterACrash)
{
    EXPECT_EQ(Call("run s --pcap p"), 1);
    EXPECT_THAT(List("p"),
                ElementsAre("_.__img_src_x__.pcap",
                            "mute.pcap",
                            "segfault.pcap",
                            "segfault~2.pcap",
                            "well.pcap"));
    ASSERT_EQ(Wait(Start("tshark -r p/segfault.pcap -T fields -e frame.time_epoch -e data.len")), 0)
        << err;
    EXPECT_EQ(out, "1.000000000\t1\n1.000000000\t1\n2.000000000\t8\n");
}

TEST_F(Reports, AFileIsReplacedAndNeverRewritten)
{
    Write("out/r.json", "old");
    std::filesystem::create_hard_link(GetPath("out/r.json"), GetPath("reader"));
    std::filesystem::create_symlink("out/r.json", GetPath("link"));
    EXPECT_EQ(Call("run s --json link"), 1);
    EXPECT_EQ(Read("reader"), "old");
    EXPECT_THAT(Read("out/r.json"), HasSubstr("\"results\""));
    EXPECT_THAT(List("out"), ElementsAre("r.json"));
}

TEST_F(Reports, OnlyATerminalGetsColourAndProgress)
{
    const std::string onTerminal = " TERM=xterm N=\"$N\" script -qec '\"$N\" run s' /dev/null";
    EXPECT_EQ(Wait(Start("NO_COLOR=" + onTerminal)), 1) << err;
    EXPECT_THAT(out,
                AllOf(HasSubstr("\033[1;31mfail"),
                      HasSubstr("\r[0/5]"),
                      HasSubstr("\\x1b[2J"),
                      Not(HasSubstr("\033[2J"))));
    EXPECT_EQ(Wait(Start("NO_COLOR=1" + onTerminal)), 1);
    EXPECT_THAT(out, AllOf(HasSubstr("\r[0/5]"), Not(HasSubstr("\033"))));
    EXPECT_EQ(Call("run s"), 1);
    EXPECT_THAT(out, AllOf(Not(HasSubstr("\r")), Not(HasSubstr("\033"))));
}

} // namespace ns3::nsunit
