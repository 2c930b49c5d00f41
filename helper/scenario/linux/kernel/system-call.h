// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SYSTEM_CALL_H
#define NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SYSTEM_CALL_H

#include <string>

namespace ns3::nsunit
{

/** Owns a file descriptor. */
class Descriptor
{
  public:
    explicit Descriptor(int number = -1);
    Descriptor(Descriptor&& other) noexcept;
    Descriptor& operator=(Descriptor&& other) noexcept;
    ~Descriptor();

    /** It is -1 if there is none. */
    int Get() const;

  private:
    int m_number;
};

/** Returns a system call's result. For a negative one, throws Error: "cannot ACTION: errno". */
int RequireSuccess(long result, const std::string& action);

/** Writes the text to a file that exists, with one call. Throws Error if that fails. */
void WriteKernelFile(const std::string& path, const std::string& text);

} // namespace ns3::nsunit

#endif // NSUNIT_HELPER_SCENARIO_LINUX_KERNEL_SYSTEM_CALL_H
