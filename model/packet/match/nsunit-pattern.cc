// SPDX-License-Identifier: GPL-2.0-only

#include "ns3/nsunit-pattern.h"

#include "model/packet/decode/malformations.h"
#include "model/packet/decode/packet-printer.h"
#include "model/packet/layout/layout-registry.h"
#include "model/packet/match/matcher.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

using namespace wire;

constexpr size_t MAX_SHOWN_PATTERN = 2000;

std::string
NameLayers(const Frame& frame)
{
    Chain chain(frame);
    const Record& last = chain[chain.GetSize() - 1];
    const CompiledField* offset = last.form->Get(Role::FRAGMENT_OFFSET);
    if (offset && last.Has(*offset) && GetNumber(chain.GetBytes(), last, *offset) != 0)
    {
        return "a later fragment, which has only a payload";
    }
    chain.ReadQuote();
    std::string names;
    for (size_t i = 1; i < chain.GetSize(); ++i)
    {
        names += i == 1 ? "" : chain[i - 1].form->quotes ? ", which quotes " : " / ";
        names += chain[i].layout->GetName();
    }
    return names.empty() ? "of no known protocol" : names;
}

/** A pattern's layers laid against those of one frame. */
class Comparison
{
  public:
    Comparison(const std::vector<RecordTerm>& terms, const Frame& frame, const Variables& variables)
        : m_terms(terms),
          m_frame(frame),
          m_chain(frame),
          m_matcher(m_chain.GetBytes(), variables)
    {
    }

    /** Whether the frame has all the layers and fields. */
    bool Match(std::vector<Difference>* differences)
    {
        bool matches = true;
        for (const RecordTerm& term : m_terms)
        {
            const std::optional<Record> record = FindNext(term);
            if (!record && differences)
            {
                differences->push_back({Difference::KIND, DescribeMissing(term)});
            }
            matches &= record && m_matcher.Match(term, *record, differences);
            if (!record || (!matches && !differences))
            {
                return false;
            }
        }
        return matches;
    }

    /** After Match: the faults that the pattern does not ask for. */
    std::vector<Fault> FindUnwantedFaults() const
    {
        // Only a pattern tells what socket data is.
        if (m_chain.IsBare() && (m_found == 0 || m_places[m_found - 1] == 0))
        {
            return {};
        }
        std::vector<Fault> faults = FindFaults(m_chain);
        faults.erase(std::remove_if(faults.begin(),
                                    faults.end(),
                                    [this](const Fault& fault) { return IsWanted(fault); }),
                     faults.end());
        return faults;
    }

    void Commit(Variables& variables)
    {
        m_matcher.Commit(variables);
    }

    /** The cause, any other differences, then expected and actual. */
    std::string Explain(const std::string& text)
    {
        std::vector<Difference> differences;
        try
        {
            Match(&differences);
        }
        catch (const Error&)
        {
            // Past the first difference, a variable may lack the field that was to bind it.
        }
        for (const Fault& fault : FindUnwantedFaults())
        {
            const bool isChecksum = fault.field && fault.field->role == Role::CHECKSUM;
            Difference difference{isChecksum              ? Difference::CHECKSUM
                                  : fault.record.isBroken ? Difference::KIND
                                                          : Difference::LENGTH,
                                  "malformed packet: " + DescribeFault(m_chain, fault)};
            differences.insert(fault.record.isBroken ? differences.begin() : differences.end(),
                               difference);
        }
        if (m_terms.empty() || m_terms.back().layout != GetCoreLayers().payload)
        {
            m_chain.ReadQuote();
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
               "\n  actual:   " + FormatNotation(PrintChain(m_chain, Detail::BRIEF));
    }

  private:
    std::optional<Record> FindNext(const RecordTerm& term)
    {
        const bool isFirst = m_found == 0;
        const size_t outer = isFirst ? 0 : m_places[m_found - 1];
        if (term.layout == GetCoreLayers().payload)
        {
            const std::optional<size_t> carrier = isFirst ? m_chain.FindPayloadCarrier() : outer;
            if (!carrier || m_chain[*carrier].isBroken)
            {
                return std::nullopt;
            }
            m_chain.CutAfter(*carrier);
            return m_chain.GetPayload(*carrier);
        }
        for (const FieldTerm& field : term.fields)
        {
            if (field.field->role == Role::CONSTANT && field.IsExact())
            {
                m_chain.Tolerate(*term.layout);
            }
        }
        std::optional<size_t> place = m_chain.Locate(*term.layout, outer, !isFirst);
        if (!place && term.isForced && !IsClaimedByPort(outer) &&
            m_chain.Force(*term.layout, outer))
        {
            place = outer + 1;
        }
        if (!place)
        {
            return std::nullopt;
        }
        m_places[m_found++] = *place;
        return m_chain[*place];
    }

    bool IsClaimedByPort(size_t outer) const
    {
        return outer + 1 < m_chain.GetSize() && m_chain[outer].form->Get(Role::DESTINATION_PORT) &&
               !m_chain[outer + 1].isBroken;
    }

    std::string DescribeMissing(const RecordTerm& term) const
    {
        return "expected " + term.layout->GetName() +
               (m_found == 0 ? "" : " within " + m_terms[m_found - 1].layout->GetName()) +
               ", but the packet is " + NameLayers(m_frame);
    }

    static bool Sets(const RecordTerm& term, const CompiledField* field)
    {
        return term.FindExact(field) ||
               std::any_of(term.parts.begin(), term.parts.end(), [field](const RecordTerm& part) {
                   return !part.isAbsent && Sets(part, field);
               });
    }

    bool IsWanted(const Fault& fault) const
    {
        const auto end = m_places.begin() + m_found;
        const auto place = std::find(m_places.begin(), end, fault.layer);
        if (place == end)
        {
            return false;
        }
        const RecordTerm& term = m_terms[place - m_places.begin()];
        const Record& layer = m_chain[fault.layer];
        if (fault.record.layout != layer.layout)
        {
            return Sets(term, fault.field) || term.FindExact(layer.form->Get(Role::PART_BYTES));
        }
        const bool isTrailer =
            fault.field && fault.field->role > Role::HEADER_LENGTH && fault.field->IsLength();
        return term.FindExact(fault.field) || (isTrailer && layer.end != layer.limit &&
                                               term.FindExact(layer.form->Get(Role::TRAILER)));
    }

    const std::vector<RecordTerm>& m_terms;
    const Frame& m_frame;
    Chain m_chain;
    Matcher m_matcher;
    std::array<size_t, MAX_WRITTEN_LAYERS> m_places; ///< In the chain, of the layers found so far.
    size_t m_found = 0;
};

} // namespace

struct Pattern::Parsed
{
    std::string text;
    std::vector<RecordTerm> layers;
};

Pattern::Pattern() = default;

Pattern::Pattern(const std::string& text)
{
    if (auto layers = ResolveLayers(text, Purpose::MATCH); !layers.empty())
    {
        m_parsed = std::make_shared<Parsed>(Parsed{text, std::move(layers)});
    }
}

Pattern::Pattern(const char* text)
    : Pattern(std::string(text ? text : ""))
{
}

bool
Pattern::Selects(const Frame& frame, const Variables& variables) const
{
    return !m_parsed || Comparison(m_parsed->layers, frame, variables).Match(nullptr);
}

std::optional<std::string>
Pattern::Judge(const Frame& frame, Variables& variables) const
{
    static const std::vector<RecordTerm> none;
    const auto& layers = m_parsed ? m_parsed->layers : none;
    if (Comparison comparison(layers, frame, variables);
        comparison.Match(nullptr) && comparison.FindUnwantedFaults().empty())
    {
        comparison.Commit(variables);
        return std::nullopt;
    }
    return Comparison(layers, frame, variables).Explain(GetText());
}

const std::string&
Pattern::GetText() const
{
    static const std::string empty;
    return m_parsed ? m_parsed->text : empty;
}

} // namespace ns3::nsunit
