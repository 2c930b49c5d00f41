// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H
#define NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H

#include "ns3/nstime.h"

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
 * Carries one port's packets to a live system and back. It is made from the command line alone,
 * and lives for one scenario. Its functions throw Error when the binding or the machine is at
 * fault, and Failure when the system is.
 */
class Transport
{
  public:
    /** What follows `--live PORT=NAME://`: the address, then any `,option=value`. */
    struct Settings
    {
        std::string address;
        std::map<std::string, std::string> options; ///< Refuse those that you do not know.
        Time tolerance;                             ///< How long the system may take to answer.
        bool isServer = false; ///< This end is the system, as in `nsunit serve`.
    };

    struct Message
    {
        std::vector<uint8_t> bytes;
        Time age = {}; ///< How long ago it arrived, where that is known.
    };

    using Factory = std::function<std::unique_ptr<Transport>(const Settings&)>;

    /** Makes `NAME://` known. A plugin calls it from NSUNIT_ON_LOAD. Error if the name is taken. */
    static void Register(const std::string& name, Factory factory);

    virtual ~Transport() = default;

    /** Where the other side can reach this one, for people. */
    virtual std::string GetAddress() const = 0;

    /** Waits, for a bounded time, until the other side is ready. Then the clock starts. */
    virtual void Start() = 0;

    virtual void Send(const std::vector<uint8_t>& bytes) = 0;

    /** The oldest message that has arrived. It is called each millisecond, and must not wait. */
    virtual std::optional<Message> Receive() = 0;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LIVE_NSUNIT_TRANSPORT_H
