// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_MEDIUM_REGISTRY_H
#define NSUNIT_HELPER_MEDIA_MEDIUM_REGISTRY_H

#include "ns3/nsunit-medium.h"

#include <string>

namespace ns3::nsunit
{

/** Throws MissingPart for a built-in medium that this build lacks, and Error for an unknown one. */
detail::MediumFactory FindMediumFactory(const std::string& link);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_MEDIA_MEDIUM_REGISTRY_H
