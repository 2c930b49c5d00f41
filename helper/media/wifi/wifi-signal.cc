// SPDX-License-Identifier: GPL-2.0-only

#include "helper/media/wifi/wifi-signal.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/layout/quantity.h"

#include "ns3/he-phy.h"
#include "ns3/nsunit-error.h"

#include <algorithm>
#include <list>
#include <set>
#include <string>
#include <vector>

namespace ns3::nsunit::wifi
{

namespace
{

constexpr int64_t NARROW_WIDTH = 20;
constexpr int64_t DSSS_WIDTH = 22;
constexpr int64_t HT_MCS_PER_STREAM = 8;

PhySignal::Format
GetFormat(WifiMode mode)
{
    switch (mode.GetModulationClass())
    {
    case WIFI_MOD_CLASS_DSSS:
    case WIFI_MOD_CLASS_HR_DSSS:
        return PhySignal::DSSS;
    case WIFI_MOD_CLASS_OFDM:
    case WIFI_MOD_CLASS_ERP_OFDM:
        return PhySignal::OFDM;
    case WIFI_MOD_CLASS_HT:
        return PhySignal::HT;
    case WIFI_MOD_CLASS_VHT:
        return PhySignal::VHT;
    default:
        return PhySignal::HE;
    }
}

int64_t
GetPlainRate(WifiMode mode)
{
    return static_cast<int64_t>(mode.GetDataRate(NARROW_WIDTH));
}

std::string
ToText(int64_t rate)
{
    return wire::FormatQuantity(detail::Quantity::BITS_PER_SECOND, rate);
}

/** A mode that is older than HT. */
WifiMode
FindPlainMode(const PhySignal& signal, const WifiPhy& phy)
{
    if (!signal.rate && !signal.format)
    {
        return GetBasicMode(phy);
    }
    const std::list<WifiMode> modes = phy.GetModeList();
    if (const WifiMode* found = FindIf(modes, [&](const WifiMode& mode) {
            return signal.rate.value_or(GetPlainRate(mode)) == GetPlainRate(mode) &&
                   signal.format.value_or(GetFormat(mode)) == GetFormat(mode);
        }))
    {
        return *found;
    }
    std::set<int64_t> known;
    for (const WifiMode& mode : modes)
    {
        known.insert(GetPlainRate(mode));
    }
    const std::string rates = Join(Transform(known, ToText));
    throw Error("this link has no such rate or format; its rates are " + rates +
                ", and from 802.11n on a faster frame is written as phy(mcs=7)");
}

void
Require(bool condition, const char* cause)
{
    if (!condition)
    {
        throw Error(cause);
    }
}

void
SetHighThroughput(WifiTxVector& vector,
                  const PhySignal& signal,
                  int64_t format,
                  int64_t channelWidth)
{
    const int64_t mcs = signal.mcs.value_or(0);
    const WifiMode mode = GetMcs(format, mcs);
    const int64_t widest =
        format == PhySignal::HT ? std::min<int64_t>(channelWidth, 40) : channelWidth;
    const int64_t width = signal.width.value_or(widest);
    Require(width <= widest && Contains(std::vector<int64_t>{20, 40, 80, 160}, width),
            "phy.width must be 20, 40, 80 or 160, and no more than the model's channel and the "
            "format allow");
    const int64_t htStreams = 1 + mcs / HT_MCS_PER_STREAM;
    const int64_t streams = signal.streams.value_or(format == PhySignal::HT ? htStreams : 1);
    Require(format == PhySignal::HT ? streams == htStreams : streams >= 1 && streams <= 4,
            "phy.streams must be 1 to 4, and for an HT frame it follows from the MCS");
    const int64_t guard = signal.guard.value_or(800);
    Require(guard == 800 ||
                (format == PhySignal::HE ? guard == 1600 || guard == 3200 : guard == 400),
            "phy.guard must be 400ns or 800ns, or for an HE frame 800ns, 1600ns or 3200ns");
    Require(mode.IsAllowed(width, streams),
            "the standard has no such MCS at this width and number of streams");
    vector.SetMode(mode);
    vector.SetPreambleType(format == PhySignal::HT    ? WIFI_PREAMBLE_HT_MF
                           : format == PhySignal::VHT ? WIFI_PREAMBLE_VHT_SU
                                                      : WIFI_PREAMBLE_HE_SU);
    vector.SetChannelWidth(width);
    vector.SetNss(streams);
    vector.SetNTx(streams);
    SetGuardNanoseconds(vector, guard);
    vector.SetAggregation(signal.ampdu.value_or(format >= PhySignal::VHT ? 1 : 0) != 0);
    Require(vector.IsAggregation() || format == PhySignal::HT,
            "a VHT or HE frame is always in an A-MPDU, so phy.ampdu cannot be 0");
    if (const auto rate = static_cast<int64_t>(mode.GetDataRate(vector));
        signal.rate.value_or(rate) != rate)
    {
        throw Error("this MCS has the rate " + ToText(rate) + "; leave phy.rate out");
    }
}

} // namespace

WifiMode
GetBasicMode(const WifiPhy& phy)
{
    const std::list<WifiMode> modes = phy.GetModeList();
    const WifiMode* ofdm =
        FindIf(modes, [](const WifiMode& mode) { return GetFormat(mode) == PhySignal::OFDM; });
    return ofdm ? *ofdm : modes.front();
}

WifiMode
GetMcs(int64_t format, int64_t mcs)
{
    const int64_t highest = format == PhySignal::HT ? 31 : format == PhySignal::VHT ? 9 : 11;
    if (mcs > highest)
    {
        throw Error("the highest MCS of this format is " + std::to_string(highest));
    }
    return format == PhySignal::HT    ? HtPhy::GetHtMcs(mcs)
           : format == PhySignal::VHT ? VhtPhy::GetVhtMcs(mcs)
                                      : HePhy::GetHeMcs(mcs);
}

int64_t
GetResponseRate(const WifiPhy& phy, WifiMode mode)
{
    const PhySignal::Format format = GetFormat(mode);
    const int64_t most = format >= PhySignal::HT
                             ? static_cast<int64_t>(mode.GetNonHtReferenceRate())
                             : GetPlainRate(mode);
    int64_t rate = 0;
    for (const WifiMode& other : phy.GetModeList())
    {
        if (other.IsMandatory() && GetFormat(other) == std::min(format, PhySignal::OFDM) &&
            GetPlainRate(other) <= most)
        {
            rate = std::max(rate, GetPlainRate(other));
        }
    }
    return rate;
}

WifiTxVector
MakeTxVector(const PhySignal& signal, const WifiPhy& phy, PhySignal::Format newest)
{
    WifiTxVector vector;
    vector.SetTxPowerLevel(FIRST_POWER_LEVEL);
    const bool needsMcs = signal.mcs || signal.ampdu.value_or(0) != 0;
    const int64_t format = signal.format.value_or(needsMcs ? newest : PhySignal::OFDM);
    if (needsMcs || format >= PhySignal::HT)
    {
        Require(format >= PhySignal::HT, "an MCS or an A-MPDU needs 802.11n or a later standard");
        Require(format <= newest, "the link's standard does not have this format");
        Require(format != PhySignal::VHT || phy.GetPhyBand() == WIFI_PHY_BAND_5GHZ,
                "a VHT frame needs the 5 GHz band");
        SetHighThroughput(vector, signal, format, static_cast<int64_t>(phy.GetChannelWidth()));
        return vector;
    }
    const WifiMode mode = FindPlainMode(signal, phy);
    const int64_t width = GetFormat(mode) == PhySignal::DSSS ? DSSS_WIDTH : NARROW_WIDTH;
    Require(signal.width.value_or(width) == width && signal.streams.value_or(1) == 1 &&
                signal.guard.value_or(800) == 800,
            "phy.width, phy.streams and phy.guard can be chosen only for a frame with an MCS");
    Require(phy.GetChannelWidth() >= NARROW_WIDTH,
            "nsunit cannot send on a channel of less than 20 MHz");
    vector.SetMode(mode);
    vector.SetPreambleType(WIFI_PREAMBLE_LONG);
    vector.SetChannelWidth(width);
    return vector;
}

void
DescribeTxVector(const WifiTxVector& vector,
                 uint16_t station,
                 const WifiPhy& phy,
                 PhySignal& signal)
{
    const WifiMode mode = vector.GetMode(station);
    signal.format = GetFormat(mode);
    signal.rate = mode.GetDataRate(vector, station);
    signal.width = static_cast<int64_t>(vector.GetChannelWidth());
    signal.streams = vector.GetNss(station);
    signal.channel = phy.GetChannelNumber();
    signal.frequency = static_cast<int64_t>(phy.GetFrequency());
    if (*signal.format >= PhySignal::HT)
    {
        signal.mcs = mode.GetMcsValue();
        signal.guard = GetGuardNanoseconds(vector);
    }
}

} // namespace ns3::nsunit::wifi
