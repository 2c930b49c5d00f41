// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_ERROR_H
#define NSUNIT_MODEL_BASE_NSUNIT_ERROR_H

#include <stdexcept>
#include <string>

namespace ns3::nsunit
{

/** The test is at fault: a wrong name, a bad value, a call out of order. */
class Error : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

/** The model is at fault. what() is the cause followed by the transcript. */
class Failure : public std::runtime_error
{
  public:
    explicit Failure(const std::string& cause, const std::string& transcript = "")
        : std::runtime_error(transcript.empty() ? cause : cause + "\n" + transcript),
          m_causeLength(cause.size())
    {
    }

    /** The message without the transcript. */
    std::string GetCause() const
    {
        return {what(), m_causeLength};
    }

  private:
    size_t m_causeLength;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_ERROR_H
