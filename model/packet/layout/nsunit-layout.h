// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H
#define NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H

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

enum class ByteOrder
{
    BIG,
    LITTLE,
};

/** One field of a Layout. The static functions make one, and the others refine it. */
class Field
{
  public:
    using Names = std::vector<std::pair<std::string, uint64_t>>;

    /** A number of 1 to 64 bits. */
    static Field Unsigned(const std::string& name, uint32_t bits);
    static Field Signed(const std::string& name, uint32_t bits);

    static Field Ipv4(const std::string& name);
    static Field Ipv6(const std::string& name);
    static Field Mac(const std::string& name);

    /** That many bytes, filled up with zeros. With no size, all that is left of the header. */
    static Field Bytes(const std::string& name, uint32_t size = 0);
    static Field Text(const std::string& name, uint32_t size = 0);

    /** Some bits of the number before it. shift counts from its least significant bit. */
    static Field Bits(const std::string& name, uint32_t shift, uint32_t bits = 1);

    /** What is sent when the field is not set. Otherwise that is zero. */
    Field& Default(uint64_t number);

    /** Likewise, as the notation writes it. An address may also be "peer" or "model". */
    Field& Default(const std::string& text);

    /** Bytes with another value here are not of this layout. */
    Field& Constant(uint64_t number);

    /** Names for whole values, or for bits that `|` joins. */
    Field& Values(Names names);
    Field& Flags(Names names);

    /** Overrides the layout's byte order. */
    Field& Order(ByteOrder order);

    // Computed fields. A length in bytes is (value + bias) * unit.

    /** The length of this header with its repeated parts. */
    Field& HeaderLength(uint32_t unit = 1, uint32_t bias = 0);

    /** The length of this header and all that it carries. */
    Field& TotalLength(uint32_t unit = 1, uint32_t bias = 0);

    /** The length of what this header carries. */
    Field& PayloadLength(uint32_t unit = 1, uint32_t bias = 0);

    /** The number of repeated parts. */
    Field& Count();

    /** Tells which layout follows: the number that it gives to Layout::On. */
    Field& NextProtocol();

    /** The Internet checksum (RFC 1071) of this header and all that it carries. */
    Field& Checksum();

    /** Internal. */
    explicit Field(const detail::FieldDefinition& definition);
    const detail::FieldDefinition& GetDefinition() const;

  private:
    detail::FieldDefinition& Edit();

    std::shared_ptr<detail::FieldDefinition> m_definition;
};

/**
 * A protocol's header, for the notation to build, match and print:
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
    explicit Layout(const std::string& name, ByteOrder order = ByteOrder::BIG);

    /** One line that says what the protocol is. */
    Layout& Title(const std::string& title);

    /**
     * What the header rides on: "eth" with an EtherType, "ip" or "ipv6" with a protocol number,
     * "udp" or "tcp" with a port, or a layout of your own. With no number, a pattern that names
     * this layout reads whatever no other claims. With no call, the header starts the packet.
     */
    Layout& On(const std::string& outer, std::optional<uint64_t> number = {});

    /** Makes this the first layer of the frames of a link type. */
    Layout& OnLink(LinkType link);

    /** Appends a field, to the latest case when there is one. */
    Layout& Add(const Field& field);

    /** The fields so far are common to all cases, and this one of them chooses the case. */
    Layout& Switch(const std::string& field);

    /** Starts the fields that follow for these values. With no values, for all others. */
    Layout& Case(const std::string& name, std::vector<uint64_t> values);

    /**
     * Ends the header, or the latest case, with any number of this part: as many as a Count field
     * says, or else up to the HeaderLength, or else up to the end.
     */
    Layout& Repeat(const Layout& part);

    /**
     * Makes the layout known to the notation. Registering the same again does nothing. Throws Error
     * when it is inconsistent, or when a different layout has its name.
     */
    void Register() const;

    /** Internal. */
    const detail::LayoutDefinition& GetDefinition() const;
    detail::LayoutDefinition& Edit();

  private:
    std::shared_ptr<detail::LayoutDefinition> m_definition;
};

/** Forgets, when it ends, the layouts that were registered during its life. Scopes nest. */
class LayoutScope
{
  public:
    LayoutScope();
    ~LayoutScope();
    LayoutScope(const LayoutScope&) = delete;
    LayoutScope& operator=(const LayoutScope&) = delete;

  private:
    size_t m_count;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_LAYOUT_NSUNIT_LAYOUT_H
