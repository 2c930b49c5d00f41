// SPDX-License-Identifier: GPL-2.0-only

// The native side of the C# class Actor. These functions can run the test's observers. An exception
// from one is thrown again when C# returns, so a catch block in C# cannot hide a failure.

#include "packet-table.h"
#include "proxy-actor.h"

#include "ns3/simulator.h"

namespace ns3::nsunit::csharp
{

namespace
{

template <class Body>
int64_t
GuardActor(const ProxyActor* actor, const Body& body)
{
    return Guard(
        [&] {
            if (!actor)
            {
                throw Error("this object is not a running actor: only a CSharpActor makes one, and "
                            "it acts no more after that is gone");
            }
            return body();
        },
        true);
}

Time
ToDelay(int64_t nanoseconds)
{
    if (nanoseconds > (Time::Max() - Simulator::Now()).GetNanoSeconds())
    {
        throw Error("the timer would run out past the end of simulated time");
    }
    return Time::From(nanoseconds, Time::NS);
}

} // namespace

NSUNIT_FOR_CSHARP
NsunitNow()
{
    return Guard([] { return Simulator::Now().GetNanoSeconds(); });
}

/** Releases the packet when it has been sent. */
NSUNIT_FOR_CSHARP
NsunitSend(ProxyActor* actor, uint32_t port, int64_t packet)
{
    return GuardActor(actor, [&] {
        const HeldPacket& held = PacketTable::Get().At(packet);
        actor->Send(port, Frame{held.frame.packet, held.frame.protocol, {}, held.sendTo});
        PacketTable::Get().Release(packet);
    });
}

/** Releases the packet when the interrupt has been raised. The packet is 0 if there is no data. */
NSUNIT_FOR_CSHARP
NsunitRaiseInterrupt(ProxyActor* actor, const char* to, int64_t code, int64_t packet)
{
    return GuardActor(actor, [&] {
        actor->RaiseInterrupt(to,
                              code,
                              packet != 0 ? PacketTable::Get().At(packet).frame.packet : nullptr);
        PacketTable::Get().Release(packet);
    });
}

NSUNIT_FOR_CSHARP
NsunitSetTimer(ProxyActor* actor, int64_t nanoseconds, int64_t code)
{
    return GuardActor(actor, [&] { actor->SetTimer(ToDelay(nanoseconds), code); });
}

NSUNIT_FOR_CSHARP
NsunitCancelTimer(ProxyActor* actor, int64_t code)
{
    return GuardActor(actor, [&] { actor->CancelTimer(code); });
}

NSUNIT_FOR_CSHARP
NsunitDeclareStatistic(ProxyActor* actor, const char* name)
{
    return GuardActor(actor, [&] { actor->DeclareStatistic(name); });
}

NSUNIT_FOR_CSHARP
NsunitWriteStatistic(ProxyActor* actor, const char* name, double value)
{
    return GuardActor(actor, [&] { actor->WriteStatistic(name, value); });
}

NSUNIT_FOR_CSHARP
NsunitName(ProxyActor* actor)
{
    return GuardActor(actor, [&] { return LeaveText(actor->GetName()); });
}

NSUNIT_FOR_CSHARP
NsunitPortCount(ProxyActor* actor)
{
    return GuardActor(actor, [&] { return actor->GetNPorts(); });
}

NSUNIT_FOR_CSHARP
NsunitLog(ProxyActor* actor, const char* text)
{
    return GuardActor(actor, [&] { actor->Log(text); });
}

NSUNIT_FOR_CSHARP
NsunitAddRandomVariable(ProxyActor* actor, const char* description)
{
    return GuardActor(actor,
                      [&] { return static_cast<int64_t>(actor->AddRandomVariable(description)); });
}

NSUNIT_FOR_CSHARP
NsunitDraw(ProxyActor* actor, int64_t variable, double* value)
{
    return GuardActor(actor, [&] { *value = actor->Draw(variable); });
}

} // namespace ns3::nsunit::csharp
