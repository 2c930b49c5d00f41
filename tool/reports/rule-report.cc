// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/rule-report.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "tool/io/terminal-text.h"

#include <map>
#include <nlohmann/json.hpp>
#include <ostream>

namespace ns3::nsunit
{

namespace
{

constexpr size_t UNREACHED = SIZE_MAX;

/** The rules by level, with those that were not reached last. */
std::map<size_t, RulePath>
GroupByLevel(const RuleReport& report)
{
    std::map<size_t, RulePath> levels;
    for (size_t rule = 0; rule < report.set.rules.size(); ++rule)
    {
        levels[report.space.GetLevel(rule).value_or(UNREACHED)].push_back(rule);
    }
    return levels;
}

template <class Places, class Things>
std::vector<std::string>
GetNames(const Places& places, const Things& things)
{
    return Transform(places, [&](size_t place) { return things[place].name; });
}

std::string
DescribeLevels(const RuleReport& report)
{
    const RuleSet& set = report.set;
    std::vector<std::string> enables(set.rules.size());
    for (const auto& [from, to, variables] : report.dependencies)
    {
        enables[from] += "    enables " + set.rules[to].name + " through " +
                         Join(GetNames(variables, set.variables)) + "\n";
    }
    std::string text;
    for (const auto& [level, rules] : GroupByLevel(report))
    {
        text +=
            level == UNREACHED ? "\nNever reached\n" : "\nLevel " + std::to_string(level) + "\n";
        for (const size_t index : rules)
        {
            const Rule& rule = set.rules[index];
            text += "  " + rule.name + (rule.exchange.text.empty() ? "" : ": ") +
                    rule.exchange.text + "\n" + enables[index];
        }
    }
    return text;
}

std::string
DescribePaths(const RuleReport& report)
{
    std::string text = "\nPaths\n";
    size_t number = 0;
    for (const auto& [rules, loopsTo] : report.paths.paths)
    {
        const std::string end = !loopsTo ? "ends"
                                : *loopsTo == 0
                                    ? "back to the start"
                                    : "back to where rule " + std::to_string(*loopsTo) + " led";
        text += "  " + std::to_string(++number) + ". " +
                Join(GetNames(rules, report.set.rules), " > ") + " (" + end + ")\n";
    }
    return text + (report.paths.isComplete ? "" : "  ... and more: see --paths\n");
}

/** Quotes the text for Graphviz, which gives backslashes and ampersands a special meaning. */
std::string
QuoteForDot(const std::string& text)
{
    std::string quoted = "\"";
    for (const char c : MakePrintable(text))
    {
        quoted += c == '"' || c == '\\' ? std::string{'\\', c}
                  : c == '&'            ? "&amp;"
                                        : std::string(1, c);
    }
    return quoted + "\"";
}

} // namespace

RuleReport::RuleReport(const RuleSet& rules, size_t pathLimit)
    : set(rules),
      space(rules),
      dependencies(FindDependencies(rules, space)),
      paths(ListPaths(space, pathLimit)),
      warnings(FindWarnings(rules, space))
{
}

void
WriteRulesText(std::ostream& out, const RuleReport& report)
{
    out << MakePrintable(report.set.preamble.name + ": " + Count(report.set.rules.size(), "rule") +
                         ", " + Count(report.set.variables.size(), "variable") + ", " +
                         Count(report.space.vertices.size(), "state") + "\n" +
                         DescribeLevels(report) + DescribePaths(report))
        << (report.warnings.empty() ? "\nNo warnings\n" : "\n");
    WriteRuleWarnings(out, report.warnings);
}

void
WriteRulesJson(std::ostream& out, const RuleReport& report)
{
    using Json = nlohmann::ordered_json;
    const RuleSet& set = report.set;
    Json json{{"name", set.preamble.name},
              {"states", report.space.vertices.size()},
              {"rules", Json::array()}};
    for (size_t i = 0; i < set.rules.size(); ++i)
    {
        const Rule& rule = set.rules[i];
        const auto level = report.space.GetLevel(i);
        json["rules"].push_back({{"name", rule.name},
                                 {"text", rule.exchange.text},
                                 {"line", rule.location.GetLine()},
                                 {"level", level ? Json(*level) : Json()}});
    }
    json["dependencies"] = Transform(report.dependencies, [&](const Dependency& dependency) {
        return Json{{"from", set.rules[dependency.from].name},
                    {"to", set.rules[dependency.to].name},
                    {"variables", GetNames(dependency.variables, set.variables)}};
    });
    json["paths"] = Transform(report.paths.paths, [&](const ListedPath& path) {
        return Json{{"rules", GetNames(path.rules, set.rules)},
                    {"loops_to", path.loopsTo ? Json(*path.loopsTo) : Json()}};
    });
    json["paths_complete"] = report.paths.isComplete;
    json["warnings"] = Transform(report.warnings, [](const RuleWarning& warning) {
        const auto& [kind, location, message] = warning;
        return Json{{"kind", kind}, {"line", location.GetLine()}, {"message", message}};
    });
    out << json.dump(1, ' ', false, Json::error_handler_t::replace) << '\n';
}

void
WriteRulesDot(std::ostream& out, const RuleReport& report)
{
    const RuleSet& set = report.set;
    out << "digraph " << QuoteForDot(set.preamble.name) << " {\n"
        << "  node [shape=box, style=rounded, fontname=sans];\n  edge [fontname=sans, "
           "fontsize=10];\n";
    std::string above;
    for (const auto& [level, rules] : GroupByLevel(report))
    {
        const std::string label =
            level == UNREACHED ? "\"never reached\"" : "\"level " + std::to_string(level) + "\"";
        out << "  {\n    rank=same;\n    " << label << " [shape=plaintext, fontcolor=gray40];\n";
        for (const size_t index : rules)
        {
            const Rule& rule = set.rules[index];
            out << "    r" << index << " [label=" << QuoteForDot(rule.name)
                << ", tooltip=" << QuoteForDot(rule.exchange.text)
                << (level == UNREACHED ? ", color=red, style=\"rounded,dashed\"" : "") << "];\n";
        }
        out << "  }\n"
            << (above.empty() ? "" : "  " + above + " -> " + label + " [style=invis];\n");
        above = label;
    }
    for (const auto& [from, to, variables] : report.dependencies)
    {
        const bool goesBack = report.space.GetLevel(to).value_or(UNREACHED) <
                              report.space.GetLevel(from).value_or(UNREACHED);
        out << "  r" << from << " -> r" << to
            << " [label=" << QuoteForDot(" " + Join(GetNames(variables, set.variables)))
            << (goesBack ? ", constraint=false, style=dashed, color=gray50" : "") << "];\n";
    }
    out << "}\n";
}

void
WriteRuleWarnings(std::ostream& out, const std::vector<RuleWarning>& warnings)
{
    for (const RuleWarning& warning : warnings)
    {
        out << MakePrintable(warning.location.ToString() + ": warning: " + warning.message) << '\n';
    }
}

} // namespace ns3::nsunit
