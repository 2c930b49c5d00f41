// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/mirror/stand-in.h"

#include "helper/scenario/mirror/black-box.h"
#include "model/base/containers.h"
#include "model/base/values.h"
#include "model/scenario/mirror/step-mirror.h"
#include "model/scenario/xml/scenario-reader.h"

#include "ns3/nsunit-dissection.h"
#include "ns3/nsunit-layouts-file.h"
#include "ns3/nsunit-packet-spec.h"
#include "ns3/nsunit-pattern.h"
#include "ns3/simulator.h"
#include "ns3/string.h"

namespace ns3::nsunit
{

NS_OBJECT_ENSURE_REGISTERED(StandIn);

namespace
{

constexpr Step::Kind PLAYED[] = {Step::SEND,
                                 Step::EXPECT,
                                 Step::EXPECT_NOTHING,
                                 Step::WAIT,
                                 Step::REPEAT};

void
FailIf(const Step& step, const std::optional<std::string>& cause)
{
    if (cause)
    {
        throw Failure("the stand-in, at " + step.location.ToString() + ": " + *cause);
    }
}

} // namespace

TypeId
StandIn::GetTypeId()
{
    static TypeId tid =
        TypeId(STAND_IN_TYPE)
            .SetParent<Actor>()
            .SetGroupName("Nsunit")
            .AddConstructor<StandIn>()
            .AddAttribute("Scenario",
                          "The file whose steps it plays, such as a mirror. Without one, it plays "
                          "the other side of the scenario that it is in.",
                          StringValue(""),
                          MakeStringAccessor(&StandIn::m_file),
                          MakeStringChecker());
    return tid;
}

void
StandIn::OnScenario(const Scenario& host, const ModelSetup& model)
{
    if (!m_file.empty())
    {
        return Load(model.location.Resolve(m_file));
    }
    const Scenario blackBox = ToBlackBox(host);
    SetScript(Transform(blackBox.models[0].ports, MirrorPort),
              MirrorSteps(blackBox.steps, MilliSeconds(DEFAULT_SLACK_MS)));
}

void
StandIn::OnInitialize()
{
    if (m_linkStates.empty() && m_file.empty())
    {
        throw Error("the stand-in has nothing to play: give it the attribute Scenario, or put the "
                    "system's actor in its place");
    }
    if (m_linkStates.empty())
    {
        Load(m_file);
    }
    if (m_linkStates.size() != GetNPorts())
    {
        throw Error("the stand-in's node has " + std::to_string(GetNPorts()) + " port(s), but " +
                    m_file + " has " + std::to_string(m_linkStates.size()));
    }
    m_cursors = {{&m_steps, 0, 1}};
    m_stepStart = Simulator::Now();
    Resume();
}

void
StandIn::OnInterrupt(const Interrupt& interrupt)
{
    if (interrupt.kind == Interrupt::PACKET)
    {
        Frame frame = interrupt.frame;
        frame.packet = frame.packet->Copy();
        LinkState& state = m_linkStates.at(interrupt.port);
        state.conversation.Note(frame, Direction::FROM_MODEL);
        state.waiting.emplace_back(Simulator::Now(), frame);
    }
    Resume();
}

void
StandIn::Load(const std::string& path)
{
    const Scenario script = ToBlackBox(ReadScenario(path));
    for (const auto& file : script.layouts)
    {
        Locate(file.location, [&] { LoadLayouts(file.location.Resolve(file.name)); });
    }
    SetScript(script.models[0].ports, script.steps);
}

void
StandIn::SetScript(std::vector<PortSetup> links, std::vector<Step> steps)
{
    m_links = std::move(links);
    m_steps = std::move(steps);
    ValidateSteps(m_steps);
    for (const PortSetup& link : m_links)
    {
        // The stand-in has the IP addresses of the script's peer, but the model's MAC address.
        const Conversation ends = MakeEnds(link, m_linkStates.size());
        Endpoint self = ends.GetPeer();
        Endpoint tester = ends.GetModel();
        std::swap(self.mac, tester.mac);
        m_linkStates.push_back({Conversation(self, tester)});
    }
}

void
StandIn::ValidateSteps(const std::vector<Step>& steps) const
{
    for (const Step& step : steps)
    {
        Locate(step.location, [&] {
            if (!Contains(PLAYED, step.kind))
            {
                throw Error("a stand-in cannot play <" + GetTraits(step).name +
                            ">: it plays <send>, <expect>, <expect-nothing>, <wait> and <repeat>");
            }
            FindLink(m_links, step.port);
            step.kind == Step::SEND ? (void)PacketSpec(step.packet) : (void)Pattern(step.packet);
        });
        ValidateSteps(step.steps);
    }
}

const Step*
StandIn::FindCurrentStep()
{
    while (!m_cursors.empty())
    {
        Cursor& cursor = m_cursors.back();
        if (cursor.index == cursor.steps->size())
        {
            cursor.index = 0;
            m_cursors.resize(m_cursors.size() - (--cursor.rounds == 0 ? 1 : 0));
            continue;
        }
        const Step& step = (*cursor.steps)[cursor.index];
        if (step.kind != Step::REPEAT)
        {
            return &step;
        }
        ++cursor.index;
        m_cursors.push_back({&step.steps, 0, step.times});
    }
    return nullptr;
}

/** Performs at most one step in each event, so that the harness's limits apply to long scripts. */
void
StandIn::Resume()
{
    const Step* step = FindCurrentStep();
    if (step == nullptr)
    {
        if (const auto packet = DescribeWaitingPacket(Step()))
        {
            throw Failure("the stand-in has played its last step, and then " + *packet);
        }
    }
    else if (Locate(step->location, [&] { return Play(*step); }))
    {
        ++m_cursors.back().index;
        m_stepStart = Simulator::Now();
        SetTimer(Time());
    }
}

bool
StandIn::Play(const Step& step)
{
    if (step.kind == Step::EXPECT)
    {
        return PlayExpect(step);
    }
    if (step.kind == Step::EXPECT_NOTHING)
    {
        FailIf(step, DescribeWaitingPacket(step));
    }
    if (!WaitUntil(m_stepStart + step.GetDelay(m_stepStart)))
    {
        return false;
    }
    if (step.kind == Step::SEND)
    {
        const size_t link = FindLink(m_links, step.port);
        Conversation& conversation = m_linkStates[link].conversation;
        const Frame frame = PacketSpec(step.packet).Build(conversation, m_variables);
        conversation.Note(frame, Direction::TO_MODEL);
        Send(link, frame);
    }
    return true;
}

bool
StandIn::WaitUntil(Time time)
{
    if (time > Simulator::Now())
    {
        SetTimer(time - Simulator::Now());
    }
    return time <= Simulator::Now();
}

bool
StandIn::PlayExpect(const Step& step)
{
    auto& waiting = m_linkStates[FindLink(m_links, step.port)].waiting;
    const bool waits = !waiting.empty() && waiting.front().first <= m_stepStart;
    const Window window = waits ? step.GetWindow(waiting.front().first) : step.GetWindow();
    if (waiting.empty())
    {
        if (WaitUntil(window.GetEnd(m_stepStart) + TimeStep(1)))
        {
            FailIf(step,
                   "nothing came " + window.Describe(m_stepStart) + "\n  expected: " + step.packet);
        }
        return false;
    }
    const auto [time, frame] = waiting.front();
    waiting.pop_front();
    FailIf(step, Pattern(step.packet).Judge(frame, m_variables));
    FailIf(step, window.Judge(m_stepStart, time));
    return true;
}

std::optional<std::string>
StandIn::DescribeWaitingPacket(const Step& step) const
{
    const Pattern pattern(step.packet);
    for (size_t i = 0; i < m_linkStates.size(); ++i)
    {
        for (const auto& [time, frame] : m_linkStates[i].waiting)
        {
            if ((step.port.empty() || step.port == m_links[i].name) &&
                pattern.Selects(frame, m_variables))
            {
                return "it got a packet that it does not expect, at " + FormatTime(time) + ": " +
                       Dissection(frame).Summarize();
            }
        }
    }
    return std::nullopt;
}

} // namespace ns3::nsunit
