// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-socket-port.h"

#include "helper/core/harness-core.h"
#include "helper/core/port-events.h"
#include "helper/ports/socket-extras.h"
#include "helper/ports/socket-reader.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/packet/resolve/resolved-terms.h"

#include "ns3/ipv4.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"
#include "ns3/simulator.h"
#include "ns3/socket-factory.h"

#include <map>

namespace ns3::nsunit
{

namespace
{

TypeId
FindFactory(Node& node, const std::string& type)
{
    const std::map<std::string, std::string> factories = {
        {"udp", "ns3::UdpSocketFactory"},
        {"tcp", "ns3::TcpSocketFactory"},
        {"raw", node.GetObject<Ipv4>() ? "ns3::Ipv4RawSocketFactory" : "ns3::Ipv6RawSocketFactory"},
        {"raw6", "ns3::Ipv6RawSocketFactory"},
    };
    const auto known = factories.find(type);
    TypeId factory;
    if (!TypeId::LookupByNameFailSafe(known == factories.end() ? type : known->second, &factory) ||
        !factory.IsChildOf(SocketFactory::GetTypeId()))
    {
        throw Error("there is no socket type '" + type + "'" +
                    DidYouMean(type, {"udp", "tcp", "raw", "raw6"}));
    }
    if (!node.GetObject<SocketFactory>(factory) && factory.HasConstructor())
    {
        node.AggregateObject(ObjectFactory(factory.GetName()).Create());
    }
    if (!node.GetObject<SocketFactory>(factory))
    {
        throw Error("the node cannot make a " + type +
                    " socket: first add a port with an address of that IP version");
    }
    return factory;
}

} // namespace

SocketPort::SocketPort(const PortContext& context, const std::string& type)
    : Port(context)
{
    const Ptr<Socket> socket = Socket::CreateSocket(context.node, FindFactory(*context.node, type));
    m_type = socket->GetSocketType();
    m_ipv6 = type == "raw6" || !HasIpVersion(*socket, false);
    SetModel(socket);
    socket->SetAllowBroadcast(m_type != Socket::NS3_SOCK_STREAM);
    socket->SetAcceptCallback(MakeCallback(&SocketPort::OnConnectionRequest, this),
                              MakeCallback(&SocketPort::Accept, this));
    AddFeatures();
    UseSocket(socket, {});
}

SocketPort::~SocketPort() = default;

Ptr<Socket>
SocketPort::GetSocket() const
{
    return GetReader().GetSocket();
}

CallResult
SocketPort::Bind(const std::string& address)
{
    if (address.empty())
    {
        return CallSocket("bind", [this](Socket& socket) {
            return m_ipv6 ? socket.Bind6() : socket.Bind();
        });
    }
    return CallSocket("bind " + address, [local = ParseAddress(address)](Socket& socket) {
        return socket.Bind(WithTos(socket, local));
    });
}

CallResult
SocketPort::Connect(const std::string& address)
{
    return CallSocket("connect " + address, [remote = ParseAddress(address)](Socket& socket) {
        return socket.Connect(WithTos(socket, remote));
    });
}

CallResult
SocketPort::Listen()
{
    return CallSocket("listen", &Socket::Listen);
}

CallResult
SocketPort::Close()
{
    return CallSocket("close", &Socket::Close);
}

CallResult
SocketPort::ShutdownSend()
{
    return CallSocket("shutdown-send", &Socket::ShutdownSend);
}

CallResult
SocketPort::ShutdownReceive()
{
    return CallSocket("shutdown-receive", &Socket::ShutdownRecv);
}

CallResult
SocketPort::Write(const PacketSpec& data, const std::string& to)
{
    if (!to.empty() && m_type == Socket::NS3_SOCK_STREAM)
    {
        return CallConnection(to, [&data](SocketPort& port) { return port.Write(data); });
    }
    const Address remote = to.empty() ? Address() : ParseAddress(to);
    CallResult result;
    RunAsEvent([&] {
        const Frame frame = Make(data);
        m_core.transcript.Add(TranscriptEntry::TO_MODEL, GetName(), frame);
        result = Transmit(frame, remote);
    });
    return result;
}

void
SocketPort::SetReading(bool on)
{
    RunAsEvent([&] {
        AddNote(on ? "reading" : "not reading");
        m_reading = on;
        for (size_t i = 0; i < m_readers.size(); ++i)
        {
            m_readers[i]->SetReading(on);
        }
    });
}

CallResult
SocketPort::Read(uint32_t size)
{
    return ReadOnce(size, /* isPeek = */ false);
}

std::string
SocketPort::GetLastSender() const
{
    return m_lastSender.IsInvalid() ? "" : FormatAddress(m_lastSender);
}

Frame
SocketPort::Make(const PacketSpec& spec) const
{
    return {spec.BuildData({}, m_core.variables)};
}

void
SocketPort::Deliver(const Frame& frame)
{
    if (const CallResult result = Transmit(frame, {}); result.returns < 0)
    {
        m_core.NoteLostPacket(*this, ExplainRefusal(result));
    }
}

/** A pattern for a header that the socket has removed would never match, and so check nothing. */
void
SocketPort::ValidatePattern(const Pattern& pattern) const
{
    const auto& layers = pattern.GetResolved().layers;
    if (layers.empty() || m_type == Socket::NS3_SOCK_RAW)
    {
        return;
    }
    constexpr std::string_view REMOVED[] = {"arp", "icmp", "icmpv6", "udp", "tcp"};
    if (const std::string& layer = layers[0].layout->GetName(); Contains(REMOVED, layer))
    {
        throw Error("what socket '" + GetName() + "' reads has no " + layer +
                    " header: match it as payload(...), or name the link's port");
    }
}

std::optional<std::string>
SocketPort::JudgeEnd() const
{
    return m_reader ? Port::JudgeEnd() : DescribeMissingConnection();
}

void
SocketPort::Release()
{
    for (const auto& reader : m_readers)
    {
        reader->Release();
    }
}

void
SocketPort::UseSocket(Ptr<Socket> socket, const Address& peer)
{
    const auto onData = [this](Ptr<Packet> data, const Address& from) {
        m_lastSender = from;
        m_core.Receive(*this, {data->Copy()}, from);
    };
    const auto onEvent = [this](const std::string& name) { OnSocketEvent(name); };
    m_readers.push_back(
        std::make_unique<detail::SocketReader>(socket,
                                               peer,
                                               detail::SocketReader::Listener{onData, onEvent}));
    m_reader = m_readers.back().get();
    if (!m_reading)
    {
        m_reader->SetReading(false);
    }
}

detail::SocketReader&
SocketPort::GetReader() const
{
    m_core.RequireOpen();
    if (!m_reader)
    {
        m_core.Fail(DescribeMissingConnection(), {Outcome::NOTHING});
    }
    return *m_reader;
}

void
SocketPort::OnSocketEvent(const std::string& name)
{
    if (name != "writable")
    {
        return RaiseEvent(name, {});
    }
    // TCP says so at each acknowledgement. Only the latest is kept, and few are worth a log line.
    auto& waiting = detail::GetEventQueue(*this, name).waiting;
    waiting.clear();
    std::exchange(m_isFull, false) ? RaiseEvent(name, {})
                                   : waiting.push_back({Simulator::Now(), {}});
}

Address
SocketPort::ParseAddress(const std::string& text) const
{
    const Address address = ParseSocketAddress(text, m_ipv6);
    if (!HasIpVersion(*GetSocket(), Inet6SocketAddress::IsMatchingType(address)))
    {
        throw Error("'" + text + "' is of an IP version that the node has no port for");
    }
    return address;
}

CallResult
SocketPort::Transmit(const Frame& frame, const Address& to)
{
    const Ptr<Socket> socket = GetSocket();
    const Ptr<Packet> data = frame.packet->Copy();
    detail::GetEventQueue(*this, "writable").waiting.clear();
    const int sent =
        to.IsInvalid() ? socket->Send(data) : socket->SendTo(data, 0, WithTos(*socket, to));
    m_isFull = m_type == Socket::NS3_SOCK_STREAM && (sent < 0 || socket->GetTxAvailable() == 0);
    if (sent >= 0 && static_cast<uint32_t>(sent) < frame.packet->GetSize())
    {
        AddNote("the socket took only " + std::to_string(sent) + " of these bytes");
    }
    return MakeResult(sent, "the socket refused to send: ");
}

CallResult
SocketPort::CallSocket(const std::string& what, const std::function<int(Socket&)>& call)
{
    CallResult result;
    RunAsEvent([&] {
        const Ptr<Socket> socket = GetSocket();
        AddNote(what);
        result = MakeResult(call(*socket), "the socket refused: ");
    });
    return result;
}

CallResult
SocketPort::MakeResult(int returns, const char* refusal)
{
    if (returns >= 0)
    {
        return {returns};
    }
    const CallResult result{returns, GetSocket()->GetErrno()};
    AddNote(refusal + result.GetErrorName());
    return result;
}

} // namespace ns3::nsunit
