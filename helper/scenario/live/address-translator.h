// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_ADDRESS_TRANSLATOR_H
#define NSUNIT_HELPER_SCENARIO_LIVE_ADDRESS_TRANSLATOR_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-conversation.h"

namespace ns3::nsunit
{

/** Whom an IP packet is from and to, as the notation writes it. */
struct FlowAddresses
{
    struct End
    {
        std::string address;
        std::optional<uint16_t> port = {}; ///< Of UDP.
    };

    std::string layer; ///< ip or ipv6.
    End source;
    End destination;
};

/** None for a packet that has no whole IP header. */
std::optional<FlowAddresses> ReadFlow(const Frame& frame);

/**
 * The IP and UDP headers that a scenario has around its data on one link. A real system has other
 * addresses, so its data is taken out of one envelope and put into the other.
 */
class AddressTranslator
{
  public:
    /**
     * It starts as that of the scenario's first <send> on the link. Throws FileError for a step
     * that sets or judges more of those headers than addresses, ports and length, which would be
     * lost.
     */
    AddressTranslator(const Scenario& scenario, size_t link);

    /** The packet's data. Throws Error unless it is UDP or has no headers. */
    static std::vector<uint8_t> Unwrap(const Frame& frame);

    /** Later data belongs to this packet's flow. */
    void Note(const Frame& frame, Direction direction);

    Frame Wrap(const std::vector<uint8_t>& data, Direction direction) const;

  private:
    void ReadSteps(const std::vector<Step>& steps,
                   const std::vector<PortSetup>& links,
                   size_t link);

    Conversation m_ends;
    std::optional<FlowAddresses> m_flow; ///< Towards the model. None when the data has no headers.
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_ADDRESS_TRANSLATOR_H
