// SPDX-License-Identifier: GPL-2.0-only

#include "link-samples.h"
#include "model/base/containers.h"
#include "model/packet/decode/field-listing.h"
#include "samples.h"
#include "stock-traffic.h"
#include "support.h"

#include <algorithm>
#include <cmath>
#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <unistd.h>

namespace ns3::nsunit
{

namespace
{

using Values = std::map<std::string, std::vector<std::string>>;

/** Reserved bits and raw data, which Wireshark has no field for or shows as a label. */
const std::set<std::string> OURS_ALONE = {
    "aodv.reserved",
    "dhcp.hw.addr_padding",
    "dhcp.option.padding",
    "dhcp.option.value",
    "icmp.length",
    "icmp.reserved",
    "icmp.unused",
    "icmpv6.mld.reserved",
    "icmpv6.mldr.reserved",
    "icmpv6.opt.data",
    "icmpv6.opt.padding",
    "icmpv6.opt.prefix.reserved",
    "icmpv6.opt.redirected_packet",
    "icmpv6.opt.redirected_packet.reserved",
    "icmpv6.opt.reserved",
    "icmpv6.reserved",
    "ieee8021ad.etype",
    "ip.opt.data",
    "ip.opt.padding",
    "olsr.data",
    "olsr.link_reserved",
    "olsr.reserved",
    "rip.routing_domain",
    "ripng.reserved",
    "tcp.options.padding",
    "wlan.addr3",
    "wlan.addr4",
    "wlan.aid.marker",
    "wlan.ba.bm.rest",
    "wlan.country_info.triplets",
    "wlan.extcap.data",
    "wlan.fixed.aid.marker",
    "wlan.ht.info.basic_mcs",
    "wlan.ht.mcsset.rest",
    "wlan.vht.mcsset.reserved",
    "wpan.cinfo.reserved",
    "wpan.cmd.rest",
    "wpan.gts.reserved",
    "wpan.gtsreq.reserved",
    "wpan.pending16.count",
    "wpan.pending16.reserved",
    "wpan.pending64.count",
    "wpan.pending64.reserved",
    "wpan.realign.coordinator",
    "wpan.superframe.reserved",
};

/** Wireshark has no dissector for these, or reads another format than ns-3 sends. */
const std::set<std::string> OUR_LAYERS = {"byte_tag", "dsdv", "dsr", "payload", "phy", "tag"};

const std::vector<std::string> CHECKSUM_VERDICTS = {"ip.checksum.status",
                                                    "udp.checksum.status",
                                                    "tcp.checksum.status",
                                                    "icmp.checksum.status",
                                                    "icmpv6.checksum.status"};

/** Empty for a field that is not compared. */
std::string
GetWiresharkName(const std::string& layer, const FieldInfo& field)
{
    const bool isIpv6Option = layer.rfind("ipv6.", 0) == 0 && field.part == "opt";
    const std::string name = (isIpv6Option ? "ipv6" : layer) + "." + field.name;
    const bool isOurs = field.isDerived &&
                        (field.type == "bytes" || field.name.find("count") != std::string::npos ||
                         field.name.rfind("slice.", 0) == 0);
    return OUR_LAYERS.count(layer) != 0 || isOurs || OURS_ALONE.count(name) != 0 ? "" : name;
}

std::map<std::string, std::string>
ListWiresharkTypes()
{
    std::map<std::string, std::string> types;
    for (const std::string& layer : ListLayers())
    {
        for (const FieldInfo& field : GetLayerInfo(layer).fields)
        {
            types[GetWiresharkName(layer, field)] = field.type;
        }
    }
    types.erase("");
    types["eth.len"] = "unsigned";
    for (const std::string& name : CHECKSUM_VERDICTS)
    {
        types[name] = "unsigned";
    }
    return types;
}

std::vector<std::string>
Split(const std::string& text, char separator)
{
    std::vector<std::string> words;
    std::istringstream stream(text);
    for (std::string word; std::getline(stream, word, separator);)
    {
        words.push_back(word);
    }
    return words;
}

bool
IsOlsrTime(const std::string& name)
{
    return name == "olsr.vtime" || name == "olsr.htime";
}

std::string
NormalizeTheirs(const std::string& name, const std::string& type, std::string text)
{
    if (IsOlsrTime(name))
    {
        return std::to_string(std::stod(text));
    }
    if (name == "wpan.dst64" || name == "wpan.src64")
    {
        text.erase(std::remove(text.begin(), text.end(), ':'), text.end());
        return std::to_string(std::stoull(text, nullptr, 16));
    }
    if (name == "wlan.ssid" && text != "<MISSING>")
    {
        std::string letters;
        for (size_t i = 0; i < text.size(); i += 2)
        {
            letters += static_cast<char>(std::stoi(text.substr(i, 2), nullptr, 16));
        }
        return letters;
    }
    if (type == "unsigned")
    {
        return text == "True"    ? "1"
               : text == "False" ? "0"
                                 : std::to_string(std::stoull(text, nullptr, 0));
    }
    text.erase(std::remove(text.begin(), text.end(), type == "mac" || type == "bytes" ? ':' : '\''),
               text.end());
    return text == "<MISSING>" || text == "<none>" ? "" : text;
}

std::string
NormalizeOurs(const std::string& name, const DecodedField& field)
{
    if (IsOlsrTime(name))
    {
        return std::to_string(std::ldexp(1 + static_cast<double>(field.number >> 4) / 16,
                                         static_cast<int>(field.number & 15)) /
                              16);
    }
    std::string text = field.info.type == "unsigned" ? std::to_string(field.number) : field.text;
    text.erase(std::remove(text.begin(), text.end(), field.info.type == "mac" ? ':' : '\''),
               text.end());
    return text;
}

/** Runs tshark once, on frames of one link type. It refuses a field name that it does not know. */
std::vector<Values>
AskTshark(const std::vector<Frame>& frames)
{
    const std::string path = testing::TempDir() + "nsunit-oracle-" + std::to_string(getpid());
    {
        std::ofstream file(path + ".pcap", std::ios::binary);
        PcapWriter writer(file, frames.at(0).link);
        for (const Frame& frame : frames)
        {
            writer.Write(Seconds(1) + NanoSeconds(5), frame);
        }
    }
    const auto types = ListWiresharkTypes();
    std::string command = "tshark -n -r '" + path +
                          ".pcap' -o tcp.relative_sequence_numbers:false -o ip.defragment:false -o "
                          "ipv6.defragment:false"
                          " -o ip.check_checksum:true -o udp.check_checksum:true -o "
                          "tcp.check_checksum:true -T fields -e frame.time_epoch";
    for (const auto& entry : types)
    {
        command += " -e " + entry.first;
    }
    EXPECT_EQ(std::system((command + " > '" + path + ".txt'").c_str()), 0);

    std::vector<Values> rows;
    std::ifstream output(path + ".txt");
    for (std::string line; std::getline(output, line);)
    {
        const std::vector<std::string> cells = Split(line + "\t", '\t');
        EXPECT_EQ(cells.at(0), "1.000000005");
        Values& row = rows.emplace_back();
        size_t column = 1;
        for (const auto& [name, type] : types)
        {
            for (const std::string& text : Split(cells.at(column++), ','))
            {
                row[name].push_back(NormalizeTheirs(name, type, text));
            }
        }
    }
    std::remove((path + ".pcap").c_str());
    std::remove((path + ".txt").c_str());
    return rows;
}

/** Wireshark has no type field for DHCP's pad and end options, or for RIP's authentication. */
bool
IsShownOtherwise(const std::string& name, uint64_t number)
{
    return (name == "dhcp.option.type" && (number == 0 || number == 255)) ||
           (name == "rip.family" && number == 0xffff);
}

void
AllowForWiresharksHabits(const Frame& frame, Values& ours, Values& theirs)
{
    // Wireshark has another name for a length in place of an EtherType.
    if (theirs["eth.type"].empty())
    {
        theirs["eth.type"] = theirs["eth.len"];
    }
    // It calls the transmitter of a CF-End the BSSID, and takes two addresses from an A-MSDU's
    // body.
    if (Pattern("wlan(fc.type_subtype=cf_end)").Selects(frame))
    {
        theirs["wlan.ta"] = theirs["wlan.bssid"];
    }
    if (Pattern("wlan(qos.amsdupresent=1)").Selects(frame))
    {
        ours.erase("wlan.da");
        ours.erase("wlan.sa");
    }
    // It lists the version of IPv6 as ip.version too.
    EraseIf(theirs["ip.version"], [](const std::string& version) { return version == "6"; });
    // It has another name for the length of an extension element.
    if (Pattern("wlan(extension)").Selects(frame))
    {
        ours.erase("wlan.tag.length");
    }
    // It gives the coordinator's address in a realignment the same name as the device's.
    if (auto& addresses = theirs["wpan.realign.addr"]; addresses.size() == 2)
    {
        addresses.erase(addresses.begin());
    }
}

/** Compares one frame, and adds the names of the fields that both have read. */
void
Compare(const Frame& frame, Values theirs, std::set<std::string>& compared)
{
    SCOPED_TRACE(Dissection(frame).Summarize());
    Values ours;
    std::set<std::string> needed;
    for (const DecodedField& field : ListFields(frame))
    {
        const std::string name = GetWiresharkName(field.layer, field.info);
        if (!name.empty() && !IsShownOtherwise(name, field.number))
        {
            ours[name].push_back(NormalizeOurs(name, field));
            needed.insert(field.isDefault && !field.info.isComputed ? "" : name);
        }
    }
    AllowForWiresharksHabits(frame, ours, theirs);
    // Wireshark reads on into a quoted packet.
    const bool quotes =
        Pattern("icmp / ip").Selects(frame) || Pattern("icmpv6 / ipv6").Selects(frame);
    for (const auto& [name, values] : ours)
    {
        std::vector<std::string>& shown = theirs[name];
        if (!shown.empty() || needed.count(name) != 0)
        {
            // It also takes the padding after the last option for more options.
            const bool isPadded = (name == "dhcp.option.type" || name == "tcp.option_kind") &&
                                  !shown.empty() && shown.back() == "0";
            shown.resize(quotes || isPadded ? values.size() : shown.size());
            EXPECT_EQ(values, shown) << name;
            compared.insert(name);
        }
    }
    for (const std::string& name : CHECKSUM_VERDICTS)
    {
        const auto& verdicts = theirs[name];
        EXPECT_TRUE(verdicts.empty() || verdicts[0] != "0") << name << " is bad";
        compared.insert(std::count(verdicts.begin(), verdicts.end(), "1") != 0 ? name : "");
    }
    EXPECT_EQ(GetCause({}, frame), "ok");
}

std::set<std::string>
CompareAll(const std::vector<Frame>& frames)
{
    const ChecksumsOn on;
    std::map<LinkType, std::vector<Frame>> byLink;
    for (const Frame& frame : frames)
    {
        byLink[frame.link].push_back(frame);
    }
    std::set<std::string> compared;
    for (const auto& [link, same] : byLink)
    {
        const std::vector<Values> rows = AskTshark(same);
        EXPECT_EQ(rows.size(), same.size());
        for (size_t i = 0; i < std::min(rows.size(), same.size()); ++i)
        {
            Compare(same[i], rows[i], compared);
        }
    }
    return compared;
}

} // namespace

TEST(Tshark, ReadsEveryFieldAsWeSetIt)
{
    std::vector<Frame> frames;
    std::vector<std::string> texts = SAMPLES;
    Append(texts, LINK_SAMPLES);
    for (const std::string& text : texts)
    {
        frames.push_back(PacketSpec(text).Build());
        EXPECT_EQ(GetCause(text, frames.back()), "ok");
    }
    const std::set<std::string> compared = CompareAll(frames);
    for (const auto& entry : ListWiresharkTypes())
    {
        EXPECT_TRUE(compared.count(entry.first) == 1 || entry.first == "eth.len")
            << "no sample shows " << entry.first;
    }
}

TEST(Tshark, ReadsWhatNs3SendsAsWeDo)
{
    EXPECT_EQ(CompareAll(CaptureStockTraffic()).count("tcp.options.sack_le"), 1U);
}

} // namespace ns3::nsunit
