// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SOCKET_H
#define NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SOCKET_H

#include "helper/ports/socket-extras.h"
#include "helper/scenario/linux/kernel/system-call.h"
#include "helper/scenario/linux/linux-settings.h"

#include "ns3/socket.h"

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

class LinuxHost;

/** A socket of the kernel behind ns-3's interface, so that a SocketPort can work it. */
class LinuxSocket : public Socket, public SocketExtras
{
  public:
    static TypeId GetTypeId();

    /** Call it first. The host must outlive the socket's use. */
    void Attach(LinuxHost& host, const SocketSettings& settings);

    /** Tells the application what has changed in the kernel's socket. */
    void Update();

    /** An option for another IP version than the socket's is left out. Returns -1 for an error. */
    int SetOption(const SocketOption& option);

    /** Of a TCP socket, by ns-3's name for it. */
    std::string GetState() const;

    SocketErrno GetErrno() const override;
    SocketType GetSocketType() const override;
    Ptr<Node> GetNode() const override;
    int Bind(const Address& address) override;
    int Bind() override;
    int Bind6() override;
    int Close() override;
    int ShutdownSend() override;
    int ShutdownRecv() override;
    int Connect(const Address& address) override;
    int Listen() override;
    uint32_t GetTxAvailable() const override;
    int Send(Ptr<Packet> data, uint32_t flags) override;
    int SendTo(Ptr<Packet> data, uint32_t flags, const Address& to) override;
    uint32_t GetRxAvailable() const override;
    Ptr<Packet> Recv(uint32_t size, uint32_t flags) override;
    Ptr<Packet> RecvFrom(uint32_t size, uint32_t flags, Address& from) override;
    int GetSockName(Address& address) const override;
    int GetPeerName(Address& address) const override;
    void BindToNetDevice(Ptr<NetDevice> device) override;
    bool SetAllowBroadcast(bool isAllowed) override;
    bool GetAllowBroadcast() const override;

    bool HasIpVersion(bool isIpv6) const override;
    Ptr<Packet> Peek(uint32_t size, Address& from) override;
    int SetTtl(uint8_t ttl) override;
    int SetTos(uint8_t tos) override;
    int SetMembership(const IpPrefix& group, bool isMember) override;

  private:
    enum Phase
    {
        IDLE,
        LISTENING,
        CONNECTING,
        CONNECTED,
        ENDED,  ///< In an orderly way, and the application knows.
        FAILED, ///< The application knows.
    };

    /** ns-3's socket has no IP version until it gets an address, so the kernel's is made then. */
    void Open(bool isIpv6);

    /** Makes a system call on the open socket as an input, and keeps its errno. */
    int CallKernel(bool isIpv6, const std::function<long(int descriptor)>& call);

    /** For a call that has no address. */
    int CallKernel(const std::function<long(int descriptor)>& call);

    int ApplyOption(int descriptor, const SocketOption& option) const;
    void AcceptAll();
    void UpdateConnection(bool hasError);
    int AskTcpState() const;
    int AskCount(unsigned long request) const;

    LinuxHost* m_host = nullptr;
    SocketSettings m_settings;
    Descriptor m_descriptor;
    bool m_isIpv6 = false;
    bool m_isClosed = false;
    bool m_isReceiveShut = false;
    bool m_allowsBroadcast = false;
    bool m_hadError = false; ///< A datagram socket's error has been reported.
    Phase m_phase = IDLE;
    Address m_peer;
    uint16_t m_localPort = 0;
    int m_unacknowledged = 0; ///< The bytes in the send buffer, when last seen.
    SocketErrno m_errno = ERROR_NOTERROR;
};

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_LINUX_SOCKET_H
