// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_TAP_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_TAP_PORT_H

/**
 * @file
 * The port that observes and tampers with packets in a topology that the user built.
 */

#include "ns3/net-device.h"
#include "ns3/nsunit-port.h"

namespace ns3::nsunit
{

/**
 * A port between a real device and its node, in a topology that the user built. The test sees each
 * packet that the device receives, and the packet continues to the node. Send gives the node a
 * packet as if the device had received it. The test need not take the packets of a tap.
 * Harness::Tap creates one.
 *
 * Drop, Delay, Duplicate and Corrupt each apply to one future packet from the device. The test
 * still sees that packet once, unchanged and at its original time. If the packet never comes, the
 * test fails when it finishes. If two of these calls choose the same packet, the call that is
 * running the simulation throws Error.
 */
class TapPort : public Port
{
  public:
    /**
     * Keeps one packet from reaching the node.
     * @param pattern The packets to count.
     * @param n Which of them, counted from 1 and from now.
     * @throws Error If n is 0.
     */
    void Drop(const Pattern& pattern, uint32_t n);

    /**
     * Makes one packet reach the node late.
     * @param pattern The packets to count.
     * @param n Which of them, counted from 1 and from now.
     * @param delay How much later the node receives it.
     * @throws Error If n is 0, or the delay is negative.
     */
    void Delay(const Pattern& pattern, uint32_t n, Time delay);

    /**
     * Makes one packet reach the node twice.
     * @param pattern The packets to count.
     * @param n Which of them, counted from 1 and from now.
     * @throws Error If n is 0.
     */
    void Duplicate(const Pattern& pattern, uint32_t n);

    /**
     * Inverts all bits of one byte of one packet. Checksums are not corrected.
     * @param pattern The packets to count.
     * @param n Which of them, counted from 1 and from now.
     * @param offset The byte's position after the link header. A negative offset counts from the
     *     end, so -1 is the last byte. If the packet is too short, the call that is running the
     *     simulation throws Error.
     * @throws Error If n is 0.
     */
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
