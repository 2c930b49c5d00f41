// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_REGISTRY_H
#define NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_REGISTRY_H

#include "model/packet/layout/compiled-layout.h"

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::nsunit::wire
{

/** The layers that the notation knows: the built-in ones, then the user's. */
class LayoutRegistry
{
  public:
    static LayoutRegistry& Get();

    /** Does the work of Layout::Register. Throws LayoutError. */
    void Add(const detail::LayoutDefinition& definition);

    /** Lets both IP layers carry the one with that name, under that protocol number. */
    void AddTunnel(std::string_view inner, uint64_t number);

    /** Removes all layers but the first `count`. */
    void Truncate(size_t count);

    /** All layers, including those that a user's layout has replaced. */
    const std::vector<const CompiledLayout*>& GetLayers() const;

    std::vector<std::string> GetNames() const;

    /** The layer with that name, or null. */
    const CompiledLayout* Find(std::string_view name) const;

    /** The layer with that name. Throws Error, which suggests a name, if there is none. */
    const CompiledLayout& Require(std::string_view name) const;

    /** The first layer of that link type, or null. */
    const CompiledLayout* FindLink(LinkType link) const;

    /** The first layer of that link type. Throws Error when there is none. */
    const CompiledLayout& RequireLink(LinkType link) const;

  private:
    LayoutRegistry();

    /** The layers whose numbers the definition's next-protocol fields hold. */
    std::vector<const CompiledLayout*> FindNumberings(
        const detail::LayoutDefinition& definition) const;

    std::vector<const CompiledLayout*> m_layers;
};

/** The built-in layers that the decoder and the encoder treat specially. */
struct CoreLayers
{
    const CompiledLayout* eth;
    const CompiledLayout* ip;
    const CompiledLayout* ipv6;
    const CompiledLayout* udp;
    const CompiledLayout* tcp;
    const CompiledLayout* payload;

    bool IsIp(const CompiledLayout* layout) const
    {
        return layout == ip || layout == ipv6;
    }

    /** Whether the inner layer, directly after the outer one, is IP in IP. */
    bool IsTunnel(const CompiledLayout& outer, const CompiledLayout& inner) const
    {
        return IsIp(&inner) && IsIp(&outer.AsOuterLayer());
    }
};

const CoreLayers& GetCoreLayers();

/** Adds the built-in layouts. It is defined with them, in model/packet/protocols. */
void RegisterBuiltinLayouts(LayoutRegistry& registry);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_REGISTRY_H
