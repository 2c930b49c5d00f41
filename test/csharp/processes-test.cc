// SPDX-License-Identifier: GPL-2.0-only

// C# in child processes. This program itself never starts Mono.

#include "helper/scenario/isolation/job-runner.h"

#include "ns3/nsunit-plugin.h"

#include <csignal>
#include <cstdio>
#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

using testing::Contains;
using testing::HasSubstr;

/** A C++ actor that dies in the way that a packet's size selects. */
class Crasher : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid = TypeId("Crasher").SetParent<Actor>().AddConstructor<Crasher>();
        return tid;
    }

  private:
    void OnInterrupt(const Interrupt& interrupt) override
    {
        const uint32_t size = interrupt.frame.packet->GetSize();
        if (size == 1)
        {
            m_sink = *m_nowhere;
        }
        else if (size == 2)
        {
            m_sink = Recurse();
        }
        else
        {
            raise(static_cast<int>(size));
        }
    }

    int Recurse()
    {
        return m_sink == 0 ? Recurse() + m_sink : 0;
    }

    volatile int* m_nowhere = nullptr;
    volatile int m_sink = 0;
};

NS_OBJECT_ENSURE_REGISTERED(Crasher);

constexpr int ACTOR_LINE = 3;
constexpr int SEND_LINE = 8;

/** Sends a packet to the C# actor "managed" or the C++ actor "native". */
JobResult
Play(const std::string& type,
     const std::string& parameters,
     const std::string& port = "managed",
     int size = 1,
     double timeout = 300)
{
    Plugin::AddSearchFolder(TEST_ASSEMBLIES);
    const std::string path = testing::TempDir() + "csharp-" + std::to_string(getpid()) + ".xml";
    std::ofstream(path) << "<scenario name='s'>\n<plugin name='csharp'/>\n"
                        << "<actor name='managed' type='ns3::nsunit::CSharpActor'>\n"
                        << "<attribute name='Assembly' value='TestActors'/>\n"
                        << "<attribute name='Class' value='Tests." << type << "'/>\n"
                        << "<attribute name='Parameters' value='" << parameters << "'/>\n"
                        << "</actor><actor name='native' type='Crasher'/>\n"
                        << "<send port='" << port << "'>payload(size=" << size << ")</send>\n"
                        << "<expect-nothing for='2s'/></scenario>\n";
    JobResult outcome = RunJob({path}, {1, {timeout}});
    std::filesystem::remove(path);
    return outcome;
}

void
ExpectEnd(const JobResult& outcome,
          const std::string& verdict,
          int line,
          const std::string& message)
{
    EXPECT_EQ(GetVerdictName(outcome.result.verdict), verdict) << outcome.Describe();
    EXPECT_EQ(static_cast<int>(outcome.result.location.GetLine()), line) << outcome.Describe();
    EXPECT_THAT(outcome.result.message, HasSubstr(message));
}

TEST(CSharpChild, Passes)
{
    EXPECT_EQ(GetVerdictName(Play("Faulty", "In=nowhere").result.verdict), "pass");
}

TEST(CSharpChild, AnExceptionIsAFailure)
{
    ExpectEnd(Play("Faulty", "How=throw"), "fail", SEND_LINE, "at Tests.Faulty.OnPacket");
    ExpectEnd(Play("Faulty", "How=null"), "fail", SEND_LINE, "NullReferenceException");
    ExpectEnd(Play("Faulty", "How=divide"), "fail", SEND_LINE, "DivideByZeroException");
    ExpectEnd(Play("Faulty", "How=recurse"), "fail", SEND_LINE, "StackOverflowException");
    EXPECT_EQ(GetVerdictName(Play("Faulty", "In=finish").result.verdict), "fail");
}

TEST(CSharpChild, AWrongClassIsAnError)
{
    ExpectEnd(Play("NoActor", ""), "error", ACTOR_LINE, "must derive from Nsunit.Actor");
}

TEST(CSharpChild, ANativeCrashKeepsItsSignalAndStack)
{
#ifdef __SANITIZE_ADDRESS__
    GTEST_SKIP() << "the sanitizer ends a crashing process in its own way";
#endif
    const JobResult outcome = Play("Probe", "", "native", 1);
    ExpectEnd(outcome, "crash", SEND_LINE, "(signal 11)");
    EXPECT_THAT(outcome.stack, Contains(HasSubstr("ActorNode::Deliver")));
    ExpectEnd(Play("Probe", "", "native", 2), "crash", SEND_LINE, "(signal 11)");
    ExpectEnd(Play("Faulty", "How=native"), "crash", SEND_LINE, "(signal 11)");
    for (const int signal : {SIGABRT, SIGSEGV, SIGFPE, SIGBUS, SIGILL, SIGQUIT})
    {
        ExpectEnd(Play("Probe", "", "native", signal),
                  "crash",
                  SEND_LINE,
                  "(signal " + std::to_string(signal) + ")");
    }
}

TEST(CSharpChild, AnExitIsACrash)
{
    ExpectEnd(Play("Faulty", "How=exit"), "crash", SEND_LINE, "exit(3)");
}

TEST(CSharpChild, AHangIsATimeout)
{
    EXPECT_EQ(GetVerdictName(Play("Faulty", "How=hang", "managed", 1, 2).result.verdict),
              "timeout");
}

std::string
ReadLine(FILE* process)
{
    char line[256] = "";
    return fgets(line, sizeof(line), process) ? std::string(line, strcspn(line, "\n")) : "";
}

TEST(CSharpProcess, TheExampleApplicationRunsOverLoopback)
{
    const std::string program = "'" MONO_PROGRAM "' '" EXAMPLE_ASSEMBLIES "/TransferProcess.exe' ";
    const std::string text = "the same code in both worlds";
    FILE* receiver = popen((program + "receive").c_str(), "r");
    ASSERT_NE(receiver, nullptr);
    const std::string port = std::to_string(std::stoi(ReadLine(receiver)));
    FILE* sender = popen((program + "send " + port + " '" + text + "'").c_str(), "r");
    ASSERT_NE(sender, nullptr);
    EXPECT_NE(ReadLine(sender), port);
    EXPECT_EQ(ReadLine(sender), "delivered");
    EXPECT_EQ(ReadLine(receiver), text);
    EXPECT_EQ(pclose(sender), 0);
    EXPECT_EQ(pclose(receiver), 0);
}

} // namespace

} // namespace ns3::nsunit
