// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_VARIANT_CHOICE_H
#define NSUNIT_MODEL_PACKET_ENCODE_VARIANT_CHOICE_H

#include "model/packet/layout/field-value.h"

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

// Chooses the variant in which to build a layer whose cases have requirements.

namespace ns3::nsunit::wire
{

using WrittenFields = std::vector<std::pair<const CompiledField*, FieldValue>>;

/**
 * A value that meets the requirement and has the bits that were written, if there is one. It is the
 * field's default if possible.
 */
std::optional<uint64_t> ChooseValue(const Variant& variant,
                                    const Requirement& requirement,
                                    const WrittenFields& written);

/** Of the allowed variants that suit the fields, the first that changes the fewest defaults. */
const Variant* ChooseVariantFor(const CompiledLayout& layout,
                                VariantSet allowed,
                                const WrittenFields& written);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_VARIANT_CHOICE_H
