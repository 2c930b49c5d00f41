// SPDX-License-Identifier: GPL-2.0-only

#include "model/plugin/library-file.h"

#include "model/base/text.h"

#include "ns3/nsunit-error.h"

#include <cstring>
#include <elf.h>
#include <filesystem>
#include <fstream>
#include <link.h>
#include <string_view>

namespace ns3::nsunit
{

namespace
{

using FileHeader = ElfW(Ehdr);
using Segment = ElfW(Phdr);
using Section = ElfW(Shdr);

/** Reads tables from a file, each checked against the file's size. */
class ElfReader
{
  public:
    explicit ElfReader(const std::string& file)
        : m_stream(file, std::ios::binary)
    {
        std::error_code error;
        m_size = std::filesystem::file_size(file, error);
        if (!m_stream || error)
        {
            throw Error("it cannot be read");
        }
    }

    uint64_t GetSize() const
    {
        return m_size;
    }

    void Require(uint64_t offset, uint64_t bytes) const
    {
        if (offset > m_size || bytes > m_size - offset)
        {
            throw Error("the library is cut short or damaged");
        }
    }

    template <class T>
    std::vector<T> Read(uint64_t offset, uint64_t count)
    {
        Require(offset, count * sizeof(T));
        std::vector<T> table(count);
        m_stream.seekg(static_cast<std::streamoff>(offset));
        m_stream.read(reinterpret_cast<char*>(table.data()),
                      static_cast<std::streamsize>(count * sizeof(T)));
        return table;
    }

    template <class T>
    std::vector<T> Read(const Section& section)
    {
        return Read<T>(section.sh_offset, section.sh_size / sizeof(T));
    }

  private:
    std::ifstream m_stream;
    uint64_t m_size;
};

std::string_view
StringAt(const std::vector<char>& strings, uint64_t offset)
{
    if (offset >= strings.size())
    {
        return {};
    }
    return {&strings[offset], strnlen(&strings[offset], strings.size() - offset)};
}

FileHeader
ReadHeader(ElfReader& reader)
{
    if (reader.GetSize() < SELFMAG ||
        std::memcmp(reader.Read<char>(0, SELFMAG).data(), ELFMAG, SELFMAG) != 0)
    {
        throw Error("it is not a shared library");
    }
    const FileHeader header = reader.Read<FileHeader>(0, 1).front();
    if (header.e_ehsize != sizeof(FileHeader))
    {
        throw Error("it was built for another kind of machine");
    }
    if (header.e_type != ET_DYN)
    {
        throw Error("it is not a shared library");
    }
    // The dynamic linker maps each segment, and crashes if one goes past the end of the file.
    for (const auto& segment : reader.Read<Segment>(header.e_phoff, header.e_phnum))
    {
        reader.Require(segment.p_offset, segment.p_filesz);
    }
    return header;
}

std::vector<std::string>
FindNeeded(const std::vector<ElfW(Dyn)>& entries, const std::vector<char>& strings)
{
    std::vector<std::string> needed;
    for (const auto& entry : entries)
    {
        if (entry.d_tag == DT_NEEDED)
        {
            needed.emplace_back(StringAt(strings, entry.d_un.d_val));
        }
    }
    return needed;
}

std::vector<LibraryFile::Class>
FindClasses(const std::vector<ElfW(Sym)>& symbols, const std::vector<char>& strings)
{
    std::vector<LibraryFile::Class> classes;
    for (const auto& entry : symbols)
    {
        const std::string_view symbol = StringAt(strings, entry.st_name);
        if (entry.st_shndx == SHN_UNDEF || !StartsWith(symbol, "_ZN") ||
            symbol.find("9GetTypeIdEv") == std::string_view::npos)
        {
            continue;
        }
        const std::string name = Demangle(std::string(symbol));
        if (name.find('<') == std::string::npos)
        {
            classes.push_back({name.substr(0, name.rfind("::")),
                               std::string(symbol),
                               ELF64_ST_BIND(entry.st_info) == STB_WEAK});
        }
    }
    return classes;
}

} // namespace

LibraryFile
ReadLibraryFile(const std::string& file)
{
    ElfReader reader(file);
    const FileHeader header = ReadHeader(reader);
    const auto sections = reader.Read<Section>(header.e_shoff, header.e_shnum);
    const auto readStrings = [&](size_t index) {
        return index < sections.size() ? reader.Read<char>(sections[index]) : std::vector<char>();
    };

    LibraryFile library;
    const auto sectionNames = readStrings(header.e_shstrndx);
    for (const auto& section : sections)
    {
        if (section.sh_type == SHT_DYNAMIC)
        {
            library.needed =
                FindNeeded(reader.Read<ElfW(Dyn)>(section), readStrings(section.sh_link));
        }
        else if (section.sh_type == SHT_DYNSYM)
        {
            library.classes =
                FindClasses(reader.Read<ElfW(Sym)>(section), readStrings(section.sh_link));
        }
        else if (StringAt(sectionNames, section.sh_name) == "nsunit_stamp")
        {
            library.stamps = reader.Read<uint32_t>(section);
        }
    }
    return library;
}

} // namespace ns3::nsunit
