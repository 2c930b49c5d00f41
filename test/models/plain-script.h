// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_MODELS_PLAIN_SCRIPT_H
#define NSUNIT_TEST_MODELS_PLAIN_SCRIPT_H

#include "ns3/node.h"
#include "ns3/nsunit-gtest.h"
#include "ns3/simple-net-device.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** What a run shows: its packets and trace values, each as a line that starts with its time. */
using RunLog = std::vector<std::string>;

/** Adds a line for now. */
void AddLine(RunLog& log, const std::string& text);

/** The frame's protocol and bytes, as text. */
std::string DescribeBytes(uint16_t protocol, Ptr<const Packet> packet);

/** A node on a link, built from ns-3's own parts alone, with the addresses of a harness's first
 * port. */
class PlainScript
{
  public:
    /** What the node sends is added to the log. */
    PlainScript(Link link, RunLog& log);
    ~PlainScript();
    PlainScript(const PlainScript&) = delete;
    PlainScript& operator=(const PlainScript&) = delete;

    /** Needs the internet stack. The address is 10.0.0.1/24 or 2001:1::1/64. */
    void AssignAddress(bool isIpv6) const;

    /** Lets the device receive each frame at its time, and runs up to and including the end. */
    void Run(const std::vector<TranscriptEntry>& inputs, Time end) const;

    Ptr<Node> node = CreateObject<Node>();
    Ptr<SimpleNetDevice> device;

  private:
    bool Overhear(Ptr<NetDevice>,
                  Ptr<const Packet> packet,
                  uint16_t protocol,
                  const Address&,
                  const Address&,
                  NetDevice::PacketType);

    RunLog& m_log;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_MODELS_PLAIN_SCRIPT_H
