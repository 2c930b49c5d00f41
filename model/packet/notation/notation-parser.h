// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_NOTATION_NOTATION_PARSER_H
#define NSUNIT_MODEL_PACKET_NOTATION_NOTATION_PARSER_H

#include "model/packet/notation/notation-tree.h"

#include <string_view>

namespace ns3::nsunit
{

/** Whether the text can name a layer, a field or a value. */
bool IsNotationName(std::string_view text);

/** Checks only the grammar, not the names. Throws Error, with the position of the mistake. */
Notation ParseNotation(std::string_view text);

/** Parses the text after `field=`, such as "1..5" or "$iss+1". */
TermCondition ParseCondition(std::string_view text);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_NOTATION_NOTATION_PARSER_H
