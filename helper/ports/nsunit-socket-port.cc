// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-socket-port.h"

#include "helper/core/harness-core.h"
#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/values.h"
#include "model/packet/resolve/resolved-terms.h"

#include "ns3/ipv4.h"
#include "ns3/ipv6.h"
#include "ns3/nsunit-error.h"
#include "ns3/object-factory.h"
#include "ns3/object-ptr-container.h"
#include "ns3/socket-factory.h"
#include "ns3/tcp-l4-protocol.h"

#include <limits>
#include <map>

namespace ns3::nsunit
{

namespace
{

/** The node's TCP sockets that have this peer. */
std::vector<Ptr<Socket>>
FindConnections(const Node& node, const Address& with)
{
    std::vector<Ptr<Socket>> found;
    const auto tcp = node.GetObject<TcpL4Protocol>();
    ObjectPtrContainerValue sockets;
    if (!tcp || !tcp->GetAttributeFailSafe("SocketList", sockets))
    {
        return found;
    }
    for (auto each = sockets.Begin(); each != sockets.End(); ++each)
    {
        const auto socket = DynamicCast<Socket>(each->second);
        Address peer;
        if (socket && socket->GetPeerName(peer) == 0 && peer == with)
        {
            found.push_back(socket);
        }
    }
    return found;
}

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
    : Port(context),
      m_ipv6(type == "raw6" || !context.node->GetObject<Ipv4>())
{
    const Ptr<Socket> socket = Socket::CreateSocket(context.node, FindFactory(*context.node, type));
    SetModel(socket);
    socket->SetAllowBroadcast(socket->GetSocketType() != Socket::NS3_SOCK_STREAM);
    socket->SetConnectCallback(MakeNoteCallback("connected"),
                               MakeNoteCallback("the connection failed"));
    socket->SetAcceptCallback(MakeCallback(&SocketPort::OnConnectionRequest, this),
                              MakeCallback(&SocketPort::Accept, this));
    UseSocket(socket);

    const auto setReading = [this](bool on) {
        SetReading(on);
        return CallResult();
    };
    m_features.operations = {
        {"bind", {[this](auto& to) { return Bind(to); }, "to", true}},
        {"connect", {[this](auto& to) { return Connect(to); }, "to"}},
        {"listen", {[this](auto&) { return Listen(); }}},
        {"close", {[this](auto&) { return Close(); }}},
        {"shutdown-send", {[this](auto&) { return ShutdownSend(); }}},
        {"shutdown-recv", {[this](auto&) { return ShutdownReceive(); }}},
        {"shutdown-receive", {[this](auto&) { return ShutdownReceive(); }}},
        {"pause-reading", {[setReading](auto&) { return setReading(false); }}},
        {"resume-reading", {[setReading](auto&) { return setReading(true); }}},
    };
    m_features.write = [this](auto& data, auto& to) { return Write(data, to); };
    m_features.bindAtSetUp = [this](const std::string& address) {
        AddNote("bind " + address);
        return MakeResult(m_socket->Bind(ParseAddress(address)), "the socket refused: ");
    };
    m_features.isOnLink = false;
    if (socket->GetSocketType() != Socket::NS3_SOCK_RAW)
    {
        m_core.warnings.DescribePort(*this,
                                     {[] { return PortTraffic{/* isSocketData = */ true}; }});
    }
}

Ptr<Socket>
SocketPort::GetSocket() const
{
    m_core.RequireOpen();
    return m_socket;
}

CallResult
SocketPort::Bind(const std::string& address)
{
    if (address.empty())
    {
        return CallSocket("bind", [&] { return m_ipv6 ? m_socket->Bind6() : m_socket->Bind(); });
    }
    const Address local = ParseAddress(address);
    return CallSocket("bind " + address, [&] { return m_socket->Bind(local); });
}

CallResult
SocketPort::Connect(const std::string& address)
{
    const Address remote = ParseAddress(address);
    return CallSocket("connect " + address, [&] { return m_socket->Connect(remote); });
}

CallResult
SocketPort::Listen()
{
    return CallSocket("listen", [&] { return m_socket->Listen(); });
}

CallResult
SocketPort::Close()
{
    return CallSocket("close", [&] { return m_socket->Close(); });
}

CallResult
SocketPort::ShutdownSend()
{
    return CallSocket("shutdown-send", [&] { return m_socket->ShutdownSend(); });
}

CallResult
SocketPort::ShutdownReceive()
{
    return CallSocket("shutdown-receive", [&] { return m_socket->ShutdownRecv(); });
}

CallResult
SocketPort::Write(const PacketSpec& data, const std::string& to)
{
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
        for (const auto& socket : std::vector(m_sockets))
        {
            Read(socket);
        }
    });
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
    if (layers.empty() || GetSocket()->GetSocketType() == Socket::NS3_SOCK_RAW)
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

void
SocketPort::Release()
{
    for (const auto& socket : m_sockets)
    {
        socket->SetRecvCallback({});
        socket->SetCloseCallbacks({}, {});
        socket->SetConnectCallback({}, {});
        socket->SetAcceptCallback({}, {});
    }
    m_sockets.clear();
    m_socket = nullptr;
}

void
SocketPort::UseSocket(Ptr<Socket> socket)
{
    m_socket = socket;
    m_sockets.push_back(socket);
    socket->SetRecvCallback(MakeCallback(&SocketPort::Read, this));
    socket->SetCloseCallbacks(MakeNoteCallback("closed"), MakeNoteCallback("closed with an error"));
}

/**
 * Gives the port's name to the new connection before its handshake ends, so that watched trace
 * sources record the end of the handshake.
 */
bool
SocketPort::OnConnectionRequest(Ptr<Socket> listener, const Address& from)
{
    // TCP makes the connection's socket in an event that it has yet to schedule.
    const Ptr<Node> node = listener->GetNode();
    m_core.TryAfterEachEvent([this, node, from, older = FindConnections(*node, from)] {
        for (const Ptr<Socket>& socket : FindConnections(*node, from))
        {
            if (!Contains(older, socket))
            {
                m_core.RebindName(GetName(), socket);
                return true;
            }
        }
        return false;
    });
    return true;
}

void
SocketPort::Accept(Ptr<Socket> socket, const Address& from)
{
    AddNote("accepted " + FormatAddress(from));
    UseSocket(socket);
    m_core.RebindName(GetName(), socket);
}

void
SocketPort::Read(Ptr<Socket> socket)
{
    const bool stream = socket->GetSocketType() == Socket::NS3_SOCK_STREAM;
    while (m_reading)
    {
        Address from;
        const Ptr<Packet> data = socket->RecvFrom(std::numeric_limits<uint32_t>::max(), 0, from);
        if (!data || (stream && data->GetSize() == 0))
        {
            return;
        }
        m_lastSender = from;
        Emit({data});
    }
}

Callback<void, Ptr<Socket>>
SocketPort::MakeNoteCallback(const char* note)
{
    // ns-3.35 cannot make a Callback from a lambda that captures.
    const auto addNote = [](SocketPort* port, const char* text, Ptr<Socket>) {
        port->AddNote(text);
    };
    return MakeBoundCallback(+addNote, this, note);
}

Address
SocketPort::ParseAddress(const std::string& text) const
{
    const Address address = ParseSocketAddress(text, m_ipv6);
    const bool isIpv6 = Inet6SocketAddress::IsMatchingType(address);
    const auto node = GetSocket()->GetNode();
    if (isIpv6 ? !node->GetObject<Ipv6>() : !node->GetObject<Ipv4>())
    {
        throw Error("'" + text + "' is of an IP version that the node has no port for");
    }
    return address;
}

CallResult
SocketPort::Transmit(const Frame& frame, const Address& to)
{
    const Ptr<Packet> data = frame.packet->Copy();
    const int sent = to.IsInvalid() ? m_socket->Send(data) : m_socket->SendTo(data, 0, to);
    return MakeResult(sent, "the socket refused to send: ");
}

CallResult
SocketPort::CallSocket(const std::string& what, const std::function<int()>& call)
{
    CallResult result;
    RunAsEvent([&] {
        AddNote(what);
        result = MakeResult(call(), "the socket refused: ");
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
    const CallResult result{returns, m_socket->GetErrno()};
    AddNote(refusal + result.GetErrorName());
    return result;
}

} // namespace ns3::nsunit
