// SPDX-License-Identifier: GPL-2.0-only

#include "helper/scenario/capture/pcap-reader.h"

#include "model/packet/capture/link-decoder.h"

#include "ns3/nsunit-error.h"

#include <cerrno>
#include <cstring>
#include <map>
#include <memory>
#include <pcap/pcap.h>
#include <zlib.h>

namespace ns3::nsunit
{

namespace
{

constexpr size_t MAX_KEPT_BYTES = 256 << 20;
constexpr size_t MAX_KEPT_PACKETS = 1'000'000;
constexpr size_t MAX_DECOMPRESSED_BYTES = 1 << 30;

/** A filter, compiled for each link type that comes. */
class CaptureFilter
{
  public:
    explicit CaptureFilter(const std::string& text)
        : m_text(text)
    {
    }

    ~CaptureFilter()
    {
        for (auto& [type, program] : m_programs)
        {
            pcap_freecode(&program);
        }
    }

    CaptureFilter(const CaptureFilter&) = delete;
    CaptureFilter& operator=(const CaptureFilter&) = delete;

    bool Passes(const CaptureRecord& record)
    {
        if (m_text.empty())
        {
            return true;
        }
        const auto [program, isNew] = m_programs.try_emplace(record.linkType);
        if (isNew)
        {
            Compile(record.linkType, program->second);
        }
        pcap_pkthdr header{};
        header.caplen = record.bytes.size();
        header.len = header.caplen + record.missing;
        return pcap_offline_filter(&program->second,
                                   &header,
                                   reinterpret_cast<const uint8_t*>(record.bytes.data())) != 0;
    }

  private:
    void Compile(uint32_t linkType, bpf_program& program) const
    {
        constexpr uint32_t RAW_IN_FILES = 101;
        const std::unique_ptr<pcap_t, void (*)(pcap_t*)> link(
            pcap_open_dead(linkType == RAW_IN_FILES ? DLT_RAW : static_cast<int>(linkType), 262144),
            pcap_close);
        if (pcap_compile(link.get(), &program, m_text.c_str(), 1, PCAP_NETMASK_UNKNOWN) != 0)
        {
            throw Error("the filter '" + m_text + "' is wrong: " + pcap_geterr(link.get()));
        }
    }

    const std::string& m_text;
    std::map<uint32_t, bpf_program> m_programs;
};

[[noreturn]] void
RefuseLinkType(uint32_t type)
{
    // ns-3's TCP suites write these numbers.
    if (type == 1187373554 || type == 1187373557)
    {
        throw Error("it is a response vector of ns-3's TCP tests, which has the start of each TCP "
                    "segment and no IP header, so nothing tells whose a segment is");
    }
    const char* name = pcap_datalink_val_to_description(static_cast<int>(type));
    throw Error("its link type is " + std::to_string(type) +
                (name ? " (" + std::string(name) + ")" : "") + "; nsunit reads " +
                LinkDecoder::KNOWN_LINKS);
}

/** zlib passes a file that is not compressed through. One that is cut off just ends. */
size_t
ReadDecompressed(gzFile file, char* bytes, size_t size)
{
    const int got = gzread(file, bytes, size);
    if (got < 0)
    {
        int code = 0;
        gzerror(file, &code);
        throw Error(code == Z_ERRNO ? std::strerror(errno) : "its gzip data is damaged");
    }
    return got;
}

CaptureEnd
ReadOpenCapture(gzFile file,
                const std::string& filterText,
                const std::function<void(const CaptureRecord&)>& use)
{
    size_t total = 0;
    const ByteSource source = [&](char* bytes, size_t size) {
        const size_t got = ReadDecompressed(file, bytes, size);
        if ((total += got) > MAX_DECOMPRESSED_BYTES && gzdirect(file) == 0)
        {
            throw Error("it is past the limit of 1 GiB after decompression");
        }
        return got;
    };
    CaptureFilter filter(filterText);
    size_t packets = 0;
    size_t kept = 0;
    int64_t lastTime = 0;
    std::optional<uint32_t> unknownType;
    bool hasKnownType = false;
    CaptureEnd end = ReadCaptureRecords(source, [&](const CaptureRecord& record) {
        lastTime = record.nanoseconds;
        const bool isKnown = LinkDecoder::Reads(record.linkType);
        hasKnownType = hasKnownType || isKnown;
        unknownType = isKnown || unknownType ? unknownType : record.linkType;
        if (isKnown && !filter.Passes(record))
        {
            return;
        }
        if ((kept += record.bytes.size()) > MAX_KEPT_BYTES || ++packets > MAX_KEPT_PACKETS)
        {
            if (!hasKnownType)
            {
                RefuseLinkType(*unknownType);
            }
            throw Error("it is past the limit of 256 MiB or a million packets; narrow it with "
                        "--capture-filter");
        }
        use(record);
    });
    if (unknownType && !hasKnownType)
    {
        RefuseLinkType(*unknownType);
    }
    int code = Z_OK;
    gzerror(file, &code);
    end.cutAt = code == Z_BUF_ERROR ? lastTime + 1 : end.cutAt;
    return end;
}

} // namespace

CaptureEnd
ReadCapture(const std::string& path,
            const std::string& filter,
            const std::function<void(const CaptureRecord&)>& use)
{
    try
    {
        const std::unique_ptr<gzFile_s, int (*)(gzFile)> file(gzopen(path.c_str(), "rbe"), gzclose);
        if (!file)
        {
            throw Error(std::strerror(errno));
        }
        return ReadOpenCapture(file.get(), filter, use);
    }
    catch (const Error& error)
    {
        throw Error("cannot read the capture '" + path + "': " + error.what());
    }
}

} // namespace ns3::nsunit
