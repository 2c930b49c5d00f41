// SPDX-License-Identifier: GPL-2.0-only

// A fault planted in a stock model is caught by the scenario whose name says so.

#include "helper/scenario/isolation/job-runner.h"
#include "model/scenario/xml/scenario-reader.h"

#include "ns3/node.h"
#include "ns3/rtt-estimator.h"
#include "ns3/socket-factory.h"
#include "ns3/tcp-congestion-ops.h"
#include "ns3/tcp-l4-protocol.h"
#include "ns3/tcp-recovery-ops.h"
#include "ns3/tcp-socket-base.h"

#include <gtest/gtest.h>

namespace ns3::nsunit
{

namespace
{

/** Gives a model its TypeId. */
template <class Model, class Parent>
TypeId
Register(const std::string& name)
{
    static const TypeId tid =
        TypeId(name.c_str()).SetParent<Parent>().template AddConstructor<Model>();
    return tid;
}

/** Grows by all that is acknowledged in slow start, and gives nothing up after a loss. */
class GreedyReno : public TcpNewReno
{
  public:
    static TypeId GetTypeId()
    {
        return Register<GreedyReno, TcpNewReno>("GreedyReno");
    }

    uint32_t GetSsThresh(Ptr<const TcpSocketState>, uint32_t bytesInFlight) override
    {
        return bytesInFlight;
    }

  private:
    uint32_t SlowStart(Ptr<TcpSocketState> tcb, uint32_t segmentsAcked) override
    {
        tcb->m_cWnd += segmentsAcked * tcb->m_segmentSize;
        return 0;
    }
};

/** Its retransmission timer grows by half, where it should double. */
class ImpatientSocket : public TcpSocketBase
{
  private:
    void ReTxTimeout() override
    {
        m_rto = m_rto.Get() * 3 / 4;
        TcpSocketBase::ReTxTimeout();
    }
};

class ImpatientTcp : public SocketFactory
{
  public:
    static TypeId GetTypeId()
    {
        return Register<ImpatientTcp, SocketFactory>("ImpatientTcp");
    }

    Ptr<Socket> CreateSocket() override
    {
        const auto socket = CreateObject<ImpatientSocket>();
        socket->SetNode(GetObject<Node>());
        socket->SetTcp(GetObject<TcpL4Protocol>());
        socket->SetRtt(CreateObject<RttMeanDeviation>());
        socket->SetCongestionControlAlgorithm(CreateObject<TcpNewReno>());
        socket->SetRecoveryAlgorithm(CreateObject<TcpClassicRecovery>());
        return socket;
    }
};

Scenario
ReadShipped(const std::string& name)
{
    return ReadScenario("scenarios/" + name + ".xml");
}

std::string
GetVerdict(const Scenario& scenario)
{
    const Job job{scenario.location.GetFile(), std::make_shared<Scenario>(scenario)};
    return GetVerdictName(RunJob(job).result.verdict);
}

void
ExpectCaught(const std::string& name, const std::string& attribute, const std::string& value)
{
    SCOPED_TRACE(name + " with " + attribute + " = " + value);
    Scenario scenario = ReadShipped(name);
    EXPECT_EQ(GetVerdict(scenario), "pass");
    scenario.defaults.push_back({"ns3::" + attribute, value, scenario.location});
    EXPECT_EQ(GetVerdict(scenario), "fail");
}

TEST(FaultyModels, WrongAttributesAreCaught)
{
    const char* const faults[][3] = {
        {"tcp/third-duplicate-ack-retransmits", "TcpSocketBase::ReTxThreshold", "2"},
        {"tcp/third-duplicate-ack-retransmits", "TcpSocketBase::ReTxThreshold", "4"},
        {"tcp/limited-transmit-sends-new-data", "TcpSocketBase::LimitedTransmit", "false"},
        {"tcp/retransmission-timer-is-at-least-one-second", "TcpSocketBase::MinRto", "200ms"},
        {"tcp/time-wait-lasts-two-segment-lifetimes", "TcpSocketBase::MaxSegLifetime", "60"},
        {"tcp/delayed-ack-comes-within-half-a-second", "TcpSocket::DelAckTimeout", "500ms"},
        {"tcp/every-second-segment-is-acknowledged", "TcpSocket::DelAckCount", "3"},
        {"tcp/initial-window-is-ten-segments", "TcpSocket::InitialCwnd", "11"},
        {"tcp/nagle-holds-small-segments", "TcpSocket::TcpNoDelay", "true"},
        {"tcp/cubic-loss-keeps-seven-tenths", "TcpCubic::Beta", "0.8"},
        {"tcp/cubic-window-levels-off-at-its-last-maximum", "TcpCubic::C", "4"},
        {"queue-disc/codel-drops-after-an-interval-above-target",
         "CoDelQueueDisc::Interval",
         "90ms"},
        {"queue-disc/codel-spares-a-queue-below-target", "CoDelQueueDisc::Target", "3ms"},
        {"queue-disc/fq-codel-serves-a-new-flow-first", "FqCoDelQueueDisc::Flows", "1"},
        {"queue-disc/pie-lets-a-burst-through", "PieQueueDisc::MaxBurstAllowance", "0s"},
        {"queue-disc/pie-holds-the-delay-near-its-target",
         "PieQueueDisc::QueueDelayReference",
         "300ms"},
        {"queue-disc/red-lets-a-burst-through", "RedQueueDisc::QW", "1"},
    };
    for (const auto& [name, attribute, value] : faults)
    {
        ExpectCaught(name, attribute, value);
    }
}

TEST(FaultyModels, AWrongCongestionControlIsCaught)
{
    for (const char* name : {"tcp/newreno-slow-start-adds-a-segment-per-ack",
                             "tcp/fast-recovery-halves-the-window",
                             "tcp/ecn-echo-reduces-the-window"})
    {
        ExpectCaught(name, "TcpL4Protocol::SocketType", GreedyReno::GetTypeId().GetName());
    }
}

TEST(FaultyModels, AWrongBackOffIsCaught)
{
    const auto run = [](const std::string& name) {
        Scenario scenario = ReadShipped(name);
        scenario.models.at(0).parts.at(0).type = ImpatientTcp::GetTypeId().GetName();
        return GetVerdict(scenario);
    };
    EXPECT_EQ(run("tcp/retransmission-timer-backs-off"), "fail");
    EXPECT_EQ(run("tcp/third-duplicate-ack-retransmits"), "pass");
}

} // namespace

} // namespace ns3::nsunit
