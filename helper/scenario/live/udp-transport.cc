// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/live/udp-transport.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"
#include "model/base/values.h"

#include "ns3/inet-socket-address.h"
#include "ns3/inet6-socket-address.h"

#include <algorithm>
#include <arpa/inet.h>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <poll.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <thread>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

using Clock = std::chrono::steady_clock;

constexpr size_t MAX_DATAGRAM = 65536;
constexpr auto RETRY_PAUSE = std::chrono::milliseconds(20);

/** A socket address of the operating system. */
struct HostAddress
{
    union {
        sockaddr_in6 v6 = {};
        sockaddr_in v4;
        sockaddr any;
    };

    socklen_t size = sizeof(v6);

    bool IsIpv4() const
    {
        return any.sa_family == AF_INET;
    }

    bool IsLoopback() const
    {
        return IsIpv4() ? ntohl(v4.sin_addr.s_addr) >> 24 == IN_LOOPBACKNET
                        : IN6_IS_ADDR_LOOPBACK(&v6.sin6_addr);
    }

    uint16_t GetPort() const
    {
        return ntohs(IsIpv4() ? v4.sin_port : v6.sin6_port);
    }

    std::string ToString() const
    {
        char text[INET6_ADDRSTRLEN] = "";
        inet_ntop(any.sa_family,
                  IsIpv4() ? static_cast<const void*>(&v4.sin_addr) : &v6.sin6_addr,
                  text,
                  sizeof(text));
        return (IsIpv4() ? text : "[" + std::string(text) + "]") + ":" + std::to_string(GetPort());
    }
};

/** A port number alone means the loopback address. Host names are not resolved. */
HostAddress
ParseHostAddress(const std::string& text)
{
    const std::string port = text.substr(StartsWith(text, "localhost:") ? 10
                                         : StartsWith(text, ":")        ? 1
                                                                        : 0);
    const bool isPort = port.find_first_not_of("0123456789") == std::string::npos;
    const Address parsed = ParseSocketAddress(isPort ? "127.0.0.1:" + port : text);
    HostAddress address;
    if (InetSocketAddress::IsMatchingType(parsed))
    {
        const auto inet = InetSocketAddress::ConvertFrom(parsed);
        address.v4 = {};
        address.v4.sin_family = AF_INET;
        address.v4.sin_port = htons(inet.GetPort());
        address.v4.sin_addr.s_addr = htonl(inet.GetIpv4().Get());
        address.size = sizeof(address.v4);
        return address;
    }
    const auto inet = Inet6SocketAddress::ConvertFrom(parsed);
    address.v6.sin6_family = AF_INET6;
    address.v6.sin6_port = htons(inet.GetPort());
    inet.GetIpv6().GetBytes(address.v6.sin6_addr.s6_addr);
    return address;
}

std::string
Choose(const std::string& what, const std::string& word, const std::vector<std::string>& choices)
{
    if (!Contains(choices, word))
    {
        throw Error("udp has no " + what + " " + Excerpt(word) + DidYouMean(word, choices));
    }
    return word;
}

Clock::time_point
GetDeadline(Time delay)
{
    return Clock::now() + std::chrono::nanoseconds(std::min(delay, Days(365)).GetNanoSeconds());
}

/** How long ago the kernel received the message. */
Time
GetAge(msghdr& header)
{
    const cmsghdr* control = CMSG_FIRSTHDR(&header);
    if (control == nullptr || control->cmsg_type != SCM_TIMESTAMP)
    {
        return {};
    }
    timeval stamp{};
    timeval now{};
    std::memcpy(&stamp, CMSG_DATA(control), sizeof(stamp));
    gettimeofday(&now, nullptr);
    const int64_t age =
        (now.tv_sec - stamp.tv_sec) * int64_t{1'000'000} + now.tv_usec - stamp.tv_usec;
    return MicroSeconds(std::max<int64_t>(age, 0));
}

/** Owns a file descriptor. */
struct Descriptor
{
    int number = -1;

    Descriptor() = default;
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    ~Descriptor()
    {
        if (number >= 0)
        {
            close(number);
        }
    }
};

/** Uses one connected socket, so that it receives only from the other side. */
class UdpTransport : public Transport
{
  public:
    explicit UdpTransport(const Settings& settings)
        : m_tolerance(settings.tolerance)
    {
        for (const auto& option : settings.options)
        {
            Choose("option", option.first, {"bind", "carry", "start", "wait"});
        }
        const auto get = [&settings](const char* name, const char* fallback) {
            const auto found = settings.options.find(name);
            return found == settings.options.end() ? fallback : found->second;
        };
        m_start = Choose("start",
                         get("start", settings.isServer ? "listen" : "probe"),
                         {"probe", "listen", "now"});
        m_wait = ParseTime(get("wait", "30s"));
        const HostAddress address = ParseHostAddress(settings.address);
        const std::string local = get("bind", "");
        if (m_start == "listen")
        {
            if (!local.empty())
            {
                throw Error("a listener binds to the address itself: leave out bind=");
            }
            Bind(address);
            return;
        }
        if (address.GetPort() == 0)
        {
            throw Error(Excerpt(settings.address) + " needs a port number, as in 127.0.0.1:9000");
        }
        if (local.empty() && !address.IsLoopback())
        {
            throw Error(address.ToString() + " is not on loopback; to leave this machine, add "
                                             ",bind=ADDRESS with the address to send from");
        }
        Bind(ParseHostAddress(!local.empty() ? local : address.IsIpv4() ? "0" : "[::1]:0"));
        Connect(address);
    }

    std::string GetAddress() const override
    {
        HostAddress local;
        getsockname(m_socket.number, &local.any, &local.size);
        return local.ToString();
    }

    void Start() override
    {
        if (m_start != "now")
        {
            m_start == "listen" ? Listen() : Probe();
        }
    }

    void Send(const std::vector<uint8_t>& bytes) override
    {
        if (send(m_socket.number, bytes.data(), bytes.size(), 0) < 0)
        {
            ThrowLastError("send to");
        }
    }

    std::optional<Message> Receive() override
    {
        alignas(cmsghdr) char control[CMSG_SPACE(sizeof(timeval))];
        iovec data{m_buffer.data(), m_buffer.size()};
        msghdr header{};
        header.msg_iov = &data;
        header.msg_iovlen = 1;
        header.msg_control = control;
        header.msg_controllen = sizeof(control);
        const ssize_t size = recvmsg(m_socket.number, &header, MSG_DONTWAIT);
        if (size < 0 && errno != EAGAIN && errno != EINTR)
        {
            ThrowLastError("receive from");
        }
        if (size < 0 || (std::exchange(m_awaitsEcho, false) && size == 0))
        {
            return std::nullopt;
        }
        return Message{{m_buffer.begin(), m_buffer.begin() + size}, GetAge(header)};
    }

  private:
    void Bind(const HostAddress& local)
    {
        const int on = 1;
        m_socket.number = socket(local.any.sa_family, SOCK_DGRAM | SOCK_CLOEXEC, 0);
        if (m_socket.number < 0 ||
            setsockopt(m_socket.number, SOL_SOCKET, SO_TIMESTAMP, &on, sizeof(on)) != 0 ||
            bind(m_socket.number, &local.any, local.size) != 0)
        {
            const std::string cause = std::strerror(errno);
            throw Error("cannot bind to " + local.ToString() + ": " + cause);
        }
    }

    void Connect(const HostAddress& peer)
    {
        m_peer = peer.ToString();
        if (m_peer == GetAddress())
        {
            throw Error("nothing listens at " + m_peer + " but this end itself");
        }
        if (connect(m_socket.number, &peer.any, peer.size) != 0)
        {
            ThrowLastError("reach");
        }
    }

    [[noreturn]] void ThrowLastError(const std::string& action) const
    {
        const int error = errno;
        if (error == ECONNREFUSED)
        {
            throw Failure("the other side has gone: nothing listens at " + m_peer);
        }
        throw Error("cannot " + action + " " + m_peer + ": " + std::strerror(error));
    }

    /** Whether a datagram or an error came in time. */
    bool Await(Clock::time_point deadline) const
    {
        pollfd entry{m_socket.number, POLLIN, 0};
        int ready = 0;
        do
        {
            const auto left = std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now());
            ready = poll(&entry, 1, static_cast<int>(std::clamp<int64_t>(left.count(), 0, 1000)));
        } while (ready <= 0 && Clock::now() < deadline);
        return ready > 0;
    }

    /** Sends an empty datagram until one is not refused, and drops the answer to it. */
    void Probe()
    {
        for (const auto deadline = GetDeadline(m_wait);; std::this_thread::sleep_for(RETRY_PAUSE))
        {
            const bool wasSent = send(m_socket.number, "", 0, 0) == 0;
            m_awaitsEcho = wasSent && !Await(GetDeadline(m_tolerance));
            if (m_awaitsEcho ||
                (wasSent && recv(m_socket.number, m_buffer.data(), 1, MSG_DONTWAIT) >= 0))
            {
                return;
            }
            if (errno != ECONNREFUSED)
            {
                ThrowLastError("reach");
            }
            if (Clock::now() >= deadline)
            {
                throw Error("nothing listened at " + m_peer + " within " + FormatTime(m_wait) +
                            ": start the system, or give it longer with ,wait=TIME");
            }
        }
    }

    /** Connects to the sender of the first datagram, and answers that if it is a probe. */
    void Listen()
    {
        HostAddress peer;
        const int flags = MSG_PEEK | MSG_DONTWAIT;
        const ssize_t size =
            Await(GetDeadline(m_wait))
                ? recvfrom(m_socket.number, m_buffer.data(), 1, flags, &peer.any, &peer.size)
                : -1;
        if (size < 0)
        {
            throw Error("no one sent to " + GetAddress() + " within " + FormatTime(m_wait) +
                        "; give the other side longer with ,wait=TIME");
        }
        Connect(peer);
        if (size == 0)
        {
            Receive();
            Send({});
        }
    }

    Time m_tolerance;
    Time m_wait;
    std::string m_start;
    std::string m_peer;
    Descriptor m_socket;
    std::vector<uint8_t> m_buffer = std::vector<uint8_t>(MAX_DATAGRAM);
    bool m_awaitsEcho = false; ///< The probe's answer may still come.
};

} // namespace

std::unique_ptr<Transport>
OpenUdpTransport(const Transport::Settings& settings)
{
    return std::make_unique<UdpTransport>(settings);
}

} // namespace ns3::nsunit
