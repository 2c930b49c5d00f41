// SPDX-License-Identifier: GPL-2.0-only

// Small models with the needs of published ones. The tests of this folder name them in scenarios.

#include "ns3/application.h"
#include "ns3/fifo-queue-disc.h"
#include "ns3/internet-stack-helper.h"
#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/ipv4-static-routing.h"
#include "ns3/mobility-model.h"
#include "ns3/nsunit-setup.h"
#include "ns3/olsr-helper.h"
#include "ns3/packet-filter.h"
#include "ns3/simulator.h"
#include "ns3/timer.h"
#include "ns3/traced-value.h"
#include "ns3/udp-echo-helper.h"
#include "ns3/uinteger.h"

#include <cstdio>
#include <iostream>
#include <vector>

namespace ns3::nsunit
{

namespace
{

/** Static routing with a periodic Timer of ns-3's default destroy policy. */
class TimedRouting : public Ipv4StaticRouting
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId id = TypeId("own::TimedRouting")
                               .SetParent<Ipv4StaticRouting>()
                               .AddConstructor<TimedRouting>();
        return id;
    }

    TimedRouting()
    {
        m_timer.SetFunction(&TimedRouting::Restart, this);
        Restart();
    }

  private:
    void Restart()
    {
        m_timer.Schedule(Seconds(1));
    }

    Timer m_timer;
};

/** Each second, prints in three ways, and fires a source of a common type and one of its own. */
class Clock : public Application
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId id =
            TypeId("own::Clock")
                .SetParent<Application>()
                .AddConstructor<Clock>()
                .AddAttribute("StopAfter",
                              "",
                              UintegerValue(0),
                              MakeUintegerAccessor(&Clock::m_stopAfter),
                              MakeUintegerChecker<uint32_t>())
                .AddTraceSource("Ticks", "", MakeTraceSourceAccessor(&Clock::m_ticks), "")
                .AddTraceSource("History", "", MakeTraceSourceAccessor(&Clock::m_history), "");
        return id;
    }

  private:
    void StartApplication() override
    {
        const uint32_t ticks = ++m_ticks;
        m_history(std::vector<int>(ticks), "name", 0.5);
        std::cout << "tick " << ticks << "\n";
        std::printf("half   of it is %.1f\n", ticks / 2.0);
        std::clog << "logged " << ticks << std::endl;
        if (ticks == m_stopAfter)
        {
            Simulator::Stop();
        }
        if (!Simulator::IsFinished())
        {
            Simulator::Schedule(Seconds(1), &Clock::StartApplication, this);
        }
    }

    uint32_t m_stopAfter = 0;
    TracedValue<uint32_t> m_ticks = 0;
    TracedCallback<std::vector<int>, const std::string&, double> m_history;
};

/** It cannot be disposed of unless it has started. */
class Fragile : public Application
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId id =
            TypeId("own::Fragile").SetParent<Application>().AddConstructor<Fragile>();
        return id;
    }

  private:
    void DoDispose() override
    {
        NS_ABORT_UNLESS(IsInitialized());
        Application::DoDispose();
    }
};

/** A helper that needs a position on the node. It starts an echo server at x seconds. */
void
InstallLocator(Harness& harness, const Attributes& attributes)
{
    const auto mobility = harness.GetNode()->GetObject<MobilityModel>();
    if (!mobility)
    {
        throw Error("the locator needs a mobility model");
    }
    const Ptr<Application> echo = harness.AddApplication("ns3::UdpEchoServer", attributes);
    echo->SetStartTime(Seconds(mobility->GetPosition().x));
}

void
InstallOlsrStack(Harness& harness)
{
    InternetStackHelper stack;
    stack.SetIpv6StackInstall(false);
    stack.SetRoutingHelper(OlsrHelper());
    stack.Install(harness.GetNode());
    UdpEchoServerHelper(7).Install(harness.GetNode());
}

/** Installs the stack, and demands the order of a plain script: devices, stack, addresses. */
void
InstallAfterDevices(Harness& harness)
{
    if (harness.GetNode()->GetNDevices() != 2)
    {
        throw Error("the stack must come after both devices");
    }
    InternetStackHelper().Install(harness.GetNode());
}

void
BuildAll(Harness& harness)
{
    harness.AddPort("10.0.0.1/24");
}

void
BuildNothing(Harness& /* harness */)
{
}

/** The class of a packet is its IP identification. */
class IdFilter : public PacketFilter
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId id =
            TypeId("own::IdFilter").SetParent<PacketFilter>().AddConstructor<IdFilter>();
        return id;
    }

  private:
    bool CheckProtocol(Ptr<QueueDiscItem> item) const override
    {
        return DynamicCast<Ipv4QueueDiscItem>(item) != nullptr;
    }

    int32_t DoClassify(Ptr<QueueDiscItem> item) const override
    {
        return DynamicCast<Ipv4QueueDiscItem>(item)->GetHeader().GetIdentification();
    }
};

/** A queue disc whose TypeId does not say that it is one. */
class MisdeclaredFifo : public FifoQueueDisc
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId id =
            TypeId("own::MisdeclaredFifo").SetParent<Object>().AddConstructor<MisdeclaredFifo>();
        return id;
    }

    MisdeclaredFifo()
    {
        SetMaxSize(QueueSize("5p"));
    }
};

NS_OBJECT_ENSURE_REGISTERED(MisdeclaredFifo);
NS_OBJECT_ENSURE_REGISTERED(TimedRouting);
NS_OBJECT_ENSURE_REGISTERED(Clock);
NS_OBJECT_ENSURE_REGISTERED(Fragile);
NS_OBJECT_ENSURE_REGISTERED(IdFilter);
NSUNIT_REGISTER_SETUP(InstallLocator, "locator");
NSUNIT_REGISTER_SETUP(InstallOlsrStack, "olsr-stack");
NSUNIT_REGISTER_SETUP(InstallAfterDevices, "after-devices");
NSUNIT_REGISTER_SETUP(BuildAll, "all");
NSUNIT_REGISTER_SETUP(BuildAll, "twice");
NSUNIT_REGISTER_SETUP(BuildNothing, "twice");

} // namespace

} // namespace ns3::nsunit
