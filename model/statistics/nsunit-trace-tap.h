// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_STATISTICS_NSUNIT_TRACE_TAP_H
#define NSUNIT_MODEL_STATISTICS_NSUNIT_TRACE_TAP_H

/**
 * @file
 * Internal: turns the arguments of a trace source into a Sample. It is a public header only because
 * Harness::Watch is a template.
 */

#include "ns3/callback.h"
#include "ns3/nsunit-statistic.h"
#include "ns3/traced-callback.h"
#include "ns3/traced-value.h"

#include <sstream>
#include <type_traits>
#include <typeinfo>

namespace ns3::nsunit::detail
{

using SampleSink = std::function<void(Sample&)>;

/** A way to listen to the trace sources of one C++ type. */
struct TraceTap
{
    const std::type_info* source;
    CallbackBase (*makeCallback)(const SampleSink& sink);
};

/** Whether Use<T> compiles. Each alias named ...Use below is an expression to try on a T. */
template <template <class> class Use, class T, class = void>
inline constexpr bool SUPPORTS = false;
template <template <class> class Use, class T>
inline constexpr bool SUPPORTS<Use, T, std::void_t<Use<T>>> = true;

template <class T>
using SequenceUse = decltype(static_cast<double>(std::declval<const T&>().GetValue()));
template <class T>
using RateUse = decltype(std::declval<const T&>().GetBitRate());
template <class T>
using ItemUse = decltype(std::declval<const T&>()->GetPacket());
template <class T>
using PointerUse = decltype(std::declval<const T&>().operator->());
template <class T>
using PrintUse = decltype(std::declval<std::ostream&>() << std::declval<const T&>());

/** Each of these adds one argument of a trace source to the sample. */
void AddNumber(Sample& sample, double number);
void AddEnumerator(Sample& sample, const std::type_info& type, int64_t value);
void AddTime(Sample& sample, Time time);
void AddAddress(Sample& sample, const Address& address);
void AddPacket(Sample& sample, const Packet* packet, uint32_t size);
void AddText(Sample& sample, const std::string& text);

template <class T>
void
AddArgument(Sample& sample, [[maybe_unused]] const T& value)
{
    if constexpr (std::is_enum_v<T>)
    {
        AddEnumerator(sample, typeid(T), static_cast<int64_t>(value));
    }
    else if constexpr (std::is_arithmetic_v<T>)
    {
        AddNumber(sample, static_cast<double>(value));
    }
    else if constexpr (std::is_same_v<T, Time>)
    {
        AddTime(sample, value);
    }
    else if constexpr (std::is_same_v<T, Address>)
    {
        AddAddress(sample, value);
    }
    else if constexpr (std::is_same_v<T, Ptr<const Packet>> || std::is_same_v<T, Ptr<Packet>>)
    {
        AddPacket(sample, PeekPointer(value), value ? value->GetSize() : 0);
    }
    else if constexpr (SUPPORTS<ItemUse, T>)
    {
        AddPacket(sample, PeekPointer(value->GetPacket()), value->GetSize());
    }
    else if constexpr (SUPPORTS<SequenceUse, T>)
    {
        AddNumber(sample, static_cast<double>(value.GetValue()));
    }
    else if constexpr (SUPPORTS<RateUse, T>)
    {
        AddNumber(sample, static_cast<double>(value.GetBitRate()));
    }
    else if constexpr (SUPPORTS<PrintUse, T> && !SUPPORTS<PointerUse, T>)
    {
        std::ostringstream text;
        text << value;
        AddText(sample, text.str());
    }
}

template <class... Ts>
void
AddArguments(Sample& sample, const Ts&... values)
{
    (AddArgument(sample, values), ...);
}

/** Two arguments of one type are, by ns-3's convention, the old value and the new. */
template <class T>
void
AddArguments(Sample& sample, const T& /* old */, const T& value)
{
    AddArgument(sample, value);
}

/** The target of a callback with those argument types. It passes each call on as a Sample. */
template <class... Ts>
struct Listener : SimpleRefCount<Listener<Ts...>>
{
    static CallbackBase MakeCallback(const SampleSink& sink)
    {
        auto listener = Create<Listener>();
        listener->sink = sink;
        return ns3::MakeCallback(&Listener::Notify, listener);
    }

    void Notify(Ts... values)
    {
        Sample sample;
        AddArguments(sample, values...);
        sink(sample);
    }

    SampleSink sink;
};

template <class... Ts>
TraceTap
MakeTraceTap(const TracedCallback<Ts...>* /* type */)
{
    return {&typeid(TracedCallback<Ts...>), &Listener<Ts...>::MakeCallback};
}

template <class T>
TraceTap
MakeTraceTap(const TracedValue<T>* /* type */)
{
    return {&typeid(TracedValue<T>), &Listener<T, T>::MakeCallback};
}

} // namespace ns3::nsunit::detail

#endif // NSUNIT_MODEL_STATISTICS_NSUNIT_TRACE_TAP_H
