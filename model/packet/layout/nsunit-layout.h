// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H
#define NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H

/**
 * @file
 * Describing a header of your own, so that the notation can build, match and print it.
 */

#include "ns3/nsunit-frame.h"
#include "ns3/nsunit-variables.h"

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace detail
{
struct LayoutDefinition;
struct FieldDefinition;
} // namespace detail

/** The order in which the bytes of a number are sent. */
enum class ByteOrder
{
    BIG,    ///< The most significant byte first, which is network byte order.
    LITTLE, ///< The least significant byte first.
};

/**
 * One field of a Layout. A static function makes the field, and the other functions add details, as
 * in `Field::Unsigned("ttl", 8).Default(64)`. Most mistakes are reported later, by
 * Layout::Register.
 */
class Field
{
  public:
    /** Pairs of a name and its number, for Values and Flags. */
    using Names = std::vector<std::pair<std::string, uint64_t>>;

    /**
     * Makes a field for an unsigned number.
     * @param name The field's name.
     * @param bits Its width, from 1 to 64.
     * @return The field.
     */
    static Field Unsigned(const std::string& name, uint32_t bits);

    /**
     * Makes a field for a number in two's complement.
     * @param name The field's name.
     * @param bits Its width, from 1 to 64.
     * @return The field.
     */
    static Field Signed(const std::string& name, uint32_t bits);

    /**
     * Makes a field for an IPv4 address.
     * @param name The field's name.
     * @return The field.
     */
    static Field Ipv4(const std::string& name);

    /**
     * Makes a field for an IPv6 address.
     * @param name The field's name.
     * @return The field.
     */
    static Field Ipv6(const std::string& name);

    /**
     * Makes a field for a 48-bit MAC address.
     * @param name The field's name.
     * @return The field.
     */
    static Field Mac(const std::string& name);

    /**
     * Makes a field for bytes, which the notation writes as hex digits in quotes.
     * @param name The field's name.
     * @param size Its size in bytes. A shorter value is padded with zeros. With 0, the field takes
     *     the rest of the header, and must come last.
     * @return The field.
     * @throws Error If the size is more than 65535.
     */
    static Field Bytes(const std::string& name, uint32_t size = 0);

    /**
     * Makes a field for text, which the notation writes in quotes.
     * @param name The field's name.
     * @param size Its size in bytes. A shorter value is padded with zeros. With 0, the field takes
     *     the rest of the header, and must come last.
     * @return The field.
     * @throws Error If the size is more than 65535.
     */
    static Field Text(const std::string& name, uint32_t size = 0);

    /**
     * Makes a field for some bits of the unsigned field before it, such as one flag. It takes no
     * space of its own in the header.
     * @param name The field's name.
     * @param shift The position of its lowest bit, where 0 is the least significant bit.
     * @param bits Its width.
     * @return The field.
     */
    static Field Bits(const std::string& name, uint32_t shift, uint32_t bits = 1);

    /**
     * Sets the value that is sent when a packet leaves the field unset. Without it, zero is sent.
     * @param number The value.
     * @return This field.
     */
    Field& Default(uint64_t number);

    /**
     * Sets the value that is sent when a packet leaves the field unset.
     * @param text The value as the notation writes it. Bytes and text need no quotes. For an
     *     address it can also be "peer" or "model", which gives the address of that end of the
     *     link. The same holds for an unsigned field of a layout that has Layout::OnLink.
     * @return This field.
     */
    Field& Default(const std::string& text);

    /**
     * Gives the field a fixed value. A header with another value here does not match the layout.
     * @param number The value.
     * @return This field.
     * @throws Error If the field is already computed.
     */
    Field& Constant(uint64_t number);

    /**
     * Names some values, so that the notation can say `kind=hello`. It replaces any earlier names.
     * @param names Each name with its value.
     * @return This field.
     */
    Field& Values(Names names);

    /**
     * Names some bits, so that the notation can say `flags=syn|ack`. It replaces any earlier names.
     * @param names Each name with its mask.
     * @return This field.
     */
    Field& Flags(Names names);

    /**
     * Gives this field a byte order that differs from its layout's.
     * @param order The byte order. A little-endian field must be a whole number of bytes.
     * @return This field.
     */
    Field& Order(ByteOrder order);

    // A computed field is filled in when a packet is built, unless the packet sets it.

    /**
     * Computes the field as the length of this header with its repeated parts, which are padded
     * with zeros to a whole unit. The length in bytes is (value + bias) * unit.
     * @param unit The number of bytes in one unit, from 1 to 65535.
     * @param bias The number of units that the value leaves out, at most 65535.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& HeaderLength(uint32_t unit = 1, uint32_t bias = 0);

    /**
     * Computes the field as the length of this header and its payload. The length in bytes is
     * (value + bias) * unit.
     * @param unit The number of bytes in one unit, from 1 to 65535.
     * @param bias The number of units that the value leaves out, at most 65535.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& TotalLength(uint32_t unit = 1, uint32_t bias = 0);

    /**
     * Computes the field as the length of this header's payload. The length in bytes is (value +
     * bias) * unit.
     * @param unit The number of bytes in one unit, from 1 to 65535.
     * @param bias The number of units that the value leaves out, at most 65535.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& PayloadLength(uint32_t unit = 1, uint32_t bias = 0);

    /**
     * Computes the field as the number of repeated parts.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& Count();

    /**
     * Computes the field as the number that identifies the inner layer. That is the number which
     * the inner layer's layout gives to Layout::On.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& NextProtocol();

    /**
     * Computes the field as the number that another layer gives to the inner layer. This header can
     * then carry all that the other layer carries, such as udp and tcp for "ip".
     * @param layer "ip" for IP protocol numbers, which need at least 8 bits, or "eth" for
     *     EtherTypes, which need at least 16.
     * @return This field.
     * @throws Error If the layer is neither of those, or if the field is already constant, or
     *     computed in another way.
     */
    Field& NextProtocolOf(const std::string& layer);

    /**
     * Computes the field as the Internet checksum (RFC 1071) of this header and its payload. The
     * field must have 16 bits, and start at an even byte.
     * @return This field.
     * @throws Error If the field is already constant, or computed in another way.
     */
    Field& Checksum();

    /// @cond INTERNAL
    /** Internal: a field with that definition. */
    explicit Field(const detail::FieldDefinition& definition);

    /** Internal: all that was said about the field. */
    const detail::FieldDefinition& GetDefinition() const;
    /// @endcond

  private:
    detail::FieldDefinition& Edit();

    std::shared_ptr<detail::FieldDefinition> m_definition;
};

/**
 * The description of a header, with which the notation builds, matches and prints it. Add the
 * fields in the order in which they are sent. Their sizes must add up to whole bytes.
 *
 *     Layout("beacon")
 *         .On("udp", 4000)
 *         .Add(Field::Unsigned("kind", 8).Values({{"hello", 1}, {"bye", 2}}))
 *         .Add(Field::Ipv4("origin").Default("peer"))
 *         .Register();
 */
class Layout
{
  public:
    /**
     * Starts a layout that has no fields.
     * @param name The name of the layer, or of the repeated part, in the notation.
     * @param order The byte order of its numbers.
     */
    explicit Layout(const std::string& name, ByteOrder order = ByteOrder::BIG);

    /**
     * Sets the title that `nsunit describe` shows.
     * @param title One line that says what the protocol is.
     * @return This layout.
     */
    Layout& Title(const std::string& title);

    /**
     * Names an outer layer that carries this header. A layout can have several. With none, the
     * header is the first in the packet, and on a port with IP addresses it is sent in UDP.
     * @param outer "eth", "ip", "ipv6", "udp", "tcp", or a layout that was registered earlier.
     * @param number What identifies this header in the outer layer: an EtherType, a protocol
     *     number, a port at either end, or the value of a Field::NextProtocol field. Without it, a
     *     pattern that names this layout applies it to any payload of the outer layer that no other
     *     layout is registered for.
     * @return This layout.
     */
    Layout& On(const std::string& outer, std::optional<uint64_t> number = {});

    /**
     * Makes this header the first layer of a link type. The packet of a Frame with that link type
     * starts with this header, and the frame's EtherType and MAC addresses are not used.
     *
     * In this layout, an unsigned field can be a link address of up to 64 bits, with the default
     * "peer" or "model". It gets the last bits of that end's Endpoint::linkAddress, or else of its
     * MAC address. On a port, that gives 1 for the model and 2 for the peer.
     *
     * Your own layouts can name this one in On. For the built-in ones, such as ip, use Carries.
     *
     * A link type has only one first layer, and that layer has no outer layer. Register checks
     * both.
     * @param link The link type.
     * @return This layout.
     */
    Layout& OnLink(LinkType link);

    /**
     * Lets the first layer of a link type carry a layer that eth carries, such as ip, ipv6 or arp.
     * Register checks that this layout has OnLink and a Field::NextProtocol field.
     * @param inner The name of that layer, which must be registered first.
     * @param number The value of the next-protocol field that identifies it.
     * @return This layout.
     */
    Layout& Carries(const std::string& inner, uint64_t number);

    /**
     * Appends a field to the header, or to the latest case if there is one.
     * @param field The field.
     * @return This layout.
     * @throws Error If that header or case already ends with a repeated part.
     */
    Layout& Add(const Field& field);

    /**
     * Makes the rest of the header depend on a field. The fields that were added so far are common
     * to all cases.
     * @param field The name of one of those fields. It must be unsigned, and neither constant nor
     *     computed.
     * @return This layout.
     * @throws Error If the layout already has a switch or a repeated part.
     */
    Layout& Switch(const std::string& field);

    /**
     * Starts a case of the switch. The fields that are added next belong to it.
     * @param name The case's name. If the case has one value, this also names that value.
     * @param values The values of the switch's field that select this case. An empty list means all
     *     other values, and such a case must come last.
     * @return This layout.
     * @throws Error If Switch has not been called.
     */
    Layout& Case(const std::string& name, std::vector<uint64_t> values);

    /**
     * Ends the header, or the latest case, with a part that repeats, such as a TCP option. A
     * Field::Count field gives the number of parts. Without one, the parts continue to the end that
     * a Field::HeaderLength field gives. Without either, they continue to the end of the packet.
     * @param part The layout of one part. It need not be registered.
     * @return This layout.
     * @throws Error If that header or case already has a part, or if a switch has no case yet.
     */
    Layout& Repeat(const Layout& part);

    /**
     * Makes the layout known to the notation. Registering the same layout again does nothing.
     * @throws Error If the layout is inconsistent, if an outer layer is unknown or cannot carry it,
     *     or if a different layout already has its name or its link type. An optional built-in
     *     layer, such as vlan or dsdv, gives up its name without an error.
     */
    void Register() const;

    /// @cond INTERNAL
    /** Internal: all that was said about the layout. */
    const detail::LayoutDefinition& GetDefinition() const;

    /** Internal: the definition, to change it. Copies of this layout do not change. */
    detail::LayoutDefinition& Edit();
    /// @endcond

  private:
    std::shared_ptr<detail::LayoutDefinition> m_definition;
};

/**
 * Limits how long layouts stay registered. When a scope is destroyed, it removes the layouts that
 * were registered since its creation. Scopes can be nested.
 */
class LayoutScope
{
  public:
    /** Starts the scope. */
    LayoutScope();

    /** Removes the layouts that were registered since the scope started. */
    ~LayoutScope();

    /** A scope cannot be copied. */
    LayoutScope(const LayoutScope&) = delete;

    /** A scope cannot be assigned. */
    LayoutScope& operator=(const LayoutScope&) = delete;

  private:
    size_t m_count; ///< The number of layouts that were registered before the scope.
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H
