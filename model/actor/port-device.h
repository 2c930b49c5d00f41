// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_ACTOR_PORT_DEVICE_H
#define NSUNIT_MODEL_ACTOR_PORT_DEVICE_H

#include "model/actor/port-channel.h"

#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/nsunit-frame.h"

#include <functional>
#include <vector>

namespace ns3::nsunit
{

/** The address as a MAC-48, or all zeros when it is of another kind. */
Mac48Address ToMac48(const Address& address);

/** A device with no channel: what the model sends goes to a function, with no delay or queue. */
class PortDevice : public NetDevice
{
  public:
    /** The frame holds the packet object that the model sent, not a copy. */
    using Sink = std::function<void(const Frame&)>;

    static TypeId GetTypeId();

    void SetSink(Sink sink);

    /** With true the device acts like Ethernet, and with false like a point-to-point link. */
    void SetBroadcastLink(bool broadcast);

    /** Sets the link's state and calls the link-change callbacks, even if the state is the same. */
    void SetLinkUp(bool up);

    void SetChannel(Ptr<PortChannel> channel);

    /** Passes a frame up to the node. Returns whether the node had a handler for it. */
    bool Receive(const Frame& frame);

    /** The callback that passes packets up to the node. ns-3 offers no other way to get it. */
    ReceiveCallback GetReceiveCallback() const;

    void SetIfIndex(uint32_t index) override;
    uint32_t GetIfIndex() const override;
    Ptr<Channel> GetChannel() const override;
    void SetAddress(Address address) override;
    Address GetAddress() const override;
    bool SetMtu(uint16_t mtu) override;
    uint16_t GetMtu() const override;
    bool IsLinkUp() const override;
    void AddLinkChangeCallback(Callback<void> callback) override;
    bool IsBroadcast() const override;
    Address GetBroadcast() const override;
    bool IsMulticast() const override;
    Address GetMulticast(Ipv4Address group) const override;
    Address GetMulticast(Ipv6Address group) const override;
    bool IsBridge() const override;
    bool IsPointToPoint() const override;
    bool Send(Ptr<Packet> packet, const Address& to, uint16_t protocol) override;
    bool SendFrom(Ptr<Packet> packet,
                  const Address& from,
                  const Address& to,
                  uint16_t protocol) override;
    Ptr<Node> GetNode() const override;
    void SetNode(Ptr<Node> node) override;
    bool NeedsArp() const override;
    void SetReceiveCallback(ReceiveCallback callback) override;
    void SetPromiscReceiveCallback(PromiscReceiveCallback callback) override;
    bool SupportsSendFrom() const override;

  protected:
    void DoDispose() override;

  private:
    PacketType Classify(Mac48Address destination) const;
    bool Transmit(const Frame& frame);

    Sink m_sink;
    Ptr<Node> m_node;
    Ptr<PortChannel> m_channel;
    Mac48Address m_address;
    uint32_t m_index = 0;
    uint16_t m_mtu = 1500;
    bool m_broadcast = false;
    bool m_up = true;
    ReceiveCallback m_receive;
    PromiscReceiveCallback m_receiveAll;
    std::vector<Callback<void>> m_linkListeners;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_ACTOR_PORT_DEVICE_H
