// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_KERNEL_PRINTED_TEXT_H
#define NSUNIT_MODEL_KERNEL_PRINTED_TEXT_H

#include <deque>
#include <functional>
#include <iosfwd>
#include <memory>
#include <string>
#include <vector>

namespace ns3::nsunit
{

/**
 * Records what is printed between Begin and End: all that goes to the standard output, and what
 * goes to std::cerr and std::clog. The text still reaches those streams.
 */
class PrintedText
{
  public:
    /** onLine gets each complete line. Throws Error if no temporary file can be made. */
    explicit PrintedText(std::function<void(const std::string&)> onLine);
    ~PrintedText();

    PrintedText(const PrintedText&) = delete;
    PrintedText& operator=(const PrintedText&) = delete;

    void Begin();

    /** Adds what was printed since the last call. */
    void Collect();

    void End();

    /** The lines that no check has passed over yet. The last one may be incomplete. */
    std::deque<std::string> lines;

  private:
    class Copier;

    void ReadStandardOutput();

    std::function<void(const std::string&)> m_onLine;
    int m_file = -1;           ///< It takes the place of the standard output.
    int m_standardOutput = -1; ///< The real one, or -1 if that is closed.
    bool m_isRecording = false;
    bool m_endsInNewline = true;
    std::string m_fresh; ///< Not yet split into lines.
    std::vector<std::unique_ptr<Copier>> m_copiers;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_KERNEL_PRINTED_TEXT_H
