// SPDX-License-Identifier: GPL-2.0-only

#include "tool/io/streams.h"

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <fcntl.h>
#include <filesystem>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

constexpr int MAX_LINKS = 40;

bool g_wasClosed[STDERR_FILENO + 1] = {};

/** Follows the path's symbolic links, until one of them lies in the folder of descriptors. */
std::optional<int>
FindDescriptorByName(std::filesystem::path path)
{
    std::error_code error;
    for (int links = 0; links < MAX_LINKS && !path.empty(); ++links)
    {
        const auto folder = std::filesystem::absolute(path, error).parent_path();
        if (std::filesystem::equivalent(folder, "/dev/fd", error))
        {
            const std::string name = path.filename();
            const char* end = name.data() + name.size();
            int descriptor = -1;
            return std::from_chars(name.data(), end, descriptor).ptr == end && descriptor >= 0
                       ? std::optional(descriptor)
                       : std::nullopt;
        }
        const auto target = std::filesystem::read_symlink(path, error);
        path = error ? "" : folder / target;
    }
    return std::nullopt;
}

bool
IsRedirectedTo(int descriptor, const std::string& path)
{
    struct stat stream;
    struct stat file;
    return fstat(descriptor, &stream) == 0 && S_ISREG(stream.st_mode) &&
           stat(path.c_str(), &file) == 0 && file.st_dev == stream.st_dev &&
           file.st_ino == stream.st_ino;
}

} // namespace

void
HoldClosedStreams()
{
    for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
    {
        g_wasClosed[descriptor] = fcntl(descriptor, F_GETFD) < 0;
        if (g_wasClosed[descriptor])
        {
            open("/dev/null", O_RDONLY); // It gets the lowest free number.
        }
    }
}

bool
WasClosed(int descriptor)
{
    return g_wasClosed[descriptor];
}

std::optional<int>
FindDescriptor(const std::string& path)
{
    if (path == "-")
    {
        return STDOUT_FILENO;
    }
    if (const auto named = FindDescriptorByName(path))
    {
        return named;
    }
    for (const int descriptor : {STDOUT_FILENO, STDERR_FILENO})
    {
        if (IsRedirectedTo(descriptor, path))
        {
            return descriptor;
        }
    }
    return std::nullopt;
}

bool
WriteToDescriptor(int descriptor, std::string_view bytes)
{
    while (!bytes.empty())
    {
        const ssize_t written = write(descriptor, bytes.data(), bytes.size());
        if (written < 0 && errno == EAGAIN)
        {
            pollfd full{descriptor, POLLOUT, 0};
            poll(&full, 1, -1);
        }
        else if (written < 0 && errno != EINTR)
        {
            return false;
        }
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return true;
}

} // namespace ns3::nsunit
