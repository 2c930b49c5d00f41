// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_PORT_CHANNEL_H
#define NSUNIT_MODEL_ACTOR_PORT_CHANNEL_H

#include "ns3/channel.h"
#include "ns3/net-device.h"
#include "ns3/nstime.h"

#include <functional>

namespace ns3::nsunit
{

/**
 * The channel of a link port. Models look at it to find their neighbour, and no packet passes
 * through it. It has two devices: the model's, and that of the joined port or else of the test's
 * peer.
 */
class PortChannel : public Channel
{
  public:
    static TypeId GetTypeId();

    /** The peer's device, and its node, are made only if a model asks for them. */
    void Attach(Ptr<NetDevice> device, std::function<Ptr<NetDevice>()> makePeer);

    /** Puts the device of a joined port in the peer's place. */
    void Join(Ptr<NetDevice> other, Time delay);

    std::size_t GetNDevices() const override;
    Ptr<NetDevice> GetDevice(std::size_t index) const override;

  protected:
    void DoDispose() override;

  private:
    Ptr<NetDevice> m_device;
    Ptr<NetDevice> m_joined;
    mutable Ptr<NetDevice> m_peer;
    std::function<Ptr<NetDevice>()> m_makePeer;
    Time m_delay;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_PORT_CHANNEL_H
