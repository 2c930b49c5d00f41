// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_PAIRS_H
#define NSUNIT_MODEL_RULES_PAIRS_H

#include "model/rules/specification.h"

namespace ns3::nsunit
{

/**
 * Makes a scenario for each <sequence> of a pairs file that is a test, with each <use> expanded.
 * Throws FileError for a mistake, such as a pair that does not start in the state where the
 * previous pair ended.
 */
std::vector<Scenario> GenerateFromPairs(const XmlElement& root);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_PAIRS_H
