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
 * An actor whose ports lead out of the simulation, which must be a real-time one. It has no
 * constructor in the TypeId system, so no scenario can name it.
 */
class Gateway : public Actor
{
  public:
    /** What is behind one port. */
    struct Connection
    {
        std::unique_ptr<Transport> transport;
        std::optional<AddressTranslator> translator; ///< None if whole frames are carried.
    };

    static TypeId GetTypeId();

    /** outward is the way that the packets go which it carries out of the simulation. */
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

    /** By when they arrived, with their ports. They wait while the simulation catches up. */
    std::multimap<Time, std::pair<uint32_t, std::vector<uint8_t>>> m_arrived;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_GATEWAY_H
