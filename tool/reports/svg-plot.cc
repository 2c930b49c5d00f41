// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/svg-plot.h"

#include "model/base/text.h"
#include "model/xml/xml-writer.h"
#include "tool/io/terminal-text.h"

#include <algorithm>
#include <cmath>
#include <ostream>

namespace ns3::nsunit
{

namespace
{

// In pixels.
constexpr int WIDTH = 540;
constexpr int HEIGHT = 190;
constexpr int LEFT = 80;
constexpr int RIGHT = WIDTH - 30;
constexpr int TOP = 30;
constexpr int BOTTOM = HEIGHT - 25;

constexpr size_t MAX_DOTS = 60;

/** A range that starts and ends on a round number, with a few ticks between. */
class Axis
{
  public:
    Axis(double low, double high, int start, int end)
        : m_start(start),
          m_end(end)
    {
        double span =
            high - low > std::abs(high) * 1e-6 ? high - low : std::max(std::abs(high), 1.0);
        double power = std::pow(10, std::floor(std::log10(span / 4)));
        double rough = span / 4 / power;
        double step = power * (rough > 5 ? 10 : rough > 2 ? 5 : rough > 1 ? 2 : 1);
        m_low = std::floor(low / step) * step;
        int steps = static_cast<int>(std::fmax(1, std::fmin(std::ceil((high - m_low) / step), 8)));
        m_range = step * steps;
        for (int i = 0; i <= steps; ++i)
        {
            ticks.push_back(m_low + i * step);
        }
    }

    std::string ToPixel(double value) const
    {
        return FormatFixed(m_start + (value - m_low) / m_range * (m_end - m_start), 1);
    }

    std::vector<double> ticks; ///< The values that get a label.

  private:
    int m_start;
    int m_end;
    double m_low;
    double m_range;
};

void
DrawAxes(std::ostream& out, const Axis& x, const Axis& y)
{
    for (double value : y.ticks)
    {
        out << "<path class=\"grid\" d=\"M" << LEFT << " " << y.ToPixel(value) << "H" << RIGHT
            << "\"/><text class=\"time\" x=\"" << LEFT - 8 << "\" dy=\"4\" y=\"" << y.ToPixel(value)
            << "\">" << value << "</text>";
    }
    for (double value : x.ticks)
    {
        out << "<text class=\"tick\" x=\"" << x.ToPixel(value) << "\" y=\"" << BOTTOM + 17 << "\">"
            << value << "s</text>";
    }
}

} // namespace

void
DrawPlot(std::ostream& out, const Series& series)
{
    const auto& points = series.points;
    if (points.empty())
    {
        return;
    }
    auto [low, high] = std::minmax_element(points.begin(), points.end(), [](auto a, auto b) {
        return a.value < b.value;
    });
    Axis x(points.front().seconds, points.back().seconds, LEFT, RIGHT);
    Axis y(std::min(low->value, 0.0), high->value, BOTTOM, TOP);
    out << "<svg class=\"plot\" role=\"img\" viewBox=\"0 0 " << WIDTH << " " << HEIGHT
        << "\"><text class=\"packet\" x=\"" << LEFT << "\" y=\"15\">" << EscapeXml(series.name)
        << " (" << Count(series.count, "sample") << ")</text>";
    DrawAxes(out, x, y);
    out << "<path class=\"in\" d=\"M" << x.ToPixel(points[0].seconds) << " "
        << y.ToPixel(points[0].value);
    for (const Series::Point& point : points)
    {
        out << "H" << x.ToPixel(point.seconds) << "V" << y.ToPixel(point.value);
    }
    out << "\"/>";
    for (size_t i = 0; points.size() <= MAX_DOTS && i < points.size(); ++i)
    {
        out << "<circle r=\"2.5\" cx=\"" << x.ToPixel(points[i].seconds) << "\" cy=\""
            << y.ToPixel(points[i].value) << "\"><title>" << points[i].value << " at "
            << points[i].seconds << "s</title></circle>";
    }
    out << "</svg>";
}

} // namespace ns3::nsunit
