// SPDX-License-Identifier: GPL-2.0-only

#include "model/scenario/xml/scenario-reader.h"
#include "test/tool/program.h"

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class Explore : public ProgramTest
{
  protected:
    /** Three queries to that model, and then those steps. */
    void WriteDesk(const std::string& file, const std::string& model, const std::string& more = "")
    {
        Write(file,
              R"(<scenario name="desk"><plugin name="planted"/><actor name="a" type=")" + model +
                  R"xml("/>
            <never>desk(kind=ticket, number=0)</never>
            <send at="1s">desk(kind=query, number=9) / payload(text='first')</send>
            <expect>desk(kind=ticket, number=?n)</expect>
            <repeat times="2">
              <send after="10ms">desk(kind=query, number=$n+1) / payload(text='again')</send>
              <expect>desk(kind=ticket)</expect>
            </repeat>)xml" +
                  more + "</scenario>");
    }

    /** Explores three queries to that model, and gives the status. */
    int Search(const std::string& model, const std::string& arguments = "")
    {
        WriteDesk("desk.xml", model);
        return Call("explore desk.xml --out found --budget 300 --orders 20 " + arguments);
    }

    /** Takes the mark out of the comment that suggests it, if there is one. */
    void ExpectTheSuggestedMarkHolds(std::string text)
    {
        const size_t mark = text.find("<known-fault instead=");
        if (mark == std::string::npos)
        {
            return;
        }
        ++marks;
        text.erase(text.find("-->", mark), 3);
        const size_t comment = text.rfind("<!--", mark);
        Write("marked.xml", text.erase(comment, mark - comment));
        EXPECT_EQ(Call("run --strict marked.xml"), 0) << text << out;
        EXPECT_THAT(out, HasSubstr("1 known-fault"));
    }

    /** The inputs of the one finding, which must get that verdict, and pass with a sound model. */
    std::vector<Step> Replay(const std::string& model,
                             const std::string& kind,
                             const std::string& verdict)
    {
        auto names = List("found");
        auto name = std::find_if(names.begin(), names.end(), [&](const auto& n) {
            return n.find("desk-" + kind) == 0;
        });
        if (name == names.end())
        {
            ADD_FAILURE() << "no " << kind << " finding in:\n" << out;
            return {};
        }
        std::string text = Read("found/" + *name);
        EXPECT_EQ(Call("run found/" + *name + (verdict == "timeout" ? " --timeout 1" : "")), 1)
            << text;
        EXPECT_THAT(out, HasSubstr("1 " + verdict));
        ExpectTheSuggestedMarkHolds(text);
        Write("mended.xml", text.replace(text.find('"' + model) + 1, model.size(), "Clerk"));
        EXPECT_EQ(Call("run --strict mended.xml"), 0) << out;

        std::vector<Step> inputs;
        for (const Step& step : ReadScenario(GetPath("found/" + *name)).steps)
        {
            if (step.kind == Step::SEND || step.kind == Step::REPEAT)
            {
                inputs.push_back(step);
            }
        }
        return inputs;
    }

    int marks = 0; ///< How many of the replayed findings suggested one.
};

MATCHER_P(Sends, packet, "")
{
    *result_listener << arg.packet;
    return arg.kind == Step::SEND && !arg.after && testing::Value(arg.packet, packet);
}

} // namespace

TEST_F(Explore, FindsNothingInASoundModel)
{
    EXPECT_EQ(Search("Clerk"), 0) << out << err;
    EXPECT_THAT(out, HasSubstr("320 runs with seed 1: 0 findings"));
    EXPECT_THAT(List("found"), IsEmpty());
}

TEST_F(Explore, FindsAHeaderLengthThatIsTrusted)
{
    EXPECT_EQ(Search("TrustsLength"), 1) << out << err;
    EXPECT_THAT(out, AllOf(HasSubstr("TrustsLength::OnQuery"), HasSubstr(": 1 finding\n")));
    EXPECT_THAT(Replay("TrustsLength", "crash", "crash"),
                ElementsAre(Sends(testing::MatchesRegex("desk.kind=query, length=[0-9]+."))));
}

TEST_F(Explore, SuggestsAMarkAndKeepsTheFileOnceItIsMarked)
{
    EXPECT_EQ(Search("TrustsLength"), 1) << out << err;
    EXPECT_THAT(out, HasSubstr("mark: <known-fault instead=\"crash\"/>"));
    const std::string path = "found/" + List("found").at(0);
    std::string text = Read(path);
    Write(path, text.insert(text.find("<send"), "<known-fault instead='crash'/>"));
    EXPECT_EQ(Search("TrustsLength"), 1);
    EXPECT_EQ(Read(path), text);
    EXPECT_EQ(List("found").size(), 2U);
}

TEST_F(Explore, FindsACounterThatWraps)
{
    EXPECT_EQ(Search("WrapsCounter"), 1) << out << err;
    auto inputs = Replay("WrapsCounter", "never", "fail");
    ASSERT_EQ(inputs.size(), 1U);
    EXPECT_EQ(inputs[0].times, 256U);
    EXPECT_THAT(inputs[0].steps, ElementsAre(Sends("desk(kind=query)")));
}

TEST_F(Explore, FindsADependenceOnTieOrder)
{
    EXPECT_EQ(Search("TrustsTieOrder"), 1) << out << err;
    EXPECT_THAT(Replay("TrustsTieOrder", "tie-order", "fail"),
                ElementsAre(Sends("desk(kind=query)")));
}

TEST_F(Explore, KeepsAHangAndAnOwnershipFaultApart)
{
    EXPECT_EQ(Search("HasTwoFaults", "--timeout 4"), 1) << out << err;
    EXPECT_EQ(List("found").size(), 2U);
    EXPECT_THAT(Replay("HasTwoFaults", "hang", "timeout"),
                ElementsAre(Sends("desk(kind=query, number=255)")));
    EXPECT_THAT(Replay("HasTwoFaults", "ownership", "fail"),
                ElementsAre(Sends("desk(kind=query, number=128)")));
    EXPECT_EQ(marks, 2);
}

TEST_F(Explore, NamesTheFunctionThatLoopsAndKeepsTwoApart)
{
    EXPECT_EQ(Search("HasTwoLoops", "--timeout 2"), 1) << out << err;
    EXPECT_THAT(out,
                AllOf(HasSubstr("does not end in ns3::nsunit::HasTwoLoops::OnQuery\n"),
                      HasSubstr("does not end in ns3::nsunit::HasTwoLoops::OnTimer\n"),
                      HasSubstr(": 2 findings")));
}

TEST_F(Explore, DamageToTheHeapIsOneCauseThatBlamesNoFunction)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "a sanitizer stops the model before it damages the heap";
#endif
    EXPECT_EQ(Search("DamagesHeap"), 1) << out << err;
    EXPECT_THAT(out,
                AllOf(HasSubstr("the heap was damaged earlier"),
                      HasSubstr(": 1 finding\n"),
                      testing::Not(HasSubstr("OnQuery"))));
}

TEST_F(Explore, FindsACounterOfSixteenBitsThatWraps)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "shrinking sends millions of packets, which takes minutes under a sanitizer";
#endif
    WriteDesk("desk.xml", "WrapsWideCounter");
    EXPECT_EQ(Call("explore desk.xml --out found --budget 500 --orders 0 --timeout 60"), 1)
        << out << err;
    auto inputs = Replay("WrapsWideCounter", "never", "fail");
    ASSERT_EQ(inputs.size(), 1U);
    EXPECT_EQ(inputs[0].times, 65536U);
}

TEST_F(Explore, AFolderGivesEachCrashOnceAndLeavesOutKnownFaults)
{
    WriteDesk("all/a.xml", "TrustsLength");
    WriteDesk("all/b.xml", "Clerk", "<known-fault/><expect>desk</expect>");
    WriteDesk("all/c.xml", "TrustsLength");
    EXPECT_EQ(Call("explore all --out found --budget 100 --orders 0"), 1) << out << err;
    ASSERT_EQ(List("found").size(), 1U);
    EXPECT_THAT(out,
                AllOf(HasSubstr("all/b.xml\nleft out: it has a known fault\n"),
                      HasSubstr("the same cause as found/" + List("found")[0]),
                      HasSubstr("200 runs with seed 1: 1 finding; 1 scenario left out")));
}

TEST_F(Explore, ScenariosOfOneNameKeepTheirOwnFindings)
{
    WriteDesk("all/a.xml", "Absent");
    WriteDesk("all/b.xml", "WrapsCounter");
    WriteDesk("all/c.xml", "WrapsCounter");
    EXPECT_EQ(Call("explore all --filter '[bc].xml' --out found --budget 150 --orders 0"), 1)
        << out << err;
    EXPECT_THAT(List("found"), ElementsAre(HasSubstr("desk-never"), HasSubstr("desk-never")));
}

TEST_F(Explore, AFolderThatIsNotAllExploredDoesNotPass)
{
    WriteDesk("all/a.xml", "Clerk", "<expect>desk</expect>");
    WriteDesk("all/b.xml", "Clerk");
    EXPECT_EQ(Call("explore all --budget 10 --orders 0"), 2);
    EXPECT_THAT(
        out,
        AllOf(HasSubstr("all/a.xml:8"),
              HasSubstr("10 runs with seed 1: 0 findings; 1 scenario could not be explored")));

    WriteDesk("known/a.xml", "Clerk", "<known-fault/><expect>desk</expect>");
    WriteDesk("known/b.xml", "Clerk", "<known-fault/><expect>desk</expect>");
    EXPECT_EQ(Call("explore known"), 2);
    EXPECT_THAT(out, HasSubstr("0 runs with seed 1: 0 findings; 2 scenarios left out"));
}

TEST_F(Explore, ASeedGivesTheSameFindingsWithAnyJobs)
{
    Search("TrustsLength", "--seed 5 --jobs 1");
    std::string summary = out.substr(out.find("crash, in"));
    std::string file = "found/" + List("found").at(0);
    std::string finding = Read(file);
    Search("TrustsLength", "--seed 5 --jobs 4");
    EXPECT_THAT(out, HasSubstr(summary.substr(0, summary.find('\n'))));
    EXPECT_EQ(Read(file), finding);
}

TEST_F(Explore, RefusesAScenarioThatDoesNotPassAndALiveBinding)
{
    EXPECT_EQ(Search("Absent"), 2);
    EXPECT_THAT(err, AllOf(HasSubstr("a scenario that passes"), HasSubstr("desk.xml:1")));
    EXPECT_EQ(Search("Clerk", "--live eth0=127.0.0.1:9"), 2);
    EXPECT_THAT(err, HasSubstr("inside the simulation"));
}

} // namespace ns3::nsunit
