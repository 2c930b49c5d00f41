// SPDX-License-Identifier: GPL-2.0-only

// The Harness's calls that run, observe and end a test. Set-up is in harness-setup.cc, and the
// checks on text are in harness-text.cc.

#include "ns3/nsunit-harness.h"

#include "helper/harness-setup.h"
#include "helper/install/model-factory.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"

#include "ns3/simulator.h"
#include "ns3/string.h"

#include <cstdlib>
#include <exception>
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

void
PrintWarning(const char* message)
{
    std::cerr << "nsunit: warning: " << message << std::endl;
}

void (*g_lateFailureHandler)(const char*) = ExitWithFailure;
void (*g_warningHandler)(const char*) = PrintWarning;

using JudgeStatistic = std::optional<std::string> (
    StatisticRegistry::*)(const std::string& path, const std::string& condition);

/** Throws the failure of a check on a statistic's value or count. */
[[noreturn]] void
FailStatistic(HarnessCore& core,
              const std::string& cause,
              const std::string& path,
              JudgeStatistic judge)
{
    StatisticRegistry& statistics = core.statistics;
    Outcome outcome{statistics.HasNotFired(path) ? Outcome::NOTHING : Outcome::OTHER};
    try
    {
        const Statistic& statistic = statistics.Watch(path, nullptr);
        outcome.value = judge == &StatisticRegistry::JudgeCount
                            ? std::to_string(statistic.GetCount())
                            : statistic.GetLast().ToString();
    }
    catch (const Failure&)
    {
        outcome.kind = Outcome::NOTHING; // It has no value yet.
    }
    outcome.meets = [&statistics, path, judge](const std::string& condition) {
        return !(statistics.*judge)(path, condition);
    };
    core.Fail(cause, outcome);
}

} // namespace

void
detail::SetLateFailureHandler(void (*handler)(const char* message))
{
    g_lateFailureHandler = handler ? handler : ExitWithFailure;
}

void
detail::SetWarningHandler(void (*handler)(const char* message))
{
    g_warningHandler = handler ? handler : PrintWarning;
}

Harness::Harness()
    : m_core(std::make_shared<HarnessCore>()),
      m_setup(new Setup{*m_core}),
      m_exceptionsAtStart(std::uncaught_exceptions())
{
    m_core->warnings.observer = [](const Warning& warning) {
        g_warningHandler(warning.message.c_str());
    };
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
    m_core->RequireOpen();
    for (const Member& member : m_core->paths.Resolve(path, ObjectPaths::MemberKind::ATTRIBUTE))
    {
        SetModelAttribute(*member.object, member.name, value);
    }
    m_core->warnings.NoteInput();
    const auto* text = dynamic_cast<const StringValue*>(&value.Get());
    m_core->transcript.AddNote("", "set " + path + (text ? " to " + text->Get() : ""));
}

void
Harness::CheckSet(const std::string& path, const Setting& value) const
{
    m_core->RequireOpen();
    if (const auto later = m_core->paths.FindLater(path, ObjectPaths::MemberKind::ATTRIBUTE))
    {
        MakeSettableValue(later->type, later->name, value);
        return;
    }
    for (const Member& member : m_core->paths.Resolve(path, ObjectPaths::MemberKind::ATTRIBUTE))
    {
        MakeSettableValue(member.object->GetInstanceTypeId(), member.name, value);
    }
}

void
Harness::RaiseInterrupt(int64_t code, Ptr<const Packet> data, const std::string& to)
{
    const Setup& setup = GetSetup();
    Ptr<ActorNode> target = setup.FindActorNode(to);
    if (to.empty() && !setup.actorNodes.empty())
    {
        const Ptr<ActorNode> first = setup.nodes.empty() ? nullptr : setup.nodes.front().node;
        target = first && first->GetActor() ? first : setup.actorNodes[0];
    }
    if (!target)
    {
        throw Error("there is no actor " + (to.empty() ? "" : "'" + to + "' ") + "to interrupt" +
                    DidYouMean(to, Transform(setup.actorNodes, &ActorNode::GetName)));
    }
    const auto raise = [this, target, code, data = data ? data->Copy() : nullptr] {
        Interrupt interrupt;
        interrupt.kind = Interrupt::REMOTE;
        interrupt.code = code;
        interrupt.from = "test";
        interrupt.to = target->GetName();
        interrupt.frame.packet = data;
        m_core->transcript.AddNote(interrupt.to,
                                   "interrupt " + std::to_string(code) + " from the test");
        target->Deliver(interrupt);
    };
    if (m_core->stepper.IsRunning())
    {
        m_core->stepper.ScheduleAction(GetNow(), target->GetId(), raise);
        return;
    }
    m_core->stepper.RunToActionPoint(GetNow());
    m_core->stepper.RunAction(target->GetId(), raise);
}

Time
Harness::GetNow() const
{
    return m_setup ? Simulator::Now() : m_end;
}

bool
Harness::Step()
{
    return m_core->stepper.Step();
}

void
Harness::Settle()
{
    m_core->stepper.Run(GetNow());
}

void
Harness::RunFor(Time duration)
{
    RunUntil(m_core->GetTimeAfter(duration));
}

void
Harness::RunUntil(Time time)
{
    m_core->stepper.RunToActionPoint(time);
}

void
Harness::RunUntil(const std::function<bool()>& condition, Time timeout)
{
    if (!TryRunUntil(condition, timeout))
    {
        m_core->FailIf("the condition still did not hold at " + FormatTime(GetNow()) + ", after " +
                       FormatTime(timeout));
    }
}

bool
Harness::TryRunUntil(const std::function<bool()>& condition, Time timeout)
{
    return m_core->stepper.Run(m_core->GetTimeAfter(timeout), condition);
}

void
Harness::SetEventLimits(uint64_t perInstant, uint64_t perCall)
{
    m_core->stepper.SetLimits(perInstant, perCall);
}

void
Harness::ShuffleTies(uint64_t seed)
{
    m_core->RequireOpen();
    if (const Port* port =
            m_core->FindPort([](const Port& each) { return each.GetFeatures().needsEventOrder; }))
    {
        throw Error("ties cannot be shuffled on " + port->GetFeatures().type +
                    ": the radio relies on the order of the events of one instant");
    }
    m_core->stepper.Shuffle(seed);
}

Observation
Harness::NextPacket(Time timeout)
{
    return m_core->TakePacket(nullptr, m_core->GetTimeAfter(timeout));
}

std::optional<Sample>
Harness::NextSample(const std::string& name, Time timeout)
{
    Statistic& statistic = m_core->statistics.Watch(name, nullptr);
    std::optional<Sample> sample;
    if (!TryRunUntil(
            [&] { return (sample = StatisticRegistry::TakeSample(statistic)).has_value(); },
            timeout))
    {
        statistic.GetCount(); // Throws Error if the name is misspelt.
    }
    return sample;
}

std::optional<Interrupt>
Harness::NextInterrupt(Time timeout)
{
    auto& interrupts = GetSetup().interrupts;
    if (!TryRunUntil([&] { return !interrupts.empty(); }, timeout))
    {
        m_core->warnings.NoteSilence();
        return std::nullopt;
    }
    Interrupt interrupt = std::move(interrupts.front().interrupt);
    interrupts.pop_front();
    return interrupt;
}

void
Harness::ExpectNothing(Time duration, const Pattern& pattern)
{
    m_core->ExpectNothing(nullptr, duration, pattern);
}

void
Harness::Ignore(const Pattern& pattern)
{
    m_core->Ignore(nullptr, pattern);
}

void
Harness::Never(const Pattern& pattern)
{
    m_core->Never(nullptr, pattern);
}

const Statistic&
Harness::Watch(const std::string& path)
{
    return m_core->statistics.Watch(path, nullptr);
}

const Statistic&
Harness::DoWatch(const std::string& path, const detail::TraceTap& tap)
{
    return m_core->statistics.Watch(path, &tap);
}

void
Harness::ExpectValue(const std::string& path, const std::string& condition)
{
    if (m_setup)
    {
        Settle();
    }
    if (const auto cause = m_core->statistics.JudgeValue(path, condition))
    {
        FailStatistic(*m_core, *cause, path, &StatisticRegistry::JudgeValue);
    }
}

void
Harness::ExpectCount(const std::string& path, const std::string& condition)
{
    if (m_setup)
    {
        Settle();
    }
    const auto cause = m_core->statistics.JudgeCount(path, condition);
    m_core->warnings.Add(WarnOfAnyCount(condition));
    if (m_setup && m_core->statistics.HasNotFired(path))
    {
        m_core->warnings.NoteSilence();
    }
    if (cause)
    {
        FailStatistic(*m_core, *cause, path, &StatisticRegistry::JudgeCount);
    }
}

Variables&
Harness::GetVariables()
{
    return m_core->variables;
}

std::string
Harness::GetTranscript() const
{
    return m_core->transcript.ToString();
}

std::vector<std::string>
Harness::GetWarnings() const
{
    return Transform(m_core->warnings.GetAll(), &Warning::message);
}

HarnessCore&
Harness::GetCore() const
{
    return *m_core;
}

void
Harness::OnPacket(std::function<void(const Observation&)> observer)
{
    m_core->packetObservers.push_back(std::move(observer));
}

void
Harness::OnSample(std::function<void(const std::string& name, const Sample&)> observer)
{
    m_core->statistics.observers.push_back(std::move(observer));
}

void
Harness::OnInterrupt(std::function<void(const Interrupt&)> observer)
{
    GetSetup().interruptObservers.push_back(std::move(observer));
}

void
Harness::OnTranscript(std::function<void(const TranscriptEntry&)> observer)
{
    m_core->transcript.observers.push_back(std::move(observer));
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
        m_core->warnings.NoteEnd();
        m_core->statistics.NoteDeclarations();
        for (const auto& node : m_setup->actorNodes)
        {
            node->SetActor(nullptr);
            Settle();
        }
        for (const ModelNode& each : m_setup->nodes)
        {
            each.stack.RequireRoutingUsed();
        }
        m_core->statistics.RequireAllKnown();
        m_core->JudgeEnd();
        m_core->FailIf(m_setup->JudgeEnd());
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
    if (m_core->stepper.IsRunning())
    {
        throw Error("a test cannot end from inside an event or an observer");
    }
    // The observers may refer to variables of the failed test, which no longer exist.
    m_core->packetObservers.clear();
    m_core->statistics.observers.clear();
    m_core->transcript.observers.clear();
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
    m_core->Close(judge);
}

Harness::Setup&
Harness::GetSetup() const
{
    m_core->RequireOpen();
    return *m_setup;
}

} // namespace ns3::nsunit
