// SPDX-License-Identifier: GPL-2.0-only

#include "tool/cli/command.h"

#include "model/base/containers.h"
#include "model/base/values.h"

#include <cctype>

namespace ns3::nsunit
{

Arguments::Arguments(std::string program, Values values)
    : m_program(std::move(program)),
      m_values(std::move(values))
{
}

const std::string&
Arguments::GetProgram() const
{
    return m_program;
}

bool
Arguments::Has(const std::string& name) const
{
    return m_values.count(name) != 0;
}

std::string
Arguments::Get(const std::string& name, const std::string& fallback) const
{
    auto values = GetAll(name);
    return values.empty() ? fallback : values.back();
}

std::vector<std::string>
Arguments::GetAll(const std::string& name) const
{
    return Has(name) ? m_values.at(name) : std::vector<std::string>();
}

std::optional<uint64_t>
Arguments::GetNumber(const std::string& name, uint64_t min, uint64_t max) const
{
    return Parse(name, [&](const std::string& text) {
        uint64_t number = ParseUnsigned(text, max);
        if (number < min)
        {
            throw Error("it must be at least " + std::to_string(min));
        }
        return number;
    });
}

std::optional<double>
Arguments::GetSeconds(const std::string& name) const
{
    return Parse(name, [](const std::string& text) {
        bool hasUnit = !text.empty() && std::isalpha(static_cast<unsigned char>(text.back()));
        double seconds = hasUnit ? ParseTime(text).GetSeconds() : ParseNumber(text);
        if (seconds <= 0)
        {
            throw Error("it must be more than 0 seconds");
        }
        return seconds;
    });
}

std::vector<Option>
JoinOptions(const std::vector<std::vector<Option>>& lists)
{
    std::vector<Option> options;
    for (const auto& list : lists)
    {
        Append(options, list);
    }
    return options;
}

} // namespace ns3::nsunit
