// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/frame-corrupter.h"

#include "model/base/containers.h"

#include "ns3/nsunit-error.h"
#include "ns3/packet.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

Ptr<FrameCorrupter>
FrameCorrupter::Install(Object& receiver, const std::string& attribute)
{
    const auto corrupter = CreateObject<FrameCorrupter>();
    if (PointerValue replaced; receiver.GetAttributeFailSafe(attribute, replaced))
    {
        corrupter->m_replaced = replaced.Get<ErrorModel>();
    }
    if (!receiver.SetAttributeFailSafe(attribute, PointerValue(corrupter)))
    {
        throw Error("a frame cannot arrive corrupt: in this ns-3, " +
                    receiver.GetInstanceTypeId().GetName() + " has no " + attribute);
    }
    corrupter->Enable(); // Whatever default the test has set for error models.
    return corrupter;
}

void
FrameCorrupter::AddFrame(Time firstBit, Time lastBit)
{
    EraseIf(m_frames, [](const auto& frame) { return frame.second < Simulator::Now(); });
    m_frames.emplace_back(firstBit, lastBit);
}

bool
FrameCorrupter::DoCorrupt(Ptr<Packet> packet)
{
    const auto isEnding = [now = Simulator::Now()](const auto& frame) {
        return (frame.first < now || frame.first == frame.second) && now <= frame.second;
    };
    return AnyOf(m_frames, isEnding) || (m_replaced && m_replaced->IsCorrupt(packet));
}

void
FrameCorrupter::DoReset()
{
    if (m_replaced)
    {
        m_replaced->Reset();
    }
}

} // namespace ns3::nsunit
