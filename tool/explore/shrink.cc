// SPDX-License-Identifier: GPL-2.0-only

#include "tool/explore/shrink.h"

#include "model/packet/notation/notation-parser.h"
#include "tool/explore/packet-edits.h"
#include "tool/explore/script.h"
#include "tool/explore/variations.h"

#include <algorithm>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_TRIALS = 3000;

/** Changes a scenario in place, and undoes each change unless the fault still shows. */
class Shrinker
{
  public:
    Shrinker(Scenario& scenario, const std::function<bool(const Scenario&)>& showsFault)
        : m_scenario(scenario),
          m_showsFault(showsFault)
    {
    }

    /** Makes passes over the scenario until one of them changes nothing. */
    void Run(bool withSetUp)
    {
        do
        {
            ShrinkSteps(m_scenario.steps);
            if (withSetUp)
            {
                ShrinkSetUp();
            }
        } while (std::exchange(m_hasShrunk, false));
    }

  private:
    template <class Part>
    bool Try(Part& part, Part simpler)
    {
        std::swap(part, simpler);
        bool isKept = m_trials++ < MAX_TRIALS && m_showsFault(m_scenario);
        if (!isKept)
        {
            std::swap(part, simpler);
        }
        m_hasShrunk |= isKept;
        return isKept;
    }

    template <class Item>
    void RemoveItems(std::vector<Item>& items)
    {
        for (size_t i = items.size(); i-- > 0;)
        {
            auto fewer = items;
            fewer.erase(fewer.begin() + i);
            Try(items, fewer);
        }
    }

    void ShrinkSetUp()
    {
        RemoveItems(m_scenario.defaults);
        RemoveItems(m_scenario.globals);
        for (ModelSetup& model : m_scenario.models)
        {
            RemoveItems(model.parts);
            RemoveItems(model.routes);
            RemoveItems(model.attributes);
            RemoveItems(model.ports);
        }
    }

    /**
     * Removes blocks of steps: first halves, and at last single steps. A script's first and last
     * steps stay.
     */
    void RemoveSteps(std::vector<Step>& steps)
    {
        size_t fixed = !steps.empty() && steps[0].kind == Step::IGNORE && steps[0].packet.empty();
        for (size_t block = (steps.size() + 1) / 2; block > 0;
             block = block == 1 ? 0 : (block + 1) / 2)
        {
            for (size_t first = fixed; first + block + fixed <= steps.size();)
            {
                auto sooner = steps;
                sooner.erase(sooner.begin() + first, sooner.begin() + first + block);
                auto onTime = steps;
                RemoveKeepingTime(onTime, first, block);
                bool hasDelay = std::any_of(steps.begin() + first,
                                            steps.begin() + first + block,
                                            [](const Step& s) { return s.after; });
                first += Try(steps, sooner) || (hasDelay && Try(steps, onTime)) ? 0 : block;
            }
        }
    }

    void ShrinkSteps(std::vector<Step>& steps)
    {
        RemoveSteps(steps);
        for (size_t i = 0; i < steps.size(); ++i)
        {
            if (steps[i].kind == Step::REPEAT)
            {
                ShrinkRepeat(steps, i);
            }
            else if (steps[i].kind == Step::EXPECT_NOTHING)
            {
                ShrinkTime(steps[i].within);
            }
            else if (steps[i].kind == Step::EXPECT_NO_CRASH ||
                     (!IsCheck(steps[i]) && steps[i].after && !Try(steps[i].after, {})))
            {
                ShrinkTime(steps[i].after);
            }
            if (i < steps.size() && IsSend(steps[i]))
            {
                ShrinkPacket(steps[i].packet);
            }
        }
    }

    void ShrinkRepeat(std::vector<Step>& steps, size_t i)
    {
        auto once = steps;
        once.insert(once.erase(once.begin() + i), steps[i].steps.begin(), steps[i].steps.end());
        if (Try(steps, once))
        {
            return;
        }
        if (i > 0 && IsSend(steps[i - 1]) && steps[i].steps.size() == 1)
        {
            auto merged = steps;
            ++merged[i].times;
            merged.erase(merged.begin() + i - 1);
            if (Try(steps, merged))
            {
                return;
            }
        }
        uint64_t& times = steps[i].times;
        for (uint64_t tooFew = 1; tooFew + 1 < times;)
        {
            uint64_t middle = (tooFew + times) / 2;
            tooFew = Try(times, middle) ? tooFew : middle;
        }
        ShrinkSteps(steps[i].steps);
    }

    /** Tries 1 ms, 10 ms, 100 ms and so on, and then rounding up to whole seconds. */
    void ShrinkTime(std::optional<Time>& time)
    {
        if (!time)
        {
            return;
        }
        for (Time round = MilliSeconds(1); round <= std::max(*time, MilliSeconds(1));
             round = round * 10)
        {
            if (round == *time || Try(time, {round}))
            {
                return;
            }
        }
        Time whole = MilliSeconds(time->GetMilliSeconds() / 1000 * 1000 + 1000);
        if (*time > Seconds(1) && whole - Seconds(1) != *time)
        {
            Try(time, {whole});
        }
    }

    void ShrinkPacket(std::string& text)
    {
        Notation packet = ParseNotation(text);
        ShrinkTerms(packet, [&] { return !packet.empty() && Try(text, FormatNotation(packet)); });
    }

    /** Removes terms, and simplifies those that stay. isKept runs the changed packet. */
    void ShrinkTerms(std::vector<Term>& terms, const std::function<bool()>& isKept)
    {
        for (size_t i = terms.size(); i-- > 0;)
        {
            Term term = terms[i];
            terms.erase(terms.begin() + i);
            if (isKept())
            {
                continue;
            }
            terms.insert(terms.begin() + i, term);
            for (const Term& simpler : ListSimpler(term))
            {
                terms[i] = simpler;
                if (isKept())
                {
                    break;
                }
                terms[i] = term;
            }
            ShrinkTerms(terms[i].terms, isKept);
        }
    }

    /**
     * Simpler versions of the term, simplest first. A header field keeps its value, which is either
     * a boundary value or the user's own.
     */
    static std::vector<Term> ListSimpler(const Term& term)
    {
        if (!term.condition)
        {
            return term.terms.size() > 1 ? std::vector<Term>{{term.name}} : std::vector<Term>();
        }
        std::string value =
            term.condition->low.operands.empty() ? "" : term.condition->low.operands[0].text;
        std::vector<Term> simpler;
        if (term.name == "size" && value != "1" && value != "0")
        {
            simpler.push_back(MakeFieldTerm("size", "1"));
        }
        if (term.name == "hex" || term.name == "text")
        {
            size_t size = term.name == "hex" ? value.size() / 2 : value.size();
            simpler.push_back(MakeFieldTerm("size", std::to_string(size)));
        }
        for (size_t cut = value.size() / 4 * 2; term.name == "hex" && cut > 0; cut = cut / 4 * 2)
        {
            simpler.push_back(
                MakeFieldTerm("hex", "'" + value.substr(0, value.size() - cut) + "'"));
        }
        return simpler;
    }

    Scenario& m_scenario;
    const std::function<bool(const Scenario&)>& m_showsFault;
    size_t m_trials = 0;
    bool m_hasShrunk = false; ///< In this pass.
};

} // namespace

Scenario
Shrink(Scenario scenario, bool withSetUp, const std::function<bool(const Scenario&)>& showsFault)
{
    Shrinker(scenario, showsFault).Run(withSetUp);
    return scenario;
}

} // namespace ns3::nsunit
