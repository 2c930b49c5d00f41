// SPDX-License-Identifier: GPL-2.0-only

#include "model/kernel/printed-text.h"

#include "ns3/nsunit-error.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fcntl.h>
#include <iostream>
#include <unistd.h>
#include <utility>

namespace ns3::nsunit
{

namespace
{

void
FlushStandardOutput()
{
    std::cout.flush();
    std::fflush(stdout);
}

/** A new descriptor for the file, which is not that of a standard stream. */
int
Duplicate(int file)
{
    return fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);
}

} // namespace

/**
 * Copies what a stream gets to a string. The standard error is not redirected as the standard
 * output is, because the message of a crash would then be lost.
 */
class PrintedText::Copier : public std::streambuf
{
  public:
    Copier(std::ostream& stream, std::string& copy)
        : m_stream(stream),
          m_original(stream.rdbuf(this)),
          m_copy(copy)
    {
    }

    ~Copier() override
    {
        m_stream.rdbuf(m_original);
    }

  private:
    int_type overflow(int_type next) override
    {
        const char c = traits_type::to_char_type(next);
        xsputn(&c, traits_type::eq_int_type(next, traits_type::eof()) ? 0 : 1);
        return traits_type::not_eof(next);
    }

    std::streamsize xsputn(const char* text, std::streamsize size) override
    {
        m_copy.append(text, size);
        m_original->sputn(text, size);
        return size;
    }

    int sync() override
    {
        m_original->pubsync();
        return 0;
    }

    std::ostream& m_stream;
    std::streambuf* m_original;
    std::string& m_copy;
};

PrintedText::PrintedText(std::function<void(const std::string&)> onLine)
    : m_onLine(std::move(onLine))
{
    if (FILE* file = std::tmpfile())
    {
        m_file = Duplicate(fileno(file));
        std::fclose(file);
    }
    if (m_file < 0)
    {
        throw Error(std::string("cannot make a temporary file for what the model prints: ") +
                    std::strerror(errno));
    }
}

PrintedText::~PrintedText()
{
    close(m_file);
}

void
PrintedText::Begin()
{
    FlushStandardOutput();
    m_standardOutput = Duplicate(STDOUT_FILENO);
    dup2(m_file, STDOUT_FILENO);
    for (std::ostream* stream : {&std::cerr, &std::clog})
    {
        m_copiers.push_back(std::make_unique<Copier>(*stream, m_fresh));
    }
    m_isRecording = true;
}

void
PrintedText::Collect()
{
    if (m_isRecording)
    {
        ReadStandardOutput();
    }
    const std::string text = std::exchange(m_fresh, {});
    for (size_t start = 0; start < text.size();)
    {
        const size_t end = std::min(text.find('\n', start), text.size());
        if (m_endsInNewline || lines.empty())
        {
            lines.emplace_back();
        }
        lines.back().append(text, start, end - start);
        m_endsInNewline = end < text.size();
        if (m_endsInNewline)
        {
            m_onLine(lines.back());
        }
        start = end + 1;
    }
}

void
PrintedText::End()
{
    ReadStandardOutput();
    m_isRecording = false;
    m_copiers.clear();
    if (m_standardOutput < 0)
    {
        close(STDOUT_FILENO);
        return;
    }
    dup2(m_standardOutput, STDOUT_FILENO);
    close(m_standardOutput);
}

void
PrintedText::ReadStandardOutput()
{
    FlushStandardOutput();
    const off_t size = lseek(m_file, 0, SEEK_CUR);
    if (size <= 0)
    {
        return;
    }
    std::string text(size, 0);
    text.resize(std::max<ssize_t>(pread(m_file, text.data(), text.size(), 0), 0));
    lseek(m_file, 0, SEEK_SET);
    m_fresh += text;
    for (size_t done = 0; done < text.size();)
    {
        const ssize_t written = write(m_standardOutput, text.data() + done, text.size() - done);
        if (written < 0 && errno != EINTR)
        {
            break; // The model's own write would have failed as well.
        }
        done += std::max<ssize_t>(written, 0);
    }
}

} // namespace ns3::nsunit
