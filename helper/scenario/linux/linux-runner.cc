// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/linux-runner.h"

#include "helper/scenario/linux/linux-scenario.h"
#include "helper/scenario/linux/linux-steps.h"
#include "model/base/values.h"

namespace ns3::nsunit
{

namespace
{

/** The kernel rounds a timer up, by at most an eighth of its length. */
constexpr double KERNEL_TIMER_SLACK = 0.125;

/** Throws FileError, as a missing part, if the scenario is to be skipped. */
LinuxSettings
PlanRun(const Scenario& scenario, const LinuxOptions& options)
{
    RequireLinuxNode(scenario);
    LinuxSettings settings = TranslateSettings(scenario);
    RequireLinuxSteps(scenario, scenario.steps);
    if (const Time duration = GetLeastDuration(scenario.steps);
        duration >= Seconds(LinuxOptions::LONG_SECONDS) && !options.allowsLong)
    {
        throw FileError(scenario.location,
                        MissingPart("it takes " + FormatTime(duration) +
                                    " or more of real time; run it with --long"));
    }
    return settings;
}

} // namespace

Result
RunOnLinux(const Scenario& scenario, RunOptions options, const LinuxOptions& linuxOptions)
{
    std::optional<LinuxSettings> settings;
    std::vector<FileError> errors;
    try
    {
        settings = scenario.models.empty() ? settings : PlanRun(scenario, linuxOptions);
    }
    catch (const FileError& error)
    {
        errors = {error};
    }
    catch (const Error& error)
    {
        errors.emplace_back(scenario.location, error);
    }
    // A mistake in the scenario is one on Linux too, and is no reason for a skip.
    RunOptions checking;
    checking.isLastInProcess = !settings;
    const std::vector<FileError> mistakes = CheckScenario(scenario, checking);
    if (!mistakes.empty() || !settings)
    {
        return ToResults(mistakes.empty() ? errors : mistakes).at(0);
    }

    const Scenario adapted = AdaptToLinux(scenario);
    ModelSetup node = scenario.models[0];
    node.ports = adapted.models[0].ports;
    const auto host = CreateObject<LinuxHost>(node, *settings, linuxOptions.tolerance);
    options.system.actor = host;
    options.system.tolerance = linuxOptions.tolerance;
    options.system.timerSlack = KERNEL_TIMER_SLACK;
    options.system.prepare = [&](Harness& harness, const Step& step) {
        return PrepareLinuxStep(scenario, step, harness, *host);
    };
    options.system.open = [&](Harness& harness) { host->Start(harness); };
    Result result = RunScenario(adapted, options);
    const auto disturbance = host->GetClock().DescribeDisturbance();
    if (disturbance &&
        (result.verdict == Verdict::FAIL || result.verdict == Verdict::UNEXPECTED_PASS))
    {
        result.verdict = Verdict::ERROR;
        result.message = "no verdict: " + *disturbance +
                         ", which may be the cause of what follows; run it again, with a lower "
                         "--jobs or a higher --tolerance\n" +
                         result.message;
    }
    return result;
}

} // namespace ns3::nsunit
