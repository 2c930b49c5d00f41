// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TEST_SCENARIO_SUPPORT_H
#define NSUNIT_TEST_SCENARIO_SUPPORT_H

#include "helper/scenario/run/scenario-runner.h"

#include <filesystem>
#include <fstream>
#include <gmock/gmock.h>
#include <unistd.h>

namespace ns3::nsunit
{

/** Set-ups and steps of one line each, so that a test can count lines. */
inline const std::string ECHO_NODE =
    "<node><port address='10.0.0.1/24'/><application name='echo' type='ns3::UdpEchoServer'>"
    "<attribute name='Port' value='7'/></application></node>\n";
inline const std::string UDP_NODE =
    "<node><port address='10.0.0.1/24'/><socket name='s' type='udp' bind=':9'/></node>\n";
inline const std::string PING =
    "<send after='1s'>udp(srcport=1, dstport=7) / payload(size=4)</send>\n";

/** A folder of files that lasts as long as the object. */
class Folder
{
  public:
    Folder()
        : m_path(testing::TempDir() + "nsunit-scénario-XXXXXX")
    {
        EXPECT_NE(mkdtemp(m_path.data()), nullptr);
    }

    ~Folder()
    {
        std::error_code error;
        std::filesystem::remove_all(m_path, error);
    }

    Folder(const Folder&) = delete;
    Folder& operator=(const Folder&) = delete;

    const std::string& GetPath() const
    {
        return m_path;
    }

    /** Gives the file's path. */
    std::string Write(const std::string& name, const std::string& text) const
    {
        const auto path = std::filesystem::path(m_path) / name;
        std::filesystem::create_directories(path.parent_path());
        std::ofstream(path) << text;
        return path.string();
    }

    /** The body starts on line 1. */
    std::string WriteScenario(const std::string& body, const std::string& name = "s.xml") const
    {
        return Write(name, "<scenario>" + body + "</scenario>");
    }

  private:
    std::string m_path;
};

/** "verdict:line: message". */
inline std::string
Summarize(const Result& result)
{
    return GetVerdictName(result.verdict) + ":" + std::to_string(result.location.GetLine()) + ": " +
           result.message;
}

struct WarningList : RunObserver
{
    void OnWarning(const Warning& warning) override
    {
        lines.push_back(std::to_string(warning.location.GetLine()) + ": " + warning.message);
    }

    std::vector<std::string> lines;
};

/** The warnings of a scenario that passes, each as "line: message". */
inline std::vector<std::string>
RunForWarnings(const std::string& body)
{
    WarningList warnings;
    const Result result = RunScenario(Folder().WriteScenario(body), {{}, &warnings});
    EXPECT_EQ(Summarize(result), "pass:0: ") << body;
    return warnings.lines;
}

/** A scenario's body, how its summary starts, and something that its message says. */
struct Case
{
    std::string body;
    std::string verdict = "pass";
    std::string says = {};
};

inline void
ExpectVerdicts(const std::vector<Case>& cases)
{
    const Folder folder;
    for (const auto& [body, verdict, says] : cases)
    {
        EXPECT_THAT(Summarize(RunScenario(folder.WriteScenario(body))),
                    testing::AllOf(testing::StartsWith(verdict + ":"), testing::HasSubstr(says)))
            << body;
    }
}

} // namespace ns3::nsunit

#endif // NSUNIT_TEST_SCENARIO_SUPPORT_H
