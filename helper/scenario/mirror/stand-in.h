// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_MIRROR_STAND_IN_H
#define NSUNIT_HELPER_SCENARIO_MIRROR_STAND_IN_H

#include "helper/scenario/run/run-types.h"

#include "ns3/nsunit-conversation.h"
#include "ns3/nsunit-variables.h"

#include <deque>
#include <utility>

namespace ns3::nsunit
{

/**
 * Stands in for a system that does not exist yet, by playing steps: it sends what they send, and
 * throws Failure when what they expect does not come. They are those of the file in its attribute
 * Scenario, or else the mirror of the scenario that it is the model of.
 */
class StandIn : public Actor, public ScenarioAware
{
  public:
    static TypeId GetTypeId();

    /** Takes its steps now, as the model of that scenario. Throws FileError for a mistake. */
    void OnScenario(const Scenario& host, const ModelSetup& model) override;

  private:
    struct LinkState
    {
        Conversation conversation;
        std::deque<std::pair<Time, Frame>> waiting = {};
    };

    /** Where it is in the steps, or in a <repeat>. */
    struct Cursor
    {
        const std::vector<Step>* steps;
        size_t index;
        uint64_t rounds;
    };

    void OnInitialize() override;
    void OnInterrupt(const Interrupt& interrupt) override;

    void Load(const std::string& path);
    void SetScript(std::vector<PortSetup> links, std::vector<Step> steps);
    void ValidateSteps(const std::vector<Step>& steps) const;

    /** The step that it is at. Null after the last. */
    const Step* FindCurrentStep();

    void Resume();

    // Each of these tells whether the step is over, and otherwise sets the timer.
    bool Play(const Step& step);
    bool WaitUntil(Time time);
    bool PlayExpect(const Step& step);

    /** The first waiting packet that the step's port and pattern select, for people. */
    std::optional<std::string> DescribeWaitingPacket(const Step& step) const;

    std::string m_file;
    std::vector<PortSetup> m_links;
    std::vector<LinkState> m_linkStates;
    std::vector<Step> m_steps;
    std::vector<Cursor> m_cursors;
    Variables m_variables;
    Time m_stepStart;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_MIRROR_STAND_IN_H
