// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_HARNESS_SUPPORT_H
#define NSUNIT_TEST_HARNESS_SUPPORT_H

#include "ns3/nsunit-gtest.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

/** Passes when the call throws that exception, with each of the parts in its message. */
template <class Exception>
testing::AssertionResult
Throws(const std::function<void()>& call, const std::vector<std::string>& parts)
{
    try
    {
        call();
    }
    catch (const Exception& exception)
    {
        for (const auto& part : parts)
        {
            if (std::string(exception.what()).find(part) == std::string::npos)
            {
                return testing::AssertionFailure() << "no \"" << part << "\" in:\n"
                                                   << exception.what();
            }
        }
        return testing::AssertionSuccess();
    }
    return testing::AssertionFailure() << "nothing was thrown";
}

#define EXPECT_FAILURE(statement, ...)                                                             \
    EXPECT_TRUE(Throws<Failure>([&] { (void)(statement); }, {__VA_ARGS__}))
#define EXPECT_ERROR(statement, ...)                                                               \
    EXPECT_TRUE(Throws<Error>([&] { (void)(statement); }, {__VA_ARGS__}))

/** An actor whose behaviour the test writes, with its services in the open. */
class Puppet : public Actor
{
  public:
    static TypeId GetTypeId()
    {
        static TypeId tid =
            TypeId("ns3::nsunit::test::Puppet").SetParent<Actor>().AddConstructor<Puppet>();
        return tid;
    }

    using Actor::CancelTimer;
    using Actor::DeclareStatistic;
    using Actor::RaiseInterrupt;
    using Actor::Send;
    using Actor::SetTimer;
    using Actor::WriteStatistic;

    std::function<void()> onInitialize = [] {};
    std::function<void(const Interrupt&)> onInterrupt = [](const Interrupt&) {};
    std::function<void()> onFinish = [] {};

  private:
    void OnInitialize() override
    {
        onInitialize();
    }

    void OnInterrupt(const Interrupt& interrupt) override
    {
        onInterrupt(interrupt);
    }

    void OnFinish() override
    {
        onFinish();
    }
};

/** A puppet that is running on the model's node, with one port. */
class PuppetTest : public HarnessTest
{
  protected:
    PuppetTest()
    {
        harness.SetActor(puppet);
        harness.Settle();
    }

    /** The puppet sends a packet of that size at that time. */
    void EmitAt(Time time, uint32_t size, uint32_t on = 0)
    {
        Simulator::Schedule(time - harness.GetNow(), &PuppetTest::Emit, this, size, on);
    }

    Ptr<Puppet> puppet = CreateObject<Puppet>();
    LinkPort& port = harness.AddPort();

  private:
    void Emit(uint32_t size, uint32_t on)
    {
        puppet->Send(on, Create<Packet>(size));
    }
};

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_HARNESS_SUPPORT_H
