// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/pcap-folder.h"

#include "model/packet/decode/pcap-writer.h"
#include "tool/io/files.h"

#include "ns3/nsunit-harness.h"

#include <cerrno>
#include <cstring>
#include <fstream>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

struct PcapFile
{
    explicit PcapFile(const std::string& path)
        : file(path, std::ios::binary | std::ios::app),
          writer(file)
    {
    }

    std::ofstream file;
    PcapWriter writer;
};

void
StartCapture(Harness& harness, const std::string& temporary, const std::string& path)
{
    unlink(temporary.c_str());
    auto capture = std::make_shared<PcapFile>(temporary);
    auto flush = [capture, path] {
        if (!capture->file.flush())
        {
            throw Error("cannot write '" + path + "': " + std::strerror(errno));
        }
    };
    flush();
    harness.OnTranscript([&harness, capture, flush](const TranscriptEntry& entry) {
        if (entry.frame.packet && harness.GetPort(entry.port).GetFeatures().isOnLink)
        {
            capture->writer.Write(entry.time, entry.frame);
            flush();
        }
    });
}

} // namespace

PcapFolder::PcapFolder(const std::string& folder, const std::vector<ScenarioFile>& files)
    : m_folder(folder)
{
    MakeFolder(folder);
    RequireWritable(GetTemporaryPath(0));
    std::map<std::string, size_t> uses;
    for (const ScenarioFile& file : files)
    {
        // No stem has a tilde of its own.
        std::string stem = MakeFileStem(file.name);
        size_t use = ++uses[stem];
        m_stems.push_back(use == 1 ? stem : stem + "~" + std::to_string(use));
    }
}

PcapFolder::~PcapFolder()
{
    for (const auto& [number, path] : m_pending)
    {
        unlink(GetTemporaryPath(number).c_str());
    }
}

std::string
PcapFolder::GetTemporaryPath(size_t number) const
{
    return m_folder + "/.nsunit-" + std::to_string(getpid()) + "-" + std::to_string(number);
}

void
PcapFolder::Attach(Job& job, size_t index, size_t number)
{
    std::string run = job.run ? ".run" + std::to_string(*job.run) : "";
    std::string path = m_pending[number] = m_folder + "/" + m_stems[index] + run + ".pcap";
    job.onStart =
        [before = job.onStart, temporary = GetTemporaryPath(number), path](Harness& harness) {
            StartCapture(harness, temporary, path);
            if (before)
            {
                before(harness);
            }
        };
}

void
PcapFolder::Finish(size_t number)
{
    std::string path = m_pending.at(number);
    if (rename(GetTemporaryPath(number).c_str(), path.c_str()) != 0)
    {
        if (errno != ENOENT)
        {
            throw Error("cannot write '" + path + "': " + std::strerror(errno));
        }
        // The run never started. An empty capture replaces that of an earlier run.
        WriteFile(path, [](std::ostream& out) { PcapWriter writer(out); });
    }
    m_pending.erase(number);
}

} // namespace ns3::nsunit
