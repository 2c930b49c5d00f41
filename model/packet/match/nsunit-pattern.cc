// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-pattern.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/packet/decode/malformations.h"
#include "model/packet/decode/packet-printer.h"
#include "model/packet/decode/signal-fields.h"
#include "model/packet/layout/layer-nesting.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/match/cut-tag.h"
#include "model/packet/match/matcher.h"
#include "model/packet/match/tag-matcher.h"
#include "model/packet/notation/notation-parser.h"

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace ns3::nsunit
{

namespace
{

using namespace wire;

constexpr size_t MAX_SHOWN_PATTERN = 2000;

std::string
NameLayers(const Frame& frame)
{
    DecodedPacket decoded(frame);
    ReadWellFormedOptional(decoded);
    if (decoded[decoded.GetSize() - 1].FindNumber(Role::FRAGMENT_OFFSET).value_or(0) != 0)
    {
        return "a later fragment, which has only a payload";
    }
    decoded.ReadQuote();
    std::string names;
    bool hasTunnel = false;
    for (size_t i = decoded.IsEthernet() ? 1 : 0; i < decoded.GetSize(); ++i)
    {
        names += names.empty() ? "" : decoded[i - 1].variant->quotes ? ", which quotes " : " / ";
        names += decoded[i].layout->GetName();
        hasTunnel |= i > 0 && GetCoreLayers().IsTunnel(*decoded[i - 1].layout, *decoded[i].layout);
    }
    names += hasTunnel ? "; to match what a tunnel carries, write each IP layer" : "";
    return names.empty() ? "of no known protocol" : names;
}

/** Compares the layers of one pattern with those of one frame. */
class Comparison
{
  public:
    Comparison(const ResolvedNotation& pattern, const Frame& frame, const Variables& variables)
        : m_terms(pattern.layers),
          m_tags(pattern.tags),
          m_frame(frame),
          m_decoded(frame),
          m_matcher(variables)
    {
        if (const uint32_t missing = frame.packet ? CountCutBytes(*frame.packet) : 0; missing != 0)
        {
            m_matcher.knownSize = m_decoded[0].limit - missing;
        }
    }

    /** Whether the frame has all the layers, fields and tags. */
    bool Match(std::vector<Difference>* differences)
    {
        bool matches = true;
        for (const HeaderTerm& term : m_terms)
        {
            const std::optional<DecodedHeader> header = FindNext(term);
            if (!header && MayLackLayerByCut())
            {
                RefuseCut(term.layout->GetName());
            }
            if (!header && differences)
            {
                differences->push_back({Difference::KIND, DescribeMissing(term)});
            }
            matches &= header && m_matcher.Match(term, *header, differences);
            if (!header || (!matches && !differences))
            {
                return false;
            }
        }
        if (matches && !m_matcher.unknown.empty())
        {
            RefuseCut(m_matcher.unknown);
        }
        return (m_tags.empty() || MatchTags(m_tags, m_frame, m_matcher, differences)) && matches;
    }

    /** The malformations that the pattern does not ask for. Call Match first. */
    std::vector<Malformation> FindUnwantedMalformations() const
    {
        // Data on a socket has no known protocol, so it is checked only if the pattern names one.
        if ((m_decoded.IsBare() && (m_found == 0 || m_indices[m_found - 1] == 0)) || IsCut())
        {
            return {};
        }
        std::vector<Malformation> malformations = FindMalformations(m_decoded);
        EraseIf(malformations,
                [this](const Malformation& malformation) { return IsWanted(malformation); });
        return malformations;
    }

    void Commit(Variables& variables)
    {
        m_matcher.Commit(variables);
    }

    /** The message for a mismatch: the cause, any other differences, the pattern and the packet. */
    std::string Explain(const std::string& text)
    {
        std::vector<Difference> differences;
        try
        {
            Match(&differences);
        }
        catch (const Error&)
        {
            // A variable may be unbound, because the packet lacks the field that would bind it.
        }
        for (const Malformation& malformation : FindUnwantedMalformations())
        {
            const bool isChecksum =
                malformation.field && malformation.field->role == Role::CHECKSUM;
            Difference difference{isChecksum                     ? Difference::CHECKSUM
                                  : malformation.header.isBroken ? Difference::KIND
                                                                 : Difference::LENGTH,
                                  "malformed packet: " +
                                      DescribeMalformation(m_decoded, malformation)};
            differences.insert(malformation.header.isBroken ? differences.begin()
                                                            : differences.end(),
                               difference);
        }
        if (HasUnwantedBadFcs())
        {
            differences.push_back({Difference::CHECKSUM, "malformed packet: its FCS is wrong"});
        }
        if (m_terms.empty() || m_terms.back().layout != GetCoreLayers().payload)
        {
            ReadWellFormedOptional(m_decoded);
            m_decoded.ReadQuote();
        }
        std::stable_sort(differences.begin(),
                         differences.end(),
                         [](const Difference& a, const Difference& b) { return a.rank < b.rank; });
        std::string message;
        for (const Difference& difference : differences)
        {
            message += (message.empty() ? "" : "  and:      ") + difference.text + "\n";
        }
        const std::string expected =
            text.empty() ? "any well-formed packet" : FormatNotation(ParseNotation(text));
        return message + "  expected: " + expected.substr(0, MAX_SHOWN_PATTERN) +
               (expected.size() > MAX_SHOWN_PATTERN ? "..." : "") +
               "\n  actual:   " + FormatNotation(PrintPacket(m_decoded, Detail::BRIEF)) +
               DescribeTags();
    }

    /** Whether the frame's FCS is wrong, and the pattern does not mention that. */
    bool HasUnwantedBadFcs() const
    {
        return m_frame.signal && m_frame.signal->badFcs == 1 &&
               !AnyOf(m_tags, [](const TagTerm& tag) { return tag.Find("bad_fcs"); });
    }

  private:
    /** Whether a capture did not keep the end of the frame. */
    bool IsCut() const
    {
        return m_matcher.knownSize != UINT32_MAX;
    }

    bool MayLackLayerByCut() const
    {
        const DecodedHeader& last = m_decoded[m_decoded.GetSize() - 1];
        return IsCut() && (last.offset >= m_matcher.knownSize ||
                           (last.variant->quotes && m_found != 0 &&
                            m_decoded[m_indices[m_found - 1]].variant->quotes));
    }

    [[noreturn]] void RefuseCut(const std::string& what) const
    {
        throw Error("this step needs " + what + ", and the capture kept only the first " +
                    Count(m_matcher.knownSize, "byte") +
                    " of that packet: capture again with a larger snapshot length");
    }

    /** The lines for the frame's signal and its tags, if the pattern names them. */
    std::string DescribeTags() const
    {
        std::string text;
        if (m_frame.signal && FindIf(m_tags, &TagTerm::isSignal))
        {
            text += "\n  sent as:  " + FormatSignal(*m_frame.signal, /* isBrief = */ false);
        }
        if (AnyOf(m_tags, [](const TagTerm& tag) { return !tag.isSignal; }))
        {
            const std::string tags =
                Join(Transform(ReadTags(m_frame), &DecodedTag::ToString), " / ");
            text += "\n  its tags: " + (tags.empty() ? "none" : tags);
        }
        return text;
    }

    std::optional<DecodedHeader> FindNext(const HeaderTerm& term)
    {
        const bool isFirst = m_found == 0;
        const size_t outer = isFirst ? 0 : m_indices[m_found - 1];
        if (term.layout == GetCoreLayers().payload)
        {
            const std::optional<size_t> owner = isFirst ? m_decoded.FindPayloadOwner() : outer;
            if (!owner || m_decoded[*owner].isBroken)
            {
                return std::nullopt;
            }
            return m_decoded.ReadAsPayload(*owner);
        }
        if (AnyOf(term.fields, [](const FieldTerm& field) {
                return field.field->role == Role::CONSTANT && field.IsExact();
            }))
        {
            m_decoded.IgnoreConstantsOf(*term.layout);
        }
        if (term.isShim || term.numberedBy)
        {
            ReadShim(term, outer);
        }
        std::optional<size_t> index = m_decoded.Locate(*term.layout, outer, !isFirst);
        if (!index && term.isForced && !HasLayerOnPort(outer) &&
            m_decoded.Force(*term.layout, outer))
        {
            index = outer + 1;
        }
        index = index ? index : m_decoded.LocatePastOptional(*term.layout, outer, !isFirst);
        if (!index)
        {
            return std::nullopt;
        }
        m_indices[m_found++] = *index;
        return m_decoded[*index];
    }

    /** Prepares the search for a shim, or for the layer after one. */
    void ReadShim(const HeaderTerm& term, size_t outer)
    {
        if (term.numberedBy)
        {
            const auto between = FindLayersBetween(*term.numberedBy, *term.layout, nullptr);
            const bool isNumberWritten =
                AnyOf(m_terms, [](const HeaderTerm& one) { return one.isShim && one.isForced; });
            m_decoded.ReadAfterShim(outer,
                                    between->empty() ? *term.layout : *between->front(),
                                    isNumberWritten);
        }
        else if (term.layout->outerLayers.empty())
        {
            m_decoded.Force(*term.layout, outer);
        }
        if (term.isShim)
        {
            m_decoded.AllowAsShim(*term.layout);
        }
    }

    bool HasLayerOnPort(size_t outer) const
    {
        return outer + 1 < m_decoded.GetSize() &&
               m_decoded[outer].variant->Get(Role::DESTINATION_PORT) &&
               !m_decoded[outer + 1].isBroken;
    }

    std::string DescribeMissing(const HeaderTerm& term) const
    {
        return "expected " + term.layout->GetName() +
               (m_found == 0 ? "" : " within " + m_terms[m_found - 1].layout->GetName()) +
               ", but the packet is " + NameLayers(m_frame);
    }

    static bool SetsField(const HeaderTerm& term, const CompiledField* field)
    {
        return term.FindExact(field) || AnyOf(term.parts, [field](const HeaderTerm& part) {
                   return !part.isAbsent && SetsField(part, field);
               });
    }

    /** Whether the pattern asks for the malformation, by giving the wrong field a value. */
    bool IsWanted(const Malformation& malformation) const
    {
        const auto end = m_indices.begin() + m_found;
        const auto index = std::find(m_indices.begin(), end, malformation.layer);
        if (index == end)
        {
            return false;
        }
        const HeaderTerm& term = m_terms[index - m_indices.begin()];
        const DecodedHeader& layer = m_decoded[malformation.layer];
        if (malformation.header.layout != layer.layout)
        {
            return SetsField(term, malformation.field) ||
                   term.FindExact(layer.variant->Get(Role::PART_BYTES));
        }
        const bool isTrailer = malformation.field && malformation.field->CountsPayload();
        return term.FindExact(malformation.field) ||
               (isTrailer && layer.end != layer.limit &&
                term.FindExact(layer.variant->Get(Role::TRAILER)));
    }

    const std::vector<HeaderTerm>& m_terms;
    const std::vector<TagTerm>& m_tags;
    const Frame& m_frame;
    DecodedPacket m_decoded;
    Matcher m_matcher;
    std::array<size_t, MAX_WRITTEN_LAYERS> m_indices; ///< In m_decoded, for each layer found.
    size_t m_found = 0;
};

} // namespace

Pattern::Pattern() = default;

Pattern::Pattern(const std::string& text)
{
    if (auto resolved = ResolveNotation(text, Purpose::MATCH);
        !resolved.layers.empty() || !resolved.tags.empty())
    {
        m_parsed = std::make_shared<ResolvedNotation>(std::move(resolved));
    }
}

Pattern::Pattern(const char* text)
    : Pattern(std::string(text ? text : ""))
{
}

bool
Pattern::Selects(const Frame& frame, const Variables& variables) const
{
    return !m_parsed || Comparison(*m_parsed, frame, variables).Match(nullptr);
}

std::optional<std::string>
Pattern::Judge(const Frame& frame, Variables& variables) const
{
    const ResolvedNotation& pattern = GetResolved();
    if (Comparison comparison(pattern, frame, variables);
        comparison.Match(nullptr) && comparison.FindUnwantedMalformations().empty() &&
        !comparison.HasUnwantedBadFcs())
    {
        comparison.Commit(variables);
        return std::nullopt;
    }
    return Comparison(pattern, frame, variables).Explain(GetText());
}

const std::string&
Pattern::GetText() const
{
    return GetResolved().text;
}

const ResolvedNotation&
Pattern::GetResolved() const
{
    static const ResolvedNotation none;
    return m_parsed ? *m_parsed : none;
}

} // namespace ns3::nsunit
