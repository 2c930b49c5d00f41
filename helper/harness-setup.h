// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_HARNESS_SETUP_H
#define NSUNIT_HELPER_HARNESS_SETUP_H

#include "helper/model-node.h"
#include "model/actor/port-device.h"

#include "ns3/nsunit-harness.h"

#include <deque>
#include <list>

namespace ns3::nsunit
{

/** The nodes, devices and stack that a harness has built, and the remote interrupts that wait. */
struct Harness::Setup
{
    struct QueuedInterrupt
    {
        Interrupt interrupt;
        bool forTest; ///< It is addressed to no actor.
    };

    /** Starts to record a node's statistics and remote interrupts. */
    void AddActorNode(Ptr<ActorNode> added, Ptr<Actor> actor);
    Ptr<ActorNode> FindActorNode(const std::string& name) const;
    void OnInterruptRaised(const Interrupt& interrupt);

    /** The cause of a failure, if the test never took an interrupt that was addressed to it. */
    std::optional<std::string> JudgeEnd() const;

    /** The node that the set-up calls apply to. Its ns-3 node may not exist yet. */
    ModelNode& GetSelected();

    /** The node of that name. Throws Error if there is none. An empty name is the first node. */
    ModelNode& GetNode(const std::string& name);

    Ptr<ActorNode> CreateNode();

    /** Gives a link port's device its channel. */
    void AddChannel(Ptr<PortDevice> device, const Endpoint& peer) const;

    HarnessCore& core;
    std::list<ModelNode> nodes = {};
    ModelNode* selected = nullptr;
    Ptr<ActorNode> blankNode = {}; ///< Copies of it are nodes that NodeList does not have.
    std::vector<Ptr<ActorNode>> actorNodes = {};
    size_t linkCount = 0; ///< The link ports of all nodes.
    std::vector<Ptr<NetDevice>> tapped = {};
    std::deque<QueuedInterrupt> interrupts = {};
    std::vector<std::function<void(const Interrupt&)>> interruptObservers = {};
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_HARNESS_SETUP_H
