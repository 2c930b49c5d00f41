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
 * Replaces a system that does not exist yet, by performing steps. It sends what they send, and
 * throws Failure if what they expect does not come. The steps come from the file in the attribute
 * Scenario. Without that, they are the mirror of the scenario in which the stand-in is the model.
 */
class StandIn : public Actor, public ScenarioAware
{
  public:
    static TypeId GetTypeId();

    /** Loads the steps, or mirrors those of the host. Throws FileError for a mistake. */
    void OnScenario(const Scenario& host, const ModelSetup& model) override;

  private:
    struct LinkState
    {
        Conversation conversation;
        std::deque<std::pair<Time, Frame>> waiting = {};
    };

    /** A position in the steps, or in a <repeat>, with the number of rounds that are left. */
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

    /** Enters and leaves <repeat> steps as needed. Returns null after the last step. */
    const Step* FindCurrentStep();

    void Resume();

    // Each of these returns true if the step is over. Otherwise it sets a timer.
    bool Play(const Step& step);
    bool WaitUntil(Time time);
    bool PlayExpect(const Step& step);

    /** A message about the first waiting packet that the step's port and pattern select, if any. */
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
