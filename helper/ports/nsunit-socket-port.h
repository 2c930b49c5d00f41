// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H

/**
 * @file
 * The port for a socket on the model's node.
 */

#include "ns3/nsunit-port.h"
#include "ns3/socket.h"

namespace ns3::nsunit
{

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
 * that start with its name, then refer to the connection that was accepted last.
 *
 * For Port::Call, the port has the operations "bind", "connect", "listen", "close",
 * "shutdown-send", "shutdown-receive" (or "shutdown-recv"), "pause-reading" and "resume-reading".
 */
class SocketPort : public Port
{
  public:
    /**
     * @return The socket, or the connection that it accepted last.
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
     * @param to The destination, or empty to use the address that the socket is connected to.
     * @return The result of Socket::Send or Socket::SendTo.
     * @throws Error If the data cannot be built, the address is malformed, or the node lacks its IP
     *     version.
     */
    CallResult Write(const PacketSpec& data, const std::string& to = "");

    /**
     * Stops or resumes reading, to imitate a slow application. While reading is stopped, data stays
     * in the socket's buffer.
     * @param on True resumes, and reads the buffered data at once. Reading is on at the start.
     */
    void SetReading(bool on);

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
    void Deliver(const Frame& frame) override;
    void ValidatePattern(const Pattern& pattern) const override;
    void Release() override;

    /** Makes this the socket that calls go to, and starts to read from it. */
    void UseSocket(Ptr<Socket> socket);

    bool OnConnectionRequest(Ptr<Socket> listener, const Address& from);
    void Accept(Ptr<Socket> socket, const Address& from);
    void Read(Ptr<Socket> socket);

    /** A socket callback that adds the note, a string literal, to the transcript. */
    Callback<void, Ptr<Socket>> MakeNoteCallback(const char* note);

    Address ParseAddress(const std::string& text) const;
    CallResult CallSocket(const std::string& what, const std::function<int()>& call);
    CallResult Transmit(const Frame& frame, const Address& to);

    /** If returns is negative, adds the socket's error and logs it after the text of refusal. */
    CallResult MakeResult(int returns, const char* refusal);

    Ptr<Socket> m_socket;
    std::vector<Ptr<Socket>> m_sockets; ///< m_socket, the listener and earlier connections.

    bool m_ipv6 = false; ///< Whether ":9" means IPv6.
    bool m_reading = true;
    Address m_lastSender;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H
