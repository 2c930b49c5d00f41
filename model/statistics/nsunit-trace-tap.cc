// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-trace-tap.h"

#include "model/base/containers.h"
#include "model/base/values.h"

#include "ns3/tcp-socket-state.h"
#include "ns3/tcp-socket.h"

namespace ns3::nsunit::detail
{

namespace
{

template <size_t N>
std::vector<std::string>
ListNames(const char* const (&names)[N])
{
    return {names, names + N};
}

const std::vector<std::string>*
FindEnumerators(const std::type_info& type)
{
    static const std::pair<const std::type_info*, std::vector<std::string>> known[] = {
        {&typeid(TcpSocket::TcpStates_t), ListNames(TcpSocket::TcpStateName)},
        {&typeid(TcpSocketState::TcpCongState_t), ListNames(TcpSocketState::TcpCongStateName)},
        {&typeid(TcpSocketState::EcnState_t), ListNames(TcpSocketState::EcnStateName)},
    };
    const auto* found = FindIf(known, [&](const auto& entry) { return *entry.first == type; });
    return found ? &found->second : nullptr;
}

} // namespace

void
AddText(Sample& sample, const std::string& text)
{
    const std::string before = sample.ToString();
    sample.text = before.empty() ? text : before + ", " + text;
}

void
AddNumber(Sample& sample, double number)
{
    if (sample.number || !sample.text.empty())
    {
        AddText(sample, FormatNumber(number));
    }
    sample.number = sample.number.value_or(number);
}

void
AddEnumerator(Sample& sample, const std::type_info& type, int64_t value)
{
    const auto* names = FindEnumerators(type);
    if (!names || sample.number || static_cast<size_t>(value) >= names->size())
    {
        AddNumber(sample, static_cast<double>(value));
        return;
    }
    AddText(sample, (*names)[value]);
    sample.number = static_cast<double>(value);
    sample.names = names;
}

void
AddTime(Sample& sample, Time time)
{
    AddText(sample, FormatTime(time));
    if (!sample.number)
    {
        sample.number = time.GetSeconds();
        sample.isTime = true;
    }
}

void
AddAddress(Sample& sample, const Address& address)
{
    AddText(sample, FormatAddress(address));
}

void
AddPacket(Sample& sample, const Packet* packet, uint32_t size)
{
    AddText(sample, std::to_string(size) + " bytes");
    if (packet && !sample.packet)
    {
        sample.packet = packet->Copy();
        sample.number = size;
        sample.isTime = false;
    }
}

} // namespace ns3::nsunit::detail
