// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H

#include "model/packet/layout/compiled-layout.h"

namespace ns3::nsunit::wire
{

/**
 * Checks a plan and measures its fields. Equal plans on equal carriers give the same object. Throws
 * Error when the plan is inconsistent.
 */
const CompiledLayout& CompileLayout(const detail::LayoutDefinition& definition,
                                    bool isPart,
                                    const std::vector<const CompiledLayout*>& outerLayers,
                                    const CompiledLayout* family);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_COMPILER_H
