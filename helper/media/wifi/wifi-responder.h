// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_RESPONDER_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_RESPONDER_H

#include "helper/media/wifi/wifi-compat.h"

#include "ns3/mac48-address.h"

#include <array>
#include <bitset>
#include <cstdint>
#include <vector>

namespace ns3::nsunit::wifi
{

/** Makes the control frames with which a correct station answers: Ack, CTS and Block Ack. */
class Responder
{
  public:
    explicit Responder(Mac48Address own);

    /** The answer to what the model sends, with a duration field of 0. Empty if none is due. */
    std::vector<uint8_t> Answer(const WifiPsdu& psdu);

  private:
    static constexpr size_t SEQUENCES = 4096;

    void NoteReceived(const WifiMacHeader& header);
    std::vector<uint8_t> MakeBlockAck(Mac48Address to, uint8_t tid, uint16_t start) const;

    Mac48Address m_own;
    std::array<std::bitset<SEQUENCES>, 16> m_received; ///< For each TID.
};

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_RESPONDER_H
