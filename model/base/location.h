// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_LOCATION_H
#define NSUNIT_MODEL_BASE_LOCATION_H

#include "ns3/nsunit-error.h"

#include <cstdint>
#include <memory>
#include <string>

namespace ns3::nsunit
{

/** A place in a user's file. Cheap to copy. */
class Location
{
  public:
    Location() = default;
    explicit Location(std::string file, uint32_t line = 0);

    /** Empty for data that came from no file. */
    const std::string& GetFile() const;

    /** Lines count from 1. Line 0 means the whole file. */
    uint32_t GetLine() const;

    /** Another line of the same file. */
    Location WithLine(uint32_t line) const;

    /** "file:line", or as much of it as is known. */
    std::string ToString() const;

    /** Resolves a path that is written in the file, and so is relative to the file's folder. */
    std::string Resolve(const std::string& path) const;

  private:
    std::shared_ptr<const std::string> m_file;
    uint32_t m_line = 0;
};

/** The test needs an ns-3 module or an optional part that this build lacks. */
class MissingPart : public Error
{
  public:
    using Error::Error;
};

/** A mistake in a user's file. what() is "file:line: cause". */
class FileError : public Error
{
  public:
    FileError(const Location& location, const std::string& cause);

    /** Puts another error at that location. */
    FileError(const Location& location, const Error& cause);

    const Location& GetLocation() const;
    const std::string& GetCause() const;

    /** Whether the cause is a MissingPart, and so not a mistake. */
    bool IsMissingPart() const;

  private:
    Location m_location;
    std::string m_cause;
    bool m_isMissingPart = false;
};

/** Calls the function. If it throws an Error that has no line yet, adds the location to it. */
template <class Function>
decltype(auto)
Locate(const Location& location, Function&& function)
{
    try
    {
        return function();
    }
    catch (const FileError& error)
    {
        if (error.GetLocation().GetLine() != 0 || location.GetLine() == 0)
        {
            throw;
        }
        throw FileError(location, error.what());
    }
    catch (const Error& error)
    {
        throw FileError(location, error);
    }
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_LOCATION_H
