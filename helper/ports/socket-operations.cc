// SPDX-License-Identifier: GPL-2.0-only

// The parts of SocketPort that give steps its operations and its events.

#include "helper/core/harness-core.h"
#include "helper/ports/socket-extras.h"
#include "helper/ports/socket-reader.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-link-port.h"
#include "ns3/nsunit-socket-port.h"

#include <algorithm>
#include <climits>

namespace ns3::nsunit
{

namespace
{

uint8_t
ParseByte(const std::string& text)
{
    return ParseUnsigned(text, UINT8_MAX);
}

bool
ParseSwitch(const std::string& text)
{
    if (text != "true" && text != "false")
    {
        throw Error(Excerpt(text) + " is neither true nor false");
    }
    return text == "true";
}

IpPrefix
ParseGroup(const std::string& text)
{
    const IpPrefix group = ParseIpPrefix(text);
    if (group.length || !(group.v4 ? group.v4->IsMulticast() : group.v6->IsMulticast()))
    {
        throw Error(Excerpt(text) + " is not a multicast address, such as 239.1.1.1 or ff05::1");
    }
    return group;
}

uint32_t
ParseReadSize(const std::string& text)
{
    const uint32_t size = text.empty() ? UINT32_MAX : ParseUnsigned(text, UINT32_MAX);
    if (size == 0)
    {
        throw Error("a read needs a size above zero");
    }
    return size;
}

/** For PortOperation::check, from a function that parses the argument. */
template <class Parse>
auto
CheckWith(Parse parse)
{
    return [parse](const std::string& text) {
        parse(text);
        return std::vector<std::string>();
    };
}

} // namespace

void
SocketPort::AddFeatures()
{
    m_features.operations = {
        {"bind", {[this](auto& to) { return Bind(to); }, "to", true}},
        {"connect", {[this](auto& to) { return Connect(to); }, "to"}},
        {"listen", {[this](auto&) { return Listen(); }}},
        {"close", {[this](auto&) { return Close(); }}},
        {"shutdown-send", {[this](auto&) { return ShutdownSend(); }}},
        {"shutdown-recv", {[this](auto&) { return ShutdownReceive(); }}},
        {"shutdown-receive", {[this](auto&) { return ShutdownReceive(); }}},
    };
    AddReadOperations();
    AddOptionOperations();
    m_features.write = [this](auto& data, auto& to) { return Write(data, to); };
    m_features.bindAtSetUp = [this](const std::string& address) {
        AddNote("bind " + address);
        return MakeResult(GetSocket()->Bind(ParseAddress(address)), "the socket refused: ");
    };
    if (m_type == Socket::NS3_SOCK_STREAM)
    {
        m_features.callConnection = [this](auto& to, auto& operation, auto& argument) {
            return CallConnection(to,
                                  [&](SocketPort& port) { return port.Call(operation, argument); });
        };
    }
    for (const char* name :
         {"connected", "connect-failed", "end-of-stream", "closed", "error", "writable"})
    {
        AddEvent(name, {});
    }
    AddEvent("accepted", {Field::Unsigned("port", 16)});
    m_features.isOnLink = false;
    if (m_type != Socket::NS3_SOCK_RAW)
    {
        m_core.warnings.DescribePort(*this,
                                     {[] { return PortTraffic{/* isSocketData = */ true}; }});
    }
}

void
SocketPort::AddReadOperations()
{
    for (const bool on : {false, true})
    {
        m_features.operations[on ? "resume-reading" : "pause-reading"] = {[this, on](auto&) {
            SetReading(on);
            return CallResult();
        }};
        m_features.operations[on ? "peek" : "read"] = {
            [this, on](auto& size) { return ReadOnce(ParseReadSize(size), on); },
            "size",
            true,
            CheckWith(ParseReadSize)};
    }
    const auto toResult = [](uint32_t bytes) {
        return CallResult{static_cast<int>(std::min<uint32_t>(bytes, INT_MAX))};
    };
    AddOperation("readable", [this, toResult] { return toResult(GetReader().CountReadable()); });
    AddOperation("writable", [this, toResult] { return toResult(GetSocket()->GetTxAvailable()); });
}

void
SocketPort::AddOptionOperations()
{
    const auto add = [this](const std::string& name, auto parse, auto set) {
        const auto run = [this, name, parse, set](const std::string& text) {
            return CallSocket(name + " " + text,
                              [&, value = parse(text)](Socket& each) { return set(each, value); });
        };
        m_features.operations[name] = {run, "value", false, CheckWith(parse)};
    };
    add("set-ttl", ParseByte, SetTtl);
    add("set-tos", ParseByte, SetTos);
    add("set-broadcast", ParseSwitch, [](Socket& socket, bool isAllowed) {
        return socket.SetAllowBroadcast(isAllowed) ? 0 : -1;
    });
    add("join-group", ParseGroup, [](Socket& socket, const IpPrefix& group) {
        return SetMembership(socket, group, true);
    });
    add("leave-group", ParseGroup, [](Socket& socket, const IpPrefix& group) {
        return SetMembership(socket, group, false);
    });
    const auto findDevice = [this](const std::string& name) {
        const auto* link = dynamic_cast<const LinkPort*>(&m_core.GetPort(name));
        if (!link)
        {
            throw Error("'" + name + "' is not a <port> of the node");
        }
        return link->GetDevice();
    };
    add("bind-to-device", findDevice, [](Socket& socket, Ptr<NetDevice> device) {
        if (device->GetNode() != socket.GetNode())
        {
            throw Error("that port is on another node than the socket");
        }
        socket.BindToNetDevice(device);
        return 0;
    });
}

CallResult
SocketPort::ReadOnce(uint32_t size, bool isPeek)
{
    CallResult result;
    RunAsEvent([&] {
        if (m_reading)
        {
            throw Error("'" + GetName() +
                        "' reads all data as it comes, so none is left to read: "
                        "pause its reading first, with the op pause-reading");
        }
        AddNote(isPeek ? "peek" : "read");
        result = GetReader().Read(size, isPeek);
        if (result.returns < 0)
        {
            AddNote("the socket refused: " + result.GetErrorName());
        }
    });
    return result;
}

} // namespace ns3::nsunit
