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

    /** Removes all layers but the first `count`. */
    void Truncate(size_t count);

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
};

const CoreLayers& GetCoreLayers();

/** Adds the built-in layouts. It is defined with them, in model/packet/protocols. */
void RegisterBuiltinLayouts(LayoutRegistry& registry);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_LAYOUT_LAYOUT_REGISTRY_H
