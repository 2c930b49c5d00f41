// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_RULES_PAIRS_H
#define NSUNIT_MODEL_RULES_PAIRS_H

#include "model/rules/specification.h"

namespace ns3::nsunit
{

/**
 * A scenario for each <sequence> of a pairs file that is a test, with the sequences that it uses in
 * place. Throws FileError, also where a pair does not start in the state that the one before left.
 */
std::vector<Scenario> GenerateFromPairs(const XmlElement& root);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_RULES_PAIRS_H
