// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_NSUNIT_DEVICE_PARTS_H
#define NSUNIT_HELPER_MEDIA_NSUNIT_DEVICE_PARTS_H

/**
 * @file
 * The settings of a real device on a medium, and what a medium uses to build that device.
 */

#include "ns3/nsunit-attributes.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"

#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

class ObjectPaths;

/** The settings of one part of a device, such as its PHY. */
struct DevicePart
{
    std::string name;           ///< As the medium calls it, such as "phy".
    std::string type = {};      ///< The TypeId's name. Empty for the medium's choice.
    Attributes attributes = {}; ///< Its attributes.
};

/**
 * The settings of a medium, as in `MediumConfig("802.11a").SetAutoAck(false)`. Text converts to it,
 * so `harness.AddMedium("802.11a", "ns3::AdhocWifiMac")` works.
 */
struct MediumConfig
{
    /**
     * Makes the default settings.
     * @param linkName The medium; see #link.
     */
    MediumConfig(std::string linkName);

    /**
     * Makes the default settings.
     * @param linkName The medium; see #link.
     */
    MediumConfig(const char* linkName);

    /**
     * Sets the port's name.
     * @param value A name that no other port has.
     * @return This object.
     */
    MediumConfig& SetName(std::string value);

    /**
     * Sets whether the peer acknowledges frames by itself.
     * @param value False for a silent peer.
     * @return This object.
     */
    MediumConfig& SetAutoAck(bool value);

    /**
     * Chooses or configures a part of the device.
     * @param part Its name, and its type or attributes, as in `{"phy", "", {{"TxGain", "3"}}}`.
     * @return This object.
     */
    MediumConfig& SetPart(DevicePart part);

    /** "802.11a", "802.11b", "802.11g", "802.11n", "802.11ac", "802.11ax", "802.15.4", "csma",
     * "ppp", or a name from #NSUNIT_REGISTER_MEDIUM. */
    std::string link;

    std::string name;           ///< The port's name. By default eth0, eth1 and so on.
    bool autoAck = true;        ///< Whether the peer acknowledges frames by itself.
    bool assignsAddress = true; ///< If false, the device keeps the link address that ns-3 gives it.
    std::vector<DevicePart> parts; ///< The parts that are chosen or configured.
};

/// @cond INTERNAL
/** Internal: a mistake in the settings of a part. The attribute is empty if it is not in one. */
class PartError : public Error
{
  public:
    PartError(const std::string& cause, std::string partName, std::string attributeName)
        : Error(cause),
          part(std::move(partName)),
          attribute(std::move(attributeName))
    {
    }

    std::string part;
    std::string attribute;
};

/// @endcond

/**
 * Builds a device and its parts as the test has configured them. A part's name then starts paths to
 * its attributes and trace sources. Settings for a part that the medium never asks for are an
 * error.
 */
class DeviceParts
{
  public:
    /**
     * Creates the device that the test has named, with its attributes.
     * @tparam T The class that it must be of.
     * @return The device.
     * @throws Error If its type or an attribute is not valid.
     */
    template <class T>
    Ptr<T> MakeDevice()
    {
        return DynamicCast<T>(MakeObject("", "", T::GetTypeId()));
    }

    /**
     * Creates a part whose type the test may choose.
     * @tparam T The class that it must be of.
     * @param name The part's name.
     * @param usualType The name of its TypeId, unless the test chooses another.
     * @return The part.
     * @throws Error If its type or an attribute is not valid.
     */
    template <class T>
    Ptr<T> Make(const std::string& name, const std::string& usualType)
    {
        return DynamicCast<T>(MakeObject(name, usualType, T::GetTypeId()));
    }

    /**
     * Takes a part that the device has made itself, and sets the attributes that the test gives it.
     * @param name The part's name.
     * @param part The object.
     * @throws Error If the test has chosen another type for it, or an attribute is not valid.
     */
    void Use(const std::string& name, Ptr<Object> part);

    /// @cond INTERNAL
    // Internal: for the harness and the built-in media. The device is the part with no name.

    DeviceParts(ObjectPaths& paths,
                std::string scope,
                DevicePart device,
                const MediumConfig& config);

    /** The part's settings, which are empty if the test gave none. */
    DevicePart Get(const std::string& name) const;

    /** If the device's type has one of the names that it has in other releases, gives it this
     * one's. */
    void RenameDeviceType(const std::vector<std::string>& from, const std::string& to);

    /** Gives the factory of an ns-3 helper the part's settings. Call Use once the part exists. */
    void Configure(const std::string& name, ObjectFactory& factory, TypeId base);

    /** Throws Error if the test configures a part that the medium has not asked for. */
    void RequireAllUsed() const;
    /// @endcond

  private:
    Ptr<Object> MakeObject(const std::string& name, const std::string& usualType, TypeId base);

    /** Removes and returns the part's settings, and remembers that the medium has such a part. */
    DevicePart Take(const std::string& name);

    ObjectPaths& m_paths;
    std::string m_scope;
    std::vector<DevicePart> m_unused;
    std::vector<std::string> m_known;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_MEDIA_NSUNIT_DEVICE_PARTS_H
