// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/linux/kernel/system-call.h"

#include "ns3/nsunit-error.h"

#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

Descriptor::Descriptor(int number)
    : m_number(number)
{
}

Descriptor::Descriptor(Descriptor&& other) noexcept
    : m_number(std::exchange(other.m_number, -1))
{
}

Descriptor&
Descriptor::operator=(Descriptor&& other) noexcept
{
    const Descriptor old(std::exchange(m_number, std::exchange(other.m_number, -1)));
    return *this;
}

Descriptor::~Descriptor()
{
    if (m_number >= 0)
    {
        close(m_number);
    }
}

int
Descriptor::Get() const
{
    return m_number;
}

int
RequireSuccess(long result, const std::string& action)
{
    if (result < 0)
    {
        throw Error("cannot " + action + ": " + std::strerror(errno));
    }
    return static_cast<int>(result);
}

void
WriteKernelFile(const std::string& path, const std::string& text)
{
    const std::string action = "write " + text + " to " + path;
    const Descriptor file(RequireSuccess(open(path.c_str(), O_WRONLY | O_CLOEXEC), action));
    RequireSuccess(write(file.Get(), text.data(), text.size()), action);
}

} // namespace ns3::nsunit
