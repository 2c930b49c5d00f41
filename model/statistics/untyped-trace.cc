// SPDX-License-Identifier: GPL-2.0-only

#include "model/statistics/untyped-trace.h"

#include "ns3/trace-source-accessor.h"
#include "ns3/traced-callback.h"

#include <cstring>

namespace ns3::nsunit
{

namespace
{

using CallbackList = std::list<CallbackBase>;

// In libstdc++ and in libc++, a list is two pointers and then its size.
constexpr size_t SIZE_OFFSET = 2 * sizeof(void*);
static_assert(sizeof(CallbackList) == SIZE_OFFSET + sizeof(size_t));
static_assert(sizeof(TracedCallback<int>) == sizeof(CallbackList));
static_assert(sizeof(Callback<void, int>) == sizeof(CallbackBase));

size_t
ReadWord(const char* address)
{
    size_t word = 0;
    std::memcpy(&word, address, sizeof(word));
    return word;
}

} // namespace

/**
 * A source of any type accepts a null callback. The list's size is the one word of the object that
 * grows by one when such a callback is connected.
 */
std::list<CallbackBase>&
FindCallbackList(Object& object, const TraceSourceAccessor& source)
{
    char* start = static_cast<char*>(dynamic_cast<void*>(&object));
    for (size_t added = 1;; ++added, start += sizeof(size_t))
    {
        const size_t before = ReadWord(start + SIZE_OFFSET);
        source.ConnectWithoutContext(&object, CallbackBase());
        if (ReadWord(start + SIZE_OFFSET) == before + 1)
        {
            auto& list = *static_cast<CallbackList*>(static_cast<void*>(start));
            list.resize(list.size() - added);
            return list;
        }
    }
}

} // namespace ns3::nsunit
