// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_ADDRESS_TRANSLATOR_H
#define NSUNIT_HELPER_SCENARIO_LIVE_ADDRESS_TRANSLATOR_H

#include "model/scenario/scenario.h"

#include "ns3/nsunit-conversation.h"

namespace ns3::nsunit
{

/** The source and the destination of an IP packet, as the notation writes them. */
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
 * Translates between a scenario's packets on one link and a real system's UDP data. The system has
 * other addresses than the scenario, so the scenario's IP and UDP headers are removed from data
 * that is sent, and added to data that is received.
 */
class AddressTranslator
{
  public:
    /**
     * The first addresses are those of the scenario's first <send> on the link. Throws FileError if
     * a step sets or judges a field of those headers other than addresses, ports and length, since
     * that field would be lost.
     */
    AddressTranslator(const Scenario& scenario, size_t link);

    /** The packet's data. Throws Error unless it is UDP or has no headers. */
    static std::vector<uint8_t> Unwrap(const Frame& frame);

    /** Makes Wrap use this packet's addresses and ports from now on. */
    void Note(const Frame& frame, Direction direction);

    /** Adds the headers of the current flow to the data. */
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
