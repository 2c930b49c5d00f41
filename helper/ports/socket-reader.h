// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_SOCKET_READER_H
#define NSUNIT_HELPER_PORTS_SOCKET_READER_H

#include "ns3/nsunit-port.h"
#include "ns3/tcp-socket-base.h"

#include <cstdint>
#include <functional>
#include <string>

namespace ns3::nsunit::detail
{

/** Reads one socket as an application does, and tells what the application would learn. */
class SocketReader
{
  public:
    struct Listener
    {
        std::function<void(Ptr<Packet> data, const Address& from)> onData;

        /** Gets "connected", "connect-failed", "end-of-stream", "closed", "error" or "writable". */
        std::function<void(const std::string& event)> onEvent;
    };

    /** It must outlive the simulation: a listener's callbacks are copied to its connections. */
    SocketReader(Ptr<Socket> socket, const Address& peer, Listener listener);

    /** Null after Release. */
    Ptr<Socket> GetSocket() const;

    /** Of a connection that was accepted. */
    const Address& GetPeer() const;

    /** While it is on, all data is read as soon as it comes. */
    void SetReading(bool on);

    /** Reads once. The result is the number of bytes, 0 at the end of a stream, or an error. */
    CallResult Read(uint32_t size, bool isPeek);

    uint32_t CountReadable() const;

    /** Lets go of the socket, and hears nothing more. */
    void Release();

  private:
    bool IsStream() const;

    /** The data, which is empty at the end of a stream, or null if there is none. */
    Ptr<Packet> Take(uint32_t size, Address& from);
    Ptr<Packet> Peek(uint32_t size, Address& from);

    /** Reports the end of the stream, if all data before it has been read. */
    void LookForEnd();
    void ReportEnd();

    /** Reports how the connection ended, if nothing else has been reported as its end. */
    void ReportClose(Ptr<Socket> socket, const std::string& event);

    void OnReadable(Ptr<Socket> socket);
    void OnWritable(Ptr<Socket> socket, uint32_t room);
    void OnConnected(Ptr<Socket> socket);
    void OnConnectFailed(Ptr<Socket> socket);
    void OnClose(Ptr<Socket> socket);
    void OnError(Ptr<Socket> socket);
    void OnState(TcpSocket::TcpStates_t before, TcpSocket::TcpStates_t state);

    Ptr<Socket> m_socket;
    Ptr<TcpSocketBase> m_tcp; ///< The same, if it is ns-3's TCP.
    Address m_peer;
    Listener m_listener;
    Ptr<Packet> m_peeked; ///< ns-3 cannot peek at a datagram, so it waits here for a read.
    Address m_peekedFrom;
    bool m_isReading = true;
    bool m_hasStreamEnded = false;
    bool m_hasClosed = false;
    bool m_hasFailed = false;
};

} // namespace ns3::nsunit::detail

#endif // NSUNIT_HELPER_PORTS_SOCKET_READER_H
