// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_ERROR_COLLECTOR_H
#define NSUNIT_MODEL_SCENARIO_ERROR_COLLECTOR_H

#include "model/base/containers.h"
#include "model/base/location.h"

#include <cstring>
#include <vector>

namespace ns3::nsunit
{

/** A search for mistakes ends when it has found this many. */
constexpr size_t MAX_MISTAKES = 50;

/**
 * Calls the function. If it throws Error, adds that to the list, unless the list has the same
 * message already. Returns whether the function succeeded. When the list is full, the function is
 * not called.
 */
template <class Function>
bool
CollectError(std::vector<FileError>& errors, const Location& location, Function&& function)
{
    if (errors.size() >= MAX_MISTAKES)
    {
        return false;
    }
    try
    {
        Locate(location, function);
        return true;
    }
    catch (const FileError& error)
    {
        const auto same = [&error](const FileError& other) {
            return std::strcmp(error.what(), other.what()) == 0;
        };
        if (!AnyOf(errors, same))
        {
            errors.push_back(error);
        }
        return false;
    }
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_ERROR_COLLECTOR_H
