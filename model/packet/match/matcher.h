// SPDX-License-Identifier: GPL-2.0-only

#ifndef NSUNIT_MODEL_PACKET_MATCH_MATCHER_H
#define NSUNIT_MODEL_PACKET_MATCH_MATCHER_H

#include "model/packet/decode/decoded-header.h"
#include "model/packet/resolve/resolved-terms.h"

namespace ns3::nsunit::wire
{

/** One way in which a packet is not as a pattern says. */
struct Difference
{
    /** Causes come before what follows from them. */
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

/** Compares the records of one frame with the terms of one pattern. */
class Matcher
{
  public:
    explicit Matcher(const Variables& variables);

    /** Whether the layer matches. With differences, it goes on after the first and lists them. */
    bool Match(const HeaderTerm& term,
               const DecodedHeader& layer,
               std::vector<Difference>* differences);

    /** Binds what the `?names` have matched. */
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
    bool MatchNumber(const FieldTerm& term, uint64_t actual) const;
    bool MatchBytes(const FieldTerm& term, const DecodedHeader& header) const;
    bool MatchParts(const HeaderTerm& term, const DecodedHeader& header, Differences* differences);

    /** Whether a part would match. Captures nothing. */
    bool MatchWithoutBinding(const HeaderTerm& term,
                             const DecodedHeader& header,
                             Differences* differences = nullptr);

    /** The formula's constant, or else its sum in scratch. */
    const FieldValue& Evaluate(const FieldTerm& term,
                               const FieldExpression& expression,
                               FieldValue& scratch) const;

    Difference DescribeField(const FieldTerm& term, const DecodedHeader& header) const;
    Difference DescribeVariant(const HeaderTerm& term, const DecodedHeader& header) const;
    std::string DescribeExpected(const FieldTerm& term) const;
    std::string DescribeMissing(const HeaderTerm& term,
                                const std::vector<DecodedHeader>& parts,
                                const std::vector<size_t>& holders);

    const Variables& m_variables;
    const CompiledLayout* m_layer = nullptr;
    std::vector<BoundValue> m_boundValues;
};

} // namespace ns3::nsunit::wire

#endif // NSUNIT_MODEL_PACKET_MATCH_MATCHER_H
