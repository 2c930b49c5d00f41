// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/network-namespace.h"

#include "ns3/nsunit-error.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <linux/if_tun.h>
#include <net/if.h>
#include <sched.h>
#include <sys/ioctl.h>
#include <sys/utsname.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

const char* const SYSCTL_FOLDER = "/proc/sys/net/";

/** Uses all that a scenario needs of the machine, and gives the cause if some of it fails. */
std::string
TryNamespace()
{
    try
    {
        const NetworkNamespace own;
        own.SetSysctl("ipv4/ip_forward", "0");
        own.MakeDevice("probe", false);
        return "";
    }
    catch (const Error& error)
    {
        return error.what();
    }
}

} // namespace

NetworkNamespace::NetworkNamespace()
{
    const std::string user = std::to_string(geteuid());
    const std::string group = std::to_string(getegid());
    // Root takes a user namespace too, in which the process has no power over the host.
    if (unshare(CLONE_NEWUSER | CLONE_NEWNET) == 0)
    {
        WriteKernelFile("/proc/self/setgroups", "deny");
        WriteKernelFile("/proc/self/uid_map", "0 " + user + " 1");
        WriteKernelFile("/proc/self/gid_map", "0 " + group + " 1");
    }
    else if (const int cause = errno; unshare(CLONE_NEWNET) != 0)
    {
        throw Error(std::string("cannot make a network namespace: ") + std::strerror(cause) +
                    ". Allow user namespaces (the sysctls user.max_user_namespaces, "
                    "kernel.unprivileged_userns_clone and "
                    "kernel.apparmor_restrict_unprivileged_userns), or run as root. A container "
                    "needs to be privileged");
    }
    // A namespace within this one can have a small table of its own for TCP, which is quick to
    // read.
    if (const std::string name = "ipv4/tcp_child_ehash_entries"; HasSysctl(name))
    {
        SetSysctl(name, "256");
        RequireSuccess(unshare(CLONE_NEWNET), "make a network namespace");
    }
}

bool
NetworkNamespace::HasSysctl(const std::string& name) const
{
    return access((SYSCTL_FOLDER + name).c_str(), F_OK) == 0;
}

void
NetworkNamespace::SetSysctl(const std::string& name, const std::string& value) const
{
    try
    {
        WriteKernelFile(SYSCTL_FOLDER + name, value);
    }
    catch (const Error& error)
    {
        const bool isDenied = errno == EROFS || errno == EACCES || errno == EPERM;
        throw Error(error.what() + std::string(isDenied ? ". A container needs to be privileged, "
                                                          "and on Ubuntu AppArmor may forbid it: "
                                                          "run as root"
                                                        : ""));
    }
}

Descriptor
NetworkNamespace::MakeDevice(const std::string& name, bool isTap) const
{
    // The device goes to the namespace in which this file was opened.
    Descriptor device(open("/dev/net/tun", O_RDWR | O_NONBLOCK | O_CLOEXEC));
    if (device.Get() < 0)
    {
        throw Error(std::string("cannot open /dev/net/tun: ") + std::strerror(errno) +
                    ". Load the module tun, and let all users read and write that file. A "
                    "container needs --device /dev/net/tun");
    }
    ifreq request{};
    name.copy(request.ifr_name, IFNAMSIZ - 1);
    request.ifr_flags = isTap ? IFF_TAP | IFF_NO_PI : IFF_TUN;
    RequireSuccess(ioctl(device.Get(), TUNSETIFF, &request), "make a TUN or TAP device");
    return device;
}

std::optional<std::string>
ExplainNoNamespace()
{
    int ends[2];
    RequireSuccess(pipe2(ends, O_CLOEXEC), "make a pipe");
    const Descriptor reading(ends[0]);
    Descriptor writing(ends[1]);
    const pid_t child = RequireSuccess(fork(), "start a child process");
    if (child == 0)
    {
        const std::string cause = TryNamespace();
        _exit(write(writing.Get(), cause.data(), cause.size()) < 0 ? 1 : 0);
    }
    writing = Descriptor();
    char cause[1024];
    const ssize_t size = TEMP_FAILURE_RETRY(read(reading.Get(), cause, sizeof(cause)));
    TEMP_FAILURE_RETRY(waitpid(child, nullptr, 0));
    return size > 0 ? std::optional(std::string(cause, size)) : std::nullopt;
}

std::string
DescribeKernel()
{
    utsname names{};
    uname(&names);
    return std::string(names.sysname) + " " + names.release;
}

} // namespace ns3::nsunit
