// SPDX-License-Identifier: GPL-2.0-only

// Every socket here is the test's own, on loopback. No test counts on the machine being quick: the
// tolerance is far above any stall, and time is checked only from below.

#include "helper/scenario/live/transport-registry.h"
#include "test/tool/program.h"

#include "ns3/nsunit-error.h"

#include <arpa/inet.h>
#include <atomic>
#include <chrono>
#include <csignal>
#include <poll.h>
#include <thread>

namespace ns3::nsunit
{

namespace
{

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::ThrowsMessage;
using namespace std::chrono_literals;

constexpr const char* PATIENT = " --tolerance 3s";

/** A UDP socket on a free port. */
class Socket
{
  public:
    Socket()
        : m_descriptor(socket(AF_INET, SOCK_DGRAM | SOCK_CLOEXEC, 0))
    {
        sockaddr_in address = MakeAddress(0);
        socklen_t size = sizeof(address);
        EXPECT_EQ(bind(m_descriptor, reinterpret_cast<sockaddr*>(&address), size), 0);
        getsockname(m_descriptor, reinterpret_cast<sockaddr*>(&address), &size);
        port = std::to_string(ntohs(address.sin_port));
    }

    ~Socket()
    {
        close(m_descriptor);
    }

    /** It keeps its port, and refuses all others. */
    void HearOnly(const std::string& other) const
    {
        const sockaddr_in address = MakeAddress(std::stoi(other.substr(other.find(':') + 1)));
        EXPECT_EQ(
            connect(m_descriptor, reinterpret_cast<const sockaddr*>(&address), sizeof(address)),
            0);
    }

    /** Gives each of the answers to a datagram, if one comes soon. An empty one is echoed. */
    void Answer(const std::vector<std::string>& answers)
    {
        pollfd entry{m_descriptor, POLLIN, 0};
        char bytes[2000];
        sockaddr from{};
        socklen_t size = sizeof(from);
        const ssize_t count = poll(&entry, 1, 10) > 0
                                  ? recvfrom(m_descriptor, bytes, sizeof(bytes), 0, &from, &size)
                                  : -1;
        if (count >= 0)
        {
            heard.emplace_back(bytes, count);
            for (const std::string& answer : count == 0 ? std::vector<std::string>(1) : answers)
            {
                sendto(m_descriptor, answer.data(), answer.size(), 0, &from, size);
            }
        }
    }

    std::string port;
    std::vector<std::string> heard;

  private:
    static sockaddr_in MakeAddress(uint16_t number)
    {
        return {AF_INET, htons(number), {htonl(INADDR_LOOPBACK)}, {}};
    }

    int m_descriptor;
};

class Live : public ProgramTest
{
  protected:
    void WriteEcho(const std::string& steps)
    {
        Write("s.xml",
              "<scenario><node><port address='10.0.0.1/24'/><application type='ns3::UdpEchoServer'>"
              "<attribute name='Port' value='7'/></application></node>\n" +
                  steps + "</scenario>");
    }

    /** Runs s.xml with this test's process as the system. */
    int RunAgainst(const std::vector<std::string>& answers)
    {
        const pid_t tester = Start("exec \"$N\" run s.xml --live " + system.port + PATIENT);
        siginfo_t ended{};
        while (waitid(P_PID, tester, &ended, WEXITED | WNOHANG | WNOWAIT) == 0 && ended.si_pid == 0)
        {
            system.Answer(answers);
        }
        return Wait(tester);
    }

    /** Runs the file with `nsunit serve` of it as the system. */
    int RunAgainstServer(const std::string& file,
                         const std::vector<std::string>& ports,
                         const std::string& options = "")
    {
        std::string serve = "exec \"$N\" serve " + file + " --for 50s >ports 2>serve.err";
        for (const std::string& port : ports)
        {
            serve.append(" --live ").append(port).append("=0").append(options);
        }
        const pid_t server = Start(serve);
        std::string lines;
        for (int i = 0;
             i < 3000 && size_t(std::count(lines.begin(), lines.end(), '\n')) < ports.size();
             ++i)
        {
            std::this_thread::sleep_for(10ms);
            lines = Read("ports");
        }
        std::istringstream words(lines);
        std::string run = "run " + file + PATIENT;
        for (std::string port, filler, address; words >> port >> filler >> filler >> address;)
        {
            EXPECT_THAT(address, testing::StartsWith("127.0.0.1:"));
            run.append(" --live ").append(port).append("=").append(address).append(options);
        }
        const int status = Call(run);
        kill(server, SIGKILL);
        waitpid(server, nullptr, 0);
        err += Read("serve.err");
        return status;
    }

    const std::string echo =
        "<send at='200ms'>udp(srcport=4000, dstport=7) / payload(text='hi')</send>\n"
        "<expect within='1ms'>ip(src=10.0.0.1, dst=10.0.0.2) / udp(srcport=7, dstport=4000) / "
        "payload(text='hi')</expect>\n";
    Socket system;
};

TEST_F(Live, DrivesAnotherProcessInRealTime)
{
    WriteEcho(
        echo +
        "<send at='201ms'>udp / payload(text='again')</send><expect>payload(text='hi')</expect>");
    const auto start = std::chrono::steady_clock::now();
    EXPECT_EQ(RunAgainst({"hi"}), 0) << out << err;
    EXPECT_GE(std::chrono::steady_clock::now() - start, 3200ms);
    EXPECT_THAT(system.heard, ElementsAre("", "hi", "again"));
}

TEST_F(Live, FailsAWrongAnswerAMissingOneAndOneTooMany)
{
    WriteEcho(echo);
    EXPECT_EQ(RunAgainst({"ho"}), 1);
    EXPECT_THAT(out, AllOf(HasSubstr("s.xml:3"), HasSubstr("'ho'")));
    EXPECT_EQ(RunAgainst({}), 1);
    EXPECT_THAT(out, HasSubstr("between 200ms and 3.201s"));
    EXPECT_EQ(RunAgainst({"hi", "hi"}), 1);
    EXPECT_THAT(out, HasSubstr("neither expected nor ignored"));
}

TEST_F(Live, AirTrackCorrelatesBetweenTwoProcesses)
{
    ASSERT_EQ(Call("generate --out . " +
                   std::filesystem::absolute("examples/air-track/air-track.xml").string()),
              0)
        << err;
    EXPECT_EQ(RunAgainstServer("air-track-correlation.xml", {"link", "sensor"}), 0) << out << err;
    EXPECT_THAT(out, HasSubstr("2 rules passed"));
}

TEST_F(Live, ServesAStockModelAsDataOrAsWholeFrames)
{
    WriteEcho(echo);
    EXPECT_EQ(RunAgainstServer("s.xml", {"eth0"}), 0) << out << err;
    std::filesystem::remove(GetPath("ports"));
    WriteEcho("<send>icmp(type=8, seq=5)</send><expect>ip(ttl=64) / icmp(type=0, seq=5)</expect>");
    EXPECT_EQ(RunAgainstServer("s.xml", {"eth0"}, ",carry=frames"), 0) << out << err;
}

TEST_F(Live, RefusesWhatItCannotDoBeforeAnyTraffic)
{
    const std::string live = "run s.xml --live " + system.port;
    const std::tuple<std::string, std::string, std::string> cases[] = {
        {echo, "run s.xml --live 0.0.0.0:" + system.port, "is not on loopback"},
        {echo, "run s.xml --live eth1=" + system.port, "there is no port 'eth1'"},
        {echo, "run s.xml --live hla://" + system.port, "there is no transport 'hla'"},
        {echo, live + ",strat=now", "did you mean 'start'"},
        {echo, live + " --mirror", "give one"},
        {echo, "run s.xml --tolerance 1s", "goes with --live"},
        {echo, "explore s.xml --live " + system.port, "stays inside the simulation"},
        {echo + "<expect>udp(dstprt=1)</expect>", live, "dstport"},
        {echo + "<expect>ip(ttl=64)</expect>", live, "ip.ttl would be neither sent nor judged"},
        {"<send>icmp</send>" + echo, live, "is not UDP"},
        {echo + "<expect-stat name='ipv4/Tx' count='1'/>", live, "looks inside the model"},
    };
    for (const auto& [steps, command, expected] : cases)
    {
        WriteEcho(steps);
        EXPECT_EQ(Call(command), 2) << command;
        EXPECT_THAT(out + err, HasSubstr(expected));
    }
    Write(
        "s.xml",
        "<scenario><actor type='ns3::nsunit::StandIn'><port/><port/></actor><expect/></scenario>");
    EXPECT_EQ(Call(live), 2);
    EXPECT_THAT(out, HasSubstr("port 'eth1' has no live binding"));
    Write("s.xml", "<scenario><actor type='ns3::nsunit::Gateway'/><expect/></scenario>");
    EXPECT_EQ(Call("run s.xml"), 2);
    system.Answer({});
    EXPECT_THAT(system.heard, IsEmpty());
}

TEST_F(Live, WaitsForASystemThatStartsLate)
{
    system.HearOnly(system.port);
    EXPECT_THAT(
        [&] {
            OpenTransport("udp", {system.port, {{"wait", "50ms"}}, Seconds(3)})->Start();
        },
        ThrowsMessage<Error>(
            HasSubstr("nothing listened at 127.0.0.1:" + system.port + " within 50ms")));

    const auto transport = OpenTransport("udp", {system.port, {}, MilliSeconds(500)});
    std::thread late([&, tester = transport->GetAddress()] {
        std::this_thread::sleep_for(100ms);
        system.HearOnly(tester);
    });
    transport->Start();
    late.join();
    system.Answer({});
    EXPECT_THAT(system.heard, ElementsAre(""));
    EXPECT_FALSE(transport->Receive()) << "the probe's late echo is no packet";

    system.HearOnly(system.port);
    const auto talk = [&] {
        for (int i = 0; i < 1000; ++i, std::this_thread::sleep_for(5ms))
        {
            transport->Send({1});
        }
    };
    EXPECT_THAT(talk, ThrowsMessage<Failure>(HasSubstr("the other side has gone")));
}

TEST_F(Live, TakesATransportFromAPluginAndGivesNoVerdictWhenItIsLateItself)
{
    WriteEcho(echo);
    const std::string run = "run s.xml --plugin " PARROT_PLUGIN " --live parrot://";
    EXPECT_EQ(Call(run + "any" + PATIENT), 0) << out << err;
    EXPECT_EQ(Call(run + "stall --tolerance 50ms"), 2);
    EXPECT_THAT(out, HasSubstr("late in sending, past the tolerance of 50ms"));
}

} // namespace

} // namespace ns3::nsunit
