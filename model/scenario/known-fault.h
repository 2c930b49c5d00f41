// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_KNOWN_FAULT_H
#define NSUNIT_MODEL_SCENARIO_KNOWN_FAULT_H

#include "model/base/location.h"

#include "ns3/nsunit-window.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/** A <known-fault> or a <linux-differs>. Versions are the x of ns-3.x. */
struct KnownFault
{
    /** What "instead" says. */
    enum Symptom
    {
        ANY, ///< It is left out.
        NOTHING,
        CRASH,
        HANG,
        OWNERSHIP_FAULT,
        WRONG_TIME,
        PATTERN_OR_VALUE,
    };

    std::optional<int> since;
    std::optional<int> fixedIn;
    std::string ref;
    Location location;
    std::optional<bool> assertions = {}; ///< Only in a build with them, or only in one without.
    std::string instead = {};
    std::optional<Window> window = {}; ///< When the symptom's packet comes, or its silence ends.
    bool isAboutLinux = false;
    bool isOnLinux = false; ///< The scenario runs on Linux, in the place of ns-3.

    /** Whether the fault is expected on Linux, or in the ns-3 that nsunit was built with. */
    bool Applies() const;

    Symptom GetSymptom() const;

    /** Whether the mark has that symptom, or has none and so accepts any. */
    bool Accepts(Symptom symptom) const;

    /** The value of "instead" for a symptom that is one word. */
    static std::string GetName(Symptom symptom);
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_KNOWN_FAULT_H
