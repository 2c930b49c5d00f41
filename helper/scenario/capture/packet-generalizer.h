// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_PACKET_GENERALIZER_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_PACKET_GENERALIZER_H

#include "model/packet/notation/notation-tree.h"

#include "ns3/nsunit-frame.h"

#include <cstdint>
#include <map>
#include <set>
#include <string>

namespace ns3::nsunit
{

/**
 * Writes the packets of a conversation so that they also fit another system that behaves alike.
 * What the system has chosen at random becomes a variable, and its habits are left out.
 */
class PacketGeneralizer
{
  public:
    /** The link addresses are the system's, as bytes. Without IP, only the ports and the data
     * count. */
    PacketGeneralizer(const std::set<std::string>& linkAddresses, bool keepsIp);

    /** The text of a <send> or an <expect>. Give it the packets in their order. */
    std::string Describe(const Frame& frame, Direction direction);

  private:
    struct Connection
    {
        std::string variable; ///< Holds the system's first sequence number.
        uint32_t first = 0;
    };

    void GeneralizeTerms(const std::string& layer, std::vector<Term>& terms, bool isOutput);
    void GeneralizeSequence(Term& tcp, const std::string& flow, bool isOutput);

    /** Makes the value a variable if the system was the first to use it. */
    void GeneralizeChoice(const std::string& kind, Term& term, bool mayBind);
    std::string MakeVariable(const std::string& kind);

    std::set<std::string> m_macs; ///< As the notation writes them.
    bool m_keepsIp;
    std::map<std::string, Connection> m_connections;
    std::map<std::string, std::string> m_choices; ///< By kind and value. Empty for the peer's.
    std::map<std::string, size_t> m_variableCounts;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_PACKET_GENERALIZER_H
