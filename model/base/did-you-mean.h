// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_DID_YOU_MEAN_H
#define NSUNIT_MODEL_BASE_DID_YOU_MEAN_H

#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit
{

/**
 * The end of a message about an unknown name: "; did you mean 'ttl'?" when some known names are
 * near it, else "; known: a, b, c" (cut short when long), else nothing.
 */
std::string DidYouMean(std::string_view name, std::vector<std::string> known);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_DID_YOU_MEAN_H
