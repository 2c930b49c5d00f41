// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_EXAMPLES_CONTRIB_HEARTBEAT_MODEL_HEARTBEAT_MONITOR_H
#define NSUNIT_EXAMPLES_CONTRIB_HEARTBEAT_MODEL_HEARTBEAT_MONITOR_H

#include "ns3/application.h"
#include "ns3/event-id.h"
#include "ns3/ipv4-address.h"
#include "ns3/socket.h"
#include "ns3/traced-value.h"

namespace ns3
{

/**
 * A made-up protocol that tells whether a peer is alive. The monitor sends a ping each interval,
 * and expects a pong with the same number before the next. Three misses in a row mean that the peer
 * is dead.
 *
 * A message is a UDP datagram of three bytes: the kind (1 ping, 2 pong), then the number.
 */
class HeartbeatMonitor : public Application
{
  public:
    static constexpr uint16_t PORT = 4700;

    static TypeId GetTypeId();

  private:
    void StartApplication() override;
    void StopApplication() override;
    void DoDispose() override;

    void Ping();
    void Receive(Ptr<Socket> socket);

    Ipv4Address m_peer;
    Time m_interval;
    TracedValue<bool> m_alive;

    Ptr<Socket> m_socket;
    EventId m_nextPing;
    uint16_t m_number = 0;
    uint32_t m_unanswered = 0;
};

} // namespace ns3

#endif // NSUNIT_EXAMPLES_CONTRIB_HEARTBEAT_MODEL_HEARTBEAT_MONITOR_H
