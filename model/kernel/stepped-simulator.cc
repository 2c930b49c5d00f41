// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/stepped-simulator.h"

#include "ns3/default-simulator-impl.h"
#include "ns3/global-value.h"
#include "ns3/realtime-simulator-impl.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

namespace ns3::nsunit
{

namespace
{

/** It has no TypeId of its own, so a model sees the type that it asked for. */
template <class Base>
class Stepped final : public Base, public SteppedSimulator
{
  public:
    static SteppedSimulator* Install()
    {
        const auto simulator = CreateObject<Stepped>();
        Simulator::SetImplementation(simulator);
        return PeekPointer(simulator);
    }

    void Pause() override
    {
        Base::Stop();
    }

    using Base::Stop;

    void Stop() override
    {
        isFinished = true;
        Base::Stop();
    }

    bool IsFinished() const override
    {
        return isFinished;
    }
};

} // namespace

SteppedSimulator*
SteppedSimulator::Install()
{
    StringValue type;
    GlobalValue::GetValueByName("SimulatorImplementationType", type);
    if (type.Get() == "ns3::DefaultSimulatorImpl")
    {
        return Stepped<DefaultSimulatorImpl>::Install();
    }
    return type.Get() == "ns3::RealtimeSimulatorImpl" ? Stepped<RealtimeSimulatorImpl>::Install()
                                                      : nullptr;
}

} // namespace ns3::nsunit
