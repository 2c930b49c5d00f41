// SPDX-License-Identifier: GPL-2.0-only

#include "tool/reports/pcap-folder.h"

#include "model/packet/pcap/pcap-writer.h"
#include "tool/io/files.h"

#include "ns3/nsunit-harness.h"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <memory>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

namespace fs = std::filesystem;

struct CaptureFile
{
    CaptureFile(const fs::path& path, const Frame& first)
        : stream(path, std::ios::binary),
          writer(stream, first.link, first.signal != nullptr)
    {
    }

    std::ofstream stream;
    PcapWriter writer;
};

/** A pcap file holds one link type. Types other than the first port's get files of their own. */
void
StartCapture(Harness& harness, const fs::path& temporary, const std::string& stem)
{
    fs::remove_all(temporary);
    MakeFolder(temporary);
    auto files = std::make_shared<std::map<LinkType, CaptureFile>>();
    harness.OnTranscript([&harness, files, temporary, stem](const TranscriptEntry& entry) {
        if (!entry.frame.packet || !harness.GetPort(entry.port).GetFeatures().isOnLink)
        {
            return;
        }
        const LinkType link = entry.frame.link;
        const bool isMain = link == harness.GetPort().GetConversation().GetLinkType();
        const std::string name =
            stem + (isMain ? "" : "~link" + std::to_string(static_cast<int>(link))) + ".pcap";
        CaptureFile& file = files->try_emplace(link, temporary / name, entry.frame).first->second;
        file.writer.Write(entry.time, entry.frame);
        if (!file.stream.flush())
        {
            throw Error("cannot write '" + (temporary.parent_path() / name).string() +
                        "': " + std::strerror(errno));
        }
    });
}

} // namespace

PcapFolder::PcapFolder(const std::string& folder,
                       const std::vector<ScenarioFile>& files,
                       const Inputs& inputs)
    : m_folder(folder)
{
    MakeFolder(folder);
    RequireWritable(GetTemporaryPath(0));
    std::map<std::string, size_t> uses;
    for (const ScenarioFile& file : files)
    {
        // MakeFileStem never gives a tilde, so the suffix makes the name unique.
        std::string stem = MakeFileStem(file.name);
        size_t use = ++uses[stem];
        m_stems.push_back(use == 1 ? stem : stem + "~" + std::to_string(use));
    }
    for (const auto& entry : fs::directory_iterator(folder))
    {
        // A capture's name is a stem, and then ".pcap", ".runR.pcap", "~2.pcap" or the like.
        const std::string name = entry.path().stem();
        const std::string stem = name.substr(0, name.find('~'));
        if (entry.path().extension() == ".pcap" &&
            (uses.count(stem) != 0 || uses.count(stem.substr(0, stem.rfind(".run"))) != 0))
        {
            inputs.Protect("--pcap", entry.path());
        }
    }
}

PcapFolder::~PcapFolder()
{
    for (const auto& [number, stem] : m_pending)
    {
        std::error_code ignored;
        fs::remove_all(GetTemporaryPath(number), ignored);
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
    std::string stem = m_pending[number] = m_stems[index] + run;
    job.onStart =
        [before = job.onStart, temporary = GetTemporaryPath(number), stem](Harness& harness) {
            StartCapture(harness, temporary, stem);
            if (before)
            {
                before(harness);
            }
        };
}

void
PcapFolder::Finish(size_t number)
{
    const fs::path temporary = GetTemporaryPath(number);
    const std::string main = m_pending.at(number) + ".pcap";
    std::error_code error;
    if (!fs::exists(temporary / main, error))
    {
        // There was no packet. An empty capture replaces that of an earlier run.
        WriteFile(m_folder + "/" + main, [](std::ostream& out) { PcapWriter writer(out); });
    }
    for (const auto& file : fs::directory_iterator(temporary, error))
    {
        const std::string path = m_folder + "/" + file.path().filename().string();
        if (fs::rename(file, path, error); error)
        {
            throw Error("cannot write '" + path + "': " + error.message());
        }
    }
    fs::remove(temporary, error);
    m_pending.erase(number);
}

} // namespace ns3::nsunit
