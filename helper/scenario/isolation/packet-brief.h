// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_ISOLATION_PACKET_BRIEF_H
#define NSUNIT_HELPER_SCENARIO_ISOLATION_PACKET_BRIEF_H

#include "model/packet/resolve/resolved-terms.h"
#include "model/scenario/step.h"

#include "ns3/nsunit-frame.h"

#include <set>
#include <string>

namespace ns3::nsunit
{

/** Prints packets for a diagram, with only the fields that some steps name. */
class PacketBrief
{
  public:
    /** Adds the fields of the step's packet or pattern, and those of its members and marks. */
    void AddFieldsOf(const Step& step);

    /** The innermost protocol and its kind of message, the named fields, and any malformation. */
    std::string Print(const Frame& frame) const;

  private:
    void AddFields(const std::string& text, wire::Purpose purpose);
    void AddFields(const wire::HeaderTerm& header);

    std::set<const wire::CompiledField*> m_fields;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_ISOLATION_PACKET_BRIEF_H
