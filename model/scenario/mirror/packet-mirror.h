// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H
#define NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H

#include "model/packet/notation/notation-tree.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Turns patterns into packets and packets into patterns. Call it in the order of the steps. */
class PacketMirror
{
  public:
    /** A packet that matches the pattern. It chooses a value for each `?name`, and remembers it. */
    std::string MakePacket(const std::string& pattern);

    /** A pattern for the packet, in which the chosen values replace the variables. */
    std::string MakePattern(const std::string& packet) const;

  private:
    /** Gives each field one value, and removes those that are better left to their defaults. */
    void ChooseValues(std::vector<Term>& terms, const std::string& layer, const std::string& part);

    /** Replaces the condition by one value. The result is false if the field should be left out. */
    bool ChooseValues(TermCondition& condition,
                      const std::string& layer,
                      const std::string& part,
                      const std::string& name);
    void ReplaceVariables(TermValue& value) const;
    void ReplaceVariables(std::vector<Term>& terms) const;

    /**
     * The value of each variable. It is nothing for a computed field, whose value is not known
     * until the packet is built.
     */
    std::map<std::string, std::optional<TermValue::Operand>> m_chosen;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_SCENARIO_MIRROR_PACKET_MIRROR_H
