// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/capture-port.h"

namespace ns3::nsunit
{

namespace
{

template <LinkType LINK>
struct CapturePortOf : CapturePort
{
    explicit CapturePortOf(const PortContext& context)
        : CapturePort(context, LINK)
    {
    }
};

NSUNIT_REGISTER_PORT(CapturePortOf<LinkType::ETHERNET>, CapturePort::GetType(LinkType::ETHERNET));
NSUNIT_REGISTER_PORT(CapturePortOf<LinkType::WLAN>, CapturePort::GetType(LinkType::WLAN));
NSUNIT_REGISTER_PORT(CapturePortOf<LinkType::WPAN>, CapturePort::GetType(LinkType::WPAN));

} // namespace

std::string
CapturePort::GetType(LinkType link)
{
    return "capture-" + std::to_string(static_cast<int>(link));
}

CapturePort::CapturePort(const PortContext& context, LinkType link)
    : Port(context, link)
{
}

void
CapturePort::Replay(const Frame& frame)
{
    Emit(frame);
}

void
CapturePort::Deliver(const Frame& /* frame */)
{
    if (onInput)
    {
        onInput();
    }
}

} // namespace ns3::nsunit
