// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H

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
 * A queue disc between the test and a link: Send enqueues, and what the link takes comes out. The
 * link takes each packet at once, until it is given a rate or loses its carrier.
 */
class QueueDiscPort : public Port
{
  public:
    ~QueueDiscPort() override;

    Ptr<QueueDisc> GetQueueDisc() const;

    /** A packet comes out when its transmission starts, and keeps the link busy until it ends. */
    void SetRate(DataRate rate);

    /** While it is down the link takes nothing, and packets pile up. */
    void SetCarrier(bool up);

    /** Pulls one packet out, whatever the link is doing. False when the queue disc gave none. */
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
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_QUEUE_DISC_PORT_H
