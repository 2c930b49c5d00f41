// SPDX-License-Identifier: GPL-2.0-only

// The parts of ScenarioFixture that concern the whole scenario. The models are built in
// fixture-models.cc.

#include "helper/scenario/run/scenario-fixture.h"

#include "helper/core/harness-core.h"
#include "helper/scenario/run/scenario-layout-scope.h"
#include "model/base/attribute-text.h"
#include "model/base/containers.h"
#include "model/scenario/error-collector.h"

#include "ns3/nsunit-layouts-file.h"
#include "ns3/string.h"

#include <utility>

namespace ns3::nsunit
{

ScenarioFixture::ScenarioFixture(const Scenario& scenario,
                                 const RunOptions& options,
                                 std::vector<FileError>& errors)
    : m_scenario(scenario),
      m_options(options),
      m_errors(errors)
{
    for (const auto& plugin : scenario.plugins)
    {
        if (!ApplyRequired(plugin.location, [&] { LoadPlugin(plugin.name); }) &&
            m_errors.back().IsMissingPart())
        {
            // The types and layers of the plugin would all seem to be mistakes.
            const FileError missing = m_errors.back();
            m_errors.pop_back();
            throw FileError(missing);
        }
    }
    m_layouts.emplace(); // After the plugins, which register their layouts only once.
    for (const auto& file : scenario.layouts)
    {
        ApplyRequired(file.location, [&] { LoadLayouts(file.location.Resolve(file.name)); });
    }
    m_harness = std::make_unique<Harness>();
    ConfigureHarness();
    AddModels();
}

ScenarioFixture::~ScenarioFixture()
{
    if (m_options.isLastInProcess && !m_harness->GetCore().hasRun)
    {
        // A plain script never disposes of a model that has not started, and some crash on that.
        [[maybe_unused]] static const Harness* const kept = m_harness.release();
        return;
    }
    m_harness->Abandon();
}

void
ScenarioFixture::Start()
{
    if (m_hasBoundSocket)
    {
        m_harness->Settle();
    }
    if (m_scenario.tieSeed)
    {
        m_harness->ShuffleTies(*m_scenario.tieSeed);
    }
}

Harness&
ScenarioFixture::GetHarness()
{
    return *m_harness;
}

RunObserver&
ScenarioFixture::GetObserver()
{
    return m_options.observer != nullptr ? *m_options.observer : m_noObserver;
}

const RealSystem&
ScenarioFixture::GetRealSystem() const
{
    return m_options.system;
}

Window
ScenarioFixture::Widen(const Window& window) const
{
    return m_options.system.Widen(window, m_harness->GetCore().warnings.GetLastInputTime());
}

bool
ScenarioFixture::IsSetUp() const
{
    return m_isSetUp;
}

Port&
ScenarioFixture::GetPort(const std::string& name)
{
    const auto actor = m_actorPorts.find(name);
    return actor != m_actorPorts.end() ? *actor->second : m_harness->GetPort(name);
}

Port&
ScenarioFixture::GetPort(const Step& step)
{
    const auto offersIt = [&step](const Port& port) {
        const detail::PortFeatures& features = port.GetFeatures();
        const auto operation = features.operations.find(step.name);
        return step.kind == Step::CALL
                   ? operation != features.operations.end() && operation->second.check
                   : features.events.count(step.name) != 0;
    };
    const bool isNamedByOwner =
        step.kind == Step::CALL || GetTraits(step).content == StepTraits::PARAMETERS;
    if (!step.port.empty() || !isNamedByOwner)
    {
        return GetPort(step.port);
    }
    const HarnessCore& core = m_harness->GetCore();
    Port* found = core.FindPort(offersIt);
    // For a mistyped name, the message is best from a port that has names of that kind.
    found =
        found ? found
              : core.FindPort([](const Port& port) { return !port.GetFeatures().events.empty(); });
    return found && (step.kind != Step::CALL || GetPort("").GetFeatures().prepare) ? *found
                                                                                   : GetPort("");
}

std::string
ScenarioFixture::GetNodeName(const std::string& name)
{
    const ModelSetup* first = FindBy(m_scenario.models, &ModelSetup::kind, ModelSetup::NODE);
    std::string found = name.empty() && first ? first->name : name;
    m_harness->SelectNode(found); // Throws if there is none.
    return found;
}

std::vector<std::string>
ScenarioFixture::GetActorNames() const
{
    return ListKeys(m_actorPorts);
}

bool
ScenarioFixture::Apply(const Location& location, const std::function<void()>& work)
{
    GetObserver().OnSetUp(location);
    return CollectError(m_errors, location, work);
}

bool
ScenarioFixture::ApplyRequired(const Location& location, const std::function<void()>& work)
{
    const bool made = Apply(location, work);
    m_isSetUp = m_isSetUp && made;
    return made;
}

bool
ScenarioFixture::CreateModel(const ModelSetup& model,
                             const std::function<void(const Attributes&)>& work)
{
    const Attributes attributes = ToAttributes(model.attributes);
    bool made = false;
    Apply(model.location, [&] {
        try
        {
            work(attributes);
            made = true;
        }
        catch (const Error&)
        {
            // The reader has reported a type or a name that is missing.
            if (!(model.kind == ModelSetup::SETUP ? model.name : model.type).empty() &&
                !ReportWrongAttributes(model))
            {
                throw;
            }
        }
    });
    m_isSetUp = m_isSetUp && made;
    return made;
}

Attributes
ScenarioFixture::ToAttributes(const std::vector<NamedValue>& values)
{
    return Transform(values, [](const NamedValue& each) {
        return Attributes::value_type(each.name, each.value);
    });
}

/** Reports each wrong attribute at its own line, and returns whether there was one. */
bool
ScenarioFixture::ReportWrongAttributes(const ModelSetup& model)
{
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(model.type, &type))
    {
        return false;
    }
    bool right = true;
    for (const auto& attribute : model.attributes)
    {
        right &= CollectError(m_errors, attribute.location, [&] {
            const auto checker = FindAttribute(type, attribute.name).checker;
            MakeAttributeValue(attribute.name, *checker, StringValue(attribute.value));
        });
    }
    return !right;
}

void
ScenarioFixture::ConfigureHarness()
{
    m_harness->GetCore().warnings.observer = [this](const Warning& warning) {
        GetObserver().OnWarning(warning);
    };
    if (RunObserver* observer = m_options.observer)
    {
        m_harness->OnTranscript(
            [observer](const TranscriptEntry& entry) { observer->OnTranscript(entry); });
        m_harness->OnSample([observer](const std::string& name, const Sample& sample) {
            observer->OnSample(name, sample);
        });
    }
    for (const auto& global : m_scenario.globals)
    {
        Apply(global.location, [&] { m_harness->SetGlobal(global.name, global.value); });
    }
    if (m_options.run)
    {
        m_harness->SetGlobal("RngRun", std::to_string(*m_options.run));
    }
    for (const auto& value : m_scenario.defaults)
    {
        Apply(value.location, [&] { m_harness->SetDefault(value.name, value.value); });
    }
}

} // namespace ns3::nsunit
