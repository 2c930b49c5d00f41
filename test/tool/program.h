// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_TOOL_PROGRAM_H
#define NSUNIT_TEST_TOOL_PROGRAM_H

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <sstream>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::nsunit
{

/** Runs the real program, which the build names as PROGRAM, in a folder of the test's own. */
class ProgramTest : public testing::Test
{
  protected:
    ProgramTest()
        : m_folder(testing::TempDir() + "nsunit-XXXXXX")
    {
        EXPECT_NE(mkdtemp(m_folder.data()), nullptr);
    }

    ~ProgramTest() override
    {
        std::filesystem::remove_all(m_folder);
    }

    std::filesystem::path GetPath(const std::string& file) const
    {
        return std::filesystem::path(m_folder) / file;
    }

    void Write(const std::string& file, const std::string& text) const
    {
        std::filesystem::create_directories(GetPath(file).parent_path());
        std::ofstream(GetPath(file)) << text;
    }

    std::string Read(const std::string& file) const
    {
        std::ostringstream text;
        text << std::ifstream(GetPath(file)).rdbuf();
        return text.str();
    }

    /** The names in a folder, sorted. */
    std::vector<std::string> List(const std::string& folder) const
    {
        std::vector<std::string> names;
        std::error_code absent;
        for (const auto& entry : std::filesystem::directory_iterator(GetPath(folder), absent))
        {
            names.push_back(entry.path().filename());
        }
        std::sort(names.begin(), names.end());
        return names;
    }

    /** Starts a shell command, in which $N is the program. */
    pid_t Start(const std::string& command) const
    {
        // A sanitizer would take the planted crashes for itself.
        std::string script = "cd '" + m_folder +
                             "'; N='" PROGRAM "'; exec </dev/null >.out 2>.err; "
                             "export ASAN_OPTIONS=\"$ASAN_OPTIONS:handle_segv=0\"; " +
                             command;
        pid_t pid = fork();
        if (pid == 0)
        {
            execl("/bin/sh", "sh", "-c", script.c_str(), nullptr);
            _exit(127);
        }
        return pid;
    }

    /** The exit status. What the command printed is then in out and err. */
    int Wait(pid_t pid)
    {
        int status = 0;
        waitpid(pid, &status, 0);
        out = Read(".out");
        err = Read(".err");
        return WIFEXITED(status) ? WEXITSTATUS(status) : -WTERMSIG(status);
    }

    int Call(const std::string& arguments)
    {
        return Wait(Start("exec \"$N\" " + arguments));
    }

    std::string out;
    std::string err;

  private:
    std::string m_folder;
};

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_TOOL_PROGRAM_H
