// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H
#define NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H

#include "model/packet/notation/notation-tree.h"

#include <map>

namespace ns3::nsunit
{

/** Turns the packets of one side into those of the other, in the order of the conversation. */
class PacketMirror
{
  public:
    /** A packet that fits the pattern. It chooses a value for each `?name`, and keeps it. */
    std::string MakePacket(const std::string& pattern);

    /** A pattern for the packet, with the chosen values in the place of its variables. */
    std::string MakePattern(const std::string& packet) const;

  private:
    void ChooseValues(std::vector<Term>& terms, const std::string& layer, const std::string& part);
    bool ChooseValues(TermCondition& condition,
                      const std::string& layer,
                      const std::string& part,
                      const std::string& name);
    void ReplaceVariables(TermValue& value) const;
    void ReplaceVariables(std::vector<Term>& terms) const;

    /** None for a computed field, whose value is not known before the packet is built. */
    std::map<std::string, std::optional<TermValue::Operand>> m_chosen;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H
