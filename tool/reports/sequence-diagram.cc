// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/sequence-diagram.h"

#include "model/base/containers.h"
#include "model/xml/xml-writer.h"

#include <algorithm>
#include <ostream>

namespace ns3::nsunit
{

// --times is the width of the column of times, and --model the place of the model's lifeline. On a
// narrow screen a time stands above its row instead.
const char* const SEQUENCE_STYLE = R"css(
.diagram { position: relative; margin: 10px 2px 14px var(--times); padding: 26px 0 6px;
  font: 12px/1.4 ui-monospace, monospace; overflow-wrap: anywhere }
.seq { position: absolute; inset: 0; width: 100%; height: 100%; margin: 0; overflow: visible }
.seq line { stroke: var(--rule); stroke-width: 2 } .seq text { font-weight: bold }
.diagram > div { position: relative; padding: 1px 12px }
.diagram time { position: absolute; right: calc(100% + 10px); top: 1px; color: var(--dim);
  white-space: nowrap }
.diagram .step { color: var(--dim) } .diagram .note { font-style: italic }
.diagram .decides { color: var(--bad); font-weight: bold; background: var(--wash);
  border: 1px solid var(--bad); border-radius: 3px; margin: 4px 0; padding: 3px 11px }
.diagram .row { padding: 1px 0 6px }
.arrow { position: relative; box-sizing: border-box; width: var(--model); padding: 0 12px 1px;
  border-bottom: 2px solid var(--arrow) }
.arrow.socket { margin-left: var(--model); width: auto }
.arrow.to { --arrow: var(--in) } .arrow.from { --arrow: var(--out) }
.arrow.unseen { --arrow: var(--dim); color: var(--dim); border-bottom-style: dashed }
.arrow::after { content: ""; position: absolute; bottom: -6px; border: 5px solid transparent }
.arrow.right::after { right: -5px; border-left: 10px solid var(--arrow) }
.arrow.left::after { left: -5px; border-right: 10px solid var(--arrow) }
.arrow summary { padding: 0 } .arrow p { color: var(--dim); margin: 2px 0 2px 12px }
@media (max-width: 640px) { .diagram { margin-left: 2px }
  .diagram time { position: static; display: block } .row time { padding-left: 12px } }
)css";

namespace
{

/** Where the model's lifeline is, between the peer's and the application's. */
constexpr const char* BETWEEN = "68%";

void
DrawLifeline(std::ostream& out, const char* x, const char* name, const char* anchor)
{
    out << "<line x1=\"" << x << "\" x2=\"" << x << "\" y1=\"20\" y2=\"100%\"/><text x=\"" << x
        << "\" y=\"13\" text-anchor=\"" << anchor << "\">" << name << "</text>";
}

std::string
FormatRowTime(const TimelineEntry& entry)
{
    const bool hasTime = entry.kind != TimelineEntry::STEP && !entry.time.empty();
    return hasTime ? "<time>" + EscapeXml(entry.time) + "</time>" : "";
}

void
DrawRemark(std::ostream& out, const TimelineEntry& entry)
{
    out << "<div class=\""
        << (entry.kind == TimelineEntry::STEP ? "step\""
            : entry.kind == TimelineEntry::DECIDING_STEP
                ? "decides\" title=\"The step that decided the verdict\""
                : "note\"")
        << ">" << FormatRowTime(entry) << EscapeXml(entry.place)
        << (entry.place.empty() ? "" : ": ") << EscapeXml(entry.text) << "</div>";
}

void
DrawArrow(std::ostream& out, const TimelineEntry& entry)
{
    const bool isInput = entry.kind == TimelineEntry::TO_MODEL;
    const bool isIgnored = entry.kind == TimelineEntry::IGNORED;
    const bool hasMore = !entry.brief.empty() && entry.brief != entry.text;
    const std::string label = EscapeXml(entry.place + ": " + (hasMore ? entry.brief : entry.text)) +
                              (isIgnored ? " (ignored)" : "");
    out << "<div class=\"row\">" << FormatRowTime(entry) << "<div class=\"arrow "
        << (isInput     ? "to"
            : isIgnored ? "unseen"
                        : "from")
        << (isInput != entry.isOnSocket ? " right" : " left") << (entry.isOnSocket ? " socket" : "")
        << "\">"
        << (hasMore ? "<details><summary>" + label + "</summary><p>" + EscapeXml(entry.text) +
                          "</p></details>"
                    : label)
        << "</div></div>";
}

} // namespace

void
DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline)
{
    const bool hasSockets = AnyOf(timeline, &TimelineEntry::isOnSocket);
    size_t longestTime = 0;
    for (const TimelineEntry& entry : timeline)
    {
        longestTime = std::max(longestTime, entry.time.size());
    }
    out << "<div class=\"diagram\" style=\"--times: " << longestTime + 3
        << "ch; --model: " << (hasSockets ? BETWEEN : "100%")
        << "\"><svg class=\"seq\" role=\"img\" aria-label=\"Sequence diagram\">";
    DrawLifeline(out, "0", "peer", "start");
    DrawLifeline(out, "100%", hasSockets ? "application" : "model", "end");
    if (hasSockets)
    {
        DrawLifeline(out, BETWEEN, "model", "middle");
    }
    out << "</svg>";
    for (auto first = timeline.begin(); first != timeline.end();)
    {
        // A step that repeats with no packet between is one row.
        auto end = std::find_if(first + 1, timeline.end(), [&](const TimelineEntry& next) {
            return first->kind != TimelineEntry::STEP || next.kind != TimelineEntry::STEP ||
                   next.place != first->place || next.text != first->text;
        });
        TimelineEntry row = *first;
        row.text += end - first > 1 ? " (" + std::to_string(end - first) + " times)" : "";
        row.kind < TimelineEntry::NOTE ? DrawArrow(out, row) : DrawRemark(out, row);
        first = end;
    }
    out << "</div>";
}

} // namespace ns3::nsunit
