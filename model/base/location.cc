// SPDX-License-Identifier: GPL-2.0-only

#include "model/base/location.h"

#include <filesystem>

namespace ns3::nsunit
{

Location::Location(std::string file, uint32_t line)
    : m_file(std::make_shared<const std::string>(std::move(file))),
      m_line(line)
{
}

const std::string&
Location::GetFile() const
{
    static const std::string none;
    return m_file ? *m_file : none;
}

uint32_t
Location::GetLine() const
{
    return m_line;
}

Location
Location::WithLine(uint32_t line) const
{
    Location other = *this;
    other.m_line = line;
    return other;
}

std::string
Location::ToString() const
{
    return m_line == 0 ? GetFile() : GetFile() + ":" + std::to_string(m_line);
}

std::string
Location::Resolve(const std::string& path) const
{
    return (std::filesystem::path(GetFile()).parent_path() / path).string();
}

FileError::FileError(const Location& location, const std::string& cause)
    : Error(location.GetFile().empty() ? cause : location.ToString() + ": " + cause),
      m_location(location),
      m_cause(cause)
{
}

FileError::FileError(const Location& location, const Error& cause)
    : FileError(location, cause.what())
{
    m_isMissingPart = dynamic_cast<const MissingPart*>(&cause) != nullptr;
}

bool
FileError::IsMissingPart() const
{
    return m_isMissingPart;
}

const Location&
FileError::GetLocation() const
{
    return m_location;
}

const std::string&
FileError::GetCause() const
{
    return m_cause;
}

} // namespace ns3::nsunit
