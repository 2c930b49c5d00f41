// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H

#include "model/packet/layout/compiled-layout.h"

#include <vector>

namespace ns3::nsunit::wire
{

/**
 * Validates a definition and places its fields. Equal definitions with the same outer layers give
 * the same object. Throws Error if the definition is inconsistent.
 */
const CompiledLayout& CompileLayout(const detail::LayoutDefinition& definition,
                                    bool isPart,
                                    const std::vector<const CompiledLayout*>& outerLayers,
                                    const CompiledLayout* family,
                                    const std::vector<const CompiledLayout*>& numberings = {},
                                    const CompiledLayout* impliedInner = nullptr);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H
