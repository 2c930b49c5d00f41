// SPDX-License-Identifier: GPL-2.0-only

#include "model/xml/xml-reader.h"
#include "tool/cli/inputs.h"
#include "tool/commands/commands.h"
#include "tool/io/files.h"
#include "tool/reports/rule-report.h"

#include <iostream>

namespace ns3::nsunit
{

namespace
{

constexpr uint64_t DEFAULT_PATHS = 20;

int
Analyse(const Arguments& arguments)
{
    Inputs(arguments).ValidateReports({"--json", "--dot"});
    const RuleSet set = ReadRuleSet(ReadXmlFile(arguments.Get("FILE")));
    const RuleReport report(
        set,
        arguments.GetNumber("--paths", 0, MAX_LISTED_PATHS).value_or(DEFAULT_PATHS));
    bool hasPrinted = false;
    for (const auto& [option, write] :
         {std::make_pair("--json", &WriteRulesJson), {"--dot", &WriteRulesDot}})
    {
        if (!arguments.Has(option))
        {
            continue;
        }
        const std::string path = arguments.Get(option);
        WriteFile(path, [&, write = write](std::ostream& out) { write(out, report); });
        hasPrinted = hasPrinted || IsStandardOutput(path);
    }
    if (!hasPrinted)
    {
        WriteRulesText(std::cout, report);
    }
    return arguments.Has("--strict") && !report.warnings.empty() ? EXIT_FAILED : EXIT_PASSED;
}

} // namespace

Command
MakeRulesCommand()
{
    return {"rules",
            "Show how the rules of a specification depend on each other",
            {
                {"FILE", "", "A rules file"},
                {"--paths", "N", "List at most this many paths (default: 20)"},
                {"--json", "F", "Write the analysis as JSON; - is the standard output"},
                {"--dot", "F", "Write a Graphviz picture; - is the standard output"},
                {"--strict", "", "Exit with status 1 when there is a warning"},
            },
            Analyse};
}

} // namespace ns3::nsunit
