// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_CONTAINERS_H
#define NSUNIT_MODEL_BASE_CONTAINERS_H

#include <algorithm>
#include <functional>
#include <iterator>
#include <type_traits>
#include <vector>

// Algorithms on whole containers, which C++17 lacks. Where one takes a function, a pointer to a
// member works too: AnyOf(steps, &Step::early).

namespace ns3::nsunit
{

/** Whether one of the items equals the value. */
template <class Items, class Value>
bool
Contains(const Items& items, const Value& value)
{
    return std::find(std::begin(items), std::end(items), value) != std::end(items);
}

/** A pointer to the first item for which the predicate holds, or null. */
template <class Items, class Predicate>
auto*
FindIf(Items& items, const Predicate& predicate)
{
    const auto found = std::find_if(std::begin(items), std::end(items), std::cref(predicate));
    return found == std::end(items) ? nullptr : &*found;
}

/** A pointer to the first item whose member equals the value, or null. */
template <class Items, class Member, class Value>
auto*
FindBy(Items& items, const Member& member, const Value& value)
{
    return FindIf(items, [&](const auto& item) { return std::invoke(member, item) == value; });
}

/** Whether the predicate holds for at least one item. */
template <class Items, class Predicate>
bool
AnyOf(const Items& items, const Predicate& predicate)
{
    return FindIf(items, predicate) != nullptr;
}

/** Removes the items for which the predicate holds. */
template <class Items, class Predicate>
void
EraseIf(Items& items, const Predicate& predicate)
{
    items.erase(std::remove_if(items.begin(), items.end(), std::cref(predicate)), items.end());
}

/** The function's result for each item, in order. */
template <class Items, class Function>
auto
Transform(const Items& items, const Function& function)
{
    std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(items)))>> results;
    std::transform(std::begin(items), std::end(items), back_inserter(results), std::cref(function));
    return results;
}

/** The keys of a map, in its order. */
template <class Map>
auto
ListKeys(const Map& map)
{
    return Transform(map, &Map::value_type::first);
}

/** Adds more items at the end. */
template <class Items, class More>
void
Append(Items& items, const More& more)
{
    items.insert(items.end(), std::begin(more), std::end(more));
}

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_CONTAINERS_H
