// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H
#define NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H

#include "helper/scenario/run/run-types.h"

#include "ns3/nsunit-harness.h"
#include "ns3/nsunit-layout.h"

#include <functional>
#include <map>
#include <memory>

namespace ns3::nsunit
{

/**
 * Builds a scenario's set-up on a harness. The checks at the end of a test are made only if the
 * caller finishes the harness.
 */
class ScenarioFixture
{
  public:
    /** Adds each mistake to errors, and continues if it can. The arguments must outlive it. */
    ScenarioFixture(const Scenario& scenario,
                    const RunOptions& options,
                    std::vector<FileError>& errors);
    ~ScenarioFixture();
    ScenarioFixture(const ScenarioFixture&) = delete;
    ScenarioFixture& operator=(const ScenarioFixture&) = delete;

    /** Call it before the first step, once every statistic is watched. It may run events. */
    void Start();

    Harness& GetHarness();
    RunObserver& GetObserver();
    const RealSystem& GetRealSystem() const;

    /** The window of a step that begins now, with what a real system is allowed. */
    Window Widen(const Window& window) const;

    /**
     * False if a model or a port could not be created. The steps' names cannot be validated then.
     */
    bool IsSetUp() const;

    /** The same as Harness::GetPort, but an actor's name also stands for its first port. */
    Port& GetPort(const std::string& name);

    /** The step's port. For an event or a device's request, the default is the first that has it.
     */
    Port& GetPort(const Step& step);

    /** The name, or for "" that of the first <node>. Throws Error if there is no such node. */
    std::string GetNodeName(const std::string& name);

    std::vector<std::string> GetActorNames() const;

  private:
    /**
     * Applies one set-up element, and returns whether that succeeded. An Error goes to the errors.
     */
    bool Apply(const Location& location, const std::function<void()>& work);

    /** Apply, for an element that later ones depend on. If it fails, IsSetUp becomes false. */
    bool ApplyRequired(const Location& location, const std::function<void()>& work);

    /** ApplyRequired, for work that creates a model. The work gets the model's attributes. */
    bool CreateModel(const ModelSetup& model, const std::function<void(const Attributes&)>& work);
    static Attributes ToAttributes(const std::vector<NamedValue>& values);
    bool ReportWrongAttributes(const ModelSetup& model);

    void ConfigureHarness();
    void AddModels();
    void AddModel(const ModelSetup& model, bool ownsNode);
    void AddNode(const ModelSetup& node);

    /**
     * A plain script installs devices, then calls helpers, and then assigns addresses. So if the
     * node has a <setup>, this adds its ports, and tells for each whether its addresses are held.
     */
    std::vector<bool> AddDevicesBeforeSetUp(const ModelSetup& node);

    void AddPart(const ModelSetup& part);
    void AddActor(const ModelSetup& actor, bool ownsNode);
    void AddQueueDisc(const ModelSetup& queueDisc);
    void AddQueueDiscParts(const ModelSetup& queueDisc, Ptr<QueueDisc> parent);
    void AddDevice(const ModelSetup& device);
    void AddMedium(const ModelSetup& device);
    void AddApplication(const ModelSetup& application);
    void AddSocket(const ModelSetup& socket);
    void AddRoute(const RouteSetup& route);

    /** Adds the model's ports, and returns the first that could be created, or null. */
    Port* AddPorts(const ModelSetup& model, Ptr<ActorNode> node = nullptr);
    Port* AddPort(const PortSetup& port, Ptr<ActorNode> node = nullptr);
    void SetAttributes(const std::string& prefix, const std::vector<NamedValue>& attributes);

    const Scenario& m_scenario;
    const RunOptions& m_options;
    std::vector<FileError>& m_errors;
    RunObserver m_noObserver;
    std::optional<LayoutScope> m_layouts;
    std::unique_ptr<Harness> m_harness;
    std::map<std::string, Port*> m_actorPorts;
    std::string m_nodeName; ///< Of the <node> that is being built.
    bool m_hasBoundSocket = false;
    bool m_isSetUp = true;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_RUN_SCENARIO_FIXTURE_H
