// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/packet-generalizer.h"

#include "model/base/containers.h"
#include "model/base/text.h"
#include "model/base/values.h"
#include "model/packet/decode/field-listing.h"
#include "model/packet/match/cut-tag.h"
#include "model/packet/notation/notation-parser.h"

#include "ns3/nsunit-dissection.h"

#include <algorithm>

namespace ns3::nsunit
{

namespace
{

/** Fields whose value the sender chooses freely, and the kind of variable that each becomes. */
const std::map<std::string, std::string> CHOSEN_FIELDS = {
    {"udp.srcport", "port"},
    {"udp.dstport", "port"},
    {"tcp.srcport", "port"},
    {"tcp.dstport", "port"},
    {"tcp.options.timestamp.tsval", "time"},
    {"tcp.options.timestamp.tsecr", "time"},
    {"icmp.ident", "id"},
    {"icmpv6.echo.identifier", "id"},
    {"ip.id", "datagram"},
    {"ipv6.fraghdr.ident", "datagram"},
    {"dhcp.id", "xid"},
    {"aodv.rreq_id", "request"},
};

/** What the system's packets need not repeat, since another system may differ in it and be right.
 */
const std::set<std::string> HABITS = {"ip.ttl",
                                      "ip.flags",
                                      "ip.flags.df",
                                      "ip.dsfield",
                                      "ipv6.hlim",
                                      "ipv6.flow",
                                      "ipv6.tclass",
                                      "tcp.window_size_value",
                                      "dhcp.secs"};

/** A higher port is taken for one that the system has chosen, if it is the first to use it. */
constexpr uint64_t FIRST_CHOSEN_PORT = 32768;

std::string
GetValueText(const Term& term)
{
    return term.condition ? FormatTerm(term).substr(term.name.size() + 1) : "";
}

bool
HasName(const Term& term, const std::string& start)
{
    return StartsWith(term.name, start);
}

/** The options that only fill or tune, unless a later packet needs their value. */
void
KeepTcpEssentials(Term& tcp, const Frame& frame)
{
    constexpr const char* KEPT[] = {"srcport",
                                    "dstport",
                                    "seq",
                                    "ack",
                                    "flags",
                                    "sack",
                                    "options.sack_le",
                                    "options.sack_re",
                                    "options.timestamp.tsval"};
    EraseIf(tcp.terms, [&](const Term& term) {
        return !Contains(KEPT, std::string_view(term.name)) && !HasName(term, "options.timestamp");
    });
    const Dissection packet(frame);
    const uint64_t length = packet.GetNumber("tcp.len");
    if (length == 0)
    {
        tcp.terms.push_back({"len", ParseCondition("0")});
        return;
    }
    // PSH is the sender's choice.
    EraseIf(tcp.terms, [](const Term& term) { return term.name == "flags"; });
    for (const char* flag : {"flags.syn", "flags.fin", "flags.reset"})
    {
        if (packet.GetNumber(std::string("tcp.") + flag) != 0)
        {
            tcp.terms.push_back({flag, ParseCondition("1")});
        }
    }
}

void
ShiftSequenceNumbers(std::vector<Term>& terms,
                     const std::set<std::string>& names,
                     const std::string& variable,
                     uint32_t first)
{
    for (Term& term : terms)
    {
        if (term.condition && names.count(term.name) != 0)
        {
            const auto distance = static_cast<uint32_t>(ParseUnsigned(GetValueText(term)) - first);
            term.condition = ParseCondition("$" + variable +
                                            (distance == 0 ? "" : "+" + std::to_string(distance)));
        }
        ShiftSequenceNumbers(term.terms, names, variable, first);
    }
}

void
RequireField(Term& layer, const Dissection& packet, const std::string& name)
{
    if (!FindBy(layer.terms, &Term::name, name))
    {
        layer.terms.push_back({name, ParseCondition(packet.GetText(layer.name + "." + name))});
    }
}

} // namespace

PacketGeneralizer::PacketGeneralizer(const std::set<std::string>& linkAddresses, bool keepsIp)
    : m_keepsIp(keepsIp)
{
    for (const std::string& bytes : linkAddresses)
    {
        if (Mac48Address mac; bytes.size() == 6)
        {
            mac.CopyFrom(reinterpret_cast<const uint8_t*>(bytes.data()));
            m_macs.insert(FormatAddress(mac));
        }
    }
}

std::string
PacketGeneralizer::Describe(const Frame& frame, Direction direction)
{
    const bool isOutput = direction == Direction::FROM_MODEL;
    const Dissection packet(frame);
    const Notation whole = ToNotation(frame, Detail::COMPLETE);
    Notation layers;
    std::string ends[2];
    for (Term layer : whole)
    {
        const bool isIp = layer.name == "ip" || layer.name == "ipv6";
        const bool isOutermost = ends[0].empty();
        if (isIp && isOutermost)
        {
            ends[0] = packet.GetText(layer.name + (isOutput ? ".src" : ".dst"));
            ends[1] = packet.GetText(layer.name + (isOutput ? ".dst" : ".src"));
        }
        if (layer.name == "eth" || (isIp && !m_keepsIp))
        {
            continue;
        }
        const bool isQuoted = !layers.empty() &&
                              AnyOf(layers, [](const Term& each) { return HasName(each, "icmp"); });
        if (layer.name == "tcp" && !isQuoted)
        {
            RequireField(layer, packet, "seq");
            isOutput ? KeepTcpEssentials(layer, frame) : void();
            GeneralizeSequence(layer,
                               ends[0] + ends[1] +
                                   packet.GetText(isOutput ? "tcp.srcport" : "tcp.dstport") + " " +
                                   packet.GetText(isOutput ? "tcp.dstport" : "tcp.srcport"),
                               isOutput);
        }
        // Only fragments need an id that agrees.
        const bool isFragment = AnyOf(layer.terms, [](const Term& term) {
            return term.name == "frag_offset" || term.name == "flags.mf";
        });
        EraseIf(layer.terms, [&](const Term& term) {
            return (layer.name == "ip" && term.name == "id" && !isFragment) ||
                   (layer.name == "payload" && term.name != "size" &&
                    (CountCutBytes(*frame.packet) != 0 || (isOutput && isQuoted)));
        });
        GeneralizeTerms(layer.name, layer.terms, isOutput);
        if (layer.name == "payload" && layer.terms.empty() && !isQuoted)
        {
            layer.terms.push_back(
                {"size", ParseCondition(std::to_string(ListFields(frame).back().number))});
        }
        layers.push_back(std::move(layer));
    }
    if (frame.protocol != Frame::BARE &&
        (layers.empty() || layers[0].name == "payload" || layers[0].name == "llc") &&
        !whole.empty())
    {
        layers.insert(layers.begin(),
                      {"eth", {}, {{"type", ParseCondition(std::to_string(frame.protocol))}}});
    }
    return FormatNotation(layers);
}

void
PacketGeneralizer::GeneralizeTerms(const std::string& layer,
                                   std::vector<Term>& terms,
                                   bool isOutput)
{
    EraseIf(terms, [&](const Term& term) {
        return term.name == "checksum" || m_macs.count(GetValueText(term)) != 0 ||
               (isOutput && HABITS.count(layer + "." + term.name) != 0);
    });
    for (Term& term : terms)
    {
        const auto kind = CHOSEN_FIELDS.find(layer + "." + term.name);
        if (kind != CHOSEN_FIELDS.end() && term.condition)
        {
            const bool isFixedPort =
                kind->second == "port" &&
                (term.name != "srcport" || ParseUnsigned(GetValueText(term)) < FIRST_CHOSEN_PORT);
            GeneralizeChoice(kind->second,
                             term,
                             isOutput && !isFixedPort && term.name != "options.timestamp.tsecr");
        }
        GeneralizeTerms(layer, term.terms, isOutput);
    }
}

void
PacketGeneralizer::GeneralizeSequence(Term& tcp, const std::string& flow, bool isOutput)
{
    const Term* flags = FindBy(tcp.terms, &Term::name, "flags");
    const std::string flagText = flags ? GetValueText(*flags) : "";
    Connection& connection = m_connections[flow];
    Term& sequence = *FindBy(tcp.terms, &Term::name, "seq");
    const auto number = static_cast<uint32_t>(ParseUnsigned(GetValueText(sequence)));
    const bool opens = flagText.find("syn") != std::string::npos && number != connection.first;
    // A reset that answers a stray segment has a number that the peer has given.
    if (isOutput &&
        (opens || (connection.variable.empty() && flagText.find("rst") == std::string::npos)))
    {
        connection = {MakeVariable("iss"), number};
        sequence.condition = ParseCondition("?" + connection.variable);
    }
    else if (!connection.variable.empty() &&
             (isOutput || flagText.find("ack") != std::string::npos))
    {
        ShiftSequenceNumbers(
            tcp.terms,
            isOutput
                ? std::set<std::string>{"seq"}
                : std::set<std::string>{"ack", "le", "re", "options.sack_le", "options.sack_re"},
            connection.variable,
            connection.first);
    }
}

void
PacketGeneralizer::GeneralizeChoice(const std::string& kind, Term& term, bool mayBind)
{
    const auto [choice, isNew] = m_choices.try_emplace(kind + " " + GetValueText(term));
    // Two segments of one instant have one timestamp here, and may have two elsewhere.
    if (mayBind && (isNew || (kind == "time" && !choice->second.empty())))
    {
        choice->second = isNew ? MakeVariable(kind) : choice->second;
        term.condition = ParseCondition("?" + choice->second);
    }
    else if (!choice->second.empty())
    {
        term.condition = ParseCondition("$" + choice->second);
    }
}

std::string
PacketGeneralizer::MakeVariable(const std::string& kind)
{
    const size_t count = ++m_variableCounts[kind];
    return count == 1 ? kind : kind + std::to_string(count);
}

} // namespace ns3::nsunit
