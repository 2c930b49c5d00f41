// SPDX-License-Identifier: GPL-2.0-only

#include "test/scenario/support.h"

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-scenario-gtest.h"
#include "ns3/test.h"

#include <gtest/gtest-spi.h>

NSUNIT_SCENARIO_TESTS(ShippedUdp, "../../scenarios/udp");

namespace ns3::nsunit
{

namespace
{

using testing::ElementsAre;
using testing::HasSubstr;

class Aborter : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId type =
            TypeId("ns3::nsunit::Aborter").SetParent<Actor>().AddConstructor<Aborter>();
        return type;
    }

  private:
    void OnInterrupt(const Interrupt& /* interrupt */) override
    {
        std::abort();
    }
};

NS_OBJECT_ENSURE_REGISTERED(Aborter);

class Adapters : public testing::Test
{
  protected:
    Adapters()
    {
        const std::string aborter = "<actor type='ns3::nsunit::Aborter'/><never/>\n";
        m_folder.WriteScenario(aborter + "<interrupt/>", "a b.xml");
        m_folder.WriteScenario(aborter + "<known-fault/><interrupt/>", "a/b.xml");
        m_folder.WriteScenario(ECHO_NODE + PING + "<expect>tcp</expect>", "c.xml");
        m_folder.WriteScenario(ECHO_NODE + PING + "<expect>udp</expect>", "d.xml");
    }

    Folder m_folder;
};

TEST_F(Adapters, ACrashOrAFailureHidesNoOtherScenario)
{
    std::vector<std::string> reports;
    for (const auto& test : ListScenarioTests(m_folder.GetPath()))
    {
        const ScenarioReport report = test.run();
        reports.push_back(test.name + " " + report.verdict + ":" + std::to_string(report.line) +
                          (report.ok ? " ok" : ""));
    }
    EXPECT_THAT(reports,
                ElementsAre("a-b crash:2", "a-b-2 known-fault:2 ok", "c fail:3", "d pass:0 ok"));
}

TEST_F(Adapters, NoScenarioIsAFailure)
{
    const Folder empty;
    EXPECT_FALSE(ListScenarioTests(empty.GetPath()).at(0).run().ok);
    EXPECT_THAT(ListScenarioTests("absent", __FILE__).at(0).run().text, HasSubstr("absent"));
}

TEST_F(Adapters, GoogleTestHearsOfAFailure)
{
    const ScenarioTest failing = ListScenarioTests(m_folder.GetPath() + "/c.xml").at(0);
    EXPECT_NONFATAL_FAILURE(detail::RunAsGoogleTest(failing), "c.xml:3");
}

TEST_F(Adapters, AWarningAndASkipReachTheFrontEnd)
{
    const Folder folder;
    folder.WriteScenario(ECHO_NODE + "<never/>", "hollow.xml");
    folder.WriteScenario("<node routing='ns3::Ipv4NixVectorRouting'/><expect/>", "skipped.xml");
    const auto tests = ListScenarioTests(folder.GetPath());
    EXPECT_THAT(tests.at(0).run().warnings, HasSubstr("hollow.xml:2: warning: no time passes"));
    testing::TestPartResultArray results;
    {
        const testing::ScopedFakeTestPartResultReporter reporter(&results);
        detail::RunAsGoogleTest(tests.at(1));
    }
    ASSERT_EQ(results.size(), 1);
    EXPECT_TRUE(results.GetTestPartResult(0).skipped());
}

/** Exits with 0 if the scenario passes in a process that has no standard streams. */
[[noreturn]] void
RunWithoutStreams(const ScenarioTest& test)
{
    for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    {
        close(stream);
    }
    _exit(test.run().verdict == "pass" ? 0 : 1);
}

TEST_F(Adapters, ClosedStandardStreamsChangeNoVerdict)
{
    EXPECT_EXIT(RunWithoutStreams(ListScenarioTests(m_folder.GetPath() + "/d.xml").at(0)),
                testing::ExitedWithCode(0),
                "");
}

/** The test runner ends the process on some paths, and suites cannot be removed again. */
[[noreturn]] void
RunSuite(const std::string& folder, const std::string& name)
{
    dup2(STDERR_FILENO, STDOUT_FILENO); // EXPECT_EXIT reads stderr.
    AddScenarioSuites("mine", folder);
    std::string program = "runner";
    std::string suite = "--suite=mine-" + name;
    char* arguments[] = {program.data(), suite.data(), nullptr};
    _exit(TestRunner::Run(2, arguments));
}

TEST_F(Adapters, EachScenarioIsAnNs3Suite)
{
    EXPECT_EXIT(RunSuite(m_folder.GetPath(), "d"), testing::ExitedWithCode(0), "PASS mine-d");
    EXPECT_EXIT(RunSuite(m_folder.GetPath(), "c"), testing::ExitedWithCode(1), "FAIL mine-c");
    EXPECT_EXIT(RunSuite(m_folder.GetPath(), "a-b"), testing::ExitedWithCode(1), "FAIL mine-a-b");
}

} // namespace

} // namespace ns3::nsunit
