// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/gateway.h"

#include "model/base/values.h"
#include "model/kernel/pausing-scheduler.h"
#include "model/packet/pcap/pcap-writer.h"

#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

/** A system that never stops sending must not stop the clock, or fill the memory. */
constexpr size_t MAX_WAITING = 4096;

} // namespace

TypeId
Gateway::GetTypeId()
{
    static TypeId tid = TypeId("ns3::nsunit::Gateway").SetParent<Actor>().SetGroupName("Nsunit");
    return tid;
}

Gateway::Gateway(Direction outward, Time tolerance)
    : m_outward(outward),
      m_tolerance(tolerance)
{
}

void
Gateway::OnInitialize()
{
    for (const Connection& connection : connections)
    {
        connection.transport->Start();
    }
    SetTimer(MilliSeconds(1));
}

void
Gateway::OnInterrupt(const Interrupt& interrupt)
{
    interrupt.kind == Interrupt::PACKET ? Forward(connections.at(interrupt.port), interrupt.frame)
                                        : Poll();
}

void
Gateway::OnFinish()
{
    connections.clear();
}

void
Gateway::Forward(Connection& connection, const Frame& frame)
{
    // If the tester sends late, the system would seem to be late, so no verdict can be given.
    // A model that is being served judges nothing, so it may be late.
    const Time lag = PausingScheduler::GetWallTime() - Simulator::Now();
    if (m_outward == Direction::TO_MODEL && lag > m_tolerance)
    {
        throw Error("no verdict: this machine was " +
                    FormatTime(MilliSeconds(lag.GetMilliSeconds())) +
                    " late in sending, past the tolerance of " + FormatTime(m_tolerance) +
                    "; raise --tolerance, or lighten the load");
    }
    if (connection.translator)
    {
        connection.translator->Note(frame, m_outward);
    }
    connection.transport->Send(connection.translator ? AddressTranslator::Unwrap(frame)
                                                     : ToBytes(frame));
}

void
Gateway::Poll()
{
    for (uint32_t port = 0; port < connections.size(); ++port)
    {
        std::optional<Transport::Message> message;
        while (m_arrived.size() < MAX_WAITING && (message = connections[port].transport->Receive()))
        {
            m_arrived.emplace(PausingScheduler::GetWallTime() - message->age,
                              std::pair(port, std::move(message->bytes)));
        }
    }
    while (!m_arrived.empty() && m_arrived.begin()->first <= Simulator::Now())
    {
        const auto [port, bytes] = m_arrived.extract(m_arrived.begin()).mapped();
        Send(port, Unpack(connections[port], bytes));
    }
    SetTimer(MilliSeconds(1));
}

Frame
Gateway::Unpack(const Connection& connection, const std::vector<uint8_t>& bytes) const
{
    if (connection.translator)
    {
        return connection.translator->Wrap(bytes,
                                           m_outward == Direction::TO_MODEL ? Direction::FROM_MODEL
                                                                            : Direction::TO_MODEL);
    }
    if (const auto frame = FromEthernet(bytes.data(), bytes.size()))
    {
        return *frame;
    }
    throw Failure("the other side sent " + std::to_string(bytes.size()) +
                  " bytes, too few for an Ethernet frame; does it know of carry=frames?");
}

} // namespace ns3::nsunit
