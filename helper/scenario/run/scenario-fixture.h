// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H
#define NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H

#include "helper/scenario/run/run-types.h"

#include "ns3/nsunit-harness.h"
#include "ns3/nsunit-layout.h"

#include <functional>
#include <map>

namespace ns3::nsunit
{

/** A harness with a scenario's set-up on it. It judges nothing unless the harness is finished. */
class ScenarioFixture
{
  public:
    /** Goes on after a mistake, as far as it can, and adds each to errors. */
    ScenarioFixture(const Scenario& scenario,
                    const RunOptions& options,
                    std::vector<FileError>& errors);
    ~ScenarioFixture();
    ScenarioFixture(const ScenarioFixture&) = delete;
    ScenarioFixture& operator=(const ScenarioFixture&) = delete;

    Harness& GetHarness();
    const RealSystem& GetRealSystem() const;

    /** False when a model or a port could not be made, so that a step's names cannot be judged. */
    bool IsSetUp() const;

    /** As on the Harness. An actor's name also stands for its first port. */
    Port& GetPort(const std::string& name);

    std::vector<std::string> GetActorNames() const;

  private:
    /** Does one element's work, and tells whether that succeeded. */
    bool Apply(const Location& location, const std::function<void()>& work);

    /** Likewise for work that later elements build on. */
    bool ApplyRequired(const Location& location, const std::function<void()>& work);

    /** Likewise, for work that makes a model of its type with its attributes. */
    bool CreateModel(const ModelSetup& model, const std::function<void(const Attributes&)>& work);
    bool ReportWrongAttributes(const ModelSetup& model);

    void ConfigureHarness();
    void AddModels();
    void AddModel(const ModelSetup& model, bool ownsNode);
    void AddNode(const ModelSetup& node);
    void AddActor(const ModelSetup& actor, bool ownsNode);
    void AddQueueDisc(const ModelSetup& queueDisc);
    void AddDevice(const ModelSetup& device);
    void AddApplication(const ModelSetup& application);
    void AddSocket(const ModelSetup& socket);
    void AddRoute(const RouteSetup& route);

    /** Gives the first of them. */
    Port* AddPorts(const ModelSetup& model, Ptr<ActorNode> node = nullptr);
    void SetAttributes(const std::string& prefix, const std::vector<NamedValue>& attributes);

    const Scenario& m_scenario;
    const RunOptions& m_options;
    std::vector<FileError>& m_errors;
    std::optional<LayoutScope> m_layouts;
    std::optional<Harness> m_harness;
    std::map<std::string, Port*> m_actorPorts;
    std::vector<LinkPort*> m_links;
    bool m_isSetUp = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H
