// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_RADIO_FRAMES_H
#define NSUNIT_MODEL_PACKET_CAPTURE_RADIO_FRAMES_H

#include "model/packet/capture/capture-file.h"

#include "ns3/nsunit-frame.h"

#include <optional>
#include <string>

namespace ns3::nsunit
{

/** An 802.11 or 802.15.4 frame, without what the capture has put around it, and without its FCS. */
struct RadioFrame
{
    LinkType link = LinkType::WLAN;
    std::string bytes;
    uint32_t missing = 0;
    bool hasBadFcs = false;

    // What its header says.
    std::string
        sender; ///< Empty in an Ack or a CTS. The high byte of an 802.15.4 address is first.
    std::string receiver; ///< Empty in an 802.15.4 frame for the coordinator, a beacon or an Ack.
    bool isToGroup = false;
    bool isAnswer = false; ///< An Ack, a CTS or a Block Ack.
    size_t headerSize = 0;
};

/** Nothing if the record is of another link. Throws UnreadableFrame. */
std::optional<RadioFrame> ReadRadioFrame(const CaptureRecord& record);

bool IsRadioLinkType(uint32_t linkType);

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_RADIO_FRAMES_H
