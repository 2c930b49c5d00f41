// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_HARNESS_SETUP_H
#define NSUNIT_HELPER_HARNESS_SETUP_H

#include "helper/core/harness-core.h"
#include "helper/install/internet-stack.h"

#include "ns3/nsunit-harness.h"

#include <deque>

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

    HarnessCore& core;
    InternetStack stack{core.paths};
    Ptr<ActorNode> node = {}; ///< The model's node. Null until it is first needed.
    std::vector<Ptr<ActorNode>> actorNodes = {};
    size_t linkCount = 0;                     ///< The link ports of all nodes.
    std::vector<Ptr<NetDevice>> devices = {}; ///< Those of the link ports of the model's node.
    std::vector<Ptr<NetDevice>> tapped = {};
    std::deque<QueuedInterrupt> interrupts = {};
    std::vector<std::function<void(const Interrupt&)>> interruptObservers = {};
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_HARNESS_SETUP_H
