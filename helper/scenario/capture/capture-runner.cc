// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/capture-runner.h"

#include "helper/scenario/capture/capture-replay.h"
#include "helper/scenario/live/live-runner.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/notation/notation-parser.h"

namespace ns3::nsunit
{

namespace
{

/** The link type of the scenario's real radio device, or Ethernet if it has none. */
LinkType
FindCapturedLink(const Scenario& scenario)
{
    const bool hasOnePort = scenario.models.size() == 1 && scenario.models[0].ports.size() == 1;
    const std::string medium = hasOnePort ? scenario.models[0].ports[0].medium : "";
    return StartsWith(medium, "802.11") ? LinkType::WLAN
           : medium == "802.15.4"       ? LinkType::WPAN
                                        : LinkType::ETHERNET;
}

/** Keeps the steps that are about the frames on the air. A capture has no signals. */
void
KeepRadioSteps(std::vector<Step>& steps, const std::string& upperPort)
{
    EraseIf(steps,
            [&](const Step& step) { return step.kind == Step::IGNORE && step.port == upperPort; });
    for (Step& step : steps)
    {
        if (step.port == upperPort)
        {
            throw FileError(step.location,
                            "a capture has only the frames on the air, and '" + upperPort +
                                "' is inside the device");
        }
        Locate(step.location, [&step] {
            Notation layers = step.packet.empty() ? Notation() : ParseNotation(step.packet);
            if (!FindBy(layers, &Term::name, "phy"))
            {
                return;
            }
            if (step.kind != Step::SEND)
            {
                throw Error("phy(...) cannot be judged in a capture");
            }
            EraseIf(layers, [](const Term& layer) { return layer.name == "phy"; });
            step.packet = FormatNotation(layers);
        });
        KeepRadioSteps(step.steps, upperPort);
    }
}

/** The scenario with an actor, on a port that has no medium, in the place of its real device. */
Scenario
WithoutDevice(Scenario scenario)
{
    ModelSetup& device = scenario.models[0];
    KeepRadioSteps(scenario.steps, device.GetName());
    PortSetup& port = device.ports[0];
    port.medium.clear();
    port.address = device.address;
    port.peer = device.peer;
    device.kind = ModelSetup::NODE;
    return scenario;
}

} // namespace

Result
RunAgainstCapture(const Scenario& scenario,
                  RunOptions options,
                  const CaptureSettings& settings,
                  CaptureCounts& counts)
{
    const LinkType link = FindCapturedLink(scenario);
    const bool isRadio = link != LinkType::ETHERNET;
    const Scenario blackBox =
        AdaptToRealSystem(isRadio ? WithoutDevice(scenario) : scenario, settings.tolerance);
    const auto replay = CreateObject<CaptureReplay>(
        blackBox,
        isRadio
            ? SortRadioCapture(settings, link, scenario.models[0].ports[0].autoAck.value_or(true))
            : SortCapture(settings, blackBox.models[0].ports),
        settings.tolerance);

    Scenario played = blackBox;
    for (PortSetup& port : played.models[0].ports)
    {
        port.type = CapturePort::GetType(link);
        port.broadcast = false;
        port.mtu.reset();
    }
    Step& end =
        *played.steps.insert(played.steps.end() - 1, played.steps.back()); // Before the last wait.
    end.after.reset();
    options.system.actor = replay;
    options.system.tolerance = settings.tolerance;
    options.system.open = [replay](Harness& harness) { replay->Open(harness); };
    options.system.send = [replay](Harness& harness, Port& port, const Step& step) {
        replay->MatchSend(harness, port, step);
    };
    options.system.prepare = [replay, &end](Harness&, const Step& step) {
        return &step == &end ? std::function<void()>([replay] { replay->NoteEnd(); }) : nullptr;
    };
    Result result = RunScenario(played, options);
    counts = replay->GetCounts();
    for (const std::string& warning :
         options.observer ? replay->ListWarnings() : std::vector<std::string>())
    {
        options.observer->OnWarning({scenario.location.WithLine(0), warning});
    }
    return result;
}

} // namespace ns3::nsunit
