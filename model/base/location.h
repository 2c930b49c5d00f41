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

    /** From 1. It is 0 for the file as a whole. */
    uint32_t GetLine() const;

    /** Another line of the same file. */
    Location WithLine(uint32_t line) const;

    /** "file:line", or as much of it as is known. */
    std::string ToString() const;

    /** A path that the file names, which is relative to the file's folder. */
    std::string Resolve(const std::string& path) const;

  private:
    std::shared_ptr<const std::string> m_file;
    uint32_t m_line = 0;
};

/** A mistake in a user's file. what() is "file:line: cause". */
class FileError : public Error
{
  public:
    FileError(const Location& location, const std::string& cause);

    const Location& GetLocation() const;
    const std::string& GetCause() const;

  private:
    Location m_location;
    std::string m_cause;
};

/** Calls the function, and gives the location to any Error from it that has no line. */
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
        throw FileError(location, error.what());
    }
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_LOCATION_H
