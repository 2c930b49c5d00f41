// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_TOOL_REPORTS_PCAP_FOLDER_H
#define NSUNIT_TOOL_REPORTS_PCAP_FOLDER_H

#include "helper/scenario/isolation/job-runner.h"
#include "model/scenario/xml/scenario-finder.h"
#include "tool/cli/inputs.h"

#include <map>

namespace ns3::nsunit
{

/**
 * Writes a pcap file for each run, with the packets on the model's links. The child process writes
 * each packet at once, so the file is complete after a crash. It writes in a hidden folder, and the
 * parent then moves the file into place.
 */
class PcapFolder
{
  public:
    /** Makes the folder. Throws Error if it cannot be written, or a capture would replace an input.
     */
    PcapFolder(const std::string& folder,
               const std::vector<ScenarioFile>& files,
               const Inputs& inputs);

    /** Removes the hidden folders of runs that did not end. */
    ~PcapFolder();

    /**
     * Makes the job write a capture. index is that of its scenario file, and number is the job's.
     */
    void Attach(Job& job, size_t index, size_t number);

    /** Moves the job's files into place. Throws Error if they cannot be written. */
    void Finish(size_t number);

  private:
    std::string GetTemporaryPath(size_t number) const;

    std::string m_folder;
    std::vector<std::string> m_stems;
    std::map<size_t, std::string> m_pending; ///< The files' stems, by job.
};

} // namespace ns3::nsunit

#endif // NSUNIT_TOOL_REPORTS_PCAP_FOLDER_H
