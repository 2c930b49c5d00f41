// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_INSTALL_QUEUE_DISC_PARTS_H
#define NSUNIT_HELPER_INSTALL_QUEUE_DISC_PARTS_H

#include "ns3/nsunit-attributes.h"
#include "ns3/queue-disc.h"

#include <string>

namespace ns3::nsunit
{

// Each of these creates a part of a queue disc by its type's name, adds it as TrafficControlHelper
// does, and returns it.

Ptr<Object> AddPacketFilter(QueueDisc& parent,
                            const std::string& type,
                            const Attributes& attributes);

/** The type may leave out its "<QueueDiscItem>". */
Ptr<Object> AddInternalQueue(QueueDisc& parent,
                             const std::string& type,
                             const Attributes& attributes);

/** The child goes in a new class, by default an ns3::QueueDiscClass. */
Ptr<Object> AddChildQueueDisc(QueueDisc& parent,
                              const std::string& type,
                              const Attributes& attributes,
                              const std::string& classType);

/** Throws Error for a queue disc that only stands for the queues of a device, such as
 * ns3::MqQueueDisc. */
void RequireOwnQueueing(const QueueDisc& queueDisc);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_INSTALL_QUEUE_DISC_PARTS_H
