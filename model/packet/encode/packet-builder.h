// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H
#define NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H

#include "model/packet/resolve/resolved-terms.h"

#include "ns3/nsunit-conversation.h"

namespace ns3::nsunit::wire
{

/** A layer or a part on its way to being built: the values that it has been given so far. */
class LayerBuilder
{
  public:
    /** One that was not written, in the first of those forms. */
    LayerBuilder(const CompiledLayout& layout, VariantSet variants);

    /** Throws Error when a variable is unbound or does not suit its field. */
    LayerBuilder(const HeaderTerm& term, const Variables& variables);

    const CompiledLayout& GetLayout() const
    {
        return *m_layout;
    }

    const Variant& GetVariant() const
    {
        return *m_variant;
    }

    /** Whether it is in the case of that name. */
    bool Is(std::string_view variant) const
    {
        return m_variant->name == variant;
    }

    /** Moves to another case, if all that was written allows it. */
    void Prefer(std::string_view variant);

    bool IsSet(const CompiledField& field) const
    {
        return m_values[field.index].has_value();
    }

    bool IsSet(std::string_view field) const;

    /** The value that was set, or else the layout's default. */
    const FieldValue& Get(const CompiledField& field) const;
    const FieldValue& Get(std::string_view field) const;

    /** Sets the field unless it is set. */
    void SetIfUnset(const CompiledField& field, const FieldValue& value);
    void SetIfUnset(std::string_view field, const FieldValue& value);
    void SetIfUnset(std::string_view field, uint64_t number);

    std::vector<LayerBuilder>& GetParts()
    {
        return m_parts;
    }

    const std::vector<LayerBuilder>& GetParts() const
    {
        return m_parts;
    }

    /** The cases of its part that were written as absent. */
    VariantSet GetRefusedParts() const
    {
        return m_refusedParts;
    }

  private:
    void ChooseVariant();
    void Set(const CompiledField& field, const FieldValue& value);

    const CompiledLayout* m_layout;
    VariantSet m_variants;
    const Variant* m_variant = nullptr;
    std::vector<std::optional<FieldValue>> m_values;
    std::vector<LayerBuilder> m_parts;
    VariantSet m_refusedParts = 0;
};

/** The layers of a packet that is being built, outermost first, and where it is to be sent. */
class PacketBuilder
{
  public:
    PacketBuilder(std::vector<LayerBuilder> layers, const Conversation& conversation);

    /** Gives each layer its defaults, the innermost first. */
    void Complete();

    std::vector<LayerBuilder>& GetLayers()
    {
        return m_layers;
    }

    LayerBuilder& operator[](size_t index)
    {
        return m_layers[index];
    }

    /** The nearest layer of that name around the one at index, or null. */
    LayerBuilder* FindOuter(size_t index, std::string_view name);

    /** The port or protocol number of the layer that the one at index carries. */
    std::optional<uint64_t> GetInnerNumber(size_t index) const;

    /** Whether the layer lies in a packet that an ICMP error quotes, which the model had sent. */
    bool IsQuoted(size_t index) const;

    /** With stand-ins for the addresses that the conversation lacks. */
    const Endpoint& GetPeer() const
    {
        return m_peer;
    }

    const Endpoint& GetModel() const
    {
        return m_model;
    }

    /** Asking is noted, since the packet then depends on the answer. */
    const detail::FlowState& AskDatagram();
    const detail::FlowState& AskConnections();

    bool HasAskedDatagram() const
    {
        return m_hasAskedDatagram;
    }

    bool HasAskedConnections() const
    {
        return m_hasAskedConnections;
    }

  private:
    void FillAddresses(LayerBuilder& builder, bool isQuoted) const;

    std::vector<LayerBuilder> m_layers;
    const detail::FlowState& m_flows;
    Endpoint m_peer;
    Endpoint m_model;
    bool m_hasAskedDatagram = false;
    bool m_hasAskedConnections = false;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H
