// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H
#define NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H

/**
 * @file
 * The base class for a way to reach a live system, such as UDP.
 */

#include "ns3/nstime.h"
#include "ns3/nsunit-error.h"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * Carries the packets of one port to a live system and back. A plugin derives from it, and calls
 * Register.
 *
 * A transport is created from a binding on the command line, `--live PORT=NAME://ADDRESS`, and
 * exists for one scenario. Its functions should throw Error when the binding or this machine is at
 * fault, and Failure when the live system is.
 */
class Transport
{
  public:
    /** What the command line says about a transport. */
    struct Settings
    {
        std::string address; ///< The text after `NAME://`, up to the first comma.

        /**
         * Each `,option=value` after the address, except `carry`, which nsunit handles. Throw Error
         * for an option that the transport does not know.
         */
        std::map<std::string, std::string> options;

        Time tolerance;        ///< How long the live system may take to answer.
        bool isServer = false; ///< Whether this end is the system, as in `nsunit serve`.
    };

    /** One packet from the other side. */
    struct Message
    {
        std::vector<uint8_t> bytes; ///< The packet, in the form that Send takes.
        Time age = {};              ///< How long ago it arrived, or zero if that is not known.
    };

    /** A function that creates a transport. It should throw Error if the settings are wrong. */
    using Factory = std::function<std::unique_ptr<Transport>(const Settings&)>;

    /**
     * Makes a transport available to bindings. A plugin calls it from NSUNIT_ON_LOAD.
     * @param name The name that stands before `://` in a binding.
     * @param factory Called once for each port that is bound to the transport.
     * @throws Error If a transport of that name exists already. "udp" is built in.
     */
    static void Register(const std::string& name, Factory factory);

    /** Closes the transport. */
    virtual ~Transport() = default;

    /** @return The address at which the other side can reach this end. `nsunit serve` prints it. */
    virtual std::string GetAddress() const = 0;

    /**
     * Waits, for a limited time, until the other side is ready. It is called once, before Send and
     * Receive. The scenario's clock starts afterwards.
     * @throws Error If the other side is not ready in time.
     */
    virtual void Start() = 0;

    /**
     * Sends one packet to the other side.
     * @param bytes The packet's data without its IP and UDP headers, or a whole Ethernet frame if
     *     the binding has `carry=frames`.
     * @throws Error If this machine cannot send the packet.
     * @throws Failure If the other side has gone.
     */
    virtual void Send(const std::vector<uint8_t>& bytes) = 0;

    /**
     * Takes the oldest message that has arrived. It must not wait: every millisecond, it is called
     * repeatedly until it returns nothing.
     * @return The message, or nothing if none is waiting.
     * @throws Error If this machine cannot receive.
     * @throws Failure If the other side has gone.
     */
    virtual std::optional<Message> Receive() = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H
