// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H

#include "model/packet/layout/layout-definition.h"

#include "ns3/nsunit-error.h"

namespace ns3::nsunit::wire
{

/** A mistake in a layout, with its place for a reader of files to look up. */
struct PlanError : Error
{
    PlanError(const std::string& cause, std::string place)
        : Error(cause),
          culprit(std::move(place))
    {
    }

    std::string culprit; ///< Such as "field ttl" or "case hello". Empty for the layout as a whole.
};

/** Throws Error for what is wrong with a plan in itself, before any field has a place. */
void CheckPlan(const detail::LayoutPlan& plan, bool isPart);

/** A text that is the same for two plans only when they mean the same. */
std::string GetSignature(const detail::LayoutPlan& plan);
std::string GetSignature(const detail::FieldPlan& plan);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_VALIDATOR_H
