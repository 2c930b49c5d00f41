// SPDX-License-Identifier: GPL-2.0-only

#include "support.h"

#include "ns3/uinteger.h"

namespace ns3::nsunit
{

using testing::ElementsAre;

enum class Mood
{
    CALM,
    ANGRY = 5,
};

class Gauge : public Object
{
  public:
    static TypeId GetTypeId()
    {
        // The signatures are wrong on purpose, as some of ns-3's are.
        const char* wrong = "ns3::TracedValueCallback::Uint32";
        static TypeId tid =
            TypeId("ns3::nsunit::test::Gauge")
                .SetParent<Object>()
                .AddTraceSource("Level", "", MakeTraceSourceAccessor(&Gauge::level), wrong)
                .AddTraceSource("Delay", "", MakeTraceSourceAccessor(&Gauge::delay), wrong)
                .AddTraceSource("Mood", "", MakeTraceSourceAccessor(&Gauge::mood), wrong);
        return tid;
    }

    TracedValue<int64_t> level;
    TracedValue<Time> delay;
    TracedCallback<Mood, Mood> mood;
};

class Statistics : public PuppetTest
{
  protected:
    Statistics()
    {
        harness.SetName("g", gauge);
    }

    Ptr<Gauge> gauge = CreateObject<Gauge>();
};

TEST_F(Statistics, GiveLastCountAndSeries)
{
    const Statistic& level = harness.Watch("g/Level");
    gauge->level = -3;
    harness.RunFor(Seconds(1));
    gauge->level = 4;
    harness.Finish();

    EXPECT_EQ(&harness.Watch("g/Level"), &level);
    EXPECT_EQ(level.GetCount(), 2);
    EXPECT_THAT(level.GetValues(), ElementsAre(-3, 4));
    EXPECT_EQ(level.GetLast().time, Seconds(1));
}

TEST_F(Statistics, ExpectValueAndCountFailWhenTheyShould)
{
    harness.Watch("g/Level");
    EXPECT_FAILURE(harness.ExpectValue("g/Level", "!1"), "has not fired");
    gauge->level = 4;
    for (const char* right : {"4", "0x4", "4..", "..4", " 1 .. 9 ", "!5", "!5..9"})
    {
        harness.ExpectValue("g/Level", right);
    }
    for (const char* wrong : {"5", "4.000001", "5..", "..3", "!4", "!1..9"})
    {
        EXPECT_FAILURE(harness.ExpectValue("g/Level", wrong),
                       "'g/Level' is 4",
                       wrong,
                       "transcript");
    }
    harness.ExpectCount("g/Level", "1");
    EXPECT_FAILURE(harness.ExpectCount("g/Level", "2.."), "has fired 1 time(s), expected 2..");
}

TEST_F(Statistics, AConditionOfTheWrongKindIsAnError)
{
    harness.Watch("g/Level");
    harness.Watch("g/Delay");
    gauge->level = 4;
    gauge->delay = MilliSeconds(200);
    harness.ExpectValue("g/Delay", "0.2s");
    harness.ExpectValue("g/Delay", "0..200ms");
    EXPECT_ERROR(harness.ExpectValue("g/Delay", "!200"), "needs a unit");
    EXPECT_ERROR(harness.ExpectValue("g/Level", "!4s"), "not a time");
    EXPECT_ERROR(harness.ExpectValue("g/Level", "!four"), "write a number");
    EXPECT_ERROR(harness.ExpectValue("g/Level", "!9..1"), "is empty");
    EXPECT_ERROR(harness.ExpectCount("g/Level", "!1.5"), "not a count");
}

TEST_F(Statistics, ASourceThatWasNotWatchedCannotBeJudged)
{
    gauge->level = 4;
    EXPECT_ERROR(harness.ExpectCount("g/Level", "0"), "call Watch");
    EXPECT_ERROR(harness.ExpectCount("g/Level", "0"), "call Watch");
}

TEST_F(Statistics, AnUncommonTypeNeedsTheTypedForm)
{
    EXPECT_ERROR(harness.Watch<TracedValue<int>>("g/Mood"), "has another type");
    const Statistic& mood = harness.Watch<TracedCallback<Mood, Mood>>("g/Mood");
    gauge->mood(Mood::CALM, Mood::ANGRY);
    EXPECT_EQ(mood.GetValue(), 5);
}

TEST_F(Statistics, AnUncommonTypeIsCountedWithoutTheTypedForm)
{
    harness.Watch("g/Mood");
    gauge->mood(Mood::CALM, Mood::ANGRY);
    harness.ExpectCount("g/Mood", "1");
    EXPECT_FAILURE(harness.ExpectCount("g/Mood", "0"), "has fired 1 time");
    EXPECT_ERROR(harness.ExpectValue("g/Mood", "5"),
                 "Watch<ns3::TracedCallback<ns3::nsunit::Mood, ns3::nsunit::Mood>>");
    EXPECT_ERROR((harness.Watch<TracedCallback<Mood, Mood>>("g/Mood")),
                 "already watched without its type");
}

TEST_F(Statistics, AnActorsAreRecordedFromTheStart)
{
    std::vector<std::string> heard;
    harness.OnSample([&](const std::string& name, const Sample&) { heard.push_back(name); });
    puppet->DeclareStatistic("idle");
    puppet->WriteStatistic("load", 1);
    puppet->onInterrupt = [&](const Interrupt&) { puppet->WriteStatistic("load", 2); };
    puppet->SetTimer(Seconds(0.5));

    EXPECT_EQ(harness.NextSample("load").value().number, 1);
    EXPECT_EQ(harness.NextSample("actor/load").value().time, Seconds(0.5));
    EXPECT_FALSE(harness.NextSample("load"));
    EXPECT_EQ(harness.Watch("idle").GetCount(), 0);
    EXPECT_THAT(heard, ElementsAre("actor/load", "actor/load"));
}

TEST_F(Statistics, AMisspeltOneOfAnActorIsNeverAnEmptySeries)
{
    const Statistic& typo = harness.Watch("laod");
    puppet->WriteStatistic("load", 1);
    EXPECT_ERROR(typo.GetSeries(), "did you mean 'load'");
    EXPECT_ERROR(harness.ExpectCount("laod", "0"), "did you mean 'load'");
    EXPECT_ERROR(harness.NextSample("laod"), "did you mean 'load'");
    EXPECT_ERROR(harness.Finish(), "did you mean 'load'");
}

TEST_F(Statistics, AnUnwatchedSeriesIsNotKeptWithoutEnd)
{
    for (int i = 0; i < 10'001; ++i)
    {
        puppet->WriteStatistic("load", i);
    }
    EXPECT_EQ(harness.Watch("load").GetValue(), 10'000);
    EXPECT_ERROR(harness.Watch("load").GetSeries(), "watch it first");
}

class StockStatistics : public HarnessTest
{
  protected:
    LinkPort& link = harness.AddPort("10.0.0.1/24");
    SocketPort& socket = harness.AddSocket("tcp");
};

TEST_F(StockStatistics, CoverEnumsSequenceNumbersPacketsAndHeaders)
{
    harness.Ignore();
    harness.Watch("State");
    const Statistic& next = harness.Watch("s/NextTxSequence");
    const Statistic& sent = harness.Watch("/NodeList/*/$ns3::Ipv4L3Protocol/SendOutgoing");

    socket.Connect("10.0.0.2:80");
    link.Send("tcp(flags=syn|ack)");

    harness.ExpectValue("State", "ESTABLISHED");
    EXPECT_FAILURE(harness.ExpectValue("State", "SYN_SENT"), "is ESTABLISHED");
    EXPECT_ERROR(harness.ExpectValue("State", "!ESTABLSHED"), "did you mean 'ESTABLISHED'");
    EXPECT_EQ(next.GetValue(), 1);
    EXPECT_EQ(sent.GetCount(), 2);
    EXPECT_EQ(sent.GetLast().packet->GetSize(), 20);
    EXPECT_THAT(sent.GetLast().text, testing::HasSubstr("10.0.0.1 > 10.0.0.2"));
}

TEST_F(StockStatistics, AttributesAreReadAndSetByPath)
{
    harness.Set("s/SegmentSize", UintegerValue(700));
    harness.AddPort(PortConfig("10.0.1.1/24").SetLink(Link::BROADCAST));
    EXPECT_ERROR(harness.Set("ipv4/InterfaceList/1/ArpCache/MaxRetries", "1"), "holds none");
    harness.Set("ipv4/InterfaceList/2/ArpCache/WaitReplyTimeout", "200 ms");
    harness.ExpectValue("s/SegmentSize", "700");
    harness.ExpectValue("s/Sack", "true");
    harness.ExpectValue("ipv4/InterfaceList/2/ArpCache/WaitReplyTimeout", "0.2s");
    EXPECT_FAILURE(harness.ExpectValue("s/SegmentSize", "536"), "is 700");
    EXPECT_ERROR(harness.ExpectCount("s/SegmentSize", "0"), "never fires");
    EXPECT_ERROR(harness.Set("s/SegmentSize", "big"), "big");
    EXPECT_ERROR(harness.Set("node/Id", "3"), "cannot be changed");
}

TEST_F(StockStatistics, AWrongPathListsTheNearNames)
{
    EXPECT_ERROR(harness.Watch("s/CongestionWindo"), "did you mean 'CongestionWindow'");
    EXPECT_ERROR(harness.Watch("CongestionWindo"), "did you mean 'CongestionWindow'");
    EXPECT_ERROR(harness.Watch("ipv5/Drop"), "did you mean 'ipv4'");
    EXPECT_ERROR(harness.Watch("s/TxBufer/UnackSequence"), "did you mean 'TxBuffer'");
    EXPECT_ERROR(harness.Watch("/NodeList/0/$ns3::Ipv4L3Protocl/Drop"),
                 "did you mean '$ns3::Ipv4L3Protocol'");
    EXPECT_ERROR(harness.Watch("/NodeList/7/Id"), "no object matches");
    EXPECT_ERROR(harness.Watch("Tx"), "several objects", "'ipv4/Tx' or 's/Tx'");
    EXPECT_ERROR(harness.Watch(""), "there is no");
    EXPECT_ERROR(harness.Watch("/"), "no object matches");
}

} // namespace ns3::nsunit
