// SPDX-License-Identifier: GPL-2.0-only

#include "run-program.h"

#include <cstdlib>
#include <fcntl.h>
#include <spawn.h>
#include <stdexcept>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace ns3::nsunit::bench
{

long
RunProgram(std::vector<std::string> arguments)
{
    std::vector<char*> argv;
    for (auto& argument : arguments)
    {
        argv.push_back(argument.data());
    }
    argv.push_back(nullptr);

    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const int error = posix_spawnp(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);

    int status = 0;
    rusage usage{};
    if (error != 0 || wait4(child, &status, 0, &usage) != child || status != 0)
    {
        throw std::runtime_error(arguments[0] + " failed");
    }
    return usage.ru_maxrss;
}

const std::filesystem::path&
GetScratchFolder()
{
    static const struct Scratch
    {
        Scratch()
        {
            std::string name = std::filesystem::temp_directory_path() / "nsunit-bench-XXXXXX";
            if (!mkdtemp(name.data()))
            {
                throw std::runtime_error("cannot make " + name);
            }
            path = name;
        }

        ~Scratch()
        {
            std::error_code ignored;
            std::filesystem::remove_all(path, ignored);
        }

        std::filesystem::path path;
    } scratch;

    return scratch.path;
}

} // namespace ns3::nsunit::bench
