// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/did-you-mean.h"

#include "model/base/text.h"

#include <algorithm>
#include <cctype>
#include <numeric>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_NEAR = 3;
constexpr size_t MAX_LISTED = 24;
constexpr size_t MAX_COMPARED = 200;

std::string
ToLowerCase(std::string_view text)
{
    std::string lower(text.substr(0, MAX_COMPARED));
    for (char& c : lower)
    {
        c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    }
    return lower;
}

/** Edit distance, where swapping two neighbours is one edit. */
size_t
GetEditDistance(const std::string& a, const std::string& b)
{
    std::vector<size_t> older(b.size() + 1);
    std::vector<size_t> last(b.size() + 1);
    std::vector<size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (size_t i = 1; i <= a.size(); ++i)
    {
        older.swap(last);
        last.swap(row);
        row[0] = i;
        for (size_t j = 1; j <= b.size(); ++j)
        {
            row[j] = std::min(
                {last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
            {
                row[j] = std::min(row[j], older[j - 2] + 1);
            }
        }
    }
    return row.back();
}

} // namespace

std::string
DidYouMean(std::string_view name, std::vector<std::string> known)
{
    std::sort(known.begin(), known.end());
    known.erase(std::unique(known.begin(), known.end()), known.end());

    const std::string wanted = ToLowerCase(name);
    std::vector<std::pair<size_t, std::string>> near;
    for (const auto& candidate : known)
    {
        const std::string lower = ToLowerCase(candidate);
        const size_t distance = GetEditDistance(wanted, lower);
        if (distance <= std::clamp<size_t>((wanted.size() + 1) / 3, 1, 4) ||
            (wanted.size() >= 3 && lower.find(wanted) != std::string::npos))
        {
            near.emplace_back(distance, candidate);
        }
    }
    std::sort(near.begin(), near.end());

    std::string text;
    for (size_t i = 0; i < std::min(near.size(), MAX_NEAR); ++i)
    {
        AddToList(text, "'" + near[i].second + "'", " or ");
    }
    if (!text.empty())
    {
        return "; did you mean " + text + "?";
    }
    for (size_t i = 0; i < std::min(known.size(), MAX_LISTED); ++i)
    {
        text += (i == 0 ? "; known: " : ", ") + known[i];
    }
    return known.size() > MAX_LISTED ? text + ", ..." : text;
}

} // namespace ns3::nsunit
