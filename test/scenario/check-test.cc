// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-finder.h"
#include "test/scenario/support.h"

namespace ns3::nsunit
{

namespace
{

using testing::ElementsAre;
using testing::HasSubstr;
using testing::StartsWith;

/** Each mistake is on line 2, and is found both by checking and by running. */
void
ExpectMistakes(const std::string& before,
               const std::vector<std::pair<std::string, std::string>>& cases,
               const std::string& after = "")
{
    const Folder folder;
    for (const auto& [mistake, says] : cases)
    {
        SCOPED_TRACE(mistake);
        const std::string path = folder.WriteScenario(before + mistake + after);
        const auto errors = CheckScenario(path);
        EXPECT_EQ(errors.size(), 1U) << (errors.empty() ? "" : errors.back().what());
        EXPECT_THAT(Summarize(RunScenario(path)),
                    testing::AllOf(StartsWith("error:2:"), HasSubstr(says)));
    }
}

TEST(Check, FindsMistakesInSteps)
{
    ExpectMistakes(
        UDP_NODE,
        {
            {"<expcet/>", "did you mean 'expect'"},
            {"<expect withn='1s'/>", "did you mean 'within'"},
            {"<expect port='eht0'/>", "did you mean 'eth0'"},
            {"<expect>ip(tll=1)</expect>", "'ttl'"},
            {"<expect>ip(ttl=?t, tll=1)</expect><send>ip(ttl=$t)</send>", "'ttl'"},
            {"<expect><udp/></expect>", "unknown element 'udp'"},
            {"<expect within='10'/>", "unit"},
            {"<expect within='1,5s'/>", "comma"},
            {"<expect at='1s' within='1s'/>", "not both"},
            {"<expect after='2s' within='1s'/>", "less than 'after'"},
            {"<expect-nothing/>", "'for'"},
            {"<wait for='1s'>udp</wait>", "stray text"},
            {"<wait for='2s'/><wait until='1s'/>", "in the past"},
            {"<send/>", "needs a packet"},
            {"<send>ip(ttl=256)</send>", "256"},
            {"<send>ip(ttl=1..2)</send>", "1..2"},
            {"<send>udp / payload(size=70000)</send>", "udp.length"},
            {"<send to='10.0.0.2:9'>udp</send>", "is for a socket"},
            {"<send port='s' to='10.0.0.2:99999'>payload</send>", "99999"},
            {"<expect>tcp(seq=?iss)</expect><send>tcp(ack=$isn)</send>", "did you mean 'iss'"},
            {"<ignore>tcp(seq=?iss)</ignore><send>tcp(ack=$iss)</send>", "unbound"},
            {"<one-of><expect>tcp(seq=?iss)</expect><expect/></one-of><send>tcp(ack=$iss)</send>",
             "unbound"},
            {"<any-order><expect>ip(id=?i)</expect><expect>ip(id=$i)</expect></any-order>",
             "unbound"},
            {"<call port='s' op='conect'/>", "did you mean 'connect'"},
            {"<call port='s' op='connect'/>", "needs the attribute 'to'"},
            {"<call port='s' op='close' errno='EBAD'/>", "ERROR_BADF"},
            {"<call port='s' op='close' returns='ok'/>", "number"},
            {"<call op='close'/>", "is for a socket"},
            {"<link port='s' state='down'/>", "is for a <port>"},
            {"<interface state='dwon'/>", "did you mean 'down'"},
            {"<set name='ipv4/DefaultTll' value='1'/>", "DefaultTtl"},
            {"<set name='ipv4/DefaultTtl' value='300'/>", "300"},
            {"<expect-stat name='ipv4/Dorp' count='0'/>", "'Drop'"},
            {"<expect-stat name='ipv4/Drop'/>", "'value' or 'count'"},
            {"<expect-stat name='ipv4/Drop' count='2..1'/>", "empty"},
            {"<expect-stat name='ipv4/DefaultTtl' count='0'/>", "never fires"},
            {"<interrupt/>", "no actor"},
            {"<repeat times='0'><expect/></repeat>", "from 1"},
            {"<repeat times='2'/>", "holds no step"},
            {"<repeat times='99999'><repeat times='99999'><expect/></repeat></repeat>",
             "limit of 100 million"},
            {"<any-order><repeat times='9999999'><expect/></repeat></any-order>", "limit of 1000"},
            {"<any-order/>", "holds no step"},
            {"<any-order><send>udp</send></any-order>", "cannot stand in <any-order>"},
            {"<one-of><known-fault/><expect/></one-of>", "cannot stand in <one-of>"},
            {"<one-of><expect-nothing for='1s'/></one-of>", "at least one <expect>"},
            {"<repeat times='1'><expect/><known-fault/></repeat>", "just before the step"},
            {"<known-fault fixed-in='44'/>", "such as 3.44"},
            {"<known-fault since='3.40' fixed-in='3.40'/>", "later version"},
            {"<expect/><default name='a' value='b'/>", "before the first step"},
            {"<socket type='udp'/>", "belongs inside"},
            {"<include file='tcp-conect.xml'/>", "did you mean 'tcp-connect.xml'"},
            {"<include file='s.xml'/>", "include cycle"},
            {"<include file='.'/>", "not a regular file"},
        },
        "\n<expect-nothing for='1s'/>");
    ExpectMistakes(UDP_NODE, {{"<expect/><known-fault/>", "just before the step"}});
}

TEST(Check, FindsMistakesInTheSetUp)
{
    ExpectMistakes(
        "<node><port address='10.0.0.1/24'/>\n",
        {
            {"<port address='10.0.1.300/24'/>", "10.0.1.300"},
            {"<port name='eth0'/>", "already"},
            {"<port link='ethernet'/>", "broadcast"},
            {"<port mtu='70000'/>", "65535"},
            {"<route to='10.1.0.0/16' via='10.0.0.2' port='eth7'/>", "eth0"},
            {"<application type='ns3::UdpEchoServr'/>", "ns3::UdpEchoServer"},
            {"<application/>", "needs the attribute 'type'"},
            {"<application type='ns3::UdpEchoServer' start='2s' stop='1s'/>", "later than"},
            {"<socket type='sctp'/>", "sctp"},
            {"<socket type='udp' bind='nine'/>", "nine"},
            {"<socket type='udp' bind=':9'/><socket name='t' type='udp' bind=':9'/>",
             "cannot bind"},
            {"<attribute name='DefaultTll' value='1'/>", "DefaultTtl"},
        },
        "</node>\n<expect/>");
    ExpectMistakes("<node><port address='10.0.0.1/24'/><application type='ns3::UdpEchoServer'>\n",
                   {
                       {"<attribute name='Prot' value='7'/>", "'Port'"},
                       {"<attribute name='Port' value='seven'/>", "seven"},
                   },
                   "</application></node>\n<expect/>");
    ExpectMistakes(UDP_NODE,
                   {
                       {"<default name='ns3::TcpSocket::SegmentSise' value='1'/>", "SegmentSize"},
                       {"<global name='RngRan' value='1'/>", "RngRun"},
                       {"<plugin name='../libx.so'/>", "plugin"},
                       {"<layouts file='absent.xml'/>", "absent.xml"},
                       {"<join port='eth0' to='eth9'/>", "eth9"},
                       {"<queue-disc type='ns3::FifoQueueDisc' rate='fast'/>", "fast"},
                   },
                   "\n<expect/>");
}

TEST(Check, EachOfSeveralNodesNeedsAName)
{
    ExpectMistakes("<node name='a'><port/></node>\n",
                   {{"<node/>", "each <node> needs a name"}},
                   "<expect/>");
}

TEST(Check, AScenarioThatChecksNothingIsAnError)
{
    ExpectVerdicts({
        {"", "error:1", "checks nothing"},
        {ECHO_NODE + "<ignore/><repeat times='2'>" + PING + "</repeat>",
         "error:1",
         "checks nothing"},
        {UDP_NODE + "<known-fault/><call port='s' op='close'/>", "error:1", "checks nothing"},
        {"<expect-nothing for='1s'/>", "error:1", "no model"},
    });
}

TEST(Check, FindsEveryMistakeInFileOrder)
{
    const Folder folder;
    std::vector<uint32_t> lines;
    for (const auto& error : CheckScenario(folder.WriteScenario(
             ECHO_NODE +
             "<expect port='x'/>\n<oops/>\n<send>udq</send>\n<expect/>\n<wait for='1'/>")))
    {
        lines.push_back(error.GetLocation().GetLine());
    }
    EXPECT_THAT(lines, ElementsAre(2, 3, 4, 6));
}

TEST(Check, JudgesTheRoot)
{
    const Folder folder;
    const auto run = [&](const std::string& text) {
        return Summarize(RunScenario(folder.Write("s.xml", text)));
    };
    EXPECT_THAT(run("<scenario version='2'/>"), HasSubstr("reads version 1"));
    EXPECT_THAT(run("<scenaro/>"), HasSubstr("not <scenario>"));
    EXPECT_THAT(run("<steps/>"), HasSubstr("not a scenario"));
    EXPECT_THAT(run("<scenario>\n<a></scenario>"), StartsWith("error:2: not well-formed"));
}

TEST(Include, BringsSetUpAndStepsRelativeToItsOwnFile)
{
    const Folder folder;
    folder.Write("lib/node.xml", "<steps>" + ECHO_NODE + "<include file='ping.xml'/></steps>");
    folder.WriteScenario(PING, "lib/ping.xml");
    const std::string wrong =
        folder.Write("lib/wrong.xml", "<steps><wait for='0s'/>\n\n<expect>tcp</expect></steps>");
    const auto run = [&](const std::string& rest) {
        return RunScenario(folder.WriteScenario("<include file='lib/node.xml'/>" + rest));
    };
    EXPECT_THAT(Summarize(run("<expect/>")), StartsWith("pass"));
    EXPECT_EQ(run("<include file='lib/wrong.xml'/>").location.ToString(), wrong + ":3");
    EXPECT_EQ(run("<known-fault/><include file='lib/wrong.xml'/>").verdict, Verdict::KNOWN_FAULT);
}

TEST(Include, RefusesDepthAndBombs)
{
    const Folder folder;
    const auto chain = [&](int depth, int width) {
        folder.Write("0.xml", "<steps><expect-nothing for='1s'/></steps>");
        std::string includes;
        for (int level = 1; level <= depth; ++level)
        {
            includes.clear();
            for (int i = 0; i < width; ++i)
            {
                includes += "<include file='" + std::to_string(level - 1) + ".xml'/>";
            }
            folder.Write(std::to_string(level) + ".xml", "<steps>" + includes + "</steps>");
        }
        return Summarize(RunScenario(folder.WriteScenario(ECHO_NODE + includes)));
    };
    EXPECT_THAT(chain(32, 1), StartsWith("pass"));
    EXPECT_THAT(chain(33, 1), HasSubstr("limit of a depth of 32"));
    EXPECT_THAT(chain(20, 10), HasSubstr("limit of 10000"));
}

TEST(Include, ShippedHandshakesAreFoundFromAnywhere)
{
    const std::string node = "<include file='tcp-node.xml'/>";
    const std::string exchange = "<send>tcp(flags=ack) / payload(text='hi')</send>"
                                 "<expect port='s'>payload(text='hi')</expect>"
                                 "<expect>tcp(seq=$iss+1, ack=3)</expect>";
    ExpectVerdicts({
        {node + "<include file='tcp-connect.xml'/>" + exchange},
        {node + "<include file='tcp-connect-sack.xml'/>" + exchange},
        {node + "<include file='tcp-accept.xml'/>" + exchange},
        {"<node><port address='2001:1::1/64'/><socket type='tcp' bind=':1000'/></node>"
         "<ignore>icmpv6</ignore><wait for='2s'/>"
         "<include file='tcp-accept.xml'/>" +
         exchange},
    });
}

TEST(FindScenarios, LeavesOutOtherKindsButNotBrokenFiles)
{
    const Folder folder;
    folder.Write("b/named.xml", "<scenario name='n' spec='RFC 1'><broken></scenario>");
    folder.Write("a.XML", "broken");
    folder.Write("c.xml", "<scenaro/>");
    for (const char* other : {"steps", "layouts", "rules", "pairs"})
    {
        folder.Write(std::string(other) + ".xml", std::string("<") + other + "/>");
    }
    folder.WriteScenario("", ".hidden.xml");
    folder.WriteScenario("", "notes.txt");
    std::filesystem::create_directory_symlink("..", folder.GetPath() + "/b/loop");
    std::vector<std::string> found;
    for (const auto& file : FindScenarios(folder.GetPath()))
    {
        found.push_back(file.name + "/" + file.spec);
    }
    EXPECT_THAT(found, ElementsAre("a/", "n/RFC 1", "c/"));
    EXPECT_THROW(FindScenarios(folder.GetPath() + "/absent"), Error);
}

} // namespace

} // namespace ns3::nsunit
