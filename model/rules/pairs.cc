// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/pairs.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <algorithm>
#include <map>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_USE_DEPTH = 32;
constexpr size_t MAX_STEPS = 100'000;

/** One pair or several, as steps, with the system's state before and after them. */
struct ExpandedSequence
{
    std::string from;
    std::string to;
    std::vector<Step> steps;
};

ExpandedSequence
ReadPair(const XmlElement& element, const std::string& sequence)
{
    element.Allow({"rule", "from", "to"}, {"text", "input", "output", "silence"});
    const Exchange exchange = ReadExchange(element, element.Get("rule", sequence));
    if (!exchange.answer)
    {
        element.Fail("<pair> ends with one <output> or <silence>");
    }
    const std::string& from = element.Require("from");
    ExpandedSequence pair{from, element.Get("to", from), exchange.inputs};
    pair.steps.push_back(*exchange.answer);
    pair.steps[0].comment = exchange.text;
    return pair;
}

/** Turns sequences into steps. It expands each sequence once, and keeps the result. */
class SequenceExpander
{
  public:
    void Declare(const XmlElement& sequence)
    {
        sequence.Allow({"name", "test"}, {"pair", "use"});
        if (!m_elements.emplace(ReadName(sequence), &sequence).second)
        {
            sequence.Fail("there is already a sequence named " + Excerpt(sequence.Get("name")));
        }
        if (sequence.children.empty())
        {
            sequence.Fail("<sequence> holds no <pair> or <use>");
        }
    }

    /** Expands the named sequence. Errors in the name are reported at `user`. */
    const ExpandedSequence& Expand(const std::string& name, const XmlElement& user)
    {
        if (const auto done = m_expanded.find(name); done != m_expanded.end())
        {
            return done->second;
        }
        const XmlElement& sequence = BeginExpanding(name, user);
        ExpandedSequence whole;
        for (const auto& child : sequence.children)
        {
            if (child.name == "pair")
            {
                Extend(whole, ReadPair(child, name), child);
                continue;
            }
            child.Allow({"sequence", "times"});
            const ExpandedSequence& part = Expand(child.Require("sequence"), child);
            for (int64_t left = child.GetInteger("times", 1, MAX_STEPS).value_or(1); left > 0;
                 --left)
            {
                Extend(whole, part, child);
            }
        }
        m_expanding.pop_back();
        return m_expanded[name] = std::move(whole);
    }

  private:
    const XmlElement& BeginExpanding(const std::string& name, const XmlElement& user)
    {
        const auto found = m_elements.find(name);
        if (found == m_elements.end())
        {
            const auto known = ListKeys(m_elements);
            user.Fail("there is no sequence " + Excerpt(name) + DidYouMean(name, known));
        }
        std::string cycle;
        for (auto open = std::find(m_expanding.begin(), m_expanding.end(), name);
             open != m_expanding.end();
             ++open)
        {
            cycle += *open + " uses ";
        }
        if (!cycle.empty())
        {
            user.Fail("a sequence cannot use itself: " + cycle + name);
        }
        if (m_expanding.size() > MAX_USE_DEPTH)
        {
            user.Fail("sequences use each other deeper than the limit of 32");
        }
        m_expanding.push_back(name);
        return *found->second;
    }

    void Extend(ExpandedSequence& whole, const ExpandedSequence& part, const XmlElement& element)
    {
        if (whole.steps.empty())
        {
            whole.from = part.from;
        }
        else if (whole.to != part.from)
        {
            element.Fail("this starts in state " + Excerpt(part.from) +
                         ", but what comes before it leaves the system in " + Excerpt(whole.to));
        }
        if ((m_steps += part.steps.size()) > MAX_STEPS)
        {
            element.Fail("the sequences make more steps than the limit of 100000");
        }
        whole.to = part.to;
        Append(whole.steps, part.steps);
    }

    std::map<std::string, const XmlElement*> m_elements;
    std::map<std::string, ExpandedSequence> m_expanded;
    std::vector<std::string> m_expanding; ///< The sequences in progress, outermost first.
    size_t m_steps = 0;
};

} // namespace

std::vector<Scenario>
GenerateFromPairs(const XmlElement& root)
{
    const Scenario preamble = ReadPreamble(root);
    root.Allow({"name", "spec", "version", "initial"}, {"setup", "sequence"});
    const std::string& initial = root.Require("initial");
    SequenceExpander expander;
    std::vector<const XmlElement*> sequences;
    for (const auto& child : root.children)
    {
        if (child.name == "sequence")
        {
            expander.Declare(child);
            sequences.push_back(&child);
        }
    }
    std::vector<Scenario> scenarios;
    for (const XmlElement* sequence : sequences)
    {
        const std::string name = sequence->Get("name");
        const ExpandedSequence& whole = expander.Expand(name, *sequence);
        if (!sequence->GetBool("test").value_or(true))
        {
            continue;
        }
        if (whole.from != initial)
        {
            sequence->Fail("a test starts in the initial state, " + Excerpt(initial) + ", not in " +
                           Excerpt(whole.from) +
                           ": <use> a sequence that leads there, or mark this one test=\"false\"");
        }
        scenarios.push_back(MakeScenario(preamble, name, whole.steps));
    }
    if (scenarios.empty())
    {
        root.Fail("<pairs> holds no <sequence> that is a test");
    }
    return scenarios;
}

} // namespace ns3::nsunit
