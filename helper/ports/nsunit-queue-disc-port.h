// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H

/**
 * @file
 * The port for testing a queue disc.
 */

#include "ns3/data-rate.h"
#include "ns3/nsunit-port.h"

namespace ns3
{
class NetDevice;
class NetDeviceQueue;

class QueueDisc;
class QueueDiscItem;
} // namespace ns3

namespace ns3::nsunit
{

/**
 * A queue disc between the test and a simulated link. Send enqueues a packet. The packets that the
 * link takes from the queue disc wait for a check. The link takes each packet at once, unless it
 * has a rate or is down. Harness::AddQueueDisc creates one.
 *
 * The queue disc is initialized when it is first used, so the test can configure it until then. For
 * Port::Call, the port has the operation "dequeue", which returns 1 for a packet and 0 for none.
 */
class QueueDiscPort : public Port
{
  public:
    /** Runs when the harness is destroyed. */
    ~QueueDiscPort() override;

    /**
     * @return The queue disc.
     * @throws Error If the harness has finished.
     */
    Ptr<QueueDisc> GetQueueDisc() const;

    /**
     * Gives the link a rate. The test sees a packet when its transmission starts, and the link
     * takes no other packet until the transmission ends.
     * @param rate The rate.
     * @throws Error If the rate is 0. Use SetCarrier to stop the link.
     */
    void SetRate(DataRate rate);

    /**
     * Runs the events that are due now, then sets the link up or down. While it is down, packets
     * stay in the queue disc.
     * @param up The new state. The link is up at the start.
     */
    void SetCarrier(bool up);

    /**
     * Runs the events that are due now, then dequeues one packet, even if the link is down or busy.
     * The packet then waits for a check.
     * @return False if the queue disc returned no packet.
     */
    bool Dequeue();

  private:
    friend class Harness;

    QueueDiscPort(const PortContext& context, Ptr<QueueDisc> queueDisc);
    void Deliver(const Frame& frame) override;
    void Release() override;

    void Transmit(Ptr<QueueDiscItem> item);
    void EmitItem(const QueueDiscItem& item);
    void EndTransmission();

    /** Lets the queue disc send, unless the link is down or busy. */
    void RunQueueDisc();

    Ptr<QueueDisc> m_queueDisc;
    Ptr<NetDevice> m_device;
    Ptr<NetDeviceQueue> m_linkQueue;
    std::optional<DataRate> m_rate;
    bool m_carrier = true;
    bool m_busy = false;
    bool m_hasServed = false; ///< The queue disc has been asked for a packet.
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H
