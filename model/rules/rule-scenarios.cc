// SPDX-License-Identifier: GPL-2.0-only

#include "model/rules/rule-scenarios.h"

#include "model/base/containers.h"
#include "model/base/did-you-mean.h"
#include "model/base/text.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <sstream>
#include <utility>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_URGENT_RULES = 1000;

Move
ApplyRule(const RuleSet& set, size_t index, const State& state)
{
    std::string instead;
    for (const Move& move : ListMoves(set, state))
    {
        if (move.rule == index)
        {
            return move;
        }
        AddToList(instead, set.rules[move.rule].name);
    }
    const Rule& rule = set.rules[index];
    throw FileError(
        rule.location,
        "the path cannot go on with rule '" + rule.name + "' when " + set.Describe(state) + "; " +
            (instead.empty() ? "no rule applies there" : "what applies there: " + instead));
}

/** Applies the path's rules from the initial state, and then any urgent rules that follow. */
std::vector<Move>
ApplyPath(const RuleSet& set, const RulePath& path)
{
    std::vector<Move> applied;
    State state = set.GetInitialState();
    for (const size_t rule : path)
    {
        state = applied.emplace_back(ApplyRule(set, rule, state)).next;
    }
    for (auto moves = ListMoves(set, state); !moves.empty(); moves = ListMoves(set, state))
    {
        const Rule& rule = set.rules[moves[0].rule];
        if (!rule.IsUrgent() || (moves[0].next == state && !rule.exchange.HasOutput()))
        {
            break;
        }
        if (applied.size() == path.size() + MAX_URGENT_RULES)
        {
            throw FileError(rule.location,
                            "rule '" + rule.name +
                                "' applies for ever with no input; give it an <input>, or its "
                                "<output> a delay with 'after'");
        }
        state = applied.emplace_back(moves[0]).next;
    }
    return applied;
}

/**
 * A step that expects no packet for 1 s after a rule, or for half of the shortest timer that runs
 * then, if that is less.
 */
Step
MakeSilence(const RuleSet& set, const Move& current)
{
    Step silence;
    silence.kind = Step::EXPECT_NOTHING;
    silence.location = set.rules[current.rule].location;
    silence.rule = set.rules[current.rule].name;
    Time duration = Seconds(1);
    for (const Move& move : ListMoves(set, current.next))
    {
        if (const auto timer = set.rules[move.rule].GetTimer())
        {
            duration = std::min(duration, *timer / 2);
        }
    }
    silence.within = duration;
    return silence;
}

/** The steps that test one rule. `next` is the rule that follows it, or null. */
std::vector<Step>
MakeSteps(const RuleSet& set, const State& before, const Move& current, const Rule* next)
{
    const Rule& rule = set.rules[current.rule];
    std::vector<Step> steps = rule.exchange.inputs;
    if (rule.exchange.answer)
    {
        steps.push_back(*rule.exchange.answer);
    }
    for (Step& step : steps)
    {
        step.packet = set.Substitute(step.packet, before);
    }
    const bool staysSilent = next == nullptr
                                 ? !rule.exchange.answer || rule.exchange.HasOutput()
                                 : !rule.exchange.answer && !next->IsUrgent() && !next->GetTimer();
    if (staysSilent)
    {
        steps.push_back(MakeSilence(set, current));
    }
    if (!steps.empty())
    {
        steps[0].comment = rule.exchange.text;
    }
    return steps;
}

Scenario
MakePathScenario(const RuleSet& set, const std::vector<Move>& applied, const std::string& name)
{
    std::vector<Step> steps;
    State state = set.GetInitialState();
    for (size_t i = 0; i < applied.size(); ++i)
    {
        const Rule* next = i + 1 < applied.size() ? &set.rules[applied[i + 1].rule] : nullptr;
        Append(steps, MakeSteps(set, std::exchange(state, applied[i].next), applied[i], next));
    }
    std::set<std::string> quoted;
    for (Step& step : steps)
    {
        step.comment = quoted.insert(step.comment).second ? step.comment : "";
    }
    return MakeScenario(set.preamble, name, steps);
}

} // namespace

RulePath
ParsePath(const RuleSet& set, const std::string& names)
{
    const auto known = Transform(set.rules, &Rule::name);
    RulePath path;
    std::istringstream list(names + ",");
    for (std::string word; std::getline(list, word, ',');)
    {
        const auto found = std::find(known.begin(), known.end(), Trim(word));
        if (found == known.end())
        {
            throw Error("there is no rule " + Excerpt(Trim(word)) + DidYouMean(Trim(word), known));
        }
        path.push_back(found - known.begin());
    }
    return path;
}

Scenario
GenerateFromPath(const RuleSet& set, const RulePath& path, const std::string& name)
{
    return MakePathScenario(set, ApplyPath(set, path), name);
}

std::vector<Scenario>
GenerateCover(const RuleSet& set, const StateSpace& space)
{
    // Rules of a high level come first. The path to one applies rules of lower levels, which then
    // need no scenario of their own.
    RulePath targets(set.rules.size());
    std::iota(targets.begin(), targets.end(), 0);
    std::stable_sort(targets.begin(), targets.end(), [&](size_t a, size_t b) {
        return space.GetLevel(a) > space.GetLevel(b);
    });
    std::vector<bool> isCovered(set.rules.size());
    std::vector<Scenario> scenarios;
    for (const size_t target : targets)
    {
        if (isCovered[target] || !space.GetLevel(target))
        {
            continue;
        }
        const auto applied = ApplyPath(set, space.GetPathTo(target));
        for (const Move& current : applied)
        {
            isCovered[current.rule] = true;
        }
        scenarios.push_back(MakePathScenario(set, applied, set.rules[target].name));
    }
    if (scenarios.empty())
    {
        throw FileError(set.preamble.location, "no rule applies in the initial state");
    }
    std::reverse(scenarios.begin(), scenarios.end());
    return scenarios;
}

} // namespace ns3::nsunit
