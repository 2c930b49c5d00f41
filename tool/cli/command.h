// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_CLI_COMMAND_H
#define NSUNIT_TOOL_CLI_COMMAND_H

#include "ns3/nsunit-error.h"

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/** Exit statuses. */
constexpr int EXIT_PASSED = 0;
constexpr int EXIT_FAILED = 1;
constexpr int EXIT_MISTAKE = 2; ///< The call or a file is wrong.

/** A flag or a positional argument of a command. */
struct Option
{
    enum Count
    {
        ONE,
        MANY,
    };

    std::string name;  ///< "--jobs", or "FILE" for a positional argument.
    std::string value; ///< What help calls a flag's value, such as "N". Empty when it takes none.
    std::string help;  ///< Empty hides the option.
    Count count = ONE;
    bool isOptional = false; ///< For a positional argument. A flag is always optional.
};

/** What the user gave, by the options' names. */
class Arguments
{
  public:
    using Values = std::map<std::string, std::vector<std::string>>;

    /** `program` is the name that the user called the program by, argv[0]. */
    Arguments(std::string program, Values values);

    const std::string& GetProgram() const;
    bool Has(const std::string& name) const;
    std::string Get(const std::string& name, const std::string& fallback = "") const;
    std::vector<std::string> GetAll(const std::string& name) const;

    /** The option's value, if given. Throws Error unless it is a whole number from min to max. */
    std::optional<uint64_t> GetNumber(const std::string& name, uint64_t min, uint64_t max) const;

    /** A wall time above zero, such as "2" (seconds) or "500ms". Throws Error for other text. */
    std::optional<double> GetSeconds(const std::string& name) const;

    /**
     * Parses the option's value, if given. An Error from `parse` gets the option's name in front.
     */
    template <class Function>
    auto Parse(const std::string& name, Function parse) const
        -> std::optional<decltype(parse(name))>
    {
        try
        {
            return Has(name) ? std::make_optional(parse(Get(name))) : std::nullopt;
        }
        catch (const Error& error)
        {
            throw Error(name + ": " + error.what());
        }
    }

  private:
    std::string m_program;
    Values m_values;
};

/** A command of the program. */
struct Command
{
    std::string name;
    std::string summary;
    std::vector<Option> options;

    /**
     * Returns the exit status. If it throws Error, the program prints it and exits with
     * EXIT_MISTAKE.
     */
    int (*run)(const Arguments&);
};

/** Concatenates the lists. */
std::vector<Option> JoinOptions(const std::vector<std::vector<Option>>& lists);

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_CLI_COMMAND_H
