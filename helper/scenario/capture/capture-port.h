// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_PORT_H
#define NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_PORT_H

#include "ns3/nsunit-port.h"

#include <functional>
#include <string>

namespace ns3::nsunit
{

/** A link on which the frames are those of a capture, with the addresses that they have there. */
class CapturePort : public Port
{
  public:
    /** The type of <port> for a link type, which is Ethernet, WLAN or WPAN. */
    static std::string GetType(LinkType link);

    /** Makes the frame one that the system has sent. */
    void Replay(const Frame& frame);

    std::function<void()> onInput;

  protected:
    CapturePort(const PortContext& context, LinkType link);

  private:
    void Deliver(const Frame& frame) override;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_CAPTURE_CAPTURE_PORT_H
