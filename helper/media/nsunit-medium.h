// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_MEDIA_NSUNIT_MEDIUM_H
#define NSUNIT_HELPER_MEDIA_NSUNIT_MEDIUM_H

/**
 * @file
 * The port for a real device on a real channel, and what is needed to add a kind of medium.
 */

#include "ns3/net-device.h"
#include "ns3/nsunit-device-parts.h"
#include "ns3/nsunit-port.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

namespace detail
{
struct LinkState;
}

/** The argument of a medium's constructor. The harness makes it. */
struct MediumContext
{
    PortContext port;           ///< The port's name, the model's node, and the two ends' addresses.
    const MediumConfig& config; ///< The test's settings. It lasts only as long as the constructor.
    DeviceParts& parts;         ///< Builds the device. It lasts only as long as the constructor.

    /// @cond INTERNAL
    std::string deviceName; ///< Internal: the name of the port at the device's upper side.
    /// @endcond
};

/**
 * The channel of one unchanged device, on which the test is the only neighbour. Harness::AddMedium
 * creates one.
 *
 * A frame comes at its first bit, and a window is judged on that time. Send, Next and Expect return
 * at the frame's last bit. `Call("busy", "2ms")` holds the medium busy, and returns at once.
 *
 * To add a medium, derive a class from this one. Its constructor builds the device and calls
 * SetDevice. It overrides Transmit, and calls Report when the device sends. Register it with
 * #NSUNIT_REGISTER_MEDIUM. The manual has an example, in doc/how-to/add-a-medium.md.
 */
class MediumPort : public Port
{
  public:
    /**
     * @return The device under test.
     * @throws Error If the harness has finished.
     */
    Ptr<NetDevice> GetDevice() const;

    /** @return The port at the device's upper side, where the test is the network layer. */
    Port& GetUpperPort() const;

  protected:
    /**
     * Sets up the base class of a medium.
     * @param context The argument that the harness gave to the derived class's constructor.
     * @param link The link type of its frames.
     * @param signalFields The fields of phy(...) that the medium obeys and reports, besides
     *     "duration". A test that uses another one gets an Error.
     * @throws Error If no layout is registered for the link type.
     */
    MediumPort(const MediumContext& context,
               LinkType link,
               std::vector<std::string> signalFields = {});

    /**
     * Names the device under test. Call it once, in the constructor.
     * @param device The device, which is already on the model's node and on its channel.
     */
    void SetDevice(Ptr<NetDevice> device);

    /**
     * Checks a frame that the test is about to send, and fills in what its signal leaves open. It
     * must change nothing else: `nsunit check` calls it too. The default does nothing.
     * @param frame The frame.
     * @param signal What the test wrote in phy(...). The result is logged, and goes to Transmit.
     * @throws Error If the medium cannot carry the frame as it is.
     */
    virtual void Prepare(const Frame& frame, PhySignal& signal) const;

    /**
     * Starts to send a frame to the device. It runs as an event of the model's node.
     * @param frame The frame, whose signal is not null. Its packet is constant, so send a copy.
     * @return The time until its last bit.
     */
    virtual Time Transmit(const Frame& frame) = 0;

    /**
     * Reports that the device starts to send a frame.
     * @param frame The frame; `{packet}` is enough on a link that is not Ethernet.
     * @param duration The time until its last bit.
     * @param signal What else the medium knows of it.
     */
    void Report(Frame frame, Time duration, PhySignal signal = {});

    /**
     * Sends the peer's acknowledgement through Prepare and Transmit, and logs it. Call it after
     * Report. It does nothing if the test has turned auto-ack off, or is sending a frame itself.
     * @param frame The reply.
     * @param delay The time from now until its first bit.
     * @param duration The time from its first bit to its last.
     */
    void Reply(Frame frame, Time delay, Time duration);

    /**
     * Adds the operation "busy".
     * @param jam Starts a signal that is no frame. It gets the duration, and the power in dBm if
     *     the test gave one.
     */
    void AddBusy(std::function<void(Time duration, std::optional<int64_t> power)> jam);

    /**
     * Makes a receiver find errors in the frame that starts now.
     * @param receiver The PHY or the device.
     * @param attribute Its attribute that holds an ErrorModel. One that the test has set still
     *     judges all other frames.
     * @param delay The time until the frame's first bit reaches the receiver.
     * @param duration The time from its first bit to its last.
     * @throws Error If the receiver has no such attribute.
     */
    void Corrupt(Ptr<Object> receiver, const std::string& attribute, Time delay, Time duration);

    /**
     * Adds an operation to the device's upper port, such as a request of a MAC's service. Call it
     * after SetDevice.
     * @param name The operation's name, for `<call op>`.
     * @param parameters Its parameters, which are integer fields.
     * @param run What it does. It gets the values that the test wrote, and the fields' defaults.
     */
    void AddRequest(const std::string& name,
                    const std::vector<Field>& parameters,
                    std::function<void(const PortParameters&)> run);

    /**
     * Adds an event to the device's upper port, such as a confirm or an indication. Call it after
     * SetDevice.
     * @param name The event's name, for `<expect-event is>`.
     * @param parameters Its parameters, which are integer fields.
     * @return The function to call when the event happens.
     */
    std::function<void(const PortParameters&)> AddIndication(const std::string& name,
                                                             const std::vector<Field>& parameters);

    /** Lets go of the device. An override must call it. */
    void Release() override;

    /// @cond INTERNAL
    /** Internal: what gives the defaults of the frames that the test sends. */
    detail::LinkState& EditLinkState();

    /** Internal: the test's frame cannot reach the device. `why` is the cause and the remedy. */
    void NoteUnheard(const std::string& why);

    /** Internal: names the requests and events that a newer ns-3 may add to those declared. */
    void SetNewerNames(std::vector<std::string> names);

    bool m_isHalfDuplex = false; ///< Internal: whether the device is deaf while it sends.
    Time m_arrival;              ///< Internal: on a link with a delay, when the last bit arrives.
                                 /// @endcond

  private:
    friend class Harness;

    void Deliver(const Frame& frame) final;
    void SendReply(const Frame& frame);
    Frame PrepareFrame(const Frame& frame) const;

    PortContext m_upperContext;
    std::unique_ptr<Port> m_ownedUpper; ///< Until the harness takes it.
    Port* m_upper = nullptr;
    Ptr<NetDevice> m_device;
    Ptr<Object> m_corrupter;
    bool m_autoAck;
    Time m_replyEnd;
};

namespace detail
{

using MediumFactory = MediumPort* (*)(const MediumContext& context);

template <class M>
MediumPort*
MakeMedium(const MediumContext& context)
{
    return new M(context);
}

/** Returns true, so that it can initialize a static variable. */
bool RegisterMedium(const std::string& link, MediumFactory factory);

} // namespace detail

} // namespace ns3::nsunit

/**
 * Registers a kind of medium, for ns3::nsunit::Harness::AddMedium and for `<port link="...">` in a
 * `<device>`. Write it at namespace scope, in a plugin or in the test program, and end it with a
 * semicolon.
 * @param Class A class derived from ns3::nsunit::MediumPort, with a public constructor that takes a
 *     `const MediumContext&`.
 * @param link The medium's name, such as "aloha".
 */
#define NSUNIT_REGISTER_MEDIUM(Class, link)                                                        \
    [[maybe_unused]] static const bool NSUNIT_PORT_NAME(__COUNTER__) =                             \
        ::ns3::nsunit::detail::RegisterMedium(link, ::ns3::nsunit::detail::MakeMedium<Class>)

#endif // NSUNIT_HELPER_MEDIA_NSUNIT_MEDIUM_H
