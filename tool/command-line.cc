// SPDX-License-Identifier: GPL-2.0-only

#include "tool/command-line.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "tool/commands/commands.h"
#include "tool/io/streams.h"
#include "tool/io/terminal-text.h"

#include <CLI/CLI.hpp>
#include <csignal>
#include <iostream>

namespace ns3::nsunit
{

namespace
{

void
DeclareOption(CLI::App& app, const Option& option)
{
    bool isFlag = option.name[0] == '-';
    if (isFlag && option.value.empty())
    {
        app.add_flag(option.name)->description(option.help);
        return;
    }
    CLI::Option* added = app.add_option(option.name, CLI::callback_t(), option.help);
    added->type_name(option.value)->required(!isFlag && !option.isOptional);
    if (option.help.empty())
    {
        added->group("");
    }
    if (option.count == Option::MANY)
    {
        added->multi_option_policy(CLI::MultiOptionPolicy::TakeAll);
    }
    if (option.count == Option::MANY && !isFlag)
    {
        added->expected(1, -1)->allow_extra_args();
    }
}

/**
 * The values of the given options. Throws Error for an unknown one, and suggests a similar flag.
 */
Arguments::Values
CollectValues(const CLI::App& app, const Command& command)
{
    Arguments::Values values;
    std::vector<std::string> names;
    for (const Option& option : command.options)
    {
        if (const CLI::Option* given = app.get_option(option.name); given->count() > 0)
        {
            values[option.name] = given->results();
        }
        if (option.name[0] == '-')
        {
            names.push_back(option.name);
        }
    }
    for (const std::string& extra : app.remaining())
    {
        if (extra != "--")
        {
            throw Error(
                command.name + " does not take '" + extra + "'" +
                (extra[0] == '-' ? DidYouMean(extra.substr(0, extra.find('=')), names) : ""));
        }
    }
    return values;
}

int
Dispatch(int argc, char** argv)
{
    CLI::App app("Unit tests for ns-3 protocol models.", "nsunit");
    app.set_version_flag("--version", DescribeVersion());
    app.require_subcommand(0, 1);
    auto commands = ListCommands();
    const auto names = Transform(commands, &Command::name);
    for (const Command& command : commands)
    {
        CLI::App* part = app.add_subcommand(command.name, command.summary)->allow_extras();
        for (const Option& option : command.options)
        {
            DeclareOption(*part, option);
        }
    }
    if (argc > 1 && argv[1][0] != '-' && !Contains(names, argv[1]))
    {
        throw Error("unknown command '" + std::string(argv[1]) + "'" + DidYouMean(argv[1], names));
    }
    try
    {
        app.parse(argc, argv);
    }
    catch (const CLI::ParseError& error)
    {
        return app.exit(error) == 0 ? EXIT_PASSED : EXIT_MISTAKE;
    }
    for (const Command& command : commands)
    {
        if (app.got_subcommand(command.name))
        {
            return command.run(
                {argv[0], CollectValues(*app.get_subcommand(command.name), command)});
        }
    }
    std::cerr << app.help();
    return EXIT_MISTAKE;
}

} // namespace

int
RunCommandLine(int argc, char** argv)
{
    HoldClosedStreams();
    std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files then gives an error.
    try
    {
        int status = Dispatch(argc, argv);
        if (!std::cout.flush() && status == EXIT_PASSED)
        {
            throw Error("cannot write to the standard output");
        }
        return status;
    }
    catch (const std::exception& error)
    {
        std::cout.flush();
        std::cerr << "nsunit: " << MakePrintable(error.what()) << "\n";
        return dynamic_cast<const Failure*>(&error) != nullptr ? EXIT_FAILED : EXIT_MISTAKE;
    }
}

} // namespace ns3::nsunit
