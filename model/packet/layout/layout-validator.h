// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H

#include "model/packet/layout/layout-definition.h"

#include "ns3/nsunit-error.h"

#include <string>
#include <utility>

namespace ns3::nsunit::wire
{

/** A mistake in a layout. It names the wrong element, so that a file reader can find its line. */
struct LayoutError : Error
{
    LayoutError(const std::string& cause, std::string where)
        : Error(cause),
          element(std::move(where))
    {
    }

    std::string element; ///< Such as "field ttl" or "case hello". Empty for the layout as a whole.
};

/** Throws Error for the mistakes in a definition that can be found before its fields are placed. */
void ValidateLayout(const detail::LayoutDefinition& definition, bool isPart);

/** A text that is the same for two definitions only if they mean the same. */
std::string GetSignature(const detail::LayoutDefinition& definition);
std::string GetSignature(const detail::FieldDefinition& definition);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H
