// SPDX-License-Identifier: GPL-2.0-only

#include "test/scenario/support.h"

#include "ns3/nsunit-actor.h"

namespace ns3::nsunit
{

namespace
{

/** Misbehaves as the code of an interrupt tells it to. */
class Unruly : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId type =
            TypeId("ns3::nsunit::Unruly").SetParent<Actor>().AddConstructor<Unruly>();
        return type;
    }

  private:
    enum Order
    {
        THROW = 1,
        LOOP,
        SEND_TWICE,
        ANSWER,
        SEND_LATE,
    };

    void OnInterrupt(const Interrupt& interrupt) override
    {
        const auto packet = Create<Packet>(4);
        switch (interrupt.code)
        {
        case THROW:
            throw std::runtime_error("unruly");
        case LOOP:
            return SetTimer(Time(), LOOP);
        case SEND_TWICE:
            Send(0, packet);
            return Send(0, packet);
        case ANSWER:
            return RaiseInterrupt("test", 7);
        default:
            return interrupt.kind == Interrupt::TIMER ? Send(0, packet)
                                                      : SetTimer(Seconds(3), SEND_LATE);
        }
    }
};

NS_OBJECT_ENSURE_REGISTERED(Unruly);

const std::string UNRULY = "<actor type='ns3::nsunit::Unruly'/>\n";
const std::string LATE = UNRULY + "<interrupt code='5'/>";
const std::string OTHER = "this is not the known fault, whose symptom is: ";

std::string
Mark(const std::string& instead, const std::string& more = "")
{
    return "<known-fault instead='" + instead + "' " + more + "/>";
}

TEST(Symptoms, APatternHoldsForThatPacketOnly)
{
    const std::string wrong = "<expect>udp / payload(size=9)</expect>";
    const std::string typo = "<send>udp(dstport=8)</send>";
    ExpectVerdicts({
        {ECHO_NODE + PING + Mark("udp / payload(size=4)") + wrong, "known-fault:3", "size is 4"},
        {ECHO_NODE + PING + Mark("udp / payload(size=3)") + wrong,
         "fail:3",
         OTHER + "udp / payload(size=3)"},
        {ECHO_NODE + typo + Mark("udp") + wrong, "fail:2", "the packet is ip / icmp"},
        {ECHO_NODE + Mark("udp") + wrong, "fail:2", "nothing came"},
    });
}

TEST(Symptoms, APatternHoldsInEachKindOfStep)
{
    const std::string pinged = ECHO_NODE + PING + Mark("udp");
    ExpectVerdicts({
        {pinged + "<expect-nothing for='1s'/>", "known-fault:3"},
        {pinged + "<never/>", "known-fault:3"},
        {pinged + "<any-order><expect>tcp</expect></any-order>", "known-fault:3"},
        {pinged + "<one-of><expect>tcp</expect></one-of>", "known-fault:3"},
        {ECHO_NODE + "<never/>" + Mark("udp") + PING, "known-fault:2"},
        {ECHO_NODE + "<never/>" + Mark("icmp") + PING, "fail:2", OTHER + "icmp"},
    });
}

TEST(Symptoms, NothingHoldsOnlyIfNothingCameOnAnyPort)
{
    const std::string read = Mark("nothing") + "<expect port='s'/>";
    ExpectVerdicts({
        {UDP_NODE + read, "known-fault:2", "nothing came"},
        {UDP_NODE + "<send>udp(dstport=8)</send>" + read, "fail:2", "icmp(type=unreachable"},
        {UDP_NODE + "<send>udp(dstport=8)</send>" + Mark("icmp") + "<expect port='s'/>",
         "known-fault:2"},
        {ECHO_NODE + PING + Mark("nothing") + "<expect>tcp</expect>", "fail:3", OTHER + "nothing"},
        {UNRULY + Mark("nothing") + "<expect-interrupt/>", "known-fault:2"},
        {ECHO_NODE + Mark("nothing") + "<expect-stat name='echo/Rx' value='4'/>", "known-fault:2"},
        {LATE + Mark("nothing", "within='2s'") + "<expect/>",
         "known-fault:2",
         "nothing came by 2s either"},
        {LATE + Mark("nothing", "within='9s'") + "<expect/>", "fail:2", "on eth0 at 3s"},
    });
}

TEST(Symptoms, WrongTimeNeedsTheRightPacketInTheMarkedWindow)
{
    const std::string right = "<expect>payload(size=4)</expect>";
    ExpectVerdicts({
        {LATE + Mark("wrong-time", "after='2s' within='4s'") + right, "known-fault:2", "at 3s"},
        {LATE + Mark("wrong-time", "at='3s'") + "<any-order>" + right + "</any-order>",
         "known-fault:2"},
        {LATE + Mark("wrong-time", "at='3s'") + "<expect at='5s'/>", "known-fault:2", "too early"},
        {LATE + Mark("wrong-time", "at='4s'") + right, "fail:2", OTHER + "wrong-time, at 4s"},
        {LATE + Mark("wrong-time", "within='2s'") + right, "fail:2", "nothing came by 2s"},
        {LATE + Mark("wrong-time", "at='3s'") + "<expect>payload(size=5)</expect>", "fail:2"},
        {LATE + Mark("payload", "at='2s'") + "<expect-nothing for='9s'/>", "fail:2"},
    });
}

TEST(Symptoms, AValueHoldsForAStatisticACountOrACall)
{
    const std::string port = "<expect-stat name='echo/Port' value='8'/>";
    const std::string count = "<expect-stat name='echo/Rx' count='2'/>";
    const std::string call = "<send port='s' returns='8'>payload(size=8)</send>";
    const std::string answered = UNRULY + "<interrupt code='4'/>";
    ExpectVerdicts({
        {ECHO_NODE + Mark("7") + port, "known-fault:2"},
        {ECHO_NODE + Mark("..6") + port, "fail:2", OTHER + "..6"},
        {ECHO_NODE + Mark("nothing") + port, "fail:2"},
        {ECHO_NODE + PING + Mark("1") + count, "known-fault:3"},
        {ECHO_NODE + Mark("1") + count, "fail:2", "has fired 0 time(s)"},
        {UDP_NODE + Mark("-1") + call, "known-fault:2"},
        {UDP_NODE + Mark("ENOTCONN") + call, "known-fault:2"},
        {UDP_NODE + Mark("EMSGSIZE") + call, "fail:2", "ERROR_NOTCONN"},
        {answered + Mark("7") + "<expect-interrupt code='8'/>", "known-fault:2"},
        {answered + Mark("6") + "<expect-interrupt code='8'/>", "fail:2"},
    });
}

TEST(Symptoms, FaultsThatEndNoProcessHaveTheirWords)
{
    const std::string watched = UNRULY + "<ignore/><never>tcp</never>";
    const std::string loop = "<repeat times='1'><interrupt code='2'/><wait for='1s'/></repeat>";
    ExpectVerdicts({
        {watched + Mark("crash") + "<interrupt code='1'/>", "known-fault:2", "unruly"},
        {watched + Mark("hang") + "<interrupt code='1'/>", "fail:2", OTHER + "hang"},
        {watched + Mark("hang") + loop, "known-fault:2", "time stands still"},
        {watched + Mark("ownership-fault") + "<interrupt code='3'/>", "known-fault:2"},
        {watched + Mark("crash") + "<interrupt code='3'/>", "fail:2", "ownership fault"},
        {UNRULY + Mark("crash") + "<expect/>", "fail:2", OTHER + "crash"},
    });
}

TEST(Symptoms, SeveralMarksAreAlternatives)
{
    ExpectVerdicts({
        {UNRULY + Mark("crash") + Mark("nothing", "ref='b'") + "<expect/>", "known-fault:2", "(b)"},
        {UNRULY + Mark("crash") + Mark("nothing", "since='4.0'") + "<expect/>", "fail:2"},
    });
}

TEST(Symptoms, AMistakeInAMarkIsAnErrorAtItsLine)
{
    const std::string step = "\n<expect/>";
    ExpectVerdicts({
        {ECHO_NODE + Mark("udq") + step, "error:2", "did you mean 'udp'"},
        {ECHO_NODE + Mark("crsah") + step, "error:2", "not nothing, crash, hang"},
        {ECHO_NODE + Mark("5") + step, "error:2"},
        {ECHO_NODE + Mark("") + step, "error:2", "instead"},
        {ECHO_NODE + Mark("udp(srcport=$p)") + step, "error:2", "$p is unbound"},
        {ECHO_NODE + Mark("wrong-time") + step, "error:2", "needs the time"},
        {ECHO_NODE + Mark("crash", "at='1s'") + step, "error:2", "a time goes only with"},
        {ECHO_NODE + Mark("1s") + "\n<expect-stat name='echo/Port' value='8'/>",
         "error:2",
         "not a time"},
    });
}

} // namespace

} // namespace ns3::nsunit
