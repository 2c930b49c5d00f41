// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_PLUGINS_CSHARP_INCLUDE_NSUNIT_CSHARP_H
#define NSUNIT_PLUGINS_CSHARP_INCLUDE_NSUNIT_CSHARP_H

/**
 * @file
 * Actors that are written in C#.
 */

#include "ns3/nsunit-actor.h"
#include "ns3/nsunit-error.h"
#include "ns3/nsunit-plugin.h"
#include "ns3/object-factory.h"
#include "ns3/string.h"

#include <charconv>
#include <cstdlib>
#include <limits>
#include <sstream>
#include <type_traits>

namespace ns3::nsunit
{

/**
 * An actor whose code is a C# class. The plugin "csharp" implements it, so a program that includes
 * this header links neither that plugin nor Mono.
 *
 * Values pass between C++ and C# as text. A result may be a number, a bool, a std::string or a
 * Time. An argument may also be any type that has an operator<<. The C# object can still be read
 * after the actor has finished.
 */
class CSharpActor : public Actor
{
  public:
    /**
     * Loads the plugin "csharp" if needed, and creates an object of a C# class.
     * @param assembly The assembly's name. NAME.dll or NAME.exe must be on the plugin search path.
     * @param type The class, with its namespace.
     * @param parameters Values for the members marked [Parameter], such as "Limit=5; Peer=toc".
     * @return The actor, ready for Harness::SetActor or ActorNode::SetActor.
     * @throws Error If the plugin, the assembly or the class is not found, the class is not an
     *     actor, or a parameter is wrong.
     * @throws Failure If the C# constructor throws. The message has the C# stack trace.
     */
    static Ptr<CSharpActor> Create(const std::string& assembly,
                                   const std::string& type,
                                   const std::string& parameters = "")
    {
        const std::string proxy = "ns3::nsunit::CSharpActor";
        if (TypeId known; !TypeId::LookupByNameFailSafe(proxy, &known))
        {
            Plugin::Find("csharp");
        }
        const auto actor = ObjectFactory(proxy).Create<CSharpActor>();
        actor->SetAttribute("Assembly", StringValue(assembly));
        actor->SetAttribute("Class", StringValue(type));
        actor->SetAttribute("Parameters", StringValue(parameters));
        actor->Instantiate();
        return actor;
    }

    /**
     * Reads a public field or property of the C# object.
     * @tparam T The C++ type of the result.
     * @param member The member's name. "Queue.Count" reads a member of a member.
     * @return The member's value.
     * @throws Error If there is no such member, or its value does not fit T.
     * @throws Failure If the C# code throws. The message has the C# stack trace.
     */
    template <class T = std::string>
    T Get(const std::string& member) const
    {
        return FromText<T>(member, GetMember(member));
    }

    /**
     * Writes a public field or property of the C# object.
     * @tparam T The C++ type of the value.
     * @param member The member's name.
     * @param value Its new value.
     * @throws Error If there is no such member, it is read-only, or the value does not fit it.
     * @throws Failure If the C# code throws. The message has the C# stack trace.
     */
    template <class T>
    void Set(const std::string& member, const T& value)
    {
        SetMember(member, ToText(value));
    }

    /**
     * Calls a public method of the C# object, at once.
     * @tparam T The C++ type of the result.
     * @tparam Args The C++ types of the arguments.
     * @param method The method's name.
     * @param arguments Its arguments.
     * @return The method's result. A void method gives an empty string.
     * @throws Error If no overload or several accept the arguments, or the result does not fit T.
     * @throws Failure If the C# code throws. The message has the C# stack trace.
     */
    template <class T = std::string, class... Args>
    T Call(const std::string& method, const Args&... arguments)
    {
        return FromText<T>(method, CallMethod(method, {ToText(arguments)...}));
    }

  private:
    virtual void Instantiate() = 0;
    virtual std::string GetMember(const std::string& member) const = 0;
    virtual void SetMember(const std::string& member, const std::string& value) = 0;
    virtual std::string CallMethod(const std::string& method,
                                   std::vector<std::string> arguments) = 0;
    virtual Time ReadTime(const std::string& text) const = 0;

    template <class T>
    static std::string ToText(const T& value)
    {
        std::ostringstream text;
        text.precision(std::numeric_limits<double>::max_digits10);
        if constexpr (std::is_same_v<T, Time>)
        {
            text << value.GetNanoSeconds() << "ns";
        }
        else if constexpr (std::is_same_v<T, uint8_t> || std::is_same_v<T, int8_t>)
        {
            text << static_cast<int>(value);
        }
        else
        {
            text << std::boolalpha << value;
        }
        return text.str();
    }

    template <class T>
    T FromText(const std::string& name, const std::string& text) const
    {
        T value{};
        bool fits = true;
        if constexpr (std::is_same_v<T, Time>)
        {
            value = ReadTime(text);
        }
        else if constexpr (std::is_same_v<T, bool>)
        {
            value = text == "true";
            fits = value || text == "false";
        }
        else if constexpr (std::is_integral_v<T>)
        {
            const auto [end, error] =
                std::from_chars(text.data(), text.data() + text.size(), value);
            fits = error == std::errc() && end == text.data() + text.size();
        }
        else if constexpr (std::is_floating_point_v<T>)
        {
            char* end = nullptr;
            value = static_cast<T>(std::strtod(text.c_str(), &end));
            fits = !text.empty() && *end == '\0';
        }
        else
        {
            value = text;
        }
        if (!fits)
        {
            throw Error("'" + name + "' gave '" + text + "', which does not fit the C++ type");
        }
        return value;
    }
};

} // namespace ns3::nsunit

#endif // NSUNIT_PLUGINS_CSHARP_INCLUDE_NSUNIT_CSHARP_H
