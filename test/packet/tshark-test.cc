// SPDX-License-Identifier: GPL-2.0-only

#include "link-samples.h"
#include "model/base/containers.h"
#include "model/packet/decode/field-listing.h"
#include "samples.h"
#include "support.h"

#include "ns3/nsunit-harness.h"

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
    // Wireshark has another name for a length in place of an EtherType.
    if (theirs["eth.type"].empty())
    {
        theirs["eth.type"] = theirs["eth.len"];
    }
    // It lists the version of IPv6 as ip.version too.
    EraseIf(theirs["ip.version"], [](const std::string& version) { return version == "6"; });
    // It reads on into a quoted packet.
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

/** Runs a script against ns-3's own models, and keeps what they send on their links. */
void
Capture(std::vector<Frame>& frames, void (*script)(Harness&))
{
    Harness harness;
    harness.SetGlobal("ChecksumEnabled", "true");
    harness.OnPacket([&frames](const Observation& packet) {
        if (packet.GetFrame().protocol != Frame::BARE)
        {
            frames.push_back(packet.GetFrame());
        }
    });
    script(harness);
    harness.Abandon();
}

void
TalkIpv4(Harness& harness)
{
    auto& link = harness.AddPort(PortConfig("10.0.0.1/24").SetLink(Link::BROADCAST));
    link.Send("icmp(type=8, seq=1) / payload(size=2000)");
    link.Expect("arp(opcode=request)");
    link.Send("arp(opcode=reply)");
    link.Expect("ip(flags.mf=1) / icmp(type=0, seq=1)");
    link.Expect("ip(frag_offset=185)");
    link.Send("ip(slice.offset=16) / udp(dstport=7) / payload(size=20, text='sliced')");
    link.Send("ip(slice.size=16) / udp(dstport=7) / payload(size=20, text='sliced')");
    link.Expect("icmp(type=3, code=3) / udp(dstport=7)");
    link.Send("ip(dst=10.0.0.3, ttl=1) / udp");
    link.Expect("icmp(type=11) / ip(dst=10.0.0.3)");
}

void
TalkTcp(Harness& harness)
{
    auto& link = harness.AddPort("10.0.0.1/24");
    auto& socket = harness.AddSocket("tcp");
    socket.Connect("10.0.0.2:40000");
    link.Expect("tcp(flags=syn, options.sack_perm, options.wscale, options.timestamp)");
    link.Send("tcp(options.sack_perm, options.timestamp)");
    link.Expect("tcp(flags=ack, ack=1)");
    link.Send("tcp(seq=101, len=100, options.timestamp)");
    link.Expect("tcp(ack=1, sack(le=101, re=201))");
    socket.Send("payload(text='odd')");
    link.Expect("tcp / payload(text='odd')");
}

void
TalkIpv6(Harness& harness)
{
    auto& link = harness.AddPort(PortConfig("2001:1::1/64").SetLink(Link::BROADCAST));
    harness.RunFor(Seconds(3));
    link.TakeAll();
    link.Ignore("icmpv6(type=133)");
    link.Send("icmpv6(type=135, opt.src_linkaddr)");
    link.Expect("icmpv6(nd.na.target_address=2001:1::1, opt.target_linkaddr)");
    link.Send("udp(dstport=7)");
    link.Expect("icmpv6(type=1, code=4) / udp(dstport=7)");
    link.Send("icmpv6(type=128) / payload(size=2000)");
    link.Expect("ipv6.fraghdr(offset=0, more=1) / icmpv6(type=129)");
}

void
TalkRip(Harness& harness)
{
    harness.SetRouting("rip");
    auto& link = harness.AddPort("10.0.0.1/24");
    harness.AddPort("10.0.1.1/24").Ignore();
    link.Expect("rip(command=request)");
    link.Send("rip(entry(ip=10.9.0.0, netmask=255.255.0.0))");
    link.Ignore("rip(!entry(ip=10.9.0.0))");
    link.Expect("rip(entry(ip=10.9.0.0, metric=16))", Within(Seconds(60)));
}

void
TalkRipng(Harness& harness)
{
    harness.SetRouting("ripng");
    harness.SetForwarding(true);
    auto& link = harness.AddPort("2001:1::1/64");
    link.Ignore("icmpv6");
    link.Expect("ripng(cmd=request)", Within(Seconds(2)));
    link.Send("ripng(rte(ipv6_prefix=2001:9::, prefix_length=64))");
    link.Ignore("ripng(!rte(ipv6_prefix=2001:9::))");
    link.Expect("ripng(rte(ipv6_prefix=2001:9::, metric=16))", Within(Seconds(60)));
}

void
TalkAodv(Harness& harness)
{
    harness.SetRouting("aodv", "EnableHello", "false");
    auto& link = harness.AddPort("10.0.0.1/24");
    harness.RunFor(Seconds(1));
    link.Send("aodv(type=rreq, rreq_id=1)");
    link.Expect("aodv(type=rrep, dest_ip=10.0.0.1)");
    link.Send("ip(dst=10.0.0.7) / udp");
    link.Expect("aodv(unreach_dest_ip=10.0.0.7)");
    harness.AddSocket("udp").Write("payload(size=1)", "10.0.0.8:9");
    link.Expect("aodv(type=rreq, dest_ip=10.0.0.8, flags.rreq_unknown=1)");
}

void
TalkOlsr(Harness& harness)
{
    harness.SetRouting("olsr");
    auto& link = harness.AddPort("10.0.0.1/24");
    link.Ignore("olsr(!tc)");
    harness.RunFor(Seconds(1));
    link.Send("olsr(hello(vtime=0x88, link(link_type=mpr, neighbor_addr=10.0.0.1)))");
    link.Expect("olsr(tc(neighbor_addr=10.0.0.2))", Within(Seconds(10)));
}

#ifdef NSUNIT_HAVE_DHCP
void
TalkDhcp(Harness& harness)
{
    auto& link =
        harness.AddPort(PortConfig("0.0.0.0").SetPeer("10.0.0.2").SetLink(Link::BROADCAST));
    harness.AddApplication("ns3::DhcpClient");
    link.Expect("dhcp(option.dhcp=discover, id=?xid)");
    link.Send("dhcp(id=$xid, ip.your=10.0.0.9, option.dhcp=offer, option.subnet_mask, "
              "option.dhcp_server_id, option.ip_address_lease_time=30)");
    link.Ignore("dhcp(option.dhcp=discover)");
    link.Expect("dhcp(option.dhcp=request, option.requested_ip_address=10.0.0.9)",
                Within(Seconds(10)));
}
#endif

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
    std::vector<Frame> frames;
    for (auto script : {TalkIpv4, TalkTcp, TalkIpv6, TalkRip, TalkRipng, TalkAodv, TalkOlsr})
    {
        EXPECT_NO_THROW(Capture(frames, script));
    }
#ifdef NSUNIT_HAVE_DHCP
    EXPECT_NO_THROW(Capture(frames, TalkDhcp));
#endif
    EXPECT_EQ(CompareAll(frames).count("tcp.options.sack_le"), 1U);
}

} // namespace ns3::nsunit
