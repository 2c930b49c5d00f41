// SPDX-License-Identifier: GPL-2.0-only

// The parts of SocketPort that accept connections, and tell them apart.

#include "helper/core/harness-core.h"
#include "helper/ports/socket-extras.h"
#include "helper/ports/socket-reader.h"
#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/nsunit-socket-port.h"
#include "ns3/object-factory.h"
#include "ns3/object-ptr-container.h"
#include "ns3/tcp-l4-protocol.h"

#include <utility>

namespace ns3::nsunit
{

namespace
{

/** The node's TCP sockets that have this peer. */
std::vector<Ptr<Socket>>
ListTcpSockets(const Node& node, const Address& with)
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

/** The address of the other end, which is not valid if the socket has none. */
Address
GetPeerAddress(const detail::SocketReader& reader)
{
    Address peer = reader.GetPeer();
    return !peer.IsInvalid() || reader.GetSocket()->GetPeerName(peer) == 0 ? peer : Address();
}

} // namespace

SocketPort::SocketPort(const PortContext& context,
                       const SocketPort& listener,
                       const std::string& from)
    : Port(context),
      m_wantedClient(from.empty() ? Address() : listener.ParseAddress(from)),
      m_wantedClientText(from),
      m_type(listener.m_type),
      m_ipv6(listener.m_ipv6)
{
    // Paths need an object until the connection comes. This one is on no node, and never acts.
    const Ptr<Socket> socket = listener.GetSocket();
    const TypeId type = socket->GetInstanceTypeId();
    SetModel(type.HasConstructor() ? ObjectFactory(type.GetName()).Create<Socket>() : socket);
    AddFeatures();
}

SocketPort&
SocketPort::AddConnection(const std::string& name, const std::string& from)
{
    m_core.RequireFreeName(name);
    if (m_type != Socket::NS3_SOCK_STREAM || m_readers.empty() || !m_client.IsInvalid())
    {
        throw Error("'" + GetName() + "' accepts no connections, as a TCP socket does");
    }
    SocketPort& port =
        m_core.Add(new SocketPort({m_core, name, GetSocket()->GetNode(), {}}, *this, from));
    m_connections.push_back(&port);
    return port;
}

/**
 * Gives a port's name to the new connection before its handshake ends, so that watched trace
 * sources record the end of the handshake.
 */
bool
SocketPort::OnConnectionRequest(Ptr<Socket> listener, const Address& from)
{
    // TCP makes the connection's socket in an event that it has yet to schedule.
    const Ptr<Node> node = listener->GetNode();
    m_core.TryAfterEachEvent([this, node, from, older = ListTcpSockets(*node, from)] {
        for (const Ptr<Socket>& socket : ListTcpSockets(*node, from))
        {
            if (!Contains(older, socket))
            {
                m_core.RebindName(ClaimPort(from).GetName(), socket);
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
    SocketPort& port = ClaimPort(from);
    const PortParameters client = {{"port", GetSocketPort(from)}};
    RaiseEvent("accepted", client);
    if (&port != this)
    {
        port.RaiseEvent("accepted", client);
    }
    port.UseSocket(socket, from);
    m_core.RebindName(port.GetName(), socket);
}

SocketPort&
SocketPort::ClaimPort(const Address& from)
{
    SocketPort* const* found = FindIf(m_connections, [&from](const SocketPort* port) {
        return !port->m_reader && !port->m_client.IsInvalid() && FitsAddress(port->m_client, from);
    });
    for (const bool namesClient : {true, false})
    {
        found = found ? found : FindIf(m_connections, [&](const SocketPort* port) {
            const Address& wanted = port->m_wantedClient;
            return port->m_client.IsInvalid() &&
                   (wanted.IsInvalid() ? !namesClient : FitsAddress(wanted, from));
        });
    }
    if (!found)
    {
        return *this;
    }
    (*found)->m_client = from;
    return **found;
}

std::pair<SocketPort*, detail::SocketReader*>
SocketPort::FindConnection(const std::string& to)
{
    const Address wanted = ParseAddress(to);
    std::vector<SocketPort*> ports = m_connections;
    ports.push_back(this);
    std::pair<SocketPort*, detail::SocketReader*> found;
    std::vector<std::string> peers;
    std::vector<std::string> fitting;
    for (SocketPort* port : ports)
    {
        for (const auto& reader : port->m_readers)
        {
            const Address peer = GetPeerAddress(*reader);
            if (GetSocketPort(peer) == 0)
            {
                continue;
            }
            peers.push_back(FormatAddress(peer));
            if (FitsAddress(wanted, peer))
            {
                // Of two connections to one address, the earlier has ended.
                found = {port, reader.get()};
                EraseIf(fitting, [&](const std::string& each) { return each == peers.back(); });
                fitting.push_back(peers.back());
            }
        }
    }
    if (fitting.size() > 1)
    {
        throw Error(to + " fits several connections of '" + GetName() + "': " + Join(fitting));
    }
    if (fitting.empty())
    {
        throw Error("'" + GetName() + "' has no connection to " + to +
                    (peers.empty() ? ", nor any other" : "; it has " + Join(peers)));
    }
    return found;
}

CallResult
SocketPort::CallConnection(const std::string& to,
                           const std::function<CallResult(SocketPort&)>& call)
{
    m_core.stepper.RunToActionPoint(m_core.GetTimeAfter(Time()));
    const auto [port, reader] = FindConnection(to);
    const size_t count = port->m_readers.size();
    detail::SocketReader* const usual = std::exchange(port->m_reader, reader);
    const auto restore = [&, owner = port] {
        owner->m_reader = owner->m_readers.size() == count ? usual : owner->m_readers.back().get();
    };
    try
    {
        const CallResult result = call(*port);
        restore();
        return result;
    }
    catch (...)
    {
        restore();
        throw;
    }
}

std::string
SocketPort::DescribeMissingConnection() const
{
    return "no connection has been accepted for '" + GetName() + "'" +
           (m_wantedClient.IsInvalid() ? "" : ", from " + m_wantedClientText);
}

} // namespace ns3::nsunit
