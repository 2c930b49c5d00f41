// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_FRAME_CORRUPTER_H
#define NSUNIT_HELPER_MEDIA_FRAME_CORRUPTER_H

#include "ns3/error-model.h"
#include "ns3/nstime.h"

#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

/**
 * An error model that spoils the frames that the test marks as corrupt. Noise would spoil them only
 * by chance, and would keep the medium busy for longer than the frame.
 */
class FrameCorrupter : public ErrorModel
{
  public:
    /** Puts a new one into the receiver's attribute. Throws Error if it has no such attribute. */
    static Ptr<FrameCorrupter> Install(Object& receiver, const std::string& attribute);

    /** Spoils what the receiver finishes after that first bit, up to and including the last. */
    void AddFrame(Time firstBit, Time lastBit);

  private:
    bool DoCorrupt(Ptr<Packet> packet) override;
    void DoReset() override;

    Ptr<ErrorModel> m_replaced; ///< It judges the frames that are not marked.
    std::vector<std::pair<Time, Time>> m_frames;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_MEDIA_FRAME_CORRUPTER_H
