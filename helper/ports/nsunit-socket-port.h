// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H

/**
 * @file
 * The port for a socket on the model's node.
 */

#include "ns3/nsunit-port.h"
#include "ns3/socket.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace detail
{
class SocketReader;
}

/**
 * A socket on the model's node, with the test as its application. Send writes to the socket. The
 * port reads data as soon as it arrives, and each read waits for a check as one packet. Except on a
 * raw socket, that packet has no UDP or TCP header, so match it as `payload(...)`.
 * Harness::AddSocket creates one.
 *
 * An address is written as "10.0.0.2:9", "[2001:1::2]:9", or ":9" for any address. Each socket call
 * first runs the events that are due now. If the socket refuses a call, the error is logged and
 * returned, and the test does not fail.
 *
 * After Listen, the port accepts every connection and reads from all of them. Its calls, and paths
 * that start with its name, then refer to the connection that was accepted last. AddConnection
 * gives a connection a port of its own.
 *
 * For Port::Call, the port has the operations "bind", "connect", "listen", "close",
 * "shutdown-send", "shutdown-receive" (or "shutdown-recv"), "pause-reading", "resume-reading",
 * "read", "peek", "readable", "writable", "set-ttl", "set-tos", "set-broadcast", "join-group",
 * "leave-group" and "bind-to-device". For Port::ExpectEvent, it has the events "connected",
 * "connect-failed", "accepted", "end-of-stream", "closed", "error" and "writable". The manual
 * explains them, in doc/reference/sockets.md.
 */
class SocketPort : public Port
{
  public:
    ~SocketPort() override;

    /**
     * @return The socket, or the connection that it accepted last.
     * @throws Failure If the port is from AddConnection, and no connection has been accepted.
     * @throws Error If the harness has finished.
     */
    Ptr<Socket> GetSocket() const;

    /**
     * Calls Socket::Bind.
     * @param address The local address, or empty for any address and a free port.
     * @return The socket's result.
     * @throws Error If the address is malformed, or the node lacks its IP version.
     */
    CallResult Bind(const std::string& address = "");

    /**
     * Calls Socket::Connect. It does not wait for a TCP handshake.
     * @param address The remote address.
     * @return The socket's result.
     * @throws Error If the address is malformed, or the node lacks its IP version.
     */
    CallResult Connect(const std::string& address);

    /**
     * Calls Socket::Listen.
     * @return The socket's result.
     */
    CallResult Listen();

    /**
     * Makes a port for a connection that this socket will accept. That connection's data, events
     * and statistics then belong to the new port alone. The test fails if it is never accepted.
     * @param name The new port's name.
     * @param from The client, such as "10.0.0.2:4000", ":4000" or "10.0.0.2". By default it is the
     *     next client that has no port.
     * @return The port, which the harness owns.
     * @throws Error If the name is taken, the address is malformed, or this is no stream socket.
     */
    SocketPort& AddConnection(const std::string& name, const std::string& from = "");

    /**
     * Calls Socket::Close.
     * @return The socket's result.
     */
    CallResult Close();

    /**
     * Calls Socket::ShutdownSend.
     * @return The socket's result.
     */
    CallResult ShutdownSend();

    /**
     * Calls Socket::ShutdownRecv.
     * @return The socket's result.
     */
    CallResult ShutdownReceive();

    /**
     * Writes data as Send does, but returns the result and can name a destination.
     * @param data The data in the notation, such as "payload(size=100)".
     * @param to The destination, or empty to use the address that the socket is connected to. On
     *     a stream socket it picks one of the connections.
     * @return The result of Socket::Send or Socket::SendTo.
     * @throws Error If the data cannot be built, the address is malformed or fits no connection, or
     *     the node lacks its IP version.
     */
    CallResult Write(const PacketSpec& data, const std::string& to = "");

    /**
     * Stops or resumes reading, to imitate a slow application. While reading is stopped, data stays
     * in the socket's buffer.
     * @param on True resumes, and reads the buffered data at once. Reading is on at the start.
     */
    void SetReading(bool on);

    /**
     * Reads once, while reading is stopped. The data then waits for a check as one packet.
     * @param size The most bytes to read.
     * @return The number of bytes, 0 at the end of a stream, or -1 with ERROR_AGAIN for no data.
     */
    CallResult Read(uint32_t size = UINT32_MAX);

    /** @return The sender of the latest read, such as "10.0.0.2:9". It is empty if not known. */
    std::string GetLastSender() const;

    using Port::Make;

    /**
     * Builds data for the socket. Unlike Port::Make, it adds no outer layers.
     * @param spec The data in the notation, such as "payload(text='hi')".
     * @return A frame that can be sent any number of times.
     * @throws Error If the data cannot be built, as when it reads a variable that is not bound.
     */
    Frame Make(const PacketSpec& spec) const override;

  private:
    friend class Harness;

    SocketPort(const PortContext& context, const std::string& type);

    /** For AddConnection. */
    SocketPort(const PortContext& context, const SocketPort& listener, const std::string& from);

    void Deliver(const Frame& frame) override;
    void ValidatePattern(const Pattern& pattern) const override;
    std::optional<std::string> JudgeEnd() const override;
    void Release() override;

    // These are in socket-operations.cc.
    void AddFeatures();
    void AddReadOperations();
    void AddOptionOperations();
    CallResult ReadOnce(uint32_t size, bool isPeek);

    // These are in socket-connections.cc.
    bool OnConnectionRequest(Ptr<Socket> listener, const Address& from);
    void Accept(Ptr<Socket> socket, const Address& from);

    /** The port that the connection from that client belongs to. */
    SocketPort& ClaimPort(const Address& from);

    /** The port and the reader of the connection to that address. Throws Error if there is none. */
    std::pair<SocketPort*, detail::SocketReader*> FindConnection(const std::string& to);

    /** Makes the call on the connection to that address, and on the port that it belongs to. */
    CallResult CallConnection(const std::string& to,
                              const std::function<CallResult(SocketPort&)>& call);

    /** Makes this the socket that calls go to, and starts to read from it. */
    void UseSocket(Ptr<Socket> socket, const Address& peer);

    detail::SocketReader& GetReader() const;
    std::string DescribeMissingConnection() const;
    void OnSocketEvent(const std::string& name);
    Address ParseAddress(const std::string& text) const;
    CallResult CallSocket(const std::string& what, const std::function<int(Socket&)>& call);
    CallResult Transmit(const Frame& frame, const Address& to);

    /** If returns is negative, adds the socket's error and logs it after the text of refusal. */
    CallResult MakeResult(int returns, const char* refusal);

    /** The socket that was made, and then the connections. A connection's port has only its own. */
    std::vector<std::unique_ptr<detail::SocketReader>> m_readers;
    detail::SocketReader* m_reader = nullptr; ///< The one that calls go to.
    std::vector<SocketPort*> m_connections;   ///< From AddConnection.
    Address m_wantedClient;                   ///< On a connection's port: AddConnection's `from`.
    std::string m_wantedClientText;
    Address m_client; ///< The client that has claimed that port.

    Socket::SocketType m_type;
    bool m_ipv6 = false; ///< Whether ":9" means IPv6.
    bool m_reading = true;
    bool m_isFull = false; ///< The last write has left no room, or was refused.
    Address m_lastSender;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H
