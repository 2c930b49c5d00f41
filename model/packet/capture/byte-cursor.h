// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_CAPTURE_BYTE_CURSOR_H
#define NSUNIT_MODEL_PACKET_CAPTURE_BYTE_CURSOR_H

#include "model/packet/layout/field-value.h"

#include "ns3/nsunit-error.h"

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace ns3::nsunit
{

/** Thrown for a frame of a capture that cannot be read. The rest of the file still can. */
class UnreadableFrame : public Error
{
  public:
    using Error::Error;
};

/** Takes bytes and numbers from the front of a frame. Throws UnreadableFrame past its end. */
class ByteCursor
{
  public:
    explicit ByteCursor(std::string_view bytes)
        : m_rest(bytes)
    {
    }

    std::string_view GetRest() const
    {
        return m_rest;
    }

    std::string_view Take(size_t size)
    {
        if (size > m_rest.size())
        {
            throw UnreadableFrame("it ends inside a header");
        }
        const std::string_view taken = m_rest.substr(0, size);
        m_rest.remove_prefix(size);
        return taken;
    }

    /** A number of up to 4 bytes, by default with the high byte first. */
    uint32_t TakeNumber(size_t size, bool isLittle = false)
    {
        return wire::ReadInteger(reinterpret_cast<const uint8_t*>(Take(size).data()),
                                 size,
                                 isLittle);
    }

  private:
    std::string_view m_rest;
};

/** The number at that offset. Throws UnreadableFrame if the bytes end before it does. */
inline uint32_t
NumberAt(std::string_view bytes, size_t offset, size_t size = 1, bool isLittle = false)
{
    ByteCursor cursor(bytes);
    cursor.Take(offset);
    return cursor.TakeNumber(size, isLittle);
}

/** The number's two low bytes, the high one first. */
inline std::string
ToTwoBytes(size_t number)
{
    return {static_cast<char>(number >> 8), static_cast<char>(number)};
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_PACKET_CAPTURE_BYTE_CURSOR_H
