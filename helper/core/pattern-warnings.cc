// SPDX-License-Identifier: GPL-2.0-only

#include "helper/core/pattern-warnings.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/layout/layout-registry.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

using wire::CompiledLayout;
using wire::HeaderTerm;

/** The first of the pattern's layers that needs one of those layouts, or null. */
const CompiledLayout*
FindLayerThatNeeds(const Pattern& pattern, const wire::Layouts& layouts)
{
    const auto& layers = pattern.GetResolved().layers;
    for (size_t i = 0; i < wire::CountPlainLayers(layers); ++i)
    {
        if (wire::NeedsOneOf(*layers[i].layout, layouts))
        {
            return layers[i].layout;
        }
    }
    return nullptr;
}

bool
CanBeSocketData(const HeaderTerm& first)
{
    const wire::CoreLayers& core = wire::GetCoreLayers();
    const CompiledLayout& layout = *first.layout;
    if (layout.IsLink())
    {
        return first.fields.empty();
    }
    return layout.outerLayers.empty() || layout.FindEncapsulation(*core.udp) ||
           layout.FindEncapsulation(*core.tcp);
}

/** Whether a user's header, such as a tunnel's, may bring the layer to a link that lacks it. */
bool
MayFollowUserLayer(const CompiledLayout& layer)
{
    return AnyOf(wire::LayoutRegistry::Get().GetLayers(), [&](const CompiledLayout* outer) {
        return !outer->definition.isBuiltin && !outer->numberings.empty() &&
               layer.FindEncapsulation(*outer);
    });
}

std::optional<std::string>
FindLayerNotCarried(const Pattern& pattern, const CheckedPort& port)
{
    const auto& layers = pattern.GetResolved().layers;
    if (port.traffic.isSocketData && !layers.empty() && !CanBeSocketData(layers[0]))
    {
        return "what socket '" + port.name + "' reads has no " + layers[0].layout->GetName() +
               " header";
    }
    for (const auto& [absent, why] : port.traffic.absent)
    {
        if (const CompiledLayout* layer = FindLayerThatNeeds(pattern, {absent});
            layer && !MayFollowUserLayer(*absent))
        {
            return port.name + " never carries " + layer->GetName() + ", as " + why;
        }
    }
    return std::nullopt;
}

bool
IsWholeLayer(const HeaderTerm& layer)
{
    return layer.fields.empty() && layer.parts.empty();
}

bool
IsIgnored(const Pattern& pattern, const CheckedPort& port)
{
    wire::Layouts unseen = ListKeys(port.traffic.absent);
    EraseIf(unseen, [](const CompiledLayout* layer) { return MayFollowUserLayer(*layer); });
    for (const Pattern& ignored : port.ignored)
    {
        if (!ignored.GetResolved().tags.empty())
        {
            continue;
        }
        const auto& layers = ignored.GetResolved().layers;
        if (wire::Covers(layers, pattern.GetResolved().layers))
        {
            return true;
        }
        if (layers.size() == 1 && IsWholeLayer(layers[0]))
        {
            unseen.push_back(layers[0].layout);
        }
    }
    const auto isSeen = [&](const char* name) {
        return !wire::NeedsOneOf(wire::LayoutRegistry::Get().Require(name), unseen);
    };
    return !port.traffic.isSocketData &&
           (FindLayerThatNeeds(pattern, unseen) ||
            (port.traffic.isIpOnly && !isSeen("ip") && !isSeen("ipv6") && !isSeen("arp")));
}

} // namespace

std::optional<std::string>
WarnOfDoubleBinding(const Pattern& pattern)
{
    const std::string& name = pattern.GetResolved().variables.boundTwice;
    if (name.empty())
    {
        return std::nullopt;
    }
    return "the pattern binds ?" + name + " twice, so the two fields are not compared; write $" +
           name + " for the second to demand the same value, or give it another name";
}

std::optional<std::string>
ExplainNoMatch(const Pattern& pattern, const std::vector<CheckedPort>& ports)
{
    if (const auto cause = wire::FindContradiction(pattern.GetResolved().layers))
    {
        return "its pattern contradicts itself, as " + *cause + "; correct the pattern";
    }
    std::vector<std::string> causes;
    bool isIgnored = false;
    for (const CheckedPort& port : ports)
    {
        if (const auto cause = FindLayerNotCarried(pattern, port))
        {
            causes.push_back(*cause);
            continue;
        }
        if (!IsIgnored(pattern, port))
        {
            return std::nullopt;
        }
        isIgnored = true;
    }
    if (isIgnored)
    {
        return "every packet that it looks for is ignored; narrow the <ignore>, or use "
               "<never>, which also sees ignored packets";
    }
    if (causes.empty())
    {
        return std::nullopt;
    }
    causes.resize(std::min<size_t>(causes.size(), 3));
    return Join(causes, ", and ") + "; correct the pattern, the port or the set-up";
}

} // namespace ns3::nsunit
