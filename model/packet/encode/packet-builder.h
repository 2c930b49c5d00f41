// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H
#define NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H

#include "model/packet/decode/flow-state.h"
#include "model/packet/encode/variant-choice.h"
#include "model/packet/resolve/resolved-terms.h"

#include "ns3/nsunit-conversation.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <utility>
#include <vector>

namespace ns3::nsunit::wire
{

/** The one value that a term gives its field. Throws Error if a variable is unbound. */
FieldValue Evaluate(const FieldTerm& term, const Variables& variables);

/** A layer or a part that is being built, with the values that it has so far. */
class LayerBuilder
{
  public:
    /** A layer or a part that the user did not write, in one of those variants. */
    LayerBuilder(const CompiledLayout& layout, VariantSet variants);

    /**
     * A layer or a part as written. Throws Error if a variable is unbound or does not suit its
     * field.
     */
    LayerBuilder(const HeaderTerm& term, const Variables& variables);

    const CompiledLayout& GetLayout() const
    {
        return *m_layout;
    }

    const Variant& GetVariant() const
    {
        return *m_variant;
    }

    /** Whether its variant has that name. */
    bool Is(std::string_view variant) const
    {
        return m_variant->name == variant;
    }

    /** Changes to the variant with that name, if the fields that were written allow it. */
    void Prefer(std::string_view variant);

    /** Gives the field of the switch that value, unless the user wrote one. */
    void SelectIfUnwritten(uint64_t value);

    /**
     * For a layout with requirements: sets a field that chooses the variant, unless the user wrote
     * some of its bits, or no variant has that value with the other fields. Call it before
     * SetIfUnset, whose values it forgets.
     */
    void ChooseBy(std::string_view field, uint64_t value);

    /** Changes to a variant that has no body, if the fields that were written allow it. */
    void DropBody();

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

    std::vector<LayerBuilder> parts;
    std::string_view ownBytes;  ///< If not empty, a part is encoded as these bytes.
    VariantSet absentParts = 0; ///< The variants of its part that were written with '!'.

  private:
    void ChooseVariant();

    /** Chooses the variant that suits m_written, and sets its values. False if none does. */
    bool ChooseByRequirements();

    void Set(const CompiledField& field, const FieldValue& value);

    const CompiledLayout* m_layout;
    VariantSet m_variants; ///< The variants that the written fields allow.
    const Variant* m_variant = nullptr;
    bool m_isSelectorWritten = false;
    std::vector<std::optional<FieldValue>> m_values;
    WrittenFields m_written; ///< Only for a layout with requirements.
};

/** Updates a built packet for the link's present state. False if it must be built again. */
using RefreshBytes = std::function<bool(std::vector<uint8_t>&, const detail::LinkState&)>;

/** A packet that is being built: its layers, and the conversation that gives their defaults. */
class PacketBuilder
{
  public:
    explicit PacketBuilder(const Conversation& conversation);

    /** Gives each layer its defaults, the innermost first. */
    void Complete();

    /** The nearest outer layer with that name, seen from the layer at that index, or null. */
    LayerBuilder* FindOuter(size_t index, std::string_view name);

    /** The port or protocol number of the layer that the one at index carries. */
    std::optional<uint64_t> GetInnerNumber(size_t index) const;

    /** The addresses of the two ends of that layer. It gives its IP layer's their defaults now. */
    detail::HostPair GetHosts(size_t index);

    /** Whether the layer is in a packet that an ICMP error quotes. The model sent that packet. */
    bool IsQuoted(size_t index) const;

    /** The ports of the conversation's latest UDP packet. It sets usesDatagram. */
    std::optional<detail::PortPair> UseDatagram();

    /** The conversation's TCP connections. It sets usesConnections. */
    const std::vector<detail::TcpConnection>& UseConnections();

    /** What the conversation knows of its link. It sets usesConnections. */
    const detail::LinkState& UseLink();

    /** The same, for an outermost layer that sets `refresh` instead. */
    const detail::LinkState& GetLink() const;

    /** The link's multicast or broadcast address, if an inner layer needs one. */
    std::optional<FieldValue> linkGroup;

    std::vector<LayerBuilder> layers; ///< Outermost first.
    Endpoint peer;  ///< Has both IP addresses: a missing one is replaced by a default.
    Endpoint model; ///< Has both IP addresses too.

    // What the packet depends on, which tells whether its bytes can be sent again later.
    bool usesDatagram = false;
    bool usesConnections = false;
    RefreshBytes refresh;

  private:
    void FillAddresses(LayerBuilder& builder, bool isQuoted) const;

    /** If shims follow the layer at that index: its number for the layer that follows them. */
    std::optional<uint64_t> GetNumberAfterShims(size_t index) const;

    const detail::FlowState& m_flows;
};

/**
 * The source and the destination in the pseudo-header of the layer at that index, chosen as
 * FindEndAddresses chooses them. They are null if no IP layer contains the layer.
 */
std::pair<const FieldValue*, const FieldValue*> GetEndAddresses(
    const std::vector<LayerBuilder>& layers,
    size_t index);

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_ENCODE_PACKET_BUILDER_H
