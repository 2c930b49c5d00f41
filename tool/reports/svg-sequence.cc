// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/svg-sequence.h"

#include "model/base/containers.h"
#include "model/xml/xml-writer.h"

#include <algorithm>
#include <sstream>

namespace ns3::nsunit
{

namespace
{

// In pixels.
constexpr int DIAGRAM_WIDTH = 1120;
constexpr int PEER = 100;
constexpr int LINE_HEIGHT = 15;
constexpr int HEAD_HEIGHT = 30;
constexpr double CHARACTER_WIDTH = 7.25;

/** Breaks at a space where there is one, and never inside a UTF-8 character. */
std::vector<std::string_view>
BreakLines(std::string_view text, int pixels)
{
    size_t width = (pixels - 24) / CHARACTER_WIDTH;
    std::vector<std::string_view> lines;
    while (text.size() > width)
    {
        size_t end = text.rfind(' ', width);
        end = end == std::string_view::npos || end < width / 2 ? width : end;
        while (end > width / 2 && (text[end] & 0xc0) == 0x80)
        {
            --end;
        }
        lines.push_back(text.substr(0, end));
        text.remove_prefix(end);
    }
    lines.push_back(text);
    return lines;
}

class Diagram
{
  public:
    explicit Diagram(bool hasSockets)
        : m_model(hasSockets ? 760 : APPLICATION)
    {
    }

    void Add(const TimelineEntry& entry)
    {
        bool isStep =
            entry.kind == TimelineEntry::STEP || entry.kind == TimelineEntry::DECIDING_STEP;
        if (isStep || entry.kind == TimelineEntry::NOTE || entry.kind == TimelineEntry::GAP)
        {
            AddRemark(entry);
        }
        else
        {
            AddArrow(entry);
        }
    }

    void Write(std::ostream& out) const
    {
        out << "<svg class=\"seq\" role=\"img\" aria-label=\"Sequence diagram\" viewBox=\"0 0 "
            << DIAGRAM_WIDTH << " " << m_y + 8 << "\">";
        WriteLifeline(out, PEER, "peer");
        WriteLifeline(out, m_model, "model");
        if (m_model != APPLICATION)
        {
            WriteLifeline(out, APPLICATION, "application");
        }
        out << m_body.str() << "</svg>";
    }

  private:
    static constexpr int APPLICATION = DIAGRAM_WIDTH - 60;

    void WriteLifeline(std::ostream& out, int x, const char* name) const
    {
        out << "<path class=\"life\" d=\"M" << x << " 22V" << m_y + 8
            << "\"/><text class=\"who\" x=\"" << x << "\" y=\"15\">" << name << "</text>";
    }

    void AddText(const std::vector<std::string_view>& lines, int x, const char* style)
    {
        for (std::string_view line : lines)
        {
            m_y += LINE_HEIGHT;
            m_body << "<text class=\"" << style << "\" x=\"" << x << "\" y=\"" << m_y << "\">"
                   << EscapeXml(line) << "</text>";
        }
    }

    void AddTime(const std::string& time, int y)
    {
        m_body << "<text class=\"time\" x=\"" << PEER - 10 << "\" y=\"" << y << "\">"
               << EscapeXml(time) << "</text>";
    }

    void AddRemark(const TimelineEntry& entry)
    {
        std::string text = (entry.place.empty() ? "" : entry.place + ": ") + entry.text;
        auto lines = BreakLines(text, m_model - PEER);
        bool decides = entry.kind == TimelineEntry::DECIDING_STEP;
        if (decides)
        {
            m_y += 6;
            m_body << "<rect class=\"failing\" x=\"1\" y=\"" << m_y << "\" rx=\"3\" width=\""
                   << DIAGRAM_WIDTH - 2 << "\" height=\"" << lines.size() * LINE_HEIGHT + 7
                   << "\"><title>The step that decided the verdict</title></rect>";
        }
        if (entry.kind != TimelineEntry::STEP)
        {
            AddTime(entry.time, m_y + LINE_HEIGHT);
        }
        AddText(lines,
                PEER + 12,
                decides                             ? "decides"
                : entry.kind == TimelineEntry::STEP ? "step"
                                                    : "note");
        m_y += decides ? 10 : 2;
    }

    void AddArrow(const TimelineEntry& entry)
    {
        int other = entry.isOnSocket ? APPLICATION : PEER;
        int from = entry.kind == TimelineEntry::TO_MODEL ? other : m_model;
        int to = entry.kind == TimelineEntry::TO_MODEL ? m_model : other;
        bool isIgnored = entry.kind == TimelineEntry::IGNORED;
        std::string text = entry.place + ": " + entry.text + (isIgnored ? " (ignored)" : "");
        AddText(BreakLines(text, std::abs(to - from)),
                std::min(from, to) + 12,
                isIgnored ? "step" : "packet");
        m_y += 7;
        int back = to > from ? -8 : 8;
        const char* style = isIgnored                               ? "ignored"
                            : entry.kind == TimelineEntry::TO_MODEL ? "in"
                                                                    : "out";
        m_body << "<path class=\"" << style << "\" d=\"M" << from << " " << m_y << "H" << to << "m"
               << back << " -4l" << -back << " 4l" << back << " 4\"/>";
        AddTime(entry.time, m_y + 4);
        m_y += 5;
    }

    int m_model; ///< The x of the model's lifeline. With no sockets, it is APPLICATION.
    int m_y = HEAD_HEIGHT;
    std::ostringstream m_body;
};

} // namespace

void
DrawSequence(std::ostream& out, const std::vector<TimelineEntry>& timeline)
{
    Diagram diagram(AnyOf(timeline, &TimelineEntry::isOnSocket));
    for (auto first = timeline.begin(); first != timeline.end();)
    {
        // A step that repeats with no packet between is one row.
        auto end = std::find_if(first + 1, timeline.end(), [&](const TimelineEntry& next) {
            return first->kind != TimelineEntry::STEP || next.kind != TimelineEntry::STEP ||
                   next.place != first->place || next.text != first->text;
        });
        TimelineEntry row = *first;
        row.text += end - first > 1 ? " (" + std::to_string(end - first) + " times)" : "";
        diagram.Add(row);
        first = end;
    }
    diagram.Write(out);
}

} // namespace ns3::nsunit
