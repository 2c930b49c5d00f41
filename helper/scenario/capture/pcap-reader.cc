// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/pcap-reader.h"

#include "model/base/containers.h"
#include "model/base/ether-types.h"
#include "model/base/text.h"
#include "model/packet/pcap/pcap-writer.h"

#include "ns3/nsunit-error.h"

#include <memory>
#include <pcap/pcap.h>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_KEPT_BYTES = 256 << 20;
constexpr size_t MAX_KEPT_PACKETS = 1'000'000;

using Handle = std::unique_ptr<pcap_t, decltype(&pcap_close)>;

/** A link header other than Ethernet's. */
struct LinkHeader
{
    int type;
    size_t size;
    std::optional<size_t> etherTypeAt; ///< Without one, the IP version tells.
};

const LinkHeader LINK_HEADERS[] = {
    {DLT_RAW, 0, {}},
    {DLT_IPV4, 0, {}},
    {DLT_IPV6, 0, {}},
    {DLT_NULL, 4, {}},
    {DLT_LOOP, 4, {}},
    {DLT_PPP, 2, {}},
    {DLT_LINUX_SLL, 16, 14},
    {DLT_LINUX_SLL2, 20, 0},
};

uint16_t
ReadShort(const uint8_t* bytes)
{
    return bytes[0] << 8 | bytes[1];
}

std::optional<Frame>
ReadEthernet(const uint8_t* bytes, size_t size)
{
    auto frame = FromEthernet(bytes, size);
    for (size_t start = 18; frame && frame->protocol == ETHER_VLAN && start <= size; start += 4)
    {
        frame->protocol = ReadShort(bytes + start - 2);
        frame->packet = Create<Packet>(bytes + start, size - start);
    }
    return frame;
}

std::optional<Frame>
ReadFrame(const LinkHeader& header, const uint8_t* bytes, size_t size)
{
    const bool hasHdlc = header.type == DLT_PPP && size >= 2 && ReadShort(bytes) == 0xff03;
    const size_t start = header.size + (hasHdlc ? 2 : 0);
    if (size <= start)
    {
        return std::nullopt;
    }
    const int version = bytes[start] >> 4;
    const uint16_t byVersion = version == 4 ? ETHER_IPV4 : version == 6 ? ETHER_IPV6 : Frame::BARE;
    return Frame{Create<Packet>(bytes + start, size - start),
                 header.etherTypeAt ? ReadShort(bytes + *header.etherTypeAt) : byVersion};
}

/** Null for Ethernet. */
const LinkHeader*
FindLinkHeader(int type)
{
    const LinkHeader* found = FindBy(LINK_HEADERS, &LinkHeader::type, type);
    if (found == nullptr && type != DLT_EN10MB)
    {
        throw Error(std::string("its link type is ") +
                    pcap_datalink_val_to_description_or_dlt(type) +
                    "; nsunit reads Ethernet, raw IP, loopback, Linux cooked and PPP");
    }
    return found;
}

Time
GetTime(const pcap_pkthdr& header)
{
    // The capture was opened so that tv_usec holds nanoseconds.
    const auto seconds = static_cast<uint32_t>(header.ts.tv_sec);
    return NanoSeconds(seconds * uint64_t{1'000'000'000} +
                       static_cast<uint32_t>(header.ts.tv_usec));
}

std::vector<CapturedPacket>
ReadPackets(pcap_t* capture, const std::string& filterText)
{
    const LinkHeader* link = FindLinkHeader(pcap_datalink(capture));
    // We apply the filter ourselves, so that packets keep their numbers in the file.
    bpf_program program{};
    if (pcap_compile(capture, &program, filterText.c_str(), 1, PCAP_NETMASK_UNKNOWN) != 0)
    {
        throw Error("the filter '" + filterText + "' is wrong: " + pcap_geterr(capture));
    }
    const std::unique_ptr<bpf_program, decltype(&pcap_freecode)> filter(&program, pcap_freecode);
    std::vector<CapturedPacket> packets;
    pcap_pkthdr* header = nullptr;
    const uint8_t* bytes = nullptr;
    for (size_t number = 1, kept = 0;; ++number)
    {
        const int status = pcap_next_ex(capture, &header, &bytes);
        if (status == PCAP_ERROR_BREAK)
        {
            return packets;
        }
        if (status != 1)
        {
            throw Error("packet " + std::to_string(number) + ": " + pcap_geterr(capture));
        }
        if (pcap_offline_filter(filter.get(), header, bytes) == 0)
        {
            continue;
        }
        if ((kept += header->caplen) > MAX_KEPT_BYTES || packets.size() == MAX_KEPT_PACKETS)
        {
            throw Error("it is past the limit of 256 MiB or a million packets; narrow it with "
                        "--capture-filter");
        }
        if (const auto frame = link ? ReadFrame(*link, bytes, header->caplen)
                                    : ReadEthernet(bytes, header->caplen))
        {
            packets.push_back({number, GetTime(*header), *frame, header->caplen >= header->len});
        }
    }
}

} // namespace

std::vector<CapturedPacket>
ReadCapture(const std::string& path, const std::string& filter)
{
    char cause[PCAP_ERRBUF_SIZE] = "";
    const Handle capture(
        pcap_open_offline_with_tstamp_precision(path.c_str(), PCAP_TSTAMP_PRECISION_NANO, cause),
        pcap_close);
    try
    {
        if (!capture)
        {
            const std::string text = cause;
            throw Error(StartsWith(text, path + ": ") ? text.substr(path.size() + 2) : text);
        }
        return ReadPackets(capture.get(), filter);
    }
    catch (const Error& error)
    {
        throw Error("cannot read the capture '" + path + "': " + error.what());
    }
}

} // namespace ns3::nsunit
