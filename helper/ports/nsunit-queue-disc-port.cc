// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-queue-disc-port.h"

#include "helper/core/harness-core.h"
#include "helper/ports/port-addresses.h"
#include "model/actor/port-device.h"
#include "model/base/ether-types.h"

#include "ns3/ipv4-queue-disc-item.h"
#include "ns3/ipv6-queue-disc-item.h"
#include "ns3/net-device-queue-interface.h"
#include "ns3/nsunit-error.h"
#include "ns3/queue-disc.h"
#include "ns3/simulator.h"
#include "ns3/socket.h"

#include <limits>

namespace ns3::nsunit
{

namespace
{

/** The queue item for a packet that is not IP. It cannot be marked. */
class PlainItem : public QueueDiscItem
{
  public:
    using QueueDiscItem::QueueDiscItem;

    void AddHeader() override
    {
    }

    bool Mark() override
    {
        return false;
    }
};

/** As in the IP layer, the item holds the IP header apart from the packet, for ECN marking. */
Ptr<QueueDiscItem>
MakeItem(const Frame& frame)
{
    const Ptr<Packet> packet = frame.packet->Copy();
    Ipv4Header ip4;
    Ipv6Header ip6;
    uint8_t first = 0;
    packet->CopyData(&first, 1);
    if (frame.protocol == ETHER_IPV4 && first == 0x45 &&
        packet->GetSize() >= ip4.GetSerializedSize())
    {
        packet->RemoveAtStart(packet->PeekHeader(ip4));
        ip4.EnableChecksum();
        if (SocketPriorityTag priority; !packet->PeekPacketTag(priority))
        {
            priority.SetPriority(Socket::IpTos2Priority(ip4.GetTos()));
            packet->AddPacketTag(priority);
        }
        return Create<Ipv4QueueDiscItem>(packet, frame.destination, frame.protocol, ip4);
    }
    if (frame.protocol == ETHER_IPV6 && first >> 4 == 6 &&
        packet->GetSize() >= ip6.GetSerializedSize())
    {
        packet->RemoveAtStart(packet->PeekHeader(ip6));
        return Create<Ipv6QueueDiscItem>(packet, frame.destination, frame.protocol, ip6);
    }
    return Create<PlainItem>(packet, frame.destination, frame.protocol);
}

} // namespace

QueueDiscPort::QueueDiscPort(const PortContext& context, Ptr<QueueDisc> queueDisc)
    : Port(context),
      m_queueDisc(queueDisc),
      m_device(CreateObject<PortDevice>())
{
    // Queue discs ask their device for its MTU. The device is not added to the node's devices.
    m_device->SetNode(context.node);
    const auto queues = CreateObject<NetDeviceQueueInterface>();
    m_device->AggregateObject(queues);
    m_linkQueue = queues->GetTxQueue(0);
    queueDisc->SetNetDeviceQueueInterface(queues);
    queueDisc->SetSendCallback([this](Ptr<QueueDiscItem> item) { Transmit(item); });
    // A plain script initializes it at once. Here the test may configure it until time advances.
    m_core.stepper.RunAtEndOfInstant(context.node->GetId(),
                                     [queueDisc] { queueDisc->Initialize(); });
    m_features.returnsInput = true;
    m_features.setCarrier = [this](bool up) { SetCarrier(up); };
    m_features.operations["dequeue"] = {
        [this](const std::string&) { return CallResult{Dequeue() ? 1 : 0}; }};
    CheckWarnings::PortKnowledge knowledge;
    knowledge.explainMute = [this]() -> std::optional<std::string> {
        if (m_carrier || m_hasServed)
        {
            return std::nullopt;
        }
        return "the link of queue disc '" + GetName() +
               "' has been down throughout, so no packet can leave; bring the link up, or call "
               "dequeue";
    };
    m_core.warnings.DescribePort(*this, knowledge);
}

QueueDiscPort::~QueueDiscPort() = default;

Ptr<QueueDisc>
QueueDiscPort::GetQueueDisc() const
{
    m_core.RequireOpen();
    return m_queueDisc;
}

void
QueueDiscPort::SetRate(DataRate rate)
{
    if (rate.GetBitRate() == 0)
    {
        throw Error("a link's rate cannot be 0; take its carrier down instead");
    }
    m_rate = rate;
}

void
QueueDiscPort::SetCarrier(bool up)
{
    RunAsEvent([&] {
        AddNote(up ? "link up" : "link down");
        m_carrier = up;
        RunQueueDisc();
    });
}

bool
QueueDiscPort::Dequeue()
{
    bool dequeued = false;
    RunAsEvent([&] {
        m_queueDisc->Initialize();
        m_hasServed = true;
        const Ptr<QueueDiscItem> item = m_queueDisc->Dequeue();
        if (!item)
        {
            AddNote("dequeue gave nothing");
            return;
        }
        dequeued = true;
        item->AddHeader();
        EmitItem(*item);
    });
    return dequeued;
}

void
QueueDiscPort::Deliver(const Frame& frame)
{
    m_queueDisc->Initialize();
    m_queueDisc->Enqueue(MakeItem(frame));
    RunQueueDisc();
}

void
QueueDiscPort::Release()
{
    m_queueDisc->Dispose();
    m_device->Dispose();
    m_queueDisc = nullptr;
    m_device = nullptr;
    m_linkQueue = nullptr;
}

void
QueueDiscPort::Transmit(Ptr<QueueDiscItem> item)
{
    if (m_rate)
    {
        m_busy = true;
        m_linkQueue->Stop();
        Simulator::Schedule(m_rate->CalculateBytesTxTime(item->GetSize()),
                            &QueueDiscPort::EndTransmission,
                            this);
    }
    EmitItem(*item);
}

void
QueueDiscPort::EmitItem(const QueueDiscItem& item)
{
    EmitAndTrack(
        {item.GetPacket(), item.GetProtocol(), MakeMac(0, true), ToMac48(item.GetAddress())});
}

void
QueueDiscPort::EndTransmission()
{
    m_busy = false;
    RunQueueDisc();
}

void
QueueDiscPort::RunQueueDisc()
{
    if (!m_carrier || m_busy)
    {
        m_linkQueue->Stop();
        return;
    }
    m_hasServed = true;
    m_linkQueue->Start();
    m_queueDisc->Initialize();
    m_queueDisc->SetQuota(std::numeric_limits<uint32_t>::max());
    m_queueDisc->Run();
}

} // namespace ns3::nsunit
