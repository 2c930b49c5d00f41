// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/run/scenario-runner.h"

#include "helper/scenario/run/step-executor.h"
#include "helper/scenario/run/step-warnings.h"
#include "model/scenario/static-checks.h"
#include "model/scenario/xml/scenario-reader.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_IN_MESSAGE = 10;

/** Puts the errors in included files first, then those in the scenario's own file by line. */
void
SortByLine(std::vector<FileError>& errors, const Scenario& scenario)
{
    const auto rank = [&scenario](const FileError& error) {
        const Location& location = error.GetLocation();
        return location.GetFile() == scenario.location.GetFile() ? location.GetLine() : 0;
    };
    std::stable_sort(errors.begin(), errors.end(), [&](const FileError& a, const FileError& b) {
        return rank(a) < rank(b);
    });
}

/** Another mistake can make a check or a model seem to be missing, so call this last. */
void
ValidateCompleteness(const Scenario& scenario,
                     const RunOptions& options,
                     std::vector<FileError>& errors)
{
    if (errors.empty() && options.needsCheck && !HasCheck(scenario.steps))
    {
        errors.emplace_back(scenario.location,
                            "the scenario checks nothing: add an <expect>, "
                            "<expect-nothing>, <expect-stat>, <never> or <expect-no-crash>");
    }
    if (errors.empty() && scenario.models.empty())
    {
        errors.emplace_back(scenario.location,
                            "there is no model to test: add a <node>, <actor>, "
                            "<queue-disc> or <device> before the steps");
    }
}

/** Adds the scenario's mistakes to errors. If there are none and run is true, runs it. */
Result
CheckAndRun(const Scenario& scenario,
            const RunOptions& options,
            std::vector<FileError>& errors,
            bool run)
{
    try
    {
        StepExecutor executor(scenario.location);
        CheckStatically(scenario, errors);
        ScenarioFixture fixture(scenario, options, errors);
        const std::vector<CompiledStep> compiled = CompileSteps(scenario.steps, fixture, errors);
        ValidateCompleteness(scenario, options, errors);
        SortByLine(errors, scenario);
        if (!errors.empty())
        {
            return {};
        }
        FindStepWarnings(scenario.steps, fixture);
        if (!run)
        {
            return {};
        }
        if (options.system.open)
        {
            options.system.open(fixture.GetHarness());
        }
        fixture.GetObserver().OnStart(fixture.GetHarness());
        return executor.Execute(compiled, fixture);
    }
    catch (const FileError& error)
    {
        errors.push_back(error);
    }
    catch (const Error& error)
    {
        errors.emplace_back(scenario.location, error);
    }
    catch (...)
    {
        errors.emplace_back(scenario.location,
                            "the model cannot be set up: " + DescribeException());
    }
    return {};
}

Result
Run(const Scenario& scenario, const RunOptions& options, std::vector<FileError>& errors)
{
    Result result = CheckAndRun(scenario, options, errors, true);
    if (errors.empty())
    {
        return result;
    }
    const std::vector<Result> all = ToResults(errors);
    result = all[0];
    for (size_t i = 1; i < std::min(all.size(), MAX_IN_MESSAGE); ++i)
    {
        result.message += "\n" + all[i].location.ToString() + ": " + all[i].message;
    }
    return result;
}

} // namespace

std::vector<FileError>
CheckScenario(const Scenario& scenario, const RunOptions& options)
{
    std::vector<FileError> errors;
    CheckAndRun(scenario, options, errors, false);
    return errors;
}

std::vector<FileError>
CheckScenario(const std::string& path, const RunOptions& options)
{
    std::vector<FileError> errors;
    CheckAndRun(ReadScenario(path, errors), options, errors, false);
    return errors;
}

Result
RunScenario(const Scenario& scenario, const RunOptions& options)
{
    std::vector<FileError> errors;
    return Run(scenario, options, errors);
}

Result
RunScenario(const std::string& path, const RunOptions& options)
{
    std::vector<FileError> errors;
    return Run(ReadScenario(path, errors), options, errors);
}

} // namespace ns3::nsunit
