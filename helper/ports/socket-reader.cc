// SPDX-License-Identifier: GPL-2.0-only

#include "helper/ports/socket-reader.h"

#include "helper/ports/socket-extras.h"

#include "ns3/tcp-rx-buffer.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit::detail
{

SocketReader::SocketReader(Ptr<Socket> socket, const Address& peer, Listener listener)
    : m_socket(socket),
      m_tcp(DynamicCast<TcpSocketBase>(socket)),
      m_peer(peer),
      m_listener(std::move(listener))
{
    socket->SetRecvCallback(MakeCallback(&SocketReader::OnReadable, this));
    socket->SetSendCallback(MakeCallback(&SocketReader::OnWritable, this));
    socket->SetConnectCallback(MakeCallback(&SocketReader::OnConnected, this),
                               MakeCallback(&SocketReader::OnConnectFailed, this));
    socket->SetCloseCallbacks(MakeCallback(&SocketReader::OnClose, this),
                              MakeCallback(&SocketReader::OnError, this));
    if (m_tcp)
    {
        m_tcp->TraceConnectWithoutContext("State", MakeCallback(&SocketReader::OnState, this));
    }
}

Ptr<Socket>
SocketReader::GetSocket() const
{
    return m_socket;
}

const Address&
SocketReader::GetPeer() const
{
    return m_peer;
}

void
SocketReader::SetReading(bool on)
{
    m_isReading = on;
    OnReadable(m_socket);
}

CallResult
SocketReader::Read(uint32_t size, bool isPeek)
{
    Address from;
    const Ptr<Packet> data = isPeek ? Peek(size, from) : Take(size, from);
    if (data && (data->GetSize() != 0 || !IsStream()))
    {
        m_listener.onData(data, from);
    }
    const Socket::SocketErrno error = m_socket->GetErrno();
    LookForEnd();
    if (!data && dynamic_cast<SocketExtras*>(PeekPointer(m_socket)))
    {
        return {-1, error};
    }
    if (data || m_hasStreamEnded)
    {
        return {data ? static_cast<int>(data->GetSize()) : 0};
    }
    // ns-3 gives no errno here. It leaves a datagram in the socket if it is longer than the read.
    return {-1, CountReadable() == 0 ? Socket::ERROR_AGAIN : Socket::ERROR_MSGSIZE};
}

uint32_t
SocketReader::CountReadable() const
{
    return m_socket->GetRxAvailable() + (m_peeked ? m_peeked->GetSize() : 0);
}

void
SocketReader::Release()
{
    m_socket->SetRecvCallback({});
    m_socket->SetSendCallback({});
    m_socket->SetCloseCallbacks({}, {});
    m_socket->SetConnectCallback({}, {});
    m_socket->SetAcceptCallback({}, {});
    if (m_tcp)
    {
        m_tcp->TraceDisconnectWithoutContext("State", MakeCallback(&SocketReader::OnState, this));
    }
    m_socket = nullptr;
    m_tcp = nullptr;
    m_peeked = nullptr;
}

bool
SocketReader::IsStream() const
{
    return m_socket->GetSocketType() == Socket::NS3_SOCK_STREAM;
}

Ptr<Packet>
SocketReader::Take(uint32_t size, Address& from)
{
    if (!m_peeked)
    {
        return m_socket->RecvFrom(size, 0, from);
    }
    const Ptr<Packet> data = Peek(size, from);
    m_peeked->RemoveAtStart(data ? data->GetSize() : 0);
    m_peeked = data && m_peeked->GetSize() == 0 ? nullptr : m_peeked;
    return data;
}

Ptr<Packet>
SocketReader::Peek(uint32_t size, Address& from)
{
    if (auto* extras = dynamic_cast<SocketExtras*>(PeekPointer(m_socket)))
    {
        return extras->Peek(size, from);
    }
    if (m_tcp)
    {
        // Reading the buffer itself would open the window.
        m_tcp->GetPeerName(from);
        return CopyObject(m_tcp->GetRxBuffer())->Extract(size);
    }
    if (!m_peeked)
    {
        m_peeked = m_socket->RecvFrom(size, 0, m_peekedFrom);
    }
    if (!m_peeked || (m_peeked->GetSize() > size && !IsStream()))
    {
        return nullptr;
    }
    from = m_peekedFrom;
    return m_peeked->CreateFragment(0, std::min(size, m_peeked->GetSize()));
}

void
SocketReader::LookForEnd()
{
    if (!IsStream() || m_hasStreamEnded || m_hasFailed || CountReadable() != 0)
    {
        return;
    }
    if (m_tcp)
    {
        return m_tcp->GetRxBuffer()->Finished() ? ReportEnd() : void();
    }
    if (Address from; Take(1, from))
    {
        ReportEnd();
    }
}

void
SocketReader::ReportEnd()
{
    if (!m_hasFailed && !std::exchange(m_hasStreamEnded, true))
    {
        m_listener.onEvent("end-of-stream");
    }
}

void
SocketReader::ReportClose(Ptr<Socket> socket, const std::string& event)
{
    if (socket == m_socket && !std::exchange(m_hasClosed, IsStream()))
    {
        m_listener.onEvent(event);
    }
}

void
SocketReader::OnReadable(Ptr<Socket> /* socket */)
{
    while (m_isReading)
    {
        Address from;
        const Ptr<Packet> data = Take(UINT32_MAX, from);
        if (!data)
        {
            break;
        }
        if (IsStream() && data->GetSize() == 0)
        {
            return ReportEnd();
        }
        m_listener.onData(data, from);
    }
    if (m_tcp || !m_isReading)
    {
        LookForEnd();
    }
}

void
SocketReader::OnWritable(Ptr<Socket> /* socket */, uint32_t /* room */)
{
    // ns-3's TCP also calls this when there is no room.
    if (m_socket->GetTxAvailable() != 0)
    {
        m_listener.onEvent("writable");
    }
}

void
SocketReader::OnConnected(Ptr<Socket> /* socket */)
{
    m_hasClosed = false;
    m_hasStreamEnded = false;
    m_hasFailed = false;
    m_listener.onEvent("connected");
}

void
SocketReader::OnConnectFailed(Ptr<Socket> socket)
{
    ReportClose(socket, "connect-failed");
}

void
SocketReader::OnClose(Ptr<Socket> socket)
{
    // ns-3's TCP calls this at the peer's FIN, and then not when the connection has ended.
    if (!m_tcp)
    {
        ReportClose(socket, "closed");
    }
}

void
SocketReader::OnError(Ptr<Socket> socket)
{
    m_hasFailed = m_hasFailed || socket == m_socket;
    ReportClose(socket, "error");
}

void
SocketReader::OnState(TcpSocket::TcpStates_t /* before */, TcpSocket::TcpStates_t state)
{
    m_hasClosed = m_hasClosed && state != TcpSocket::SYN_SENT;
    LookForEnd();
    if (state == TcpSocket::CLOSED || state == TcpSocket::TIME_WAIT)
    {
        ReportClose(m_socket, "closed");
    }
}

} // namespace ns3::nsunit::detail
