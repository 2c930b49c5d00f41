// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_TAP_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_TAP_PORT_H

#include "ns3/net-device.h"
#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

/**
 * The way from a real device up to its node, in a topology that the user built. What the device
 * receives comes out here and goes on to the node; Send gives the node a packet as if the device
 * had received it. Packets on a tap need not be judged.
 *
 * A fault hits the n-th packet, from 1 and from now, that the pattern selects. The test fails when
 * that packet never comes.
 */
class TapPort : public Port
{
  public:
    void Drop(const Pattern& pattern, uint32_t n);
    void Delay(const Pattern& pattern, uint32_t n, Time delay);
    void Duplicate(const Pattern& pattern, uint32_t n);

    /** Inverts the byte at that offset, which counts from the end when it is negative. */
    void Corrupt(const Pattern& pattern, uint32_t n, int32_t offset = -1);

  private:
    friend class Harness;

    using Tamper = std::function<void(const Frame&)>;

    /** One call of Drop, Delay, Duplicate or Corrupt. */
    struct Tampering
    {
        std::string verb; ///< For messages, such as "dropped".
        Pattern pattern;
        uint32_t n;
        uint32_t seen; ///< The packets that the pattern has selected, up to n.
        Tamper tamper;
    };

    TapPort(const PortContext& context, Ptr<NetDevice> device);
    void Deliver(const Frame& frame) override;
    bool NeedsProtocol() const override;
    std::optional<std::string> JudgeEnd() const override;
    void Release() override;

    bool Intercept(Ptr<NetDevice> device,
                   Ptr<const Packet> packet,
                   uint16_t protocol,
                   const Address& from);
    void AddTampering(const std::string& verb, const Pattern& pattern, uint32_t n, Tamper tamper);

    Ptr<NetDevice> m_device;
    NetDevice::ReceiveCallback m_toNode;
    std::vector<Tampering> m_tamperings;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_TAP_PORT_H
