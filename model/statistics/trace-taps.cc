// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/trace-taps.h"

#include "model/base/text.h"

#include "ns3/data-rate.h"
#include "ns3/ipv4-l3-protocol.h"
#include "ns3/ipv6-l3-protocol.h"
#include "ns3/queue-item.h"
#include "ns3/tcp-header.h"
#include "ns3/tcp-socket-base.h"

#include <map>

namespace ns3::nsunit
{

namespace
{

using detail::TraceTap;
using Taps = std::map<std::string, TraceTap>;
using PacketPtr = Ptr<const Packet>;

template <class Source>
void
Add(Taps& taps)
{
    taps.emplace(Demangle(typeid(Source).name()),
                 detail::MakeTraceTap(static_cast<const Source*>(nullptr)));
}

template <class... Ts>
void
AddCallback(Taps& taps)
{
    Add<TracedCallback<Ts...>>(taps);
}

/** For each type T, adds TracedValue<T> and TracedCallback<T, T> (the old and new values). */
template <class... Ts>
void
AddValues(Taps& taps)
{
    (Add<TracedValue<Ts>>(taps), ...);
    (AddCallback<Ts, Ts>(taps), ...);
}

/** For each type T, adds TracedCallback<T>. */
template <class... Ts>
void
AddSingles(Taps& taps)
{
    (AddCallback<Ts>(taps), ...);
}

template <class Ip, class IpHeader, class DropReason>
void
AddIp(Taps& taps)
{
    AddCallback<PacketPtr, Ptr<Ip>, uint32_t>(taps);
    AddCallback<const IpHeader&, PacketPtr, uint32_t>(taps);
    AddCallback<const IpHeader&, PacketPtr, DropReason, Ptr<Ip>, uint32_t>(taps);
}

Taps
MakeTaps()
{
    Taps taps;
    AddValues<bool, int8_t, uint8_t, int16_t, uint16_t, int32_t, uint32_t, int64_t, uint64_t>(taps);
    AddValues<float, double, Time, DataRate, SequenceNumber32>(taps);
    AddValues<TcpSocket::TcpStates_t, TcpSocketState::TcpCongState_t, TcpSocketState::EcnState_t>(
        taps);
    AddSingles<bool, uint8_t, uint16_t, int32_t, uint32_t, uint64_t, double, Time>(taps);
    AddSingles<PacketPtr, Ptr<Packet>, Ptr<const QueueDiscItem>, Mac48Address, const Ipv4Address&>(
        taps);
    AddCallback<>(taps);
    AddCallback<uint16_t, Time>(taps);
    AddCallback<uint32_t, uint8_t>(taps); // Wi-Fi's contention window or backoff, and the link.
    AddCallback<const Time&, const Address&>(taps);
    AddCallback<const std::string&, const std::string&>(taps);
    AddCallback<PacketPtr, double>(taps);
    AddCallback<PacketPtr, const Address&>(taps);
    AddCallback<PacketPtr, const Address&, const Address&>(taps);
    AddCallback<PacketPtr, const TcpHeader&, Ptr<const TcpSocketBase>>(taps);
    AddCallback<PacketPtr,
                const TcpHeader&,
                const Address&,
                const Address&,
                Ptr<const TcpSocketBase>>(taps);
    AddCallback<Ptr<const QueueDiscItem>, const char*>(taps);
    AddIp<Ipv4, Ipv4Header, Ipv4L3Protocol::DropReason>(taps);
    AddIp<Ipv6, Ipv6Header, Ipv6L3Protocol::DropReason>(taps);
    return taps;
}

} // namespace

std::string
GetSourceType(const TraceSourceAccessor& accessor)
{
    // "ns3::DoMakeTraceSourceAccessor<Owner, Source>(Source Owner::*)::Accessor"
    const std::string name = Demangle(typeid(accessor).name());
    const size_t call = name.find(">(ns3::Traced");
    if (call == std::string::npos)
    {
        return "";
    }
    const size_t start = call + 2;
    int depth = 0;
    for (size_t i = start; i < name.size(); ++i)
    {
        depth += name[i] == '<' ? 1 : 0;
        if (name[i] == '>' && --depth == 0)
        {
            return name.substr(start, i + 1 - start);
        }
    }
    return "";
}

bool
Fits(const TraceTap& tap, const TraceSourceAccessor& accessor)
{
    return Demangle(tap.source->name()) == GetSourceType(accessor);
}

const TraceTap*
FindTraceTap(const TraceSourceAccessor& accessor)
{
    static const Taps taps = MakeTaps();
    const auto found = taps.find(GetSourceType(accessor));
    return found == taps.end() ? nullptr : &found->second;
}

} // namespace ns3::nsunit
