// SPDX-License-Identifier: GPL-2.0-only

// The Harness's calls that run, observe and end a test. Set-up is in harness-setup.cc.

#include "ns3/nsunit-harness.h"

#include "helper/harness-setup.h"
#include "helper/install/model-factory.h"
#include "model/base/did-you-mean.h"

#include "ns3/simulator.h"
#include "ns3/string.h"

#include <algorithm>
#include <cstdlib>
#include <iostream>

namespace ns3::nsunit
{

namespace
{

void
ExitWithFailure(const char* message)
{
    std::cerr << "nsunit: " << message << std::endl;
    std::exit(EXIT_FAILURE);
}

void (*g_lateFailureHandler)(const char*) = ExitWithFailure;

} // namespace

void
detail::SetLateFailureHandler(void (*handler)(const char* message))
{
    g_lateFailureHandler = handler ? handler : ExitWithFailure;
}

Harness::Harness()
    : m_bench(std::make_shared<Bench>()),
      m_setup(std::make_unique<Setup>(*m_bench)),
      m_exceptionsAtStart(std::uncaught_exceptions())
{
}

Harness::~Harness()
{
    try
    {
        std::uncaught_exceptions() > m_exceptionsAtStart ? Abandon() : Finish();
    }
    catch (const std::exception& failure)
    {
        g_lateFailureHandler(failure.what());
    }
}

void
Harness::Set(const std::string& path, const Setting& value)
{
    m_bench->RequireOpen();
    const auto members = m_bench->paths.Resolve(path, ObjectPaths::Want::ATTRIBUTE);
    for (const Member& member : members)
    {
        SetModelAttribute(*member.object, member.name, value);
    }
    const auto* text = dynamic_cast<const StringValue*>(&value.Get());
    m_bench->transcript.AddNote("", "set " + path + (text ? " to " + text->Get() : ""));
}

void
Harness::CheckSet(const std::string& path, const Setting& value) const
{
    m_bench->RequireOpen();
    for (const Member& member : m_bench->paths.Resolve(path, ObjectPaths::Want::ATTRIBUTE))
    {
        MakeNewValue(member.object->GetInstanceTypeId(), member.name, value);
    }
}

void
Harness::RaiseInterrupt(int64_t code, Ptr<const Packet> data, const std::string& to)
{
    const Setup& setup = GetSetup();
    Ptr<ActorNode> target = setup.FindActorNode(to);
    if (to.empty() && !setup.actorNodes.empty())
    {
        target = setup.node && setup.node->GetActor() ? setup.node : setup.actorNodes[0];
    }
    if (!target)
    {
        std::vector<std::string> known;
        for (const auto& node : setup.actorNodes)
        {
            known.push_back(node->GetName());
        }
        throw Error("there is no actor " + (to.empty() ? "" : "'" + to + "' ") + "to interrupt" +
                    Suggest(to, known));
    }
    const auto raise = [this, target, code, data = data ? data->Copy() : nullptr] {
        Interrupt interrupt;
        interrupt.kind = Interrupt::REMOTE;
        interrupt.code = code;
        interrupt.from = "test";
        interrupt.to = target->GetName();
        interrupt.frame.packet = data;
        m_bench->transcript.AddNote(interrupt.to,
                                    "interrupt " + std::to_string(code) + " from the test");
        target->Deliver(interrupt);
    };
    if (m_bench->stepper.IsRunning())
    {
        m_bench->stepper.ActAt(GetNow(), target->GetId(), raise);
        return;
    }
    m_bench->stepper.Reach(GetNow());
    m_bench->stepper.Act(target->GetId(), raise);
}

Time
Harness::GetNow() const
{
    return m_setup ? Simulator::Now() : m_end;
}

bool
Harness::Step()
{
    return m_bench->stepper.Step();
}

void
Harness::Settle()
{
    m_bench->stepper.Run(GetNow());
}

void
Harness::RunFor(Time duration)
{
    RunUntil(GetTimeAfter(duration));
}

void
Harness::RunUntil(Time time)
{
    m_bench->stepper.Reach(time);
}

void
Harness::RunUntil(const std::function<bool()>& condition, Time timeout)
{
    if (!TryRunUntil(condition, timeout))
    {
        m_bench->Check("the condition still did not hold at " + FormatTime(GetNow()) + ", after " +
                       FormatTime(timeout));
    }
}

bool
Harness::TryRunUntil(const std::function<bool()>& condition, Time timeout)
{
    return m_bench->stepper.Run(GetTimeAfter(timeout), condition);
}

void
Harness::SetEventLimits(uint64_t perInstant, uint64_t perCall)
{
    m_bench->stepper.SetLimits(perInstant, perCall);
}

void
Harness::ShuffleTies(uint64_t seed)
{
    m_bench->RequireOpen();
    m_bench->stepper.Shuffle(seed);
}

Observation
Harness::NextPacket(Time timeout)
{
    return m_bench->Take(nullptr, GetTimeAfter(timeout));
}

std::optional<Sample>
Harness::NextSample(const std::string& name, Time timeout)
{
    Statistic& statistic = m_bench->statistics.Watch(name, nullptr);
    std::optional<Sample> sample;
    if (!TryRunUntil([&] { return (sample = StatisticBook::Take(statistic)).has_value(); },
                     timeout))
    {
        statistic.GetCount(); // Silence under a misspelt name is an error.
    }
    return sample;
}

std::optional<Interrupt>
Harness::NextInterrupt(Time timeout)
{
    auto& raised = GetSetup().raised;
    if (!TryRunUntil([&] { return !raised.empty(); }, timeout))
    {
        return std::nullopt;
    }
    Interrupt interrupt = std::move(raised.front().interrupt);
    interrupt.time = raised.front().time;
    raised.pop_front();
    return interrupt;
}

void
Harness::ExpectNothing(Time duration, const Pattern& pattern)
{
    m_bench->ExpectNothing(nullptr, duration, pattern);
}

void
Harness::Ignore(const Pattern& pattern)
{
    m_bench->Ignore(nullptr, pattern);
}

void
Harness::Never(const Pattern& pattern)
{
    m_bench->Never(nullptr, pattern);
}

const Statistic&
Harness::Watch(const std::string& path)
{
    return m_bench->statistics.Watch(path, nullptr);
}

const Statistic&
Harness::DoWatch(const std::string& path, const detail::TraceTap& tap)
{
    return m_bench->statistics.Watch(path, &tap);
}

void
Harness::ExpectValue(const std::string& path, const std::string& condition)
{
    if (m_setup)
    {
        Settle();
    }
    m_bench->Check(m_bench->statistics.JudgeValue(path, condition));
}

void
Harness::ExpectCount(const std::string& path, const std::string& condition)
{
    if (m_setup)
    {
        Settle();
    }
    m_bench->Check(m_bench->statistics.JudgeCount(path, condition));
}

Variables&
Harness::GetVariables()
{
    return m_bench->variables;
}

std::string
Harness::GetTranscript() const
{
    return m_bench->transcript.ToString();
}

void
Harness::OnPacket(std::function<void(const Observation&)> observer)
{
    m_bench->packetObservers.push_back(std::move(observer));
}

void
Harness::OnSample(std::function<void(const std::string& name, const Sample&)> observer)
{
    m_bench->statistics.observers.push_back(std::move(observer));
}

void
Harness::OnInterrupt(std::function<void(const Interrupt&)> observer)
{
    GetSetup().interruptObservers.push_back(std::move(observer));
}

void
Harness::OnTranscript(std::function<void(const TranscriptEntry&)> observer)
{
    m_bench->transcript.observers.push_back(std::move(observer));
}

void
Harness::Finish()
{
    if (!m_setup)
    {
        return;
    }
    try
    {
        Settle();
        m_bench->statistics.NoteDeclarations();
        for (const auto& node : m_setup->actorNodes)
        {
            node->SetActor(nullptr);
            Settle();
        }
        m_setup->stack.RequireRoutingUsed();
        m_bench->statistics.RequireAllKnown();
        m_bench->JudgeEnd();
        m_bench->Check(m_setup->JudgeEnd());
    }
    catch (...)
    {
        Abandon();
        throw;
    }
    Close(true);
}

void
Harness::Abandon()
{
    if (!m_setup)
    {
        return;
    }
    if (m_bench->stepper.IsRunning())
    {
        throw Error("a test cannot end from inside an event or an observer");
    }
    // What the observers refer to may have gone with the failed test.
    m_bench->packetObservers.clear();
    m_bench->statistics.observers.clear();
    m_bench->transcript.observers.clear();
    m_setup->interruptObservers.clear();
    for (const auto& node : m_setup->actorNodes)
    {
        try
        {
            node->SetActor(nullptr);
        }
        catch (const std::exception&)
        {
            // The test has failed already, and that first failure is the one to report.
        }
    }
    Close(false);
}

void
Harness::Close(bool judge)
{
    m_end = Simulator::Now();
    m_setup = nullptr;
    m_bench->Close(judge);
}

Harness::Setup&
Harness::GetSetup() const
{
    m_bench->RequireOpen();
    return *m_setup;
}

Time
Harness::GetTimeAfter(Time delay) const
{
    m_bench->RequireOpen();
    return Stepper::GetTimeAfter(delay);
}

} // namespace ns3::nsunit
