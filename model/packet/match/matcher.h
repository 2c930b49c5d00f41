// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_MATCHER_H
#define NSUNIT_MODEL_PACKET_MATCH_MATCHER_H

#include "model/packet/decode/decoded-header.h"
#include "model/packet/resolve/resolved-terms.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::nsunit::wire
{

/** One difference between a packet and a pattern. */
struct Difference
{
    /** The order in a message. A cause, such as a field, comes before its effect on a checksum. */
    enum Rank
    {
        KIND,
        FIELD,
        SIZE,
        LENGTH,
        CHECKSUM,
    };

    Rank rank;
    std::string text;
};

/** Compares the decoded headers of one frame with the terms of one pattern. */
class Matcher
{
  public:
    explicit Matcher(const Variables& variables);

    /** The bytes from this offset on were not captured. A condition on them is taken to hold. */
    uint32_t knownSize = UINT32_MAX;

    /** The name of the first field or part whose condition was taken to hold, or empty. */
    std::string unknown;

    /** Whether the layer matches. If `differences` is not null, all differences are added to it. */
    bool Match(const HeaderTerm& term,
               const DecodedHeader& layer,
               std::vector<Difference>* differences);

    /** Whether a value that is not in the packet's bytes, such as a tag's, meets the condition. */
    bool Accepts(const FieldTerm& term, const FieldValue& value) const;

    /** Keeps the value for Commit and for later terms, if the term is `?name`. */
    void Bind(const FieldTerm& term, const FieldValue& value);

    /** What the term asks for, in the words of a message. */
    std::string DescribeExpected(const FieldTerm& term) const;

    /** Stores the value that each `?name` has matched. */
    void Commit(Variables& variables);

  private:
    struct BoundValue
    {
        const TermCondition* condition;
        FieldValue value;
    };

    using Differences = std::vector<Difference>;

    bool MatchHeader(const HeaderTerm& term, const DecodedHeader& header, Differences* differences);
    bool MatchField(const FieldTerm& term, const DecodedHeader& header);
    bool IsKnown(const FieldTerm& term, const DecodedHeader& header) const;
    bool AssumeItHolds(const std::string& name);
    bool MatchNumber(const FieldTerm& term, uint64_t actual) const;
    bool MatchBytes(const FieldTerm& term, const DecodedHeader& header) const;
    bool MatchParts(const HeaderTerm& term, const DecodedHeader& header, Differences* differences);

    /** Whether a part would match. It binds no variable. */
    bool MatchWithoutBinding(const HeaderTerm& term,
                             const DecodedHeader& header,
                             Differences* differences = nullptr);

    /** The expression's value. If it has variables, the result is stored in `scratch`. */
    const FieldValue& Evaluate(const FieldTerm& term,
                               const FieldExpression& expression,
                               FieldValue& scratch) const;

    Difference DescribeField(const FieldTerm& term, const DecodedHeader& header) const;
    Difference DescribeVariant(const HeaderTerm& term, const DecodedHeader& header) const;

    /** DescribeVariant, for a layout whose variants have requirements. */
    Difference DescribeOtherFrame(const HeaderTerm& term, const DecodedHeader& header) const;

    /** Why no part matches the term. `holders` gives the term that each part is assigned to. */
    std::string DescribeMissing(const HeaderTerm& term,
                                const std::vector<DecodedHeader>& parts,
                                const std::vector<size_t>& holders);

    const Variables& m_variables;
    const CompiledLayout* m_layer = nullptr; ///< The layer that is being matched, for messages.
    std::vector<BoundValue> m_boundValues;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_MATCH_MATCHER_H
