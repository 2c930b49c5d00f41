// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/containers.h"
#include "tool/io/terminal-text.h"
#include "tool/reports/report-formats.h"

#include <nlohmann/json.hpp>
#include <ostream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Json = nlohmann::ordered_json;

std::string
Dump(const Json& json)
{
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

template <class Value>
void
SetUnlessEmpty(Json& object, const char* key, const Value& value)
{
    if (!value.empty())
    {
        object[key] = value;
    }
}

Json
ToJson(const std::vector<RuleResult>& rules)
{
    return Transform(rules, [](const RuleResult& rule) {
        return Json{{"name", rule.rule}, {"status", GetStatusName(rule.status)}};
    });
}

Json
WarningToJson(const Warning& warning)
{
    return {{"file", warning.location.GetFile()},
            {"line", warning.location.GetLine()},
            {"message", warning.message}};
}

Json
ToJson(const ScenarioSummary& entry)
{
    const Result& result = entry.result;
    std::string message = result.message;
    for (size_t i = 1; i < entry.mistakes.size(); ++i)
    {
        const Result& mistake = entry.mistakes[i];
        message += "\n" + mistake.location.ToString() + ": " + mistake.message;
    }
    Json json{{"name", entry.file.name},
              {"file", entry.file.path},
              {"verdict", GetVerdictName(result.verdict)},
              {"line", result.location.GetLine()},
              {"message", message},
              {"warnings", Transform(entry.warnings, WarningToJson)}};
    if (result.location.GetFile() != entry.file.path)
    {
        SetUnlessEmpty(json, "line_file", result.location.GetFile());
    }
    if (const CaptureCounts& counts = entry.capture; counts.frames != 0)
    {
        json["capture"] = {{"frames", counts.frames},
                           {"judged", counts.judged},
                           {"between_others", counts.ofOthers},
                           {"unreadable", counts.unreadable},
                           {"of_link", counts.ofLink},
                           {"not_reached", counts.notReached}};
    }
    SetUnlessEmpty(json, "spec", entry.file.spec);
    SetUnlessEmpty(json, "failed_runs", entry.failedRuns);
    SetUnlessEmpty(json, "rules", ToJson(entry.rules));
    if (result.verdict != Verdict::PASS)
    {
        SetUnlessEmpty(json, "step", entry.step);
        SetUnlessEmpty(json, "symptom", result.symptom);
        SetUnlessEmpty(json, "transcript", entry.GetTranscript());
        SetUnlessEmpty(json, "stack", entry.stack);
        SetUnlessEmpty(json, "output", entry.output);
    }
    return json;
}

} // namespace

void
WriteJson(std::ostream& out, const Report& report)
{
    out << "{\"results\": [";
    const char* separator = "\n  ";
    for (const ScenarioSummary& entry : report.entries)
    {
        out << std::exchange(separator, ",\n  ") << Dump(ToJson(entry));
    }
    out << "\n ],\n \"rules\": " << Dump(ToJson(report.GetRules()))
        << ",\n \"not_run\": " << report.notRun.size()
        << ",\n \"not_run_files\": " << Dump(Transform(report.notRun, &ScenarioFile::path))
        << (report.system.empty() ? "" : ",\n \"system\": " + Dump(report.system))
        << ",\n \"ns3\": " << Dump(GetNs3Version()) << "}\n";
}

} // namespace ns3::nsunit
