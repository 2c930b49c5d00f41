// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H
#define NSUNIT_HELPER_PORTS_NSUNIT_SOCKET_PORT_H

#include "ns3/nsunit-port.h"
#include "ns3/socket.h"

namespace ns3::nsunit
{

/**
 * A socket on the model's node, with the test as its application: Send writes to it, and each read
 * comes out as a packet. Addresses are "10.0.0.2:9", "[2001:1::2]:9" or ":9". A call that the
 * socket refuses is logged and returned, not judged.
 *
 * After Listen, the port and its name stand for the connection that was accepted last.
 */
class SocketPort : public Port
{
  public:
    Ptr<Socket> GetSocket() const;

    /** With no address, any free port. */
    CallResult Bind(const std::string& address = "");
    CallResult Connect(const std::string& address);
    CallResult Listen();
    CallResult Close();
    CallResult ShutdownSend();
    CallResult ShutdownReceive();

    /** Send, with its result, and with a destination for a socket that is not connected. */
    CallResult Write(const PacketSpec& data, const std::string& to = "");

    /** While it is off, data stays in the socket's buffer, as with a slow application. */
    void SetReading(bool on);

    /** Where the latest read came from, such as "10.0.0.2:9". */
    std::string GetLastSender() const;

    using Port::Make;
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
