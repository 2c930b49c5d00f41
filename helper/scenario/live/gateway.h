// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_GATEWAY_H
#define NSUNIT_HELPER_SCENARIO_LIVE_GATEWAY_H

#include "helper/scenario/live/address-translator.h"

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-transport.h"

#include <map>
#include <memory>
#include <utility>

namespace ns3::nsunit
{

/**
 * An actor whose ports send to and receive from other processes. The simulation must run in real
 * time. Its TypeId has no constructor, so no scenario can name it.
 */
class Gateway : public Actor
{
  public:
    /** How one port reaches the other process. */
    struct Connection
    {
        std::unique_ptr<Transport> transport;
        std::optional<AddressTranslator> translator; ///< None if whole frames are carried.
    };

    static TypeId GetTypeId();

    /**
     * outward is the direction of the packets that leave the simulation: TO_MODEL when testing a
     * live system, and FROM_MODEL when serving a model.
     */
    Gateway(Direction outward, Time tolerance);

    std::vector<Connection>
        connections; ///< One for each port. Add them before the simulation starts.

  private:
    void OnInitialize() override;
    void OnInterrupt(const Interrupt& interrupt) override;
    void OnFinish() override;

    void Forward(Connection& connection, const Frame& frame);
    void Poll();
    Frame Unpack(const Connection& connection, const std::vector<uint8_t>& bytes) const;

    Direction m_outward;
    Time m_tolerance;

    /** Received messages and their ports, by wall time. They wait until the simulation is there. */
    std::multimap<Time, std::pair<uint32_t, std::vector<uint8_t>>> m_arrived;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_GATEWAY_H
