// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/queue-disc-parts.h"

#include "helper/install/model-factory.h"

#include "ns3/nsunit-error.h"
#include "ns3/packet-filter.h"
#include "ns3/queue.h"

namespace ns3::nsunit
{

Ptr<Object>
AddPacketFilter(QueueDisc& parent, const std::string& type, const Attributes& attributes)
{
    const auto filter = MakeModel<PacketFilter>(type, attributes);
    parent.AddPacketFilter(filter);
    return filter;
}

Ptr<Object>
AddInternalQueue(QueueDisc& parent, const std::string& type, const Attributes& attributes)
{
    TypeId known;
    const bool isWhole =
        type.empty() || type.back() == '>' || TypeId::LookupByNameFailSafe(type, &known);
    const auto queue =
        MakeModel<QueueDisc::InternalQueue>(isWhole ? type : type + "<QueueDiscItem>", attributes);
    parent.AddInternalQueue(queue);
    return queue;
}

Ptr<Object>
AddChildQueueDisc(QueueDisc& parent,
                  const std::string& type,
                  const Attributes& attributes,
                  const std::string& classType)
{
    const auto child = MakeModel<QueueDisc>(type, attributes);
    RequireOwnQueueing(*child);
    const auto inClass =
        MakeModel<QueueDiscClass>(classType.empty() ? "ns3::QueueDiscClass" : classType, {});
    inClass->SetQueueDisc(child);
    parent.AddQueueDiscClass(inClass);
    return child;
}

void
RequireOwnQueueing(const QueueDisc& queueDisc)
{
    if (queueDisc.GetWakeMode() == QueueDisc::WAKE_CHILD)
    {
        throw Error(queueDisc.GetInstanceTypeId().GetName() +
                    " takes no packets itself: a device with several queues uses its children "
                    "directly, so test a child alone");
    }
}

} // namespace ns3::nsunit
