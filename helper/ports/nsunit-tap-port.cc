// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-tap-port.h"

#include "helper/core/harness-core.h"
#include "helper/install/internet-stack.h"
#include "model/actor/port-device.h"
#include "model/base/values.h"

#include "ns3/nsunit-error.h"
#include "ns3/simulator.h"

namespace ns3::nsunit
{

namespace
{

Ptr<Packet>
InvertByte(const Packet& packet, int32_t offset)
{
    const int64_t size = packet.GetSize();
    const int64_t at = offset < 0 ? size + offset : offset;
    if (at < 0 || at >= size)
    {
        throw Error("cannot corrupt the byte at offset " + std::to_string(offset) +
                    " of a packet of " + std::to_string(size) + " bytes");
    }
    uint8_t byte = 0;
    packet.CreateFragment(at, 1)->CopyData(&byte, 1);
    byte = ~byte;
    const Ptr<Packet> corrupt = packet.CreateFragment(0, at);
    corrupt->AddAtEnd(Create<Packet>(&byte, 1));
    corrupt->AddAtEnd(packet.CreateFragment(at + 1, size - at - 1));
    return corrupt;
}

} // namespace

TapPort::TapPort(const PortContext& context, Ptr<NetDevice> device)
    : Port(context),
      m_device(device)
{
    // A node reveals its receive callback only to a device that is added to it, so add an idle one.
    const auto idle = CreateObject<PortDevice>();
    device->GetNode()->AddDevice(idle);
    m_toNode = idle->GetReceiveCallback();
    device->SetReceiveCallback(MakeCallback(&TapPort::Intercept, this));
}

void
TapPort::Drop(const Pattern& pattern, uint32_t n)
{
    AddTampering("dropped", pattern, n, [](const Frame&) {});
}

void
TapPort::Delay(const Pattern& pattern, uint32_t n, Time delay)
{
    Stepper::GetTimeAfter(delay); // Throws Error for a delay that is out of range.
    AddTampering("delayed by " + FormatTime(delay), pattern, n, [this, delay](const Frame& frame) {
        Simulator::Schedule(delay, &TapPort::Deliver, this, frame);
    });
}

void
TapPort::Duplicate(const Pattern& pattern, uint32_t n)
{
    AddTampering("duplicated", pattern, n, [this](const Frame& frame) {
        Deliver(frame);
        Deliver(frame);
    });
}

void
TapPort::Corrupt(const Pattern& pattern, uint32_t n, int32_t offset)
{
    AddTampering("corrupted", pattern, n, [this, offset](Frame frame) {
        frame.packet = InvertByte(*frame.packet, offset);
        Deliver(frame);
    });
}

void
TapPort::Deliver(const Frame& frame)
{
    m_toNode(m_device, frame.packet->Copy(), frame.protocol, frame.source);
}

bool
TapPort::NeedsProtocol() const
{
    m_core.RequireOpen();
    return HasIpInterface(m_device);
}

std::optional<std::string>
TapPort::JudgeEnd() const
{
    for (const Tampering& tampering : m_tamperings)
    {
        if (tampering.seen < tampering.n)
        {
            return "nothing was " + tampering.verb + " on " + GetName() +
                   ": it waited for packet " + std::to_string(tampering.n) + " like '" +
                   tampering.pattern.GetText() + "', and " + std::to_string(tampering.seen) +
                   " came";
        }
    }
    return std::nullopt;
}

void
TapPort::Release()
{
    m_device->SetReceiveCallback(m_toNode);
    m_device = nullptr;
    m_toNode.Nullify();
}

bool
TapPort::Intercept(Ptr<NetDevice> device,
                   Ptr<const Packet> packet,
                   uint16_t protocol,
                   const Address& from)
{
    const Frame frame{packet->Copy(), protocol, ToMac48(from), ToMac48(device->GetAddress())};
    Emit(frame);
    const Tampering* chosen = nullptr;
    for (Tampering& tampering : m_tamperings)
    {
        if (tampering.seen < tampering.n && tampering.pattern.Selects(frame, m_core.variables) &&
            ++tampering.seen == tampering.n)
        {
            if (chosen)
            {
                throw Error("one packet on " + GetName() + " cannot be both " + chosen->verb +
                            " and " + tampering.verb);
            }
            chosen = &tampering;
        }
    }
    if (!chosen)
    {
        return m_toNode(device, packet, protocol, from);
    }
    AddNote(chosen->verb);
    const Tamper tamper = chosen->tamper; // A copy, as an observer may add to m_tamperings.
    tamper(frame);
    return true;
}

void
TapPort::AddTampering(const std::string& verb, const Pattern& pattern, uint32_t n, Tamper tamper)
{
    m_core.RequireOpen();
    if (n == 0)
    {
        throw Error("packets are counted from 1");
    }
    m_tamperings.push_back({verb, pattern, n, 0, std::move(tamper)});
}

} // namespace ns3::nsunit
