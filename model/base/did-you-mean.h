// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_DID_YOU_MEAN_H
#define NSUNIT_MODEL_BASE_DID_YOU_MEAN_H

#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit
{

/**
 * The end of a message about an unknown name. It is "; did you mean 'ttl'?" if some known names are
 * similar. Otherwise it is "; known: a, b, c", cut short when long, or empty if no name is known.
 */
std::string DidYouMean(std::string_view name, std::vector<std::string> known);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_DID_YOU_MEAN_H
