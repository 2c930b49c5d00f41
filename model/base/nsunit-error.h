// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_BASE_NSUNIT_ERROR_H
#define NSUNIT_MODEL_BASE_NSUNIT_ERROR_H

/**
 * @file
 * The two exceptions of nsunit: Error for a wrong test, and Failure for a wrong model.
 */

#include <stdexcept>
#include <string>

namespace ns3::nsunit
{

/** Thrown when the test is at fault: a wrong name, a bad value or a call out of order. */
class Error : public std::runtime_error
{
  public:
    using std::runtime_error::runtime_error;
};

/** Thrown when the model is at fault. what() is the cause, followed by the transcript. */
class Failure : public std::runtime_error
{
  public:
    /**
     * Makes the message from its two parts.
     * @param cause What the model did wrong.
     * @param transcript What happened before the failure. It may be empty.
     */
    explicit Failure(const std::string& cause, const std::string& transcript = "")
        : std::runtime_error(transcript.empty() ? cause : cause + "\n" + transcript),
          m_causeLength(cause.size())
    {
    }

    /** @return The message without the transcript. */
    std::string GetCause() const
    {
        return {what(), m_causeLength};
    }

  private:
    size_t m_causeLength;
};

} // namespace ns3::nsunit

#endif // NSUNIT_MODEL_BASE_NSUNIT_ERROR_H
