// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MODEL_NODE_H
#define NSUNIT_HELPER_MODEL_NODE_H

#include "helper/core/harness-core.h"
#include "helper/install/internet-stack.h"

#include "ns3/application.h"
#include "ns3/nsunit-actor-node.h"

#include <string>
#include <vector>

namespace ns3::nsunit
{

/** A node that can have the internet stack, with what the harness has put on it. */
class ModelNode
{
  public:
    /** The name may be empty. Otherwise it starts the names of the node's objects in paths. */
    ModelNode(HarnessCore& core, std::string nodeName);

    /** Takes the ns-3 node, and gives it its names. */
    void SetNode(Ptr<ActorNode> created);

    /** Adds a link port's device, and its IP addresses unless the node has an actor. */
    void AddLink(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses);

    /** While it is on, AddLink adds the device and leaves its addresses to AddHeldInterface. */
    void HoldInterfaces(bool holds);

    /** Assigns the addresses of the oldest link that was held. */
    void AddHeldInterface();

    void AddApplication(Ptr<Application> application);

    /** Aggregates the object, or attaches it as its ns-3 helper would. */
    void AddObject(Ptr<Object> object);

    /** Gives default names to the stack and the applications that a helper has installed. */
    void NameHelpersObjects();

    const std::string name;
    Ptr<ActorNode> node; ///< Null until it is first needed.
    InternetStack stack;
    std::vector<Ptr<NetDevice>> devices; ///< Those of its link ports.

  private:
    void AddInterface(Ptr<NetDevice> device, const std::vector<IpPrefix>& addresses);
    void NameApplication(uint32_t index);

    HarnessCore& m_core;
    bool m_holdsInterfaces = false;
    std::vector<std::pair<Ptr<NetDevice>, std::vector<IpPrefix>>> m_held;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_MODEL_NODE_H
