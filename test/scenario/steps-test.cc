// SPDX-License-Identifier: GPL-2.0-only

#include "test/scenario/support.h"

#include "ns3/nsunit-actor.h"

namespace ns3::nsunit
{

namespace
{

/** Counts packets, and answers an interrupt with a packet and, 1 ms later, with the next code. */
class Clerk : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId type =
            TypeId("ns3::nsunit::Clerk").SetParent<Actor>().AddConstructor<Clerk>();
        return type;
    }

  private:
    void OnInterrupt(const Interrupt& interrupt) override
    {
        if (interrupt.kind == Interrupt::PACKET)
        {
            WriteStatistic("seen", ++m_seen);
        }
        else if (interrupt.kind == Interrupt::TIMER)
        {
            RaiseInterrupt("test", interrupt.code + 1, Create<Packet>(3));
        }
        else if (interrupt.code < 0)
        {
            throw std::out_of_range("no such code");
        }
        else
        {
            interrupt.code == 0 ? Send(0, Create<Packet>(2))
                                : SetTimer(MilliSeconds(1), interrupt.code);
        }
    }

    int m_seen = 0;
};

NS_OBJECT_ENSURE_REGISTERED(Clerk);

const std::string CLERK = "<actor name='a' type='ns3::nsunit::Clerk'/>\n";
const std::string FIFO = "<queue-disc type='ns3::FifoQueueDisc'/>\n";
const std::string PINGED = ECHO_NODE + PING;

/** Leaves packets to the ports 1 and 2 waiting, in two lines. */
const std::string TWO = ECHO_NODE +
                        "<send after='1s'>udp(srcport=1, dstport=7) / payload(size=1)</send>"
                        "<send>udp(srcport=2, dstport=7) / payload(size=1)</send>\n";

std::string
To(int port)
{
    return "<expect>udp(dstport=" + std::to_string(port) + ")</expect>";
}

TEST(Steps, ExpectJudgesTheNextPacketAndItsTime)
{
    ExpectVerdicts({
        {PINGED + "<expect at='1s'>udp(dstport=1)</expect>"},
        {PINGED + "<expect/>"},
        {PINGED + To(2), "fail:3", "dstport"},
        {TWO + To(2) + To(1), "fail:3", "dstport"},
        {PINGED + "<expect after='1 ms'/>", "fail:3", "too early"},
        {PINGED + "<expect at='0.5s'/>", "fail:3", "too late"},
        {PINGED + "<wait for='1s'/>\n<expect/>", "fail:4", "too early"},
        {PINGED + "<wait for='1s'/><expect early='true'/>"},
        {PINGED + "<wait for='1s'/><expect early='true'>tcp</expect>", "fail:3", "tcp"},
        {ECHO_NODE + "<expect early='true'/>", "fail:2", "nothing came"},
        {ECHO_NODE + "<expect early='true' after='1s'/>", "error:2", "cannot go with"},
        {ECHO_NODE + "<expect within='2s'/>", "fail:2", "by 2s"},
        {PINGED +
         "<expect>udp(dstport=?p)</expect><send>udp(srcport=$p+1, dstport=7) / "
         "payload(size=1)</send>" +
         To(2)},
    });
}

TEST(Steps, SilenceIgnoreAndNever)
{
    ExpectVerdicts({
        {ECHO_NODE + "<expect-nothing until='5s'/>"},
        {PINGED + "<expect-nothing for='1s'/>", "fail:3", "unexpected packet"},
        {PINGED + "<expect-nothing for='0s'>tcp</expect-nothing>" + To(1)},
        {PINGED + "<ignore>udp</ignore><expect-nothing for='1s'/>"},
        {PINGED + "<ignore>tcp</ignore><expect-nothing for='1s'/>", "fail:3"},
        {ECHO_NODE + "<ignore/><never>tcp</never>" + PING},
        {ECHO_NODE + "<ignore/><never port='eth0'>udp</never>\n" + PING, "fail:3", "forbidden"},
    });
}

TEST(Steps, APacketLeftAtTheEndIsBlamedOnTheStepThatBroughtIt)
{
    ExpectVerdicts({
        {PINGED + To(1) + "\n" + PING + "<wait for='1s'/>\n<wait for='1s'/>",
         "fail:4",
         "neither expected nor ignored"},
        {PINGED + PING + "<expect at='1s'/>", "fail:3", "at 2s"},
    });
}

TEST(Steps, SocketsAndTheirCalls)
{
    const std::string datagram = "<send>udp(dstport=9) / payload(text='x')</send>";
    const std::string write = "<send port='s' returns='-1' errno='ENOTCONN'>payload(size=1)</send>";
    ExpectVerdicts({
        {UDP_NODE + datagram + "<expect port='s'>payload(text='x')</expect>"},
        {UDP_NODE + datagram + "<expect port='s'>payload(text='y')</expect>", "fail:2"},
        {UDP_NODE + "<send port='s' to='10.0.0.2:5'>payload(size=1)</send>" + To(5)},
        {UDP_NODE + write},
        {UDP_NODE + "<call port='s' op='connect' to='10.0.0.2:5' returns='0'/>\n" + write,
         "fail:3",
         "actual:   returns 1"},
        {UDP_NODE + "<call port='s' op='close' errno='ERROR_BADF'/>", "fail:2", "ERROR_NOTERROR"},
        {UDP_NODE + "<call port='s' op='close'/><call port='s' op='close' errno='ERROR_BADF'/>"},
        {UDP_NODE + "<call port='s' op='pause-reading'/>" + datagram +
         "<expect-nothing for='1s'/><call port='s' op='resume-reading'/><expect port='s' "
         "at='1s'/>"},
    });
}

TEST(Steps, SetLinkAndInterfaceChangeTheModel)
{
    const std::string ttl = "<expect>ip(ttl=9)</expect>";
    ExpectVerdicts({
        {ECHO_NODE + "<set name='ipv4/DefaultTtl' value='9'/>" + PING + ttl},
        {PINGED + ttl + "<set name='ipv4/DefaultTtl' value='9'/>", "fail:3", "ttl"},
        {"<default name='ns3::Ipv4L3Protocol::DefaultTtl' value='9'/>" + PINGED + ttl},
        {"<node><attribute name='DefaultTtl' value='9'/>" + PINGED.substr(6) + ttl},
        {ECHO_NODE + "<link state='down'/>" + PING + "<expect/>", "fail:3", "nothing came"},
        {ECHO_NODE + "<link state='down'/><link state='up'/>" + PING + "<expect/>"},
        {ECHO_NODE + "<interface state='down'/>" + PING + "<expect/>", "fail:3", "nothing came"},
    });
}

TEST(Steps, StatisticsAreWatchedFromTheStart)
{
    const std::string answered = PINGED + "<expect/>";
    ExpectVerdicts({
        {answered +
         "<expect-stat name='echo/Rx' count='1'/><expect-stat name='echo/Port' value='5..7'/>"},
        {answered + "<expect-stat name='echo/Rx' count='2..'/>", "fail:3", "fired 1"},
        {answered + "<expect-stat name='echo/Rx' count='1' value='5'/>", "fail:3", "expected 5"},
        {CLERK + "<send port='a'>payload(size=1)</send><expect-stat name='a/seen' value='1'/>"},
        {CLERK + "<send>payload(size=1)</send><expect-stat name='a/sen' count='0'/>",
         "error:2",
         "'seen'"},
    });
}

TEST(Steps, QueueDiscs)
{
    const std::string two = "<repeat times='2'><send>ip / payload(size=980)</send></repeat>";
    ExpectVerdicts({
        {"<queue-disc type='ns3::FifoQueueDisc' rate='1Mbps'/>" + two +
         "<expect at='0s'/><expect at='8ms'/>"},
        {FIFO + "<link state='down'/>" + two +
         "<expect-nothing for='1s'/><call op='dequeue' returns='1'/><expect/>"},
        {FIFO + "<call op='dequeue' returns='1'/>", "fail:2", "returns 0"},
    });
}

TEST(Steps, ActorsInterruptsAndJoins)
{
    const std::string raised = CLERK + "<interrupt code='4'/>\n";
    ExpectVerdicts({
        {raised + "<expect-interrupt from='a' to='test' code='5' "
                  "at='1ms'>payload(size=3)</expect-interrupt>"},
        {raised + "<expect-interrupt code='6'/>", "fail:3", "with code 5"},
        {raised + "<expect-interrupt to='b'/>", "fail:3", "to test"},
        {raised + "<expect-interrupt>payload(size=4)</expect-interrupt>", "fail:3", "size"},
        {raised + "<wait for='1s'/><expect-interrupt/>", "fail:3", "too early"},
        {CLERK + "<expect-interrupt/>", "fail:2", "no interrupt came"},
        {CLERK + "<never/><interrupt code='-1'/>", "fail:2", "no such code"},
        {CLERK +
         "<actor name='b' type='ns3::nsunit::Clerk'/><join port='a' to='b' delay='1s'/>"
         "<interrupt to='b'/><expect port='b'/><expect-stat at='1s' name='a/seen' value='1'/>"},
    });
}

TEST(Steps, AnyOrderNeedsOnePacketForEachExpectation)
{
    const auto group = [](const std::string& inside) {
        return TWO + "<any-order>\n" + inside + "</any-order>";
    };
    ExpectVerdicts({
        {group(To(2) + To(1))},
        {group("<expect>udp</expect>" + To(1))},
        {group("<repeat times='2'><expect/></repeat>")},
        {group(To(1) + To(1)), "fail:3", "fits no expectation"},
        {group(To(1) + To(3)), "fail:3", "udp(dstport=3)"},
        {group(To(2)), "fail:3"},
        {group(To(1)), "fail:2", "neither expected nor ignored"},
        {group(To(2) + To(1) + To(3)), "fail:3", "nothing came"},
        {TWO + "<any-order after='1ms'>" + To(2) + To(1) + "</any-order>", "fail:3", "too early"},
        {group("<expect>udp(dstport=?p)</expect>" + To(1)) +
         "<send>udp(srcport=$p, dstport=7) / payload(size=1)</send>" + To(2)},
    });
}

TEST(Steps, OneOfTakesOnePacket)
{
    const std::string maybe = "<one-of>" + To(2) + "<expect-nothing for='1s'/></one-of>";
    ExpectVerdicts({
        {PINGED + "<one-of>" + To(2) + To(1) + "</one-of>"},
        {PINGED + "<one-of>" + To(2) + To(3) + "</one-of>", "fail:3", "udp(dstport=3)"},
        {ECHO_NODE + "<one-of>" + To(2) + To(3) + "</one-of>", "fail:2", "nothing came"},
        {TWO + "<one-of>" + To(2) + To(1) + "</one-of>", "fail:2", "neither expected nor ignored"},
        {ECHO_NODE + maybe},
        {TWO + To(1) + maybe},
        {PINGED + maybe, "fail:3"},
    });
}

TEST(Steps, RepeatRunsExactlyThatOften)
{
    const std::string thrice = ECHO_NODE + "<repeat times='3'>" + PING + "<expect/></repeat>";
    ExpectVerdicts({
        {thrice + "<expect-stat name='echo/Rx' count='3'/>"},
        {TWO + "<repeat times='3'>\n<expect/></repeat>", "fail:4", "nothing came"},
        {ECHO_NODE + "<never/><repeat times='2'>\n<wait until='1s'/><wait for='1s'/></repeat>",
         "error:3",
         "in the past"},
    });
}

TEST(Steps, KnownFaultCoversTheNextStepOnly)
{
    const std::string known = "<known-fault ref='bug 1'/>\n";
    const std::string now = "3." + std::to_string(NSUNIT_NS3_MINOR);
    std::string thisBuild = "<known-fault assertions='false'/>";
    std::string otherBuild = "<known-fault assertions='true'/>";
#ifdef NS3_ASSERT_ENABLE
    std::swap(thisBuild, otherBuild);
#endif
    ExpectVerdicts({
        {PINGED + known + To(2), "known-fault:4", "bug 1"},
        {PINGED + known + To(1), "unexpected-pass:4", "bug 1"},
        {PINGED + To(2) + known + To(2), "fail:3"},
        {TWO + known + To(1) + "\n" + To(3), "fail:5", "did not show"},
        {TWO + known + To(1), "fail:2", "neither expected nor ignored"},
        {TWO + known + To(1) + known + To(3), "unexpected-pass:4"},
        {TWO + known + "<repeat times='2'>\n" + To(1) + "</repeat>", "known-fault:5"},
        {TWO + "<repeat times='2'>" + known + To(1) + "</repeat>", "unexpected-pass:4"},
        {PINGED + "<expect/>" + known + "<expect-stat name='echo/Port' value='1s'/>", "error:4"},
        {PINGED + known + To(2) + "\n<expect>udq</expect>", "error:5"},
        {PINGED + "<known-fault fixed-in='" + now + "'/>" + To(2), "fail:3"},
        {PINGED + "<known-fault fixed-in='" + now + "'/>" + To(1)},
        {PINGED + "<known-fault since='" + now + "' fixed-in='4.0'/>" + To(2), "known-fault:3"},
        {PINGED + "<known-fault since='4.0'/>" + To(2), "fail:3"},
        {PINGED + thisBuild + To(2), "known-fault:3", " assertions)"},
        {PINGED + thisBuild + To(1), "unexpected-pass:3"},
        {PINGED + otherBuild + To(2), "fail:3"},
        {PINGED + otherBuild + To(1)},
        {PINGED + "<known-fault fixed-in='3.9'/><known-fault since='3.10'/>" + To(2),
         "known-fault:3",
         "since ns-3.10"},
    });
}

struct Listener : RunObserver
{
    void OnStep(const Step& step, const Marks& marks) override
    {
        heard += GetTraits(step).name + ":" + step.rule + (marks.empty() ? " " : "! ");
    }

    void OnTranscript(const TranscriptEntry& entry) override
    {
        heard += entry.kind == TranscriptEntry::TO_MODEL ? "in " : "out ";
    }

    void OnSample(const std::string& name, const Sample& /* sample */) override
    {
        heard += name + " ";
    }

    std::string heard;
};

TEST(Run, TellsTheObserverAsItGoes)
{
    const Folder folder;
    Listener listener;
    RunScenario(folder.WriteScenario(PINGED +
                                     "<repeat times='1' rule='r'><expect/></repeat>"
                                     "<known-fault/><expect-stat name='echo/Rx' count='0'/>"),
                {{}, &listener});
    EXPECT_EQ(listener.heard, "send: in echo/Rx out expect:r expect-stat:! ");
}

} // namespace

} // namespace ns3::nsunit
