// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/xml/xml-writer.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/report-formats.h"
#include "tool/reports/sequence-diagram.h"
#include "tool/reports/svg-plot.h"

#include <algorithm>
#include <ostream>

namespace ns3::nsunit
{

namespace
{

/** How many of the scenarios that went wrong are unfolded when the page opens. */
constexpr size_t OPEN_FAILURES = 5;

/**
 * How many scenarios are drawn when the page loads, since thousands of diagrams would take seconds.
 * The pictures of the others are inside <noscript>, which a browser keeps as text until the user
 * unfolds the scenario.
 */
constexpr size_t EAGER_SCENARIOS = 200;

constexpr const char* HEAD = R"html(<!DOCTYPE html>
<html lang="en"><head><meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>nsunit report</title>
<style>
:root { color-scheme: light dark; --ink: #1f2328; --dim: #656d76; --paper: #fff; --panel: #f6f8fa;
  --rule: #d0d7de; --good: #1a7f37; --known: #9a6700; --bad: #cf222e; --wash: #ffebe9;
  --in: #0969da; --out: #8250df }
@media (prefers-color-scheme: dark) { :root { --ink: #e6edf3; --dim: #9198a1; --paper: #0d1117;
  --panel: #161b22; --rule: #3d444d; --good: #3fb950; --known: #d29922; --bad: #ff7b72;
  --wash: #3c1618; --in: #58a6ff; --out: #bc8cff } }
body { font: 14px/1.45 system-ui, sans-serif; color: var(--ink); background: var(--paper);
  max-width: 1150px; margin: 20px auto; padding: 0 16px }
h1 { font-size: 22px; margin: 0 } h2 { font-size: 16px; margin: 20px 0 8px }
p { margin: 4px 0 } small, .dim { color: var(--dim) } [hidden] { display: none !important }
.tables { display: flex; flex-wrap: wrap; gap: 12px 24px; margin: 14px 0; align-items: start }
.tables div { flex: 1 1 320px; max-height: 300px; overflow: auto }
table { border-collapse: collapse; width: 100% }
th { position: sticky; top: 0; background: var(--panel); white-space: nowrap }
th, td { padding: 3px 10px; border-bottom: 1px solid var(--rule); text-align: right }
th:first-child, td:first-child { text-align: left; overflow-wrap: anywhere }
tr[data-by] { cursor: pointer } tr[data-by]:hover, tr.chosen, summary:hover { background: var(--panel) }
tr.chosen { font-weight: 600 }
.good { color: var(--good) } .known { color: var(--known) } .bad { color: var(--bad) }
input, select { font: inherit; padding: 4px 8px; margin: 0 8px 8px 0 }
input { width: 320px; max-width: 100%; box-sizing: border-box }
body > details { border-top: 1px solid var(--rule);
  content-visibility: auto; contain-intrinsic-size: auto 29px }
summary { cursor: pointer; padding: 4px; overflow-wrap: anywhere }
summary b { display: inline-block; width: 9em } summary small { margin-left: 10px }
pre { font: 12px/1.4 ui-monospace, monospace; background: var(--panel); padding: 10px; margin: 6px 0;
  white-space: pre-wrap; overflow-wrap: anywhere; border-radius: 4px }
svg { font: 12px ui-monospace, monospace; fill: var(--ink); margin: 8px 0 }
.plot { width: 540px; max-width: 100% } path { fill: none; stroke: var(--rule) }
circle { fill: var(--in) } .in { stroke: var(--in); stroke-width: 1.5 }
.tick { text-anchor: middle; fill: var(--dim) } .time { text-anchor: end; fill: var(--dim) })html";

constexpr const char* TITLE = R"html(</style></head><body>
<h1>nsunit report</h1>
)html";

constexpr const char* CONTROLS = R"html(<h2>Scenarios</h2>
<input id="text" type="search" placeholder="Filter by name, file, spec or &quot;warning&quot;" aria-label="Filter">
<select id="verdict" aria-label="Verdict"><option value="">every verdict</option>
)html";

constexpr const char* TAIL = R"html(<script>
const scenarios = [...document.querySelectorAll("body > details")].map(
  (node) => ({ node, text: node.firstElementChild.textContent.toLowerCase() }));
const text = document.getElementById("text");
const verdict = document.getElementById("verdict");
let chosen = null;
function filter() {
  const words = text.value.toLowerCase().split(" ");
  let shown = 0;
  for (const { node, text } of scenarios) {
    node.hidden = !(words.every((word) => text.includes(word))
      && (!verdict.value || node.dataset.verdict === verdict.value)
      && (!chosen || node.dataset[chosen.dataset.by] === chosen.dataset.key));
    shown += !node.hidden;
  }
  document.getElementById("shown").textContent = `${shown} of ${scenarios.length}`;
}
text.oninput = verdict.onchange = filter;
for (const row of document.querySelectorAll("tr[data-by]")) {
  row.onclick = () => {
    chosen?.classList.remove("chosen");
    chosen = chosen === row ? null : row;
    chosen?.classList.add("chosen");
    filter();
  };
}
document.addEventListener("toggle", (event) => {
  const folded = event.target.querySelector("noscript");
  if (folded) {
    folded.outerHTML = folded.textContent;
  }
}, true);
filter();
</script></body></html>
)html";

const char*
GetStyle(Verdict verdict)
{
    return verdict == Verdict::PASS ? "good" : IsGood(verdict) ? "known" : "bad";
}

/** A row for each group, those with failures first, and a column for each verdict that occurs. */
void
WriteTable(std::ostream& out,
           const std::string& by,
           const std::map<std::string, Tally>& groups,
           const Tally& all)
{
    out << "<div><table><tr><th>" << by << "</th>";
    for (const auto& [verdict, count] : all)
    {
        out << "<th>" << GetVerdictName(verdict) << "</th>";
    }
    out << "</tr>\n";
    std::vector<std::pair<std::string, Tally>> rows(groups.begin(), groups.end());
    std::stable_partition(rows.begin(), rows.end(), [](const auto& row) {
        return HasBadVerdict(row.second);
    });
    for (const auto& [key, tally] : rows)
    {
        out << "<tr" << FormatXmlAttribute("data-by", by) << FormatXmlAttribute("data-key", key)
            << "><td>" << (key.empty() ? "(none)" : EscapeXml(key)) << "</td>";
        for (const auto& [verdict, total] : all)
        {
            out << "<td class=\"" << GetStyle(verdict) << "\">"
                << (tally.count(verdict) > 0 ? std::to_string(tally.at(verdict)) : "") << "</td>";
        }
        out << "</tr>\n";
    }
    out << "</table></div>\n";
}

void
WriteRules(std::ostream& out, const std::vector<RuleResult>& rules)
{
    if (rules.empty())
    {
        return;
    }
    constexpr const char* STYLES[] = {"dim", "good", "bad"}; // By RuleResult::Status.
    out << "<div><table><tr><th>rule</th><th>status</th></tr>\n";
    for (const RuleResult& rule : rules)
    {
        out << "<tr><td>" << EscapeXml(rule.rule) << "</td><td class=\"" << STYLES[rule.status]
            << "\">" << GetStatusName(rule.status) << "</td></tr>\n";
    }
    out << "</table></div>\n";
}

/**
 * Shortens "RFC 9293, section 3.5" to "RFC 9293". A summary by section would have a row for nearly
 * every scenario.
 */
std::string
GetDocument(const std::string& spec)
{
    bool isRfc = StartsWith(spec, "RFC ") && spec.find_first_of("0123456789") == 4;
    return isRfc ? spec.substr(0, spec.find_first_not_of("0123456789", 4)) : spec;
}

void
WriteSummary(std::ostream& out, const Report& report)
{
    std::map<std::string, Tally> folders;
    std::map<std::string, Tally> specs;
    for (const ScenarioSummary& entry : report.entries)
    {
        ++folders[GetFolder(entry.file)][entry.result.verdict];
        ++specs[GetDocument(entry.file.spec)][entry.result.verdict];
    }
    Tally all = report.GetTally();
    out << "<p><b class=\"" << (report.GetExitStatus() == 0 ? "good" : "bad") << "\">"
        << report.Summarize() << "</b> <small>" << DescribeVersion() << "</small></p>\n";
    if (!report.notRun.empty())
    {
        out << "<pre class=\"bad\">Not run:\n"
            << EscapeXml(Join(Transform(report.notRun, &ScenarioFile::path), "\n")) << "</pre>\n";
    }
    out << "<div class=\"tables\">\n";
    WriteTable(out, "folder", folders, all);
    WriteTable(out, "spec", specs, all);
    WriteRules(out, report.GetRules());
    out << "</div>\n" << CONTROLS;
    for (const auto& [verdict, count] : all)
    {
        out << "<option>" << GetVerdictName(verdict) << "</option>";
    }
    out << "</select><small id=\"shown\"></small>\n";
}

void
WriteScenario(std::ostream& out, const ScenarioSummary& entry, bool isOpen, bool isLazy)
{
    Verdict verdict = entry.result.verdict;
    out << "<details" << (isOpen ? " open" : "")
        << FormatXmlAttribute("data-verdict", GetVerdictName(verdict))
        << FormatXmlAttribute("data-folder", GetFolder(entry.file))
        << FormatXmlAttribute("data-spec", GetDocument(entry.file.spec)) << "><summary><b class=\""
        << GetStyle(verdict) << "\">" << GetVerdictName(verdict) << "</b> "
        << EscapeXml(entry.file.name)
        << (entry.warnings.empty()
                ? ""
                : " <span class=\"known\">" + Count(entry.warnings.size(), "warning") + "</span>")
        << " <small>" << EscapeXml(entry.file.spec) << "</small> <small>"
        << EscapeXml(entry.file.path) << "</small></summary>\n";
    out << (isLazy ? "<noscript>" : "");
    if (verdict != Verdict::PASS)
    {
        out << "<pre>" << EscapeXml(entry.Describe(0)) << "</pre>\n";
    }
    if (!entry.warnings.empty())
    {
        out << "<pre class=\"known\">" << EscapeXml(entry.DescribeWarnings()) << "</pre>\n";
    }
    if (entry.capture.frames != 0)
    {
        out << "<p>" << entry.capture.Describe() << "</p>\n";
    }
    if (!entry.timeline.empty())
    {
        DrawSequence(out, entry.timeline);
    }
    for (const Series& series : entry.series)
    {
        DrawPlot(out, series);
    }
    if (!entry.output.empty())
    {
        out << "<p class=\"dim\">Output</p><pre>" << EscapeXml(entry.output) << "</pre>";
    }
    out << (isLazy ? "</noscript>" : "") << "</details>\n";
}

} // namespace

void
WriteHtml(std::ostream& out, const Report& report)
{
    out << HEAD << SEQUENCE_STYLE << TITLE;
    WriteSummary(out, report);
    auto entries = Transform(report.entries, [](const auto& entry) { return &entry; });
    auto isBad = [](const auto* entry) { return !IsGood(entry->result.verdict); };
    std::stable_partition(entries.begin(), entries.end(), isBad);
    for (size_t i = 0; i < entries.size(); ++i)
    {
        bool isOpen = entries.size() == 1 || (i < OPEN_FAILURES && isBad(entries[i]));
        WriteScenario(out, *entries[i], isOpen, i >= EAGER_SCENARIOS);
    }
    out << TAIL;
}

} // namespace ns3::nsunit
