// SPDX-License-Identifier: GPL-2.0-only

#include "tool/io/files.h"

#include "model/base/text.h"
#include "tool/io/streams.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cctype>
#include <cerrno>
#include <cstring>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>
#include <sys/stat.h>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

[[noreturn]] void
RefuseWrite(const std::string& path, int error)
{
    throw Error("cannot write '" + path + "': " + std::strerror(error != 0 ? error : EIO));
}

void
AppendToFile(const std::string& file,
             const std::string& shownAs,
             const std::function<void(std::ostream&)>& write)
{
    errno = 0;
    std::ofstream out(file, std::ios::binary | std::ios::app);
    write(out);
    out.close();
    if (!out)
    {
        RefuseWrite(shownAs, errno);
    }
}

/**
 * A new file in the folder of the target, which is the path with its symbolic links resolved. The
 * destructor removes the file unless Commit has renamed it.
 */
class TemporaryFile
{
  public:
    explicit TemporaryFile(const std::string& path)
        : m_path(path)
    {
        std::error_code error;
        m_target = fs::weakly_canonical(path, error);
        if (error || path.empty() || path.back() == '/' || fs::is_directory(m_target, error))
        {
            RefuseWrite(path, error ? error.value() : path.empty() ? ENOENT : EISDIR);
        }
        m_temporary = (m_target.parent_path() / ".nsunit-XXXXXX").string();
        int file = mkstemp(m_temporary.data());
        if (file < 0)
        {
            RefuseWrite(path, errno);
        }
        mode_t mask = umask(0);
        umask(mask);
        struct stat old;
        fchmod(file, stat(m_target.c_str(), &old) == 0 ? old.st_mode & 0777 : 0666 & ~mask);
        close(file);
    }

    ~TemporaryFile()
    {
        unlink(m_temporary.c_str());
    }

    /** Writes this file, and then renames it to the path. */
    void Commit(const std::function<void(std::ostream&)>& write) const
    {
        AppendToFile(m_temporary, m_path, write);
        if (rename(m_temporary.c_str(), m_target.c_str()) != 0)
        {
            RefuseWrite(m_path, errno);
        }
    }

  private:
    std::string m_path;
    fs::path m_target;
    std::string m_temporary;
};

/** A device or a pipe, or a stream of another process, such as /proc/1/fd/2. */
bool
IsSpecial(const std::string& path)
{
    std::error_code ignored;
    const fs::path folder = fs::weakly_canonical(fs::path(path).parent_path(), ignored);
    return fs::is_other(fs::status(path, ignored)) ||
           (StartsWith(folder.string(), "/proc/") && folder.filename() == "fd");
}

} // namespace

bool
IsStandardOutput(const std::string& path)
{
    return FindDescriptor(path) == STDOUT_FILENO;
}

bool
IsStream(const std::string& path)
{
    return FindDescriptor(path) || IsSpecial(path);
}

void
RequireWritable(const std::string& path)
{
    if (const auto descriptor = FindDescriptor(path))
    {
        if (const int flags = fcntl(*descriptor, F_GETFL);
            flags < 0 || (flags & O_ACCMODE) == O_RDONLY)
        {
            RefuseWrite(path, EBADF);
        }
    }
    else if (!IsSpecial(path))
    {
        TemporaryFile trial(path);
    }
}

void
WriteFile(const std::string& path, const std::function<void(std::ostream&)>& write)
{
    if (const auto descriptor = FindDescriptor(path))
    {
        std::ostringstream text;
        write(text);
        std::cout.flush();
        if (!WriteToDescriptor(*descriptor, text.str()))
        {
            RefuseWrite(path, errno);
        }
    }
    else if (IsSpecial(path))
    {
        AppendToFile(path, path, write);
    }
    else
    {
        TemporaryFile(path).Commit(write);
    }
}

void
RequireAbsent(const std::string& path)
{
    if (std::error_code error; fs::exists(fs::symlink_status(path, error)))
    {
        throw Error("'" + path + "' exists, so nothing was written; --force replaces it");
    }
}

void
MakeFolder(const std::string& path)
{
    std::error_code error;
    fs::create_directories(path, error);
    if (error)
    {
        throw Error("cannot make the folder '" + path + "': " + error.message());
    }
}

std::string
MakeFileStem(const std::string& name)
{
    size_t size = std::min<size_t>(name.size(), 160);
    while (size > 0 && size < name.size() && (name[size] & 0xc0) == 0x80)
    {
        --size;
    }
    std::string stem;
    for (unsigned char c : name.substr(0, size))
    {
        bool isSafe = std::isalnum(c) || c >= 0x80 || (!stem.empty() && (c == '-' || c == '.'));
        stem += isSafe ? c : '_';
    }
    return stem.empty() ? "scenario" : stem;
}

} // namespace ns3::nsunit
