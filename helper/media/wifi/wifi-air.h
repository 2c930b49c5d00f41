// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_WIFI_WIFI_AIR_H
#define NSUNIT_HELPER_MEDIA_WIFI_WIFI_AIR_H

#include "helper/media/wifi/wifi-compat.h"

#include "ns3/mobility-model.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/spectrum-channel.h"
#include "ns3/yans-wifi-channel.h"

#include <vector>

namespace ns3::nsunit::wifi
{

/**
 * The channel, and the PHYs with which the test sends on it. There is no propagation delay. These
 * PHYs hear nothing: a PHY is half duplex, so the model's frames are taken from its own trace
 * source.
 */
class Air
{
  public:
    explicit Air(bool isSpectrum);

    /** Calls the function with a new PHY helper for this channel, and with that helper's factory.
     */
    template <class Function>
    auto UseHelper(const Function& function) const
    {
        if (m_spectrum)
        {
            OpenPhyHelper<SpectrumWifiPhyHelper> helper;
            helper.SetChannel(m_spectrum);
            return function(helper, helper.GetFactory());
        }
        OpenPhyHelper<YansWifiPhyHelper> helper;
        helper.SetChannel(m_yans);
        return function(helper, helper.GetFactory());
    }

    /** Takes the model's PHY, which is on the channel, and gives it a neighbour. */
    void SetModel(Ptr<WifiPhy> model);

    /** Starts a frame on the model's channel, which the model receives with that many dBm. */
    void Send(Ptr<const WifiPsdu> psdu, const WifiTxVector& vector, Time duration, double power);

    /** Starts a signal that is no frame. */
    void Jam(const WifiTxVector& vector, Time duration, double power);

    void Release();

  private:
    struct Sender
    {
        Ptr<WifiPhy> phy;
        Time lastBit;
    };

    Sender& AddSender();

    /** A PHY on the model's present channel that is not sending, reserved for that long. */
    WifiPhy& TakeSender(Time duration, double power);

    Ptr<PropagationLossModel> m_loss;
    Ptr<YansWifiChannel> m_yans;
    Ptr<SpectrumChannel> m_spectrum;
    Ptr<WifiPhy> m_model;
    Ptr<Node> m_peerNode;
    std::vector<Sender> m_senders;
};

} // namespace ns3::nsunit::wifi

#endif // NSUNIT_HELPER_MEDIA_WIFI_WIFI_AIR_H
