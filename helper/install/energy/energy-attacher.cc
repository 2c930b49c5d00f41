// SPDX-License-Identifier: GPL-2.0-only

#include "helper/install/model-factory.h"
#include "model/base/compat.h"

#include "ns3/energy-source-container.h"

namespace ns3::nsunit
{

namespace
{

using NSUNIT_ENERGY::EnergySource;
using NSUNIT_ENERGY::EnergySourceContainer;

/** A node may have several sources, so models look for them in a container. */
void
AttachEnergySource(Ptr<Object> model, Ptr<Node> node)
{
    if (!node->GetObject<EnergySourceContainer>())
    {
        node->AggregateObject(CreateObject<EnergySourceContainer>());
    }
    const auto source = DynamicCast<EnergySource>(model);
    source->SetNode(node);
    node->GetObject<EnergySourceContainer>()->Add(source);
}

[[maybe_unused]] const bool g_registered =
    RegisterAttacher(EnergySource::GetTypeId, {AttachEnergySource});

} // namespace

} // namespace ns3::nsunit
