// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_CLI_INPUTS_H
#define NSUNIT_TOOL_CLI_INPUTS_H

#include "model/scenario/xml/scenario-finder.h"
#include "tool/cli/command.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** The files that a command reads. None of its outputs may replace one, nor a user's XML file. */
class Inputs
{
  public:
    /** The files that the options name, and the scenarios with all the files that they name. */
    Inputs(const Arguments& arguments, const std::vector<ScenarioFile>& scenarios = {});

    /** Whether the path is one of the inputs. */
    bool Has(const std::string& path) const;

    /** Throws Error if that file must not be replaced. `writer` starts the message. */
    void Protect(const std::string& writer, const std::string& path) const;

    /** As Protect, but a scenario that is not an input may be replaced, as --force asks. */
    void ProtectAllButScenarios(const std::string& writer, const std::string& path) const;

    /**
     * As Protect, for the text reports that options ask for. Also throws if one cannot be written,
     * would replace a binary file, or would go to the same place as another.
     */
    void ValidateReports(const std::vector<std::string>& flags) const;

  private:
    /** Reads all the scenarios, which is slow. */
    bool IsNamedInScenario(const std::string& path) const;

    const Arguments& m_arguments;
    std::vector<std::string> m_scenarios;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_CLI_INPUTS_H
